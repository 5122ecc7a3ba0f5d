//! The upper bound of branch and bound: what a roster has to beat.
//!
//! Rosters compare by day Musts first and penalty second, but a bound is one number. So a tree
//! looks either for fewer breaches at any penalty, or for a lower penalty with no more breaches.

use crate::score::Score;
use crate::solve::columns::Goal;
use crate::solve::patterns::Wcsp;

/// Allowances for rounding error, as fractions of the weights' gcd and of the bound.
const TOLERANCE: f64 = 1e-3;
const ROUNDING: f64 = 1e-11;

#[derive(Clone, Copy)]
pub struct Aim {
    pub goal: Goal,
    pub best: Score,
}

impl Aim {
    pub fn at_musts(wcsp: &Wcsp<'_>) -> Self {
        Self { goal: Goal::MUSTS, best: wcsp.search.best_score() }
    }

    /// Weighs one breach of a day Must more than the whole penalty.
    pub fn at_penalty(wcsp: &Wcsp<'_>) -> Self {
        let best = wcsp.search.best_score();
        Self { goal: Goal { must: best.penalty as f64 + wcsp.goal.grain, ..wcsp.goal }, best }
    }

    /// Whether a better roster may still exist under this objective.
    pub fn is_open(self, wcsp: &Wcsp<'_>) -> bool {
        self.goal.with_penalty || self.best.hard_cover > wcsp.search.floor().hard_cover
    }

    /// The most breaches of day Musts that a better roster can have.
    pub fn most_day(self) -> i64 {
        self.best.hard_cover - i64::from(!self.goal.with_penalty)
    }

    /// A better roster has a lower value than this. Values are multiples of the weights' gcd, so it
    /// is nearly one gcd below the best roster's.
    pub fn below(self) -> f64 {
        self.goal.value(self.best) * (1.0 + ROUNDING) - self.goal.grain * (1.0 - TOLERANCE)
    }

    /// Reports to the search that every roster either has a value of at least `bound`, or is no
    /// better than the best.
    pub fn prove(self, bound: f64, wcsp: &Wcsp<'_>) {
        let (floor, best) = (wcsp.search.floor(), self.best);
        if !wcsp.is_whole() || floor.hard_nurse != best.hard_nurse {
            return;
        }
        let least = self.goal.round_up(bound).max(0.0);
        if !self.goal.with_penalty {
            wcsp.search.prove(Score {
                hard_cover: best.hard_cover.min(least as i64),
                penalty: 0,
                ..best
            });
        } else if floor.hard_cover == best.hard_cover {
            let penalty = (least - self.goal.must * best.hard_cover as f64).max(0.0) as i64;
            wcsp.search.prove(Score { penalty: penalty.min(best.penalty), ..best });
        }
    }
}
