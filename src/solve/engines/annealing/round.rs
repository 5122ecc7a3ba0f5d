//! The restart schedule of annealing: a budget is split into rounds, each of which is one cooling.
//!
//! One slow cooling finds the best roster, but has nothing to show until it ends. So short rounds
//! come first, and the last takes most of the budget. Rounds come in pairs. The first of a pair
//! starts hot, scrambles the roster and may end on a worse one, above all when the start was good.
//! The second starts cool from the best roster, keeps its outline and improves its detail.

use super::temperature::StartTemperature;
use crate::score::Score;
use crate::solve::framework::Deadline;

/// The moves of the first round, for each free cell.
const FIRST: u64 = 100;
const SHORTEST: u64 = 1024;
/// A hot round is this many times as long as the hot round before it, and as the cool round after
/// it.
const GROWTH: u64 = 4;

#[derive(Clone, Copy)]
pub struct Round {
    /// Its length, unless it belongs to the last pair.
    pub moves: u64,
    pub start_temperature: StartTemperature,
    /// The last pair lasts as long as the budget.
    is_last: bool,
    /// The fraction of the budget that was spent before it.
    begun_at: f64,
    /// The fraction of the budget that the pair's hot round took, once that is over.
    hot_share: f64,
    /// The best score before the pair.
    to_beat: Score,
}

impl Round {
    pub fn first(free_cells: usize, to_beat: Score) -> Self {
        let moves = (free_cells as u64 * FIRST).max(SHORTEST);
        Self {
            moves,
            start_temperature: StartTemperature::Hot,
            is_last: false,
            begun_at: 0.0,
            hot_share: 0.0,
            to_beat,
        }
    }

    /// A round that stands alone.
    pub fn single(moves: u64, start_temperature: StartTemperature) -> Self {
        Self { moves, start_temperature, ..Self::first(0, Score::ZERO) }
    }

    /// Counts its progress from now.
    pub fn begin(&mut self, deadline: &Deadline) {
        self.begun_at = deadline.progress();
    }

    /// How far it has come after `made` moves, from 0 to 1.
    pub fn progress(self, made: u64, deadline: &Deadline) -> f64 {
        let share = match self.start_temperature {
            StartTemperature::Hot | StartTemperature::VeryHot if self.is_last => 0.9,
            _ => 1.0,
        };
        let of_budget = (deadline.progress() - self.begun_at) / (share * (1.0 - self.begun_at));
        if self.is_last { of_budget } else { of_budget.max(made as f64 / self.moves as f64) }
    }

    /// The round to follow this one, if any budget is left. After a pair that found nothing better,
    /// it starts hotter still.
    pub fn next(self, deadline: &Deadline, best: Score) -> Option<Self> {
        let now = deadline.progress();
        if now >= 1.0 || deadline.is_cut_off() {
            return None;
        }
        if self.start_temperature != StartTemperature::Cool {
            let moves = self.moves / GROWTH;
            let hot_share = now - self.begun_at;
            return Some(Self {
                moves,
                start_temperature: StartTemperature::Cool,
                hot_share,
                ..self
            });
        }
        let two_more_pairs = self.hot_share * ((1 + GROWTH) * (1 + GROWTH)) as f64;
        let is_last = now + two_more_pairs >= 1.0;
        Some(Self {
            moves: self.moves.saturating_mul(GROWTH * GROWTH),
            start_temperature: if best < self.to_beat || is_last {
                StartTemperature::Hot
            } else {
                StartTemperature::VeryHot
            },
            is_last,
            to_beat: best,
            ..self
        })
    }
}
