//! The three figures by which rosters compare.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Sub};

use crate::model::{Charge, Limit};

/// Lower is better, field by field: a shift is left short before a nurse's own Must is broken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Score {
    /// The size of the breaches of nurses' own Musts.
    pub hard_nurse: i64,
    /// The sum of the squared breaches of day Musts, so that a shortage is spread thin.
    pub hard_cover: i64,
    pub penalty: i64,
}

impl Score {
    pub const ZERO: Self = Self { hard_nurse: 0, hard_cover: 0, penalty: 0 };

    pub fn keeps_every_must(self) -> bool {
        self.hard_nurse == 0 && self.hard_cover == 0
    }

    pub fn of_row_breach(charge: Charge, size: i64) -> Self {
        match charge {
            Charge::Must => Self { hard_nurse: size, ..Self::ZERO },
            Charge::Weight(..) => Self { penalty: charge.penalty(size), ..Self::ZERO },
        }
    }

    pub fn of_day_breach(charge: Charge, size: i64) -> Self {
        match charge {
            Charge::Must => Self { hard_cover: size * size, ..Self::ZERO },
            Charge::Weight(..) => Self::of_row_breach(charge, size),
        }
    }

    pub fn of_row_sum(limits: &[Limit], sum: i64) -> Self {
        limits.iter().map(|limit| Self::of_row_breach(limit.charge, limit.breach(sum))).sum()
    }

    pub fn of_day_sum(limits: &[Limit], sum: i64) -> Self {
        limits.iter().map(|limit| Self::of_day_breach(limit.charge, limit.breach(sum))).sum()
    }
}

impl Add for Score {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            hard_nurse: self.hard_nurse + other.hard_nurse,
            hard_cover: self.hard_cover + other.hard_cover,
            penalty: self.penalty + other.penalty,
        }
    }
}

impl Sub for Score {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self {
            hard_nurse: self.hard_nurse - other.hard_nurse,
            hard_cover: self.hard_cover - other.hard_cover,
            penalty: self.penalty - other.penalty,
        }
    }
}

impl AddAssign for Score {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sum for Score {
    fn sum<I: Iterator<Item = Self>>(scores: I) -> Self {
        scores.fold(Self::ZERO, Add::add)
    }
}
