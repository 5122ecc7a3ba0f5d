//! Equations 12 to 19, over the Hamming distance.

use std::f64::consts::TAU;

use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::solve::engines::population::{Genes, Rng};
use crate::ward::{Cell, Roster};

/// The shape of the spiral. The paper says only that it is a constant.
const B: f64 = 1.0;

/// Each holds `|A|`. The sign of `A` would tell the two sides of the prey apart, but a Hamming
/// distance has no sides.
#[derive(Clone, Copy, Debug)]
pub enum Motion {
    /// Shrinking encircling, or the spiral.
    Attack(f64),
    /// An encircling that would not shrink.
    Explore(f64),
}

impl Motion {
    /// Equation 19.
    pub fn draw(rng: &mut Rng) -> Self {
        if rng.random_bool(0.5) {
            let (a, r): (f64, f64) = (rng.random_range(0.0..=2.0), rng.random());
            let factor = (2.0 * a * r - a).abs();
            if factor < 1.0 { Self::Attack(factor) } else { Self::Explore(factor) }
        } else {
            let l: f64 = rng.random_range(-1.0..=1.0);
            Self::Attack(((B * l).exp() * (TAU * l).cos()).abs())
        }
    }
}

/// Equations 13 and 17: the whale ends `factor` times as many cells from `target` as it was.
pub fn swim(whale: &mut Roster, target: &Roster, factor: f64, genes: &Genes, rng: &mut Rng) {
    // Most whales are soon on the prey, and equality is much quicker to test than a distance.
    if whale == target {
        return;
    }
    let (apart, alike): (Vec<Cell>, Vec<Cell>) =
        genes.cells.iter().partition(|&&cell| whale[cell] != target[cell]);
    let distance = (factor * apart.len() as f64).round() as usize;
    for &cell in apart.sample(rng, apart.len().saturating_sub(distance)) {
        whale[cell] = target[cell];
    }
    for &cell in alike.sample(rng, distance.saturating_sub(apart.len())) {
        genes.reset(whale, cell, rng);
    }
}
