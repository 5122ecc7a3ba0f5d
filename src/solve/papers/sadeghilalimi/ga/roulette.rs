//! Selection by roulette wheel (section 6).

use rand::RngExt;

use crate::solve::engines::population::Rng;

pub struct RouletteWheel {
    /// Where each member's slice ends.
    ends: Vec<f64>,
}

impl RouletteWheel {
    /// The paper's fitness is a cost, which may be 0, so a slice is `1 / (1 + cost)`.
    pub fn new(costs: impl Iterator<Item = f64>) -> Self {
        let ends = costs.scan(0.0, |end, cost| {
            *end += 1.0 / (1.0 + cost);
            Some(*end)
        });
        Self { ends: ends.collect() }
    }

    /// A member, by position.
    pub fn spin(&self, rng: &mut Rng) -> usize {
        let Some((whole, inner)) = self.ends.split_last() else { return 0 };
        let ball = rng.random::<f64>() * whole;
        inner.partition_point(|&end| end <= ball)
    }
}
