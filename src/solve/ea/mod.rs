//! The evolutionary algorithm of Lim, Yong, Ng and Song, "Nurse scheduling problem: investigating
//! the principles of operators in evolutionary algorithm for small size population".
//! `docs/methods/lim.md` lists our readings and departures.

mod crossover;
mod mutation;
mod selection;
#[cfg(test)]
mod tests;

use rand::SeedableRng;

use super::breed::{self, Population, Repair, Rng, Workbench};
use super::{Family, Parameter, Search, Solver, Task};
use crossover::{Crossover, Sections};
use selection::Selection;

/// Section 3. MX needs four: two halves of a half.
const POPULATION: Parameter = Parameter { default: 12, range: 4..=1000, ..super::ga::POPULATION };

/// Section 2.
const DISCOVERY: Parameter = Parameter {
    name: "discovery-rate",
    title: "Discovery, %",
    about: "By how much, in per cent, the penalties of two parents should differ.",
    default: 40,
    range: 0..=100,
};

pub const FAMILY: Family = Family {
    title: "Small-population evolution",
    about: "Breeds a dozen rosters, and aims each change at a broken rule.",
    methods: &[
        &Ea(Selection::Mx, Crossover::Block),
        &Ea(Selection::Mx, Crossover::Row),
        &Ea(Selection::Rank, Crossover::Block),
        &Ea(Selection::Rank, Crossover::Row),
        &Ea(Selection::Tournament, Crossover::Block),
        &Ea(Selection::Tournament, Crossover::Row),
        &Ea(Selection::Discovery, Crossover::Block),
        &Ea(Selection::Discovery, Crossover::Row),
    ],
};

/// The eight columns of Table 3.
#[derive(Clone, Copy, Debug)]
struct Ea(Selection, Crossover);

impl Ea {
    fn name_and_title(self) -> (&'static str, &'static str) {
        use Crossover::{Block, Row};
        use Selection::{Discovery, Mx, Rank, Tournament};
        match (self.0, self.1) {
            (Mx, Block) => ("ea:mx-block", "Maximax and maximin, by blocks"),
            (Mx, Row) => ("ea:mx-row", "Maximax and maximin, by rows"),
            (Rank, Block) => ("ea:rank-block", "Rank, by blocks"),
            (Rank, Row) => ("ea:rank-row", "Rank, by rows"),
            (Tournament, Block) => ("ea:tournament-block", "Tournament, by blocks"),
            (Tournament, Row) => ("ea:tournament-row", "Tournament, by rows"),
            (Discovery, Block) => ("ea:discovery-block", "Discovery, by blocks"),
            (Discovery, Row) => ("ea:discovery-row", "Discovery, by rows"),
        }
    }
}

impl Solver for Ea {
    fn name(&self) -> &'static str {
        self.name_and_title().0
    }

    fn title(&self) -> &'static str {
        self.name_and_title().1
    }

    fn about(&self) -> &'static str {
        match self.0 {
            Selection::Mx => "Breeds a good roster with a middling one.",
            Selection::Rank => "Always breeds the two best rosters.",
            Selection::Tournament => "Breeds the winners of two random pairs of rosters.",
            Selection::Discovery => "Breeds two random rosters whose penalties are far apart.",
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        match self.0 {
            Selection::Discovery => &[POPULATION, DISCOVERY],
            _ => &[POPULATION],
        }
    }

    fn refusal(&self, task: &Task) -> Option<String> {
        breed::refusal(task, POPULATION.value(task))
    }

    fn solve(&self, search: &Search) {
        let (Self(selection, crossover), task) = (*self, &search.task);
        let rng = &mut Rng::seed_from_u64(task.seed);
        let (repair, sections) = (Repair::new(&task.model), Sections::of(&task.model));
        let (size, rate) = (POPULATION.value(task), f64::from(DISCOVERY.value(task)) / 100.0);
        Workbench::lend(search, |bench| {
            let first = Population::first(bench, size, rng, |bench, rng| repair.rows(bench, rng));
            let Some(mut population) = first else { return };
            // Steady state (section 4): a generation has one pair of parents.
            while search.meter.take(1).is_some() {
                let members = &population.members;
                let fitness: Vec<f64> = members.iter().map(|m| bench.fitness(m.score)).collect();
                let parents = selection.parents(&fitness, rate, rng).map(|at| &members[at].roster);
                for child in crossover.children(parents, &sections, rng) {
                    bench.load(&child);
                    mutation::mutate(bench, rng);
                    population.admit(bench.finish());
                }
            }
        });
    }
}
