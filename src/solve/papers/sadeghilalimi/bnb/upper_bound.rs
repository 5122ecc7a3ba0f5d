//! The upper bound of branch and bound: what a roster has to beat.
//!
//! Rosters compare by day Musts first and penalty second, but a bound is one number. So a tree
//! looks either for fewer breaches at any penalty, or for a lower penalty with no more breaches.

use crate::score::Score;
use crate::solve::engines::objective::ScalarObjective;
use crate::solve::papers::sadeghilalimi::wcsp::Wcsp;

/// Allowances for rounding error, as fractions of the weights' gcd and of the bound.
const TOLERANCE: f64 = 1e-3;
const ROUNDING: f64 = 1e-11;

#[derive(Clone, Copy)]
pub struct UpperBound {
    pub objective: ScalarObjective,
    pub best: Score,
}

impl UpperBound {
    pub fn for_cover(wcsp: &Wcsp<'_>) -> Self {
        Self { objective: ScalarObjective::COVER_ONLY, best: wcsp.search.best_score() }
    }

    /// Weighs one breach of a day Must more than the whole penalty.
    pub fn for_penalty(wcsp: &Wcsp<'_>) -> Self {
        let best = wcsp.search.best_score();
        Self {
            objective: ScalarObjective {
                cover_weight: best.penalty as f64 + wcsp.objective.weight_gcd,
                ..wcsp.objective
            },
            best,
        }
    }

    /// Whether a better roster may still exist under this objective.
    pub fn is_open(self, wcsp: &Wcsp<'_>) -> bool {
        self.objective.with_penalty || self.best.hard_cover > wcsp.search.lower_bound().hard_cover
    }

    /// The most breaches of day Musts that a better roster can have.
    pub fn max_hard_cover(self) -> i64 {
        self.best.hard_cover - i64::from(!self.objective.with_penalty)
    }

    /// A better roster has a lower value than this. Values are multiples of the weights' gcd, so it
    /// is nearly one gcd below the best roster's.
    pub fn below(self) -> f64 {
        self.objective.value(self.best) * (1.0 + ROUNDING)
            - self.objective.weight_gcd * (1.0 - TOLERANCE)
    }

    /// Reports to the search that every roster either has a value of at least `bound`, or is no
    /// better than the best.
    pub fn prove(self, bound: f64, wcsp: &Wcsp<'_>) {
        let lower_bound = wcsp.search.lower_bound();
        let best = self.best;
        if !wcsp.is_complete() || lower_bound.hard_nurse != best.hard_nurse {
            return;
        }
        let least = self.objective.round_up(bound).max(0.0);
        if !self.objective.with_penalty {
            wcsp.search.prove(Score {
                hard_cover: best.hard_cover.min(least as i64),
                penalty: 0,
                ..best
            });
        } else if lower_bound.hard_cover == best.hard_cover {
            let penalty =
                (least - self.objective.cover_weight * best.hard_cover as f64).max(0.0) as i64;
            wcsp.search.prove(Score { penalty: penalty.min(best.penalty), ..best });
        }
    }
}
