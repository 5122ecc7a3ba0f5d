//! Violations as whole sentences, with names and dates.

use super::rule_kinds::breach;
use super::rules::{RowBreach, labelled};
use super::{code, day, nurse, present, rule_title, wish};
use crate::model::{Charge, Origin, Side};
use crate::score::{Detail, Violation};
use crate::text::{Text, text};
use crate::ward::{Cell, Code, CodeSet, Cover, Level, Nights, Shape, Ward};

/// `ward` is the one that was scored, or has the same nurses, shifts, cover, rules and requests.
pub fn violation(ward: &Ward, violation: &Violation) -> Text {
    match (violation.origin, &violation.detail) {
        (_, Detail::Misplaced { code, domain }) => {
            misplaced(ward, violation.cells[0], *code, *domain)
        }
        (Origin::Rule(index), _) => {
            let rule = &ward.rules[index];
            labelled(&rule.label, breach(ward, &rule.kind, violation))
        }
        (Origin::Cover(index), _) => cover(ward, &ward.cover[index], violation),
        (Origin::Request(index), _) => {
            let (row, first) = (RowBreach { ward, violation }, violation.days.start);
            let wish = wish(ward, &ward.requests[index].wish);
            let shift = row.code_on(first);
            text!("breach-request", name = row.name(), wish, day = day(ward, first), shift)
        }
        (Origin::WholeNight, _) => parted_night(RowBreach { ward, violation }),
        (Origin::BankCost, _) => {
            text!("breach-bank", name = nurse(ward, violation.nurses[0]), count = violation.sum)
        }
        (Origin::Domain | Origin::Replan, _) => heading(ward, violation.origin),
    }
}

/// The heading under which violations of this origin are listed.
pub fn heading(ward: &Ward, origin: Origin) -> Text {
    match origin {
        Origin::Domain => text!("heading-pins"),
        Origin::WholeNight => text!("heading-whole-nights"),
        Origin::Cover(_) => text!("heading-cover"),
        Origin::Rule(index) => rule_title(&ward.rules[index]),
        Origin::Request(_) => text!("heading-requests"),
        Origin::Replan => text!("heading-changes"),
        Origin::BankCost => text!("heading-bank"),
    }
}

fn parted_night(row: RowBreach<'_>) -> Text {
    let RowBreach { ward, violation } = row;
    let (name, eve) = (row.name(), violation.days.start);
    match row.get(eve).and_then(|night| Nights::of(ward).second_of(night)) {
        Some(second) => {
            let (shift, next) = (row.code_on(eve), row.code_on(eve + 1));
            text!(
                "breach-night-unfinished",
                name,
                shift,
                day = day(ward, eve),
                next,
                second = code(ward, second)
            )
        }
        None => text!(
            "breach-night-not-begun",
            name,
            shift = row.code_on(eve + 1),
            day = day(ward, eve + 1)
        ),
    }
}

fn misplaced(ward: &Ward, cell: Cell, held: Code, domain: CodeSet) -> Text {
    let (name, shift, day) = (nurse(ward, cell.nurse), code(ward, held), day(ward, cell.day));
    match domain.single() {
        Some(Code::OFF) if !ward.is_employed(cell) => {
            text!("breach-not-employed", name, shift, day)
        }
        Some(pinned) => text!("breach-pin", name, shift, day, pinned = code(ward, pinned)),
        None => text!("breach-needs-pin", name, shift, day),
    }
}

fn cover(ward: &Ward, line: &Cover, violation: &Violation) -> Text {
    let hours = if let Detail::Day { hours, .. } = violation.detail { hours } else { None };
    let outer = if violation.side == Side::AtLeast { line.min } else { line.max };
    let is_outer = outer.is_some_and(|Level(count, priority)| {
        i64::from(count) == violation.bound
            && Charge::new(priority, Shape::PerUnit) == violation.charge
    });
    let limit = match is_outer {
        true => text!("limit", side = violation.side, amount = violation.bound),
        false => text!("limit-ideal", amount = violation.bound),
    };
    let staffing = present(ward, line, hours, violation.sum);
    text!("breach-cover", day = day(ward, violation.days.start), staffing, limit)
}
