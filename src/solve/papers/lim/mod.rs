//! The evolutionary algorithm of Lim, Yong, Ng and Song, "Nurse scheduling problem: investigating
//! the principles of operators in evolutionary algorithm for small size population".
//! `docs/methods/lim.md` lists our readings and departures.

mod crossover;
mod mutation;
mod selection;
#[cfg(test)]
mod tests;

use rand::SeedableRng;

use crate::solve::engines::population::{self, Evaluator, Population, RepairOperator, Rng};
use crate::solve::framework::{Family, Parameter, Search, Solver, Task};
use crate::text::{Text, text};
use crossover::{Crossover, CutLines};
use selection::ParentSelection;

/// Section 3. MX needs four: two halves of a half.
const POPULATION: Parameter = population::POPULATION.with_default(12).with_range(4..=1000);

/// Section 2.
const DISCOVERY: Parameter = Parameter {
    name: "discovery-rate",
    title: text!("method-parameter-discovery-rate"),
    about: text!("method-parameter-discovery-rate.about"),
    default: 40,
    range: 0..=100,
};

pub const FAMILY: Family = Family {
    title: text!("method-family-ea"),
    about: text!("method-family-ea.about"),
    methods: &[
        &Ea(ParentSelection::Mx, Crossover::Block),
        &Ea(ParentSelection::Mx, Crossover::Row),
        &Ea(ParentSelection::Rank, Crossover::Block),
        &Ea(ParentSelection::Rank, Crossover::Row),
        &Ea(ParentSelection::Tournament, Crossover::Block),
        &Ea(ParentSelection::Tournament, Crossover::Row),
        &Ea(ParentSelection::Discovery, Crossover::Block),
        &Ea(ParentSelection::Discovery, Crossover::Row),
    ],
};

/// The eight columns of Table 3.
#[derive(Clone, Copy, Debug)]
struct Ea(ParentSelection, Crossover);

impl Ea {
    fn name_and_title(self) -> (&'static str, Text) {
        use Crossover::{Block, Row};
        use ParentSelection::{Discovery, Mx, Rank, Tournament};
        match (self.0, self.1) {
            (Mx, Block) => ("ea:mx-block", text!("method-ea-mx-block")),
            (Mx, Row) => ("ea:mx-row", text!("method-ea-mx-row")),
            (Rank, Block) => ("ea:rank-block", text!("method-ea-rank-block")),
            (Rank, Row) => ("ea:rank-row", text!("method-ea-rank-row")),
            (Tournament, Block) => ("ea:tournament-block", text!("method-ea-tournament-block")),
            (Tournament, Row) => ("ea:tournament-row", text!("method-ea-tournament-row")),
            (Discovery, Block) => ("ea:discovery-block", text!("method-ea-discovery-block")),
            (Discovery, Row) => ("ea:discovery-row", text!("method-ea-discovery-row")),
        }
    }
}

impl Solver for Ea {
    fn name(&self) -> &'static str {
        self.name_and_title().0
    }

    fn title(&self) -> Text {
        self.name_and_title().1
    }

    fn about(&self) -> Text {
        match self.0 {
            ParentSelection::Mx => text!("method-ea-mx-about"),
            ParentSelection::Rank => text!("method-ea-rank-about"),
            ParentSelection::Tournament => text!("method-ea-tournament-about"),
            ParentSelection::Discovery => text!("method-ea-discovery-about"),
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        match self.0 {
            ParentSelection::Discovery => const { &[POPULATION, DISCOVERY] },
            _ => const { &[POPULATION] },
        }
    }

    fn refusal(&self, task: &Task) -> Option<Text> {
        population::refusal(task, POPULATION.value(task))
    }

    fn solve(&self, search: &Search) {
        let Self(selection, crossover) = *self;
        let task = &search.task;
        let rng = &mut Rng::seed_from_u64(task.seed);
        let repair = RepairOperator::new(&task.model);
        let cut_lines = CutLines::of(&task.model);
        let size = POPULATION.value(task);
        let rate = f64::from(DISCOVERY.value(task)) / 100.0;
        Evaluator::run(search, |evaluator| {
            let first = Population::first(evaluator, size, rng, |evaluator, rng| {
                repair.rows(evaluator, rng)
            });
            let Some(mut population) = first else { return };
            // Steady state (section 4): a generation has one pair of parents.
            while search.deadline.take(1).is_some() {
                let members = &population.members;
                let fitness: Vec<f64> =
                    members.iter().map(|m| evaluator.fitness(m.score)).collect();
                let parents = selection.parents(&fitness, rate, rng).map(|at| &members[at].roster);
                for child in crossover.children(parents, &cut_lines, rng) {
                    evaluator.operator("crossover", |evaluator| evaluator.load(&child));
                    evaluator.operator("mutation", |evaluator| mutation::mutate(evaluator, rng));
                    population.admit(evaluator.finish());
                }
            }
        });
    }
}
