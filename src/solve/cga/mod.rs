//! The cooperative genetic algorithm. `docs/methods/jan.md` lists our readings and departures.
//!
//! There is one roster and no population: the individuals are the nurses' rows.

mod crossover;
mod escape;
mod mutation;
mod pareto;
mod schedule;
mod selection;
pub(super) mod start;
#[cfg(test)]
mod tests;

use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus as Rng;

use super::anneal::record::Record;
use super::{Family, Fitness, Parameter, Search, Solver};
use crate::score::{State, Tables};
use schedule::Schedule;
use selection::Selection;

/// Table 5.
const ESCAPE: Parameter = Parameter {
    name: "escape",
    title: "Escape interval",
    about: "Every this many generations, two nurses exchange a random run of days.",
    default: 10,
    range: 2..=100_000,
};

/// Table 5.
const MUTATION: Parameter = Parameter {
    name: "mutation",
    title: "Mutation interval",
    about: "Every this many generations, two nurses exchange one random shift each.",
    default: 1950,
    range: 2..=100_000,
};

/// Section 7.1.
const MATES: Parameter = Parameter {
    name: "mates",
    title: "Mates",
    about: "The nurses in each generation: the worst off, and others chosen at random.",
    default: 2,
    range: 2..=20,
};

pub const FAMILY: Family = Family {
    title: "Cooperative GA",
    about: "Evens out a roster by helping the worst-off nurse first.",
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

    fn title(&self) -> &'static str {
        match self {
            Self::Escape => "With escape",
            Self::Plain => "Crossover alone",
            Self::Mutation => "With mutation",
        }
    }

    fn about(&self) -> &'static str {
        match self {
            Self::Escape => {
                "The worst-off nurse trades days with a colleague; random trades prevent dead ends."
            }
            Self::Plain => "The cooperative GA without random trades. It soon reaches a dead end.",
            Self::Mutation => "The cooperative GA with a rare random trade of single shifts.",
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        match self {
            Self::Escape => &[ESCAPE, MATES],
            Self::Plain => &[MATES],
            Self::Mutation => &[MUTATION, MATES],
        }
    }

    fn tracks_fitness(&self) -> bool {
        true
    }

    fn solve(&self, search: &Search) {
        self.evolve(search, |generation, state| {
            search.trace.record(Fitness::of(generation, state));
        });
    }
}

impl Cga {
    /// `main` of Figure 2. `observe` sees the start and the end of each generation.
    fn evolve(self, search: &Search, mut observe: impl FnMut(u64, &State<'_>)) {
        let task = &search.task;
        let [escape, mutation, mates] = [ESCAPE, MUTATION, MATES].map(|each| each.value(task));
        let rng = &mut Rng::seed_from_u64(task.seed);
        let (tables, domains) = (Tables::new(&task.model), task.model.narrowed(&task.domains));
        let mut schedule = Schedule::new(start::feasible(search, &tables, &domains, rng), &domains);
        let mut selection = Selection::new(&schedule, self == Self::Escape);
        let mut record = Record::new(&schedule.state);
        record.offer(search);
        observe(0, &schedule.state);

        let mut generation: u64 = 0;
        while schedule.nurses() >= 2 && search.meter.take(1).is_some() {
            generation += 1;
            let is_due = |interval: u32| generation.is_multiple_of(interval.into());
            match self {
                Self::Mutation if is_due(mutation) => mutation::mutate(&mut schedule, rng),
                Self::Escape if is_due(escape) => escape::escape(&mut schedule, rng),
                _ => {
                    let mates = selection.mates(&schedule, mates as usize, rng);
                    crossover::breed(&mut schedule, &mates, &search.meter, rng);
                }
            }
            record.follow(&schedule.state, schedule.last_change());
            record.offer_if_due(search);
            observe(generation, &schedule.state);
        }
        record.offer(search);
    }
}
