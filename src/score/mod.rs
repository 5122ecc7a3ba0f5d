//! Scoring: the plain scorer, which explains, and the incremental state, which searches run on.

mod incremental;
mod plain;
mod sentence;
#[cfg(test)]
mod tests;
mod value;
mod violation;

pub use incremental::{CompiledModel, MustWeights, RosterChange, ScoredRoster};
pub use plain::{Assessment, Timeline, assess, day_sum, row_score, score, violations_near};
pub use value::Score;
pub use violation::{Severity, Violation};
