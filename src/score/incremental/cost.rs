//! What a nurse's row or a day's terms add to the score.

use std::ops::{AddAssign, Sub};

use crate::model::{Charge, RowTerm};

/// The `scaled_must` of a breach that one cell can mend.
pub const ONE_CELL: i64 = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PartCost {
    /// Its part of the score's `hard_nurse` or `hard_cover`.
    pub must: i64,
    /// The same breaches, in units of [`ONE_CELL`] for each cell that it would take to mend them. A
    /// search is guided by this. Otherwise one shift too many would count as 480 breaches, one a
    /// minute.
    pub scaled_must: i64,
    pub penalty: i64,
}

impl PartCost {
    /// A breach of Musts of this `size`, of which changing one cell mends about `step`.
    pub fn of_must(size: i64, step: i64) -> Self {
        let scaled_must = match (size, step) {
            (_, 1) | (0, _) => size.saturating_mul(ONE_CELL),
            _ => (size.saturating_mul(ONE_CELL) / step).max(ONE_CELL / 2),
        };
        Self { must: size, scaled_must, penalty: 0 }
    }

    /// What a hit of each of the term's patterns costs, if that depends on no other hit.
    pub fn of_hits(term: &RowTerm) -> Option<impl Iterator<Item = Self>> {
        let charge = term.charge_per_hit()?;
        let step = term.patterns.iter().map(|pattern| pattern.weight).min().unwrap_or(1);
        Some(term.patterns.iter().map(move |pattern| match charge {
            Charge::Must => Self::of_must(pattern.weight, step),
            Charge::Weight(..) => {
                Self { penalty: charge.penalty(pattern.weight), ..Self::default() }
            }
        }))
    }

    /// The penalty, and `weight` for each cell's worth of broken Musts.
    pub fn energy(self, weight: f64) -> f64 {
        self.penalty as f64 + self.scaled_must as f64 * (weight / ONE_CELL as f64)
    }
}

impl AddAssign for PartCost {
    fn add_assign(&mut self, other: Self) {
        self.must += other.must;
        self.scaled_must += other.scaled_must;
        self.penalty += other.penalty;
    }
}

impl Sub for PartCost {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self {
            must: self.must - other.must,
            scaled_must: self.scaled_must - other.scaled_must,
            penalty: self.penalty - other.penalty,
        }
    }
}
