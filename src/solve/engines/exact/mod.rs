//! Solves a ward with a general-purpose [`Backend`], one level of the score at a time.
//! `docs/methods/hybrid.md` describes the model.

mod attempt;
mod formulation;
mod lexicographic;
mod problem;
mod soft_constraint;

mod size;
mod symmetry;
#[cfg(test)]
pub(crate) mod tests;

pub use attempt::{Attempt, AttemptLimits, Backend, count_steps, minimise};
pub use formulation::Formulation;
pub use lexicographic::{solve, solve_alone};
pub use problem::{LevelProblem, ScoreLevel};
pub use soft_constraint::SoftConstraint;

pub use size::too_large;
pub use symmetry::SymmetryGroups;
