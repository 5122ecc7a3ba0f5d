//! The "swap" of section 4.5.

use rand::RngExt;

use super::Rng;
use crate::ward::Code;

/// Two days of the row change places.
pub fn swap(row: &mut [Code], rng: &mut Rng) {
    let days = 0..row.len();
    row.swap(rng.random_range(days.clone()), rng.random_range(days));
}
