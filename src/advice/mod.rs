//! Figures and answers about a roster that are no part of its score.

mod cover;
mod difference;
mod fairness;
mod next_period;
mod replan;
mod settled;
mod sick;
mod swap;
#[cfg(test)]
mod tests;
mod totals;
mod why;

pub use cover::{CoverCount, CoverTable};
pub use difference::{Difference, RuleCosts};
pub use fairness::{Fairness, LOADS, Share};
pub use next_period::{following, next_period};
pub use replan::{Replan, Steadiness};
pub use settled::settled;
pub use sick::{Absence, Offer, Offers, Verdict};
pub use swap::{Swap, Weighed, partners};
pub use totals::Totals;
#[cfg(test)]
pub use why::demands;
pub use why::{Answer, Conflict, Finding, broken_by_pins, early_checks, why_no_roster, why_not};
