//! A small count that may have one decimal.

use serde::{Deserialize, Serialize};

use super::ValueError;

/// A balance of nights or weekends. Shares are seldom whole, and rounding them every period would
/// favour the same nurses each time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "f64", into = "f64")]
pub struct Tenths(i16);

impl Tenths {
    const LARGEST: f64 = 3000.0;

    pub fn nearest(amount: f64) -> Self {
        Self((amount.clamp(-Self::LARGEST, Self::LARGEST) * 10.0).round() as i16)
    }
}

impl From<Tenths> for f64 {
    fn from(Tenths(tenths): Tenths) -> Self {
        Self::from(tenths) / 10.0
    }
}

impl TryFrom<f64> for Tenths {
    type Error = ValueError;

    fn try_from(amount: f64) -> Result<Self, ValueError> {
        let nearest = Self::nearest(amount);
        if (f64::from(nearest) - amount).abs() < 1e-9 {
            return Ok(nearest);
        }
        Err(ValueError::Balance { amount, largest: Self::LARGEST })
    }
}
