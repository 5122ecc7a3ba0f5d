//! What the methods that keep a population of rosters share: `ga`, `woa` and `ea`.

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
