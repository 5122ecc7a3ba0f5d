//! Simulated annealing on the incremental score.

mod chain;
mod moves;
mod pressure;
pub(super) mod record;
mod round;
pub(super) mod scale;

use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;

use super::{Search, Solver};
use crate::score::Tables;
use chain::Chain;
use moves::Space;
use round::Round;
use scale::Scale;

pub struct Anneal;

impl Solver for Anneal {
    fn name(&self) -> &'static str {
        "anneal"
    }

    fn title(&self) -> &'static str {
        "Annealing"
    }

    fn about(&self) -> &'static str {
        "Tries millions of small changes and swaps, boldly at first and then ever more carefully."
    }

    fn solve(&self, search: &Search) {
        let task = &search.task;
        let space = Space::new(task.model.narrowed(&task.domains), &task.start);
        let tables = Tables::new(&task.model);
        let scale = Scale::of(&task.model);
        search.on_each_thread(|number| {
            // Neighbouring seeds must not share a thread's stream.
            let seed = task.seed ^ (number as u64).reverse_bits();
            let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
            let mut next = Some(Round::first(space.free_cells(), &search.meter));
            while let Some(mut round) = next {
                Chain::from_best(search, &tables, &space, scale).cool(&mut round, &mut rng);
                next = round.next().filter(|_| space.free_cells() > 0);
            }
        });
    }
}
