//! The parts of a population method: chromosomes, evaluation, repair, crossover and replacement.

mod breach;
mod crossover;
mod genes;
mod mutation;
mod population;
mod repair;
#[cfg(test)]
pub(super) mod tests;
mod workbench;

pub use breach::{Breach, Flip};
pub use crossover::cross;
pub use genes::Genes;
pub use mutation::Mutation;
pub use population::{Individual, Population, refusal};
pub use rand::rngs::Xoshiro256PlusPlus as Rng;
pub use repair::Repair;
pub use workbench::Workbench;
