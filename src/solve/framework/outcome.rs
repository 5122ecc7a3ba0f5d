//! How a search ended.

use crate::score::Score;
use crate::ward::Roster;

/// What is known of the roster that a search ends with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// No better roster exists. Any Must that it breaks is one that fixed cells force on a nurse.
    Optimal,
    /// It breaks no Must.
    Feasible,
    /// No roster keeps every Must.
    Infeasible,
    /// It breaks a Must, and another roster might not.
    Unknown,
}

impl Status {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Optimal => "optimal",
            Self::Feasible => "feasible",
            Self::Infeasible => "infeasible",
            Self::Unknown => "unknown",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub roster: Roster,
    /// By the plain scorer.
    pub score: Score,
    /// A penalty that no roster can go below without breaking more of the Musts than this one.
    pub bound: Option<i64>,
    pub status: Status,
    pub iterations: u64,
    /// The rosters that the method offered outside the domains. Any is a bug in the method.
    pub dropped_offers: u64,
}
