//! Divides a budget into rounds, each of which cools from hot to cold.
//!
//! One slow cooling finds the best roster, but shows nothing until it ends. So short rounds come
//! first, each some times longer than the one before, and the last takes most of the budget.

use crate::solve::meter::Meter;

/// The moves of the first round, for each free cell.
const FIRST: u64 = 100;
const GROWTH: u64 = 4;
/// The moves between two looks at the clock.
const BATCH: u64 = 256;

pub struct Round<'a> {
    meter: &'a Meter,
    /// Its length, unless the budget ends first.
    moves: u64,
    made: u64,
    /// The share of the budget that was spent before it.
    begun_at: f64,
}

impl<'a> Round<'a> {
    pub fn first(free_cells: usize, meter: &'a Meter) -> Self {
        Self::new((free_cells as u64 * FIRST).max(16 * BATCH), meter)
    }

    fn new(moves: u64, meter: &'a Meter) -> Self {
        Self { meter, moves, made: 0, begun_at: meter.progress() }
    }

    /// The number of moves to try next, until the round or the search is over.
    pub fn batch(&mut self) -> Option<u64> {
        let moves = (self.made < self.moves).then(|| self.meter.take(BATCH))??;
        self.made += moves;
        Some(moves)
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let of_budget = (self.meter.progress() - self.begun_at) / (1.0 - self.begun_at);
        (self.made as f64 / self.moves as f64).max(of_budget).min(1.0)
    }

    pub fn next(self) -> Option<Self> {
        let now = self.meter.progress();
        let two_more = (now - self.begun_at) * (GROWTH + GROWTH * GROWTH) as f64;
        let moves = if now + two_more < 1.0 { self.moves.saturating_mul(GROWTH) } else { u64::MAX };
        (now < 1.0 && !self.meter.is_cut_off()).then(|| Self::new(moves, self.meter))
    }
}
