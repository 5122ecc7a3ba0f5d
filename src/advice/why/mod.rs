//! Why no roster keeps every Must, and what would have to give. `docs/answers.md` is its manual.

mod early;
mod must;
mod musts;
mod phrases;
#[cfg(test)]
mod tests;

use std::ops::Range;

use crate::ward::{Cell, Day};

pub use early::{broken_by_pins, early_checks};

/// A sentence, and what to mark on the grid for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub sentence: String,
    /// All within the period.
    pub cells: Vec<Cell>,
    /// The dates to mark, if any.
    pub days: Range<Day>,
}
