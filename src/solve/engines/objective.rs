//! A score as one number, for methods that need a scalar objective:
//!
//! ```text
//! value = cover_weight * hard_cover + penalty
//! ```

use crate::model::{Charge, Limit, Model, gcd};
use crate::score::Score;

/// A day Must starts out this many times as heavy as the heaviest rule.
const MUST_FACTOR: f64 = 10.0;
/// Absolute and relative allowances for rounding error in a bound. The pricer allows for its own
/// error separately.
const TOLERANCE: f64 = 1e-6;
const ROUNDING: f64 = 1e-12;

/// A bound on it is valid whatever `cover_weight` is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScalarObjective {
    /// The weight of one unit of `hard_cover`.
    pub cover_weight: f64,
    pub with_penalty: bool,
    /// The greatest common divisor of the weights. Every value is a multiple of it.
    pub weight_gcd: f64,
    /// The least that breaking a rule costs.
    pub lightest: f64,
}

impl ScalarObjective {
    pub const COVER_ONLY: Self =
        Self { cover_weight: 1.0, with_penalty: false, weight_gcd: 1.0, lightest: 1.0 };

    pub fn of(model: &Model) -> Self {
        let rows = model.rows.iter().flatten().flat_map(|term| {
            let patterns = term.patterns.iter().map(|pattern| pattern.weight);
            let hit = term.charge_per_hit().map_or(1, |_| patterns.fold(0, gcd));
            weights(&term.limits).map(move |weight| weight.saturating_mul(hit))
        });
        let days = model.day_terms.iter().flat_map(|term| weights(&term.limits));
        let weights: Vec<i64> = rows.chain(days).filter(|&weight| weight > 0).collect();
        let lightest = weights.iter().copied().min().unwrap_or(1) as f64;
        let heaviest = weights.iter().copied().max().unwrap_or(1) as f64;
        Self {
            cover_weight: MUST_FACTOR * heaviest,
            with_penalty: true,
            weight_gcd: weights.iter().copied().fold(0, gcd).max(1) as f64,
            lightest,
        }
    }

    /// Ignores `hard_nurse`, which the pricers hold at a fixed level.
    pub fn value(self, score: Score) -> f64 {
        self.cover_weight * score.hard_cover as f64
            + if self.with_penalty { score.penalty as f64 } else { 0.0 }
    }

    /// The least value that a roster can have, given a bound.
    pub fn round_up(self, bound: f64) -> f64 {
        if bound.is_infinite() {
            return bound;
        }
        ((bound - TOLERANCE - ROUNDING * bound.abs()) / self.weight_gcd).ceil() * self.weight_gcd
    }
}

fn weights(limits: &[Limit]) -> impl Iterator<Item = i64> {
    limits.iter().filter_map(|limit| match limit.charge {
        Charge::Must => None,
        Charge::Weight(weight, _) => Some(weight),
    })
}
