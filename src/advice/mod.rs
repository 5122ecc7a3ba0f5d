//! Figures and answers about a roster that are no part of its score.

mod cover;
mod settled;
mod totals;

pub use cover::{CoverCount, CoverTable};
pub use settled::settled;
pub use totals::Totals;
