//! Requests and the cost of bank staff, as terms on single cells.

use super::{Charge, Limit, Origin, Pattern, Report, RowTerm, Side};
use crate::ward::{Priority, Shape, Ward};

/// Each term with its nurse.
pub fn terms(ward: &Ward) -> Vec<(usize, RowTerm)> {
    let term = |origin: Origin, pattern: Pattern, priority: Priority, report: Report| RowTerm {
        origin,
        patterns: vec![pattern],
        limits: vec![Limit::new(Side::AtMost, 0, Charge::new(priority, Shape::PerUnit))],
        days: ward.period.days(),
        report,
    };
    let positions = ward.nurse_positions();
    let mut terms = Vec::new();
    for (index, request) in ward.requests.iter().enumerate() {
        let nurse = positions[&*request.nurse];
        let employed = ward.employed(&ward.nurses[nurse]);
        let mut days = request.days(ward);
        days.retain(|day| employed.contains(day));
        let refused = Pattern::new(vec![request.wish.refused_by(ward)], 1, days);
        let origin = Origin::Request(index);
        let priority = ward.nurses[nurse].carried.raise(request.priority);
        terms.push((nurse, term(origin, refused, priority, Report::EachStart)));
    }
    for (nurse, entry) in ward.nurses.iter().enumerate() {
        if let Some(cost) = entry.bank_cost {
            let shift = Pattern::new(vec![ward.ward_shifts()], 1, ward.period.days().collect());
            terms.push((
                nurse,
                term(Origin::BankCost, shift, Priority::Weight(cost), Report::Total),
            ));
        }
    }
    terms
}
