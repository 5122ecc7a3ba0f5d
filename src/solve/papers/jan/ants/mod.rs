//! The multi-agent method with which Jan, Yamamoto and Ohuchi compare their GA (section 4.5).
//!
//! This is a reconstruction. The paper says only that each nurse improves their own row by "swap"
//! and "slide", and that pheromone resolves the conflicts between nurses.

mod pheromone;
mod rollback;
mod row;
mod slide;
mod swap;
#[cfg(test)]
mod tests;

use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus as Rng;

use super::start;
use crate::model::Domains;
use crate::score::{CompiledModel, MustWeights, RosterChange, ScoredRoster};
use crate::solve::engines::best_seen::BestSeen;
use crate::solve::framework::{Family, Fitness, Search, Solver};
use crate::text::{Text, text};
use pheromone::Pheromone;
use rollback::Rollback;

/// How often a nurse tries each operator in one step.
const TRIES: usize = 16;

pub const FAMILY: Family = Family {
    title: text!("method-family-ants"),
    about: text!("method-family-ants.about"),
    methods: &[&Ants],
};

pub struct Ants;

impl Solver for Ants {
    fn name(&self) -> &'static str {
        "ants"
    }

    fn title(&self) -> Text {
        text!("method-ants")
    }

    fn about(&self) -> Text {
        text!("method-ants.about")
    }

    fn tracks_fitness(&self) -> bool {
        true
    }

    fn solve(&self, search: &Search) {
        let task = &search.task;
        let rng = &mut Rng::seed_from_u64(task.seed);
        let compiled = CompiledModel::new(&task.model);
        let domains = task.model.narrowed(&task.domains);
        let mut state = start::feasible(search, &compiled, &domains, rng);
        let mut pheromone = Pheromone::new(&task.model);
        let mut rollback = Rollback::new(&state);
        let mut best_seen = BestSeen::new(&state);
        best_seen.offer(search);
        search.plots.record(Fitness::of(0, &state));

        let turns = (1..).zip((0..task.model.nurses()).cycle());
        for (step, nurse) in turns.take_while(|_| search.deadline.take(1).is_some()) {
            if nurse == 0 {
                pheromone.update(&state);
                if let Some(roster) = rollback.if_due(&state) {
                    best_seen.offer(search);
                    state = ScoredRoster::new(&compiled, roster);
                    best_seen = BestSeen::new(&state);
                }
            }
            let best = |state: &ScoredRoster<'_>| best_seen.score().min(state.score());
            let change = search.log.operator_on("step", &mut state, best, |state| {
                improve(state, nurse, &domains, &pheromone.weights, rng)
            });
            if let Some(change) = change {
                best_seen.follow(&state, &change);
            }
            best_seen.offer_if_due(search);
            search.plots.record(Fitness::of(step, &state));
        }
        best_seen.offer(search);
    }
}

/// One nurse's step: tries some swaps and slides, and makes the best unless it raises the cost. The
/// cost includes the pheromone.
fn improve(
    state: &mut ScoredRoster<'_>,
    nurse: usize,
    domains: &Domains,
    weights: &MustWeights,
    rng: &mut Rng,
) -> Option<RosterChange> {
    let mut best = None;
    let mut limit = 0.0;
    let mut wanted = Vec::new();
    let mut change = RosterChange::default();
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
            limit = staged.delta;
            best = Some(change.clone());
        }
    }
    state.stage(best.as_ref()?, weights, f64::INFINITY)?.commit();
    best
}
