//! Help that needs a search: conflicts and their ways out, swaps, and cover for a gap.

mod explain;
mod gap_cover;
mod swap;
#[cfg(test)]
mod tests;

#[cfg(test)]
pub use explain::demands;
pub use explain::{Answer, Conflict, Finding, broken_by_pins, prechecks, why_no_roster, why_not};
pub use gap_cover::{Absence, Offer, Offers, Verdict};
pub use swap::{Swap, Weighed, partners};
