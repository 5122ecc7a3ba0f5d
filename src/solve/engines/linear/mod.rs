//! Terms as linear constraints over integers, for any solver that takes those.
//!
//! A [`ProgrammeBuilder`] is given limits, each with a [`BreachCost`], and makes a [`Programme`] of
//! them.

mod builder;
mod cells;
mod cuts;
mod expression;
mod hits;
mod limits;
mod programme;
#[cfg(test)]
mod tests;

pub use builder::ProgrammeBuilder;
pub use cells::Encoding;
pub use expression::{LinearExpr, coefficient_gcd};
pub use limits::BreachCost;
pub use programme::{LinearConstraint, Programme};
