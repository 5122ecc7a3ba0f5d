//! Violations in ward words: whole sentences, with names and dates.

mod day;
mod incident;
mod total;

use std::ops::Range;

use super::plain::{Hit, Timeline};
use crate::model::{Limit, Origin, RowTerm, Side};
use crate::ward::words::counted;
use crate::ward::{Cell, Code, CodeSet, Codes, Day, Rule, Ward};

pub use day::of_day;

/// A breach in one nurse's row.
pub struct RowBreach<'a> {
    pub ward: &'a Ward,
    pub line: &'a Timeline,
    pub term: &'a RowTerm,
    pub limit: &'a Limit,
    /// The whole term's sum.
    pub sum: i64,
    pub hits: &'a [Hit<'a>],
    pub days: Range<Day>,
}

impl RowBreach<'_> {
    pub fn sentence(&self, at_fault: &[Day]) -> String {
        let (ward, name) = (self.ward, self.name());
        match self.term.origin {
            Origin::Rule(index) => self.of_rule(&ward.rules[index], at_fault),
            Origin::Request(index) => format!(
                "{name} asked {} on {}, but has {}.",
                ward.say_wish(&ward.requests[index].wish),
                ward.say_day(self.days.start),
                self.code_on(self.days.start),
            ),
            Origin::BankCost | Origin::Cover(_) | Origin::Domain | Origin::Replan => {
                format!("{name} is booked from the bank for {}.", counted(self.sum, "shift"))
            }
        }
    }

    fn of_rule(&self, rule: &Rule, at_fault: &[Day]) -> String {
        let told = self.incident(&rule.kind).or_else(|| self.total(&rule.kind, at_fault));
        labelled(rule, told.unwrap_or_default())
    }

    fn name(&self) -> &str {
        &self.ward.nurses[self.line.nurse].name
    }

    fn codes(&self, codes: &Codes) -> CodeSet {
        codes.resolve(self.ward)
    }

    fn code_on(&self, day: Day) -> &str {
        self.ward.say_code(self.line.get(day).unwrap_or_default())
    }

    /// "N N off E".
    fn spelt(&self, days: Range<Day>) -> String {
        let codes = days.filter_map(|day| self.line.get(day));
        let text = |code| self.ward.say_code_briefly(code);
        codes.map(text).collect::<Vec<_>>().join(" ")
    }
}

fn labelled(rule: &Rule, told: String) -> String {
    if rule.label.is_empty() { told } else { format!("{told} ({})", rule.label) }
}

/// Turns "0 nights" into "no nights".
fn or_none(amount: String) -> String {
    amount.strip_prefix("0 ").map_or_else(|| amount.clone(), |things| format!("no {things}"))
}

fn limit_is(side: Side, amount: impl std::fmt::Display) -> String {
    match side {
        Side::AtLeast => format!("The minimum is {amount}."),
        Side::AtMost => format!("The limit is {amount}."),
    }
}

pub fn misplaced(ward: &Ward, cell: Cell, code: Code, domain: CodeSet) -> String {
    let nurse = &ward.nurses[cell.nurse];
    let has = format!("{} has {} on {}", nurse.name, ward.say_code(code), ward.say_day(cell.day));
    match domain.single() {
        Some(Code::OFF) if !ward.employed(nurse).contains(&cell.day) => {
            format!("{has}, but is not on the staff then.")
        }
        Some(pinned) => format!("{has}, but is pinned to {}.", ward.say_code(pinned)),
        None => format!("{has}, which is only given by pinning it."),
    }
}
