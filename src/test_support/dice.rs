//! Random draws, briefly.

use std::ops::RangeInclusive;

use rand::distr::uniform::SampleUniform;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::ward::{Code, CodeSet};

pub struct Dice(Xoshiro256PlusPlus);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn roll<T: SampleUniform + PartialOrd>(&mut self, range: RangeInclusive<T>) -> T {
        self.0.random_range(range)
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.0.random_bool(probability)
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.roll(0..=items.len() - 1)].clone()
    }

    pub fn code(&mut self, codes: CodeSet) -> Code {
        self.pick(&codes.iter().collect::<Vec<_>>())
    }

    pub fn maybe<T>(&mut self, probability: f64, make: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.chance(probability).then(|| make(self))
    }

    pub fn several<T>(
        &mut self,
        count: RangeInclusive<usize>,
        mut make: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        (0..self.roll(count)).map(|_| make(self)).collect()
    }

    /// A least, a most or both, in order.
    pub fn limits(&mut self, range: RangeInclusive<u32>) -> (Option<u32>, Option<u32>) {
        let (a, b) = (self.roll(range.clone()), self.roll(range));
        let (least, most) = (Some(a.min(b)), Some(a.max(b)));
        self.pick(&[(least, None), (None, most), (least, most)])
    }
}
