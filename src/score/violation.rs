//! A broken rule as data.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use super::{Score, Timeline};
use crate::model::{Charge, Origin, RowTerm, Side};
use crate::ward::{Cell, Code, CodeSet, Day};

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
    /// The whole term's sum, and the bound that it passes.
    pub sum: i64,
    pub bound: i64,
    pub detail: Detail,
}

/// What the roster held there. A violation can be worded from this after the roster has changed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Detail {
    /// A cell holds a code outside its domain.
    Misplaced { code: Code, domain: CodeSet },
    Row {
        timeline: Arc<Timeline>,
        term: Arc<RowTerm>,
        /// For a rule on a fair share, the nurse's share in tenths.
        share: Option<i64>,
    },
    Day {
        /// What the first of the cells at fault holds.
        shift: Code,
        /// The minutes from midnight that it is about, where cover goes by the hour.
        hours: Option<(i64, i64)>,
        /// The nurses of whom one has to be there too, if the rule has any.
        partners: Arc<[usize]>,
    },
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
