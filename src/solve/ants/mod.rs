//! The multi-agent method with which Jan, Yamamoto and Ohuchi compare their GA (section 4.5).
//!
//! This is a reconstruction. The paper says only that each nurse improves their own row by "swap"
//! and "slide", and that pheromone resolves the conflicts between nurses.

mod pheromone;
mod retreat;
mod row;
mod slide;
mod swap;
#[cfg(test)]
mod tests;

use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus as Rng;

use super::anneal::record::Record;
use super::cga::start;
use super::{Family, Fitness, Search, Solver};
use crate::model::Domains;
use crate::score::{Change, State, Tables, Weights};
use pheromone::Pheromone;
use retreat::Retreat;

/// How often a nurse tries each operator in one step.
const TRIES: usize = 16;

pub const FAMILY: Family = Family {
    title: "Ant colony",
    about: "Quick on wards whose rules are mostly about each nurse alone.",
    methods: &[&Ants],
};

pub struct Ants;

impl Solver for Ants {
    fn name(&self) -> &'static str {
        "ants"
    }

    fn title(&self) -> &'static str {
        "Ant colony"
    }

    fn about(&self) -> &'static str {
        "Each nurse rearranges her own days, and days left short are marked for all to mend."
    }

    fn tracks_fitness(&self) -> bool {
        true
    }

    fn solve(&self, search: &Search) {
        let task = &search.task;
        let rng = &mut Rng::seed_from_u64(task.seed);
        let (tables, domains) = (Tables::new(&task.model), task.model.narrowed(&task.domains));
        let mut state = start::feasible(search, &tables, &domains, rng);
        let mut pheromone = Pheromone::new(&task.model);
        let mut retreat = Retreat::new(&state);
        let mut record = Record::new(&state);
        record.offer(search);
        search.trace.record(Fitness::of(0, &state));

        let turns = (1..).zip((0..task.model.nurses()).cycle());
        for (step, nurse) in turns.take_while(|_| search.meter.take(1).is_some()) {
            if nurse == 0 {
                pheromone.update(&state);
                if let Some(roster) = retreat.if_due(&state) {
                    record.offer(search);
                    state = State::new(&tables, roster);
                    record = Record::new(&state);
                }
            }
            if let Some(change) = improve(&mut state, nurse, &domains, &pheromone.weights, rng) {
                record.follow(&state, &change);
            }
            record.offer_if_due(search);
            search.trace.record(Fitness::of(step, &state));
        }
        record.offer(search);
    }
}

/// One nurse's step: tries some swaps and slides, and makes the best unless it raises the cost. The
/// cost includes the pheromone.
fn improve(
    state: &mut State<'_>,
    nurse: usize,
    domains: &Domains,
    weights: &Weights,
    rng: &mut Rng,
) -> Option<Change> {
    let (mut best, mut limit) = (None, 0.0);
    let (mut wanted, mut change) = (Vec::new(), Change::default());
    for attempt in 0..2 * TRIES {
        state.roster().row(nurse).clone_into(&mut wanted);
        if attempt < TRIES {
            swap::swap(&mut wanted, rng);
        } else {
            slide::slide(&mut wanted, state.model().codes, rng);
        }
        row::rewrite(state.roster(), nurse, &wanted, domains, &mut change);
        if !change.is_empty()
            && let Some(staged) = state.stage(&change, weights, limit)
        {
            limit = staged.rise;
            best = Some(change.clone());
        }
    }
    state.stage(best.as_ref()?, weights, f64::INFINITY)?.commit();
    best
}
