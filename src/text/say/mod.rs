//! The wording of what the lower layers hold: parts of a ward, violations and errors.

mod calendar;
mod edits;
mod faults;
mod rule_kinds;
mod rules;
mod shifts;
mod staff;
mod violations;

pub use calendar::*;
pub use edits::*;
pub use faults::*;
pub use rule_kinds::{amount, demand};
pub use rules::*;
pub use shifts::*;
pub use staff::*;
pub use violations::*;
