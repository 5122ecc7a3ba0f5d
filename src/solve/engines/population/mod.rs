//! The parts of a population method: chromosomes, evaluation, repair, crossover and replacement.

mod breach;
mod crossover;
mod evaluator;
mod genes;
mod members;
mod repair;
#[cfg(test)]
pub(crate) mod tests;

pub use breach::{Breach, Flip};
pub use crossover::cross;
pub use genes::Genes;

pub use evaluator::Evaluator;
pub use members::{Individual, POPULATION, Population, refusal};
pub use rand::rngs::Xoshiro256PlusPlus as Rng;
pub use repair::RepairOperator;
