//! What is broken whatever goes into the open cells.

use std::sync::Arc;

use crate::model::{DayTerm, Model, Pattern, RowTerm, Side};
use crate::ward::{Cell, Code, Day};

/// A model that charges only upper limits which pins and history break by themselves. It is for
/// scoring a roster whose open cells are all off. Its day terms have the same sums.
pub fn settled(model: &Model) -> Model {
    let row = |nurse: usize| {
        let terms = model.rows[nurse].iter().filter_map(|term| row_term(model, nurse, term));
        terms.map(Arc::new).collect()
    };
    Model {
        days: model.days,
        codes: model.codes,
        nights: model.nights.clone(),
        shares: model.shares.clone(),
        rows: (0..model.nurses()).map(row).collect(),
        day_terms: model.day_terms.iter().map(day_term).collect(),
        past: model.past.clone(),
        domains: model.domains.clone(),
    }
}

fn row_term(model: &Model, nurse: usize, term: &RowTerm) -> Option<RowTerm> {
    let is_fixed = |day: Day| day < 0 || model.domains[Cell { nurse, day }].len() == 1;
    let on_fixed_days = |pattern: &Pattern| {
        let mut pattern = pattern.clone();
        let length = pattern.steps.len() as Day;
        pattern.starts.retain(|&start| (start..start + length).all(is_fixed));
        pattern
    };
    term.patterns.iter().all(|pattern| pattern.weight > 0).then(|| RowTerm {
        origin: term.origin,
        patterns: term.patterns.iter().map(on_fixed_days).filter(Pattern::can_hit).collect(),
        limits: term.limits.iter().filter(|limit| limit.side == Side::AtMost).copied().collect(),
        days: term.days.clone(),
        report: term.report,
    })
}

fn day_term(term: &DayTerm) -> DayTerm {
    let only_grows = term.parts.iter().all(|p| p.weight > 0 && !p.codes.contains(Code::OFF));
    let mut term = term.clone();
    term.limits.retain(|limit| only_grows && limit.side == Side::AtMost);
    term
}
