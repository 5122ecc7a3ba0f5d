//! The incremental score (delta evaluation): what a change would cost, in time that depends on the
//! change and not on the size of the ward.
//!
//! A [`CompiledModel`] is built once and shared by all threads. Each thread keeps a
//! [`ScoredRoster`], stages a [`RosterChange`] on it, and commits or drops that.

mod automaton;
mod cell_costs;
mod change;
mod compiled_model;
mod cost;
mod day_index;
mod running_sums;
mod scored_roster;
mod weights;

pub use change::RosterChange;
pub use compiled_model::CompiledModel;
pub use scored_roster::ScoredRoster;
pub use weights::MustWeights;
