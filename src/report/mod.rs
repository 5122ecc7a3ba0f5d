//! Figures about a roster that need no search: totals, cover, fairness, differences and balances.

mod cover;
mod difference;
mod fairness;
mod next_period;
mod settled;
#[cfg(test)]
mod tests;
mod totals;

pub use cover::{CoverCount, CoverTable};
pub use difference::Difference;
pub use fairness::{Account, Fairness, LOADS};
pub use next_period::{following, next_period};
pub use settled::settled;
pub use totals::{TotalColumn, Totals};
