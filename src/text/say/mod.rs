//! The wording of what the lower layers hold: parts of a ward, violations and errors.

mod calendar;
mod shifts;
mod staff;

pub use calendar::*;
pub use shifts::*;
pub use staff::*;
