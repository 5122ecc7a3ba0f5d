//! The cooperative genetic algorithm. `docs/methods/jan.md` lists our readings and departures.
//!
//! There is one roster and no population: the individuals are the nurses' rows.

mod crossover;
mod escape;
mod mutation;
mod pareto;
mod schedule;
mod selection;
#[cfg(test)]
mod tests;

use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus as Rng;

use super::start;
use crate::score::{CompiledModel, ScoredRoster};
use crate::solve::engines::best_seen::BestSeen;
use crate::solve::framework::{Family, Fitness, Parameter, Search, Solver};
use crate::text::{Text, text};
use schedule::Schedule;
use selection::MateSelection;

/// Table 5.
const ESCAPE: Parameter = Parameter {
    name: "escape",
    title: text!("method-parameter-escape"),
    about: text!("method-parameter-escape.about"),
    default: 10,
    range: 2..=100_000,
};

/// Table 5.
const MUTATION: Parameter = Parameter {
    name: "mutation",
    title: text!("method-parameter-mutation-interval"),
    about: text!("method-parameter-mutation-interval.about"),
    default: 1950,
    range: 2..=100_000,
};

/// Section 7.1.
const MATES: Parameter = Parameter {
    name: "mates",
    title: text!("method-parameter-mates"),
    about: text!("method-parameter-mates.about"),
    default: 2,
    range: 2..=20,
};

pub const FAMILY: Family = Family {
    title: text!("method-family-cga"),
    about: text!("method-family-cga.about"),
    methods: &[&Cga::Escape, &Cga::Plain, &Cga::Mutation],
};

/// The three rows of Table 6.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cga {
    Escape,
    Plain,
    Mutation,
}

impl Solver for Cga {
    fn name(&self) -> &'static str {
        match self {
            Self::Escape => "cga",
            Self::Plain => "cga:plain",
            Self::Mutation => "cga:mutation",
        }
    }

    fn title(&self) -> Text {
        match self {
            Self::Escape => text!("method-cga"),
            Self::Plain => text!("method-cga-plain"),
            Self::Mutation => text!("method-cga-mutation"),
        }
    }

    fn about(&self) -> Text {
        match self {
            Self::Escape => {
                text!("method-cga.about")
            }
            Self::Plain => text!("method-cga-plain.about"),
            Self::Mutation => text!("method-cga-mutation.about"),
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        match self {
            Self::Escape => const { &[ESCAPE, MATES] },
            Self::Plain => const { &[MATES] },
            Self::Mutation => const { &[MUTATION, MATES] },
        }
    }

    fn tracks_fitness(&self) -> bool {
        true
    }

    fn solve(&self, search: &Search) {
        self.evolve(search, |generation, state| {
            search.plots.record(Fitness::of(generation, state));
        });
    }
}

impl Cga {
    /// `main` of Figure 2. `observe` sees the start and the end of each generation.
    fn evolve(self, search: &Search, mut observe: impl FnMut(u64, &ScoredRoster<'_>)) {
        let task = &search.task;
        let [escape, mutation, mates] = [ESCAPE, MUTATION, MATES].map(|each| each.value(task));
        let rng = &mut Rng::seed_from_u64(task.seed);
        let compiled = CompiledModel::new(&task.model);
        let domains = task.model.narrowed(&task.domains);
        let mut schedule =
            Schedule::new(start::feasible(search, &compiled, &domains, rng), &domains);
        let mut selection = MateSelection::new(&schedule, self == Self::Escape);
        let mut best_seen = BestSeen::new(&schedule.state);
        best_seen.offer(search);
        observe(0, &schedule.state);

        let mut generation: u64 = 0;
        while schedule.nurses() >= 2 && search.deadline.take(1).is_some() {
            generation += 1;
            let is_due = |interval: u32| generation.is_multiple_of(interval.into());
            let log = &search.log;
            let best = |schedule: &Schedule<'_>| best_seen.score().min(schedule.state.score());
            match self {
                Self::Mutation if is_due(mutation) => {
                    log.operator_on("mutation", &mut schedule, best, |schedule| {
                        mutation::mutate(schedule, rng);
                    })
                }
                Self::Escape if is_due(escape) => {
                    log.operator_on("escape", &mut schedule, best, |schedule| {
                        escape::escape(schedule, rng);
                    })
                }
                _ => log.operator_on("crossover", &mut schedule, best, |schedule| {
                    let mates = selection.mates(schedule, mates as usize, rng);
                    crossover::breed(schedule, &mates, &search.deadline, rng);
                }),
            }
            best_seen.follow(&schedule.state, schedule.last_change());
            best_seen.offer_if_due(search);
            observe(generation, &schedule.state);
        }
        best_seen.offer(search);
    }
}
