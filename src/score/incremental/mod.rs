//! The incremental score: what a change would cost, in time that depends on the change and not on
//! the size of the ward.
//!
//! [`Tables`] are compiled once from a model and shared by all threads. Each thread keeps a
//! [`State`], stages a [`Change`] on it and commits the ones that it likes.

mod automaton;
mod cell_costs;
mod change;
mod cost;
mod day_index;
mod state;
mod tables;
mod tallies;
mod weights;

pub use change::Change;
pub use state::State;
pub use tables::Tables;
pub use weights::Weights;
