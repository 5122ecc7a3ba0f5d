//! Terms as linear constraints over integers, for any solver that takes those.
//!
//! A [`ProgrammeBuilder`] is given limits, each with a [`BreachCost`], and makes a [`Programme`] of
//! them.

mod cells;
mod hits;
mod limits;
mod programme;
mod rounding;
mod sum;
#[cfg(test)]
mod tests;
mod writer;

pub use cells::Encoding;
pub use limits::Price;
pub use programme::{Programme, Row};
pub use sum::{Sum, grain};
pub use writer::Writer;
