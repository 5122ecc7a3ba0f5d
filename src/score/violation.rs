//! A broken rule as data.

use std::cmp::Reverse;
use std::ops::Range;

use super::Score;
use crate::model::{Charge, Origin, Side};
use crate::ward::{Cell, Day, Ward};

/// The lightest weight whose breach is listed as serious: that of the priority High.
const SERIOUS: i64 = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    Must,
    Serious,
    Wish,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation {
    pub origin: Origin,
    pub charge: Charge,
    pub side: Side,
    /// Empty for cover, which is nobody's in particular.
    pub nurses: Vec<usize>,
    pub days: Range<Day>,
    /// The cells at fault, some perhaps in history. A shortage of cover has none.
    pub cells: Vec<Cell>,
    /// Whether it is about a nurse's total over `days`, not about one incident.
    pub is_total: bool,
    /// In the rule's own unit: days, shifts, nurses or started hours.
    pub size: i64,
    /// What it adds to the roster's score.
    pub score: Score,
    /// The Must limits that it breaks. A run has one for each day past its limit.
    pub hard: usize,
    pub sentence: String,
}

impl Violation {
    /// Sorts the gravest first.
    pub fn gravity(&self) -> (Severity, Reverse<i64>) {
        (self.severity(), Reverse(self.charge.penalty(1)))
    }

    pub fn severity(&self) -> Severity {
        match self.charge {
            Charge::Must => Severity::Must,
            Charge::Weight(SERIOUS.., _) => Severity::Serious,
            Charge::Weight(..) => Severity::Wish,
        }
    }
}

impl Origin {
    /// The heading under which its violations are listed.
    pub fn title(self, ward: &Ward) -> String {
        match self {
            Self::Domain => "Pins".to_owned(),
            Self::Cover(_) => "Cover".to_owned(),
            Self::Rule(index) => ward.rule_title(&ward.rules[index]),
            Self::Request(_) => "Requests".to_owned(),
            Self::Replan => "Changes".to_owned(),
            Self::BankCost => "Bank and agency".to_owned(),
        }
    }
}
