//! The four mutations of section 4, which the GA and the whales share.

use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::solve::engines::population::{Genes, Rng};
use crate::text::{Text, text};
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
    pub fn title(self) -> Text {
        match self {
            Self::Reset => text!("method-mutation-reset"),
            Self::Swap => text!("method-mutation-swap"),
            Self::Scramble => text!("method-mutation-scramble"),
            Self::Invert => text!("method-mutation-invert"),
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

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::solve::engines::population::tests::{random_task, rng, sketched, spelt};
    use crate::test_support::Sketch;
    use crate::ward::Code;

    /// Every row that a mutation makes of one, in many tries.
    fn mutants(mutation: Mutation, row: &str) -> BTreeSet<String> {
        let task = sketched(&Sketch::new(), &[row]);
        let genes = Genes::of(&task);
        let rng = &mut rng();
        let mutant = |_| {
            let mut roster = task.start.clone();
            mutation.apply(&mut roster, &genes, rng);
            spelt(&roster).concat()
        };
        (0..5000).map(mutant).collect()
    }

    fn rows(spaced: &str) -> BTreeSet<String> {
        spaced.split(' ').map(String::from).collect()
    }

    #[test]
    fn resetting_gives_one_to_three_cells_any_other_code() {
        let mutants = mutants(Mutation::Reset, "-----");
        let changed = |row: &String| row.matches(['E', 'L', 'N']).count();
        assert_eq!(mutants.iter().map(changed).collect::<BTreeSet<_>>(), [1, 2, 3].into());
        assert_eq!(mutants.iter().filter(|row| changed(row) == 1).count(), 5 * 3);
    }

    #[test]
    fn a_swap_exchanges_any_two_cells() {
        assert_eq!(mutants(Mutation::Swap, "-ELN"), rows("E-LN LE-N NEL- -LEN -NLE -ENL"));
    }

    #[test]
    fn inversion_reverses_any_run_of_cells() {
        assert_eq!(mutants(Mutation::Invert, "-ELN"), rows("E-LN -LEN -ENL LE-N -NLE NLE-"));
    }

    #[test]
    fn scrambling_gives_every_order_but_only_within_a_week_of_cells() {
        assert_eq!(mutants(Mutation::Scramble, "ELN"), rows("ELN ENL LEN LNE NEL NLE"));
        let places = mutants(Mutation::Scramble, "N---------").into_iter().map(|row| row.find('N'));
        assert_eq!(places.max(), Some(Some(6)));
    }

    #[test]
    fn mutations_keep_to_the_domains_and_all_but_resetting_keep_every_count() {
        let sorted = |roster: &Roster| {
            let mut codes: Vec<Code> = roster.cells().map(|cell| roster[cell]).collect();
            codes.sort_unstable();
            codes
        };
        for seed in 0..30 {
            let task = random_task(seed);
            let rng = &mut rng();
            let genes = Genes::of(&task);
            let mut roster = task.start.clone();
            genes.domains.conform(&mut roster);
            for mutation in [Mutation::Reset, Mutation::Swap, Mutation::Scramble, Mutation::Invert]
            {
                let before = sorted(&roster);
                (0..50).for_each(|_| mutation.apply(&mut roster, &genes, rng));
                assert!(genes.domains.admit(&roster), "{mutation:?} on ward {seed}");
                assert!(mutation == Mutation::Reset || sorted(&roster) == before, "ward {seed}");
            }
        }
    }
}
