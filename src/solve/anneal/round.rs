//! Divides a budget into rounds, each of which cools from hot to cold.
//!
//! One slow cooling finds the best roster, but shows nothing until it ends. So short rounds come
//! first, each some times longer than the one before, and the last takes most of the budget.

use crate::solve::meter::Meter;

/// The moves of the first round, for each free cell.
const FIRST: u64 = 100;
const SHORTEST: u64 = 1024;
const GROWTH: u64 = 4;
/// After a round that found nothing, a short one starts this much hotter, to get further away.
const REHEAT: f64 = 16.0;

#[derive(Clone, Copy)]
pub struct Round {
    /// Its length, unless it is the last.
    pub moves: u64,
    /// Its first temperature, as a multiple of the usual one.
    pub heat: f64,
    /// The last round lasts as long as the budget.
    is_last: bool,
    /// The share of the budget that was spent before it.
    begun_at: f64,
}

impl Round {
    pub fn first(free_cells: usize) -> Self {
        let moves = (free_cells as u64 * FIRST).max(SHORTEST);
        Self { moves, heat: 1.0, is_last: false, begun_at: 0.0 }
    }

    /// Counts its progress from now.
    pub fn begin(&mut self, meter: &Meter) {
        self.begun_at = meter.progress();
    }

    /// How far it has come after `made` moves. It is over at 1.
    pub fn progress(self, made: u64, meter: &Meter) -> f64 {
        let of_budget = (meter.progress() - self.begun_at) / (1.0 - self.begun_at);
        if self.is_last { of_budget } else { of_budget.max(made as f64 / self.moves as f64) }
    }

    pub fn next(self, meter: &Meter, has_improved: bool) -> Option<Self> {
        let now = meter.progress();
        let two_more = (now - self.begun_at) * (GROWTH + GROWTH * GROWTH) as f64;
        let is_last = now + two_more >= 1.0;
        (now < 1.0 && !meter.is_cut_off()).then_some(Self {
            moves: self.moves.saturating_mul(GROWTH),
            heat: if has_improved || is_last { 1.0 } else { REHEAT },
            is_last,
            begun_at: now,
        })
    }
}
