//! The incremental score (delta evaluation): what a change would cost, in time that depends on the
//! change and not on the size of the ward.
//!
//! A [`CompiledModel`] is built once and shared by all threads. Each thread keeps a
//! [`ScoredRoster`], stages a [`RosterChange`] on it, and commits or drops that.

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
