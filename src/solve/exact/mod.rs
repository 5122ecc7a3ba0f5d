//! Solves a ward with a general-purpose [`Backend`], one level of the score at a time.
//! `docs/methods/hybrid.md` describes the model.

mod attempt;
mod constraint;
mod formulation;
mod levels;
mod problem;
mod share;
mod size;
mod symmetry;
#[cfg(test)]
pub(super) mod tests;

pub use attempt::{Attempt, Engine, Orders, minimise};
pub use constraint::Constraint;
pub use formulation::Formulation;
pub use levels::{solve, solve_alone};
pub use problem::{Level, Problem};
pub use share::Share;
pub use size::too_large;
pub use symmetry::Alike;
