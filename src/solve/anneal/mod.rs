//! Simulated annealing on the incremental score.

mod annealer;
mod mend;
mod moves;
mod pressure;
pub(super) mod record;
mod round;
pub(super) mod scale;
mod walk;

use super::{Family, Search, Solver};
use crate::score::{State, Tables};
use mend::mend;
use moves::Space;
use pressure::Pressure;
use round::Round;
use scale::Scale;
use walk::Walk;

pub use annealer::Annealer;
pub use scale::Heat;

/// The moves between two looks at the clock.
const BATCH: u64 = 256;

pub const FAMILY: Family = Family {
    title: "Annealing",
    about: "Good rosters for wards of any size, but no proof.",
    methods: &[&Anneal],
};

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
        let tables = Tables::new(&search.task.model);
        let scale = Scale::of(&search.task.model);
        let narrowed = search.task.model.narrowed(&search.task.domains);
        search.on_each_thread(|number| {
            let mut rng = search.task.rng(number);
            let mut start = search.task.start.clone();
            narrowed.conform(&mut start);
            let mut state = State::new(&tables, start);
            let mut space = Space::new(&state, narrowed.clone());
            let mut round = Round::first(space.free.len(), state.score());
            loop {
                let mut walk = Walk::new(search, &space, state, &mut rng);
                mend(&mut walk, round.moves);
                round.begin(&search.meter);
                cool(&mut walk, round, scale);
                walk.finish();

                let (best, score) = search.best();
                let Some(next) = round.next(&search.meter, score) else { break };
                round = next;
                state = State::new(&tables, best);
                space = Space::widened(&state, &narrowed, &search.task.domains);
            }
        });
    }
}

fn cool(walk: &mut Walk<'_>, round: Round, scale: Scale) {
    let meter = &walk.search.meter;
    let before = walk.moves;
    let mut pressure = Pressure::new(walk, scale);
    while let progress @ ..1.0 = round.progress(walk.moves - before, meter)
        && let Some(moves) = walk.take(BATCH)
    {
        let temperature = scale.temperature(round.heat, progress);
        pressure.revise(walk, progress, temperature);
        for _ in 0..moves {
            walk.step(moves::propose, &pressure.weights, temperature);
        }
    }
}
