//! Scoring: the plain scorer, which explains, and the incremental state, which searches run on.

mod incremental;
mod plain;

#[cfg(test)]
mod tests;
mod timeline;
mod value;
mod violation;

pub use incremental::{CompiledModel, MustWeights, RosterChange, ScoredRoster};
pub use plain::{Assessment, assess, day_sum, row_score, score, violations_near};
pub use timeline::{Hit, Timeline};
pub use value::Score;
pub use violation::{Detail, Severity, Violation};
