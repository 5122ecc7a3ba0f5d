//! The four mutations of section 4, which the GA and the whales share.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::{Genes, Rng};
use crate::ward::{Cell, Roster};

/// The paper says only "a number of entries".
const MOST_RESET: usize = 3;
/// It gives no length for its "subset of contiguous entries" either. Seven is the length of its
/// rows.
const LONGEST_STRETCH: usize = 7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mutation {
    Reset,
    Swap,
    Scramble,
    Invert,
}

impl Mutation {
    pub fn title(self) -> &'static str {
        match self {
            Self::Reset => "With random resetting",
            Self::Swap => "With swap mutation",
            Self::Scramble => "With scramble mutation",
            Self::Invert => "With inversion",
        }
    }

    /// All but `Reset` are made of swaps, and skip any swap that a cell's domain forbids. So they
    /// keep the count of each code.
    pub fn apply(self, roster: &mut Roster, genes: &Genes, rng: &mut Rng) {
        match self {
            Self::Reset => {
                let count = rng.random_range(1..=MOST_RESET);
                for &cell in genes.cells.sample(rng, count) {
                    genes.reset(roster, cell, rng);
                }
            }
            Self::Swap => {
                if let Some([a, b]) = genes.cells.sample_array(rng) {
                    genes.swap(roster, a, b);
                }
            }
            Self::Scramble => {
                let cells = stretch(genes, rng);
                for last in (1..cells.len()).rev() {
                    genes.swap(roster, cells[last], cells[rng.random_range(0..=last)]);
                }
            }
            Self::Invert => {
                let cells = stretch(genes, rng);
                for (&a, &b) in cells.iter().zip(cells.iter().rev()).take(cells.len() / 2) {
                    genes.swap(roster, a, b);
                }
            }
        }
    }
}

fn stretch<'a>(genes: &'a Genes, rng: &mut Rng) -> &'a [Cell] {
    let length = rng.random_range(2..=LONGEST_STRETCH).min(genes.cells.len());
    &genes.cells[rng.random_range(0..=genes.cells.len() - length)..][..length]
}
