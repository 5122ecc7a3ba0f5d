//! The "slide" of section 4.5.

use rand::RngExt;

use super::Rng;
use crate::ward::Code;

const LONGEST: usize = 7;

/// Moves a run of days one day earlier or later, overwriting the day that it moves on to. The day
/// that it leaves keeps its code or takes a random one of the ward's `codes`. Without that, a nurse
/// with no night left could never take one again.
pub fn slide(row: &mut [Code], codes: usize, rng: &mut Rng) {
    if row.len() < 2 {
        return;
    }
    let length = rng.random_range(1..=LONGEST.min(row.len() - 1));
    let earlier = rng.random_range(0..row.len() - length);
    let (from, to) = if rng.random() { (earlier, earlier + 1) } else { (earlier + 1, earlier) };
    row.copy_within(from..from + length, to);
    if rng.random() {
        let left = if from < to { from } else { to + length };
        row[left] = Code(rng.random_range(0..codes) as u8);
    }
}
