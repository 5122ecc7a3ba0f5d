//! The genetic algorithm of section 4. `docs/methods/ga-and-whales.md` lists our readings and
//! departures.

mod roulette;
#[cfg(test)]
mod tests;

use rand::{RngExt, SeedableRng};

use super::mutation::Mutation;
use crate::solve::engines::population::{
    self, Evaluator, Individual, POPULATION, Population, RepairOperator, Rng,
};
use crate::solve::framework::{Family, Parameter, Search, Solver, Task};
use crate::text::{Text, text};
use crate::ward::{Day, Roster};
use roulette::RouletteWheel;

/// Section 6.
const CROSSOVER: Parameter = Parameter {
    name: "crossover-rate",
    title: text!("method-parameter-crossover-rate"),
    about: text!("method-parameter-crossover-rate.about"),
    default: 80,
    range: 0..=100,
};

/// Section 6 gives this rate for swaps, and none for random resetting.
const MUTATION: Parameter = Parameter {
    name: "mutation-rate",
    title: text!("method-parameter-mutation-rate"),
    about: text!("method-parameter-mutation-rate.about"),
    default: 10,
    range: 0..=100,
};
/// Section 6 calls scrambling "sequence swap".
const SCRAMBLING: Parameter = MUTATION.with_default(2);
const INVERSION: Parameter = MUTATION.with_default(8);

pub const FAMILY: Family = Family {
    title: text!("method-family-ga"),
    about: text!("method-family-ga.about"),
    methods: &[
        &Ga(Mutation::Reset),
        &Ga(Mutation::Swap),
        &Ga(Mutation::Scramble),
        &Ga(Mutation::Invert),
    ],
};

/// The first four rows of Table 4.
#[derive(Clone, Copy, Debug)]
struct Ga(Mutation);

impl Solver for Ga {
    fn name(&self) -> &'static str {
        match self.0 {
            Mutation::Reset => "ga",
            Mutation::Swap => "ga:swap",
            Mutation::Scramble => "ga:scramble",
            Mutation::Invert => "ga:invert",
        }
    }

    fn title(&self) -> Text {
        self.0.title()
    }

    fn about(&self) -> Text {
        match self.0 {
            Mutation::Reset => text!("method-ga-reset-about"),
            Mutation::Swap => text!("method-ga-swap-about"),
            Mutation::Scramble => text!("method-ga-scramble-about"),
            Mutation::Invert => text!("method-ga-invert-about"),
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        self.settings()
    }

    fn refusal(&self, task: &Task) -> Option<Text> {
        population::refusal(task, 2 * POPULATION.value(task))
    }

    fn solve(&self, search: &Search) {
        let rng = &mut Rng::seed_from_u64(search.task.seed);
        let repair = RepairOperator::new(&search.task.model);
        let size = POPULATION.value(&search.task);
        Evaluator::run(search, |evaluator| {
            let first =
                Population::first(evaluator, size, rng, |b, rng| repair.rows_and_days(b, rng));
            let Some(mut population) = first else { return };
            while search.deadline.take(1).is_some() {
                for child in self.offspring(&population.members, evaluator, &repair, rng) {
                    population.admit(child);
                }
            }
        });
    }
}

impl Ga {
    fn settings(self) -> &'static [Parameter; 3] {
        match self.0 {
            Mutation::Reset | Mutation::Swap => const { &[POPULATION, CROSSOVER, MUTATION] },
            Mutation::Scramble => const { &[POPULATION, CROSSOVER, SCRAMBLING] },
            Mutation::Invert => const { &[POPULATION, CROSSOVER, INVERSION] },
        }
    }

    /// One generation: a child for each member, repaired after each operator.
    fn offspring(
        self,
        members: &[Individual],
        evaluator: &mut Evaluator<'_>,
        repair: &RepairOperator<'_>,
        rng: &mut Rng,
    ) -> Vec<Individual> {
        let [_, crossover, mutation] =
            self.settings().each_ref().map(|p| p.value(evaluator.task()));
        let wheel =
            RouletteWheel::new(members.iter().map(|member| evaluator.fitness(member.score)));
        let mut offspring = Vec::new();
        while offspring.len() < members.len() && !evaluator.is_cut_off() {
            let parents = [(); 2].map(|()| &members[wheel.spin(rng)]);
            let children = if rng.random_ratio(crossover, 100) {
                one_point(parents.map(|parent| &parent.roster), evaluator.model().days, rng).map(
                    |child| {
                        evaluator.operator("crossover", |evaluator| {
                            repair.repaired(evaluator, &child, rng)
                        })
                    },
                )
            } else {
                parents.map(Individual::clone)
            };
            for mut child in children {
                if rng.random_ratio(mutation, 100) {
                    self.0.apply(&mut child.roster, evaluator.genes, rng);
                    child = evaluator.operator("mutation", |evaluator| {
                        repair.repaired(evaluator, &child.roster, rng)
                    });
                }
                offspring.push(child);
            }
        }
        offspring
    }
}

/// Figure 1: the point lies between two days, and is the same for every nurse.
fn one_point(parents: [&Roster; 2], days: Day, rng: &mut Rng) -> [Roster; 2] {
    let point = rng.random_range(1..days.max(2));
    population::cross(parents, |cell| cell.day >= point)
}
