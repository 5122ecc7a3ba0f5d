//! The genetic algorithm of section 4. `docs/methods/ga-and-whales.md` lists our readings and
//! departures.

mod roulette;
#[cfg(test)]
mod tests;

use rand::{RngExt, SeedableRng};

use super::breed::{self, Individual, Mutation, Population, Repair, Rng, Workbench};
use super::{Family, Parameter, Search, Solver, Task};
use crate::ward::{Day, Roster};
use roulette::Wheel;

/// The paper gives no size, only that the whales have the same.
pub(super) const POPULATION: Parameter = Parameter {
    name: "population",
    title: "Population",
    about: "The number of rosters that are kept.",
    default: 50,
    range: 2..=1000,
};

/// Section 6.
const CROSSOVER: Parameter = Parameter {
    name: "crossover-rate",
    title: "Crossover, %",
    about: "The chance, in per cent, that two parents exchange the later days of their rosters.",
    default: 80,
    range: 0..=100,
};

/// Section 6 gives this rate for swaps, and none for random resetting.
const MUTATION: Parameter = Parameter {
    name: "mutation-rate",
    title: "Mutation, %",
    about: "The chance, in per cent, that a child is mutated.",
    default: 10,
    range: 0..=100,
};
/// Section 6 calls scrambling "sequence swap".
const SCRAMBLING: Parameter = Parameter { default: 2, ..MUTATION };
const INVERSION: Parameter = Parameter { default: 8, ..MUTATION };

pub const FAMILY: Family = Family {
    title: "Genetic algorithm",
    about: "Breeds and repairs whole rosters. It suits short periods with few rules.",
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

    fn title(&self) -> &'static str {
        self.0.title()
    }

    fn about(&self) -> &'static str {
        match self.0 {
            Mutation::Reset => "Breeds rosters; now and then a few cells take random shifts.",
            Mutation::Swap => "Breeds rosters; now and then two cells change places.",
            Mutation::Scramble => "Breeds rosters; now and then a run of days is shuffled.",
            Mutation::Invert => "Breeds rosters; now and then a run of days is reversed.",
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        self.settings()
    }

    fn refusal(&self, task: &Task) -> Option<String> {
        breed::refusal(task, 2 * POPULATION.value(task))
    }

    fn solve(&self, search: &Search) {
        let rng = &mut Rng::seed_from_u64(search.task.seed);
        let (repair, size) = (Repair::new(&search.task.model), POPULATION.value(&search.task));
        Workbench::lend(search, |bench| {
            let first = Population::first(bench, size, rng, |b, rng| repair.rows_and_days(b, rng));
            let Some(mut population) = first else { return };
            while search.meter.take(1).is_some() {
                for child in self.offspring(&population.members, bench, &repair, rng) {
                    population.admit(child);
                }
            }
        });
    }
}

impl Ga {
    fn settings(self) -> &'static [Parameter; 3] {
        match self.0 {
            Mutation::Reset | Mutation::Swap => &[POPULATION, CROSSOVER, MUTATION],
            Mutation::Scramble => &[POPULATION, CROSSOVER, SCRAMBLING],
            Mutation::Invert => &[POPULATION, CROSSOVER, INVERSION],
        }
    }

    /// One generation: a child for each member, repaired after each operator.
    fn offspring(
        self,
        members: &[Individual],
        bench: &mut Workbench<'_>,
        repair: &Repair<'_>,
        rng: &mut Rng,
    ) -> Vec<Individual> {
        let [_, crossover, mutation] = self.settings().each_ref().map(|p| p.value(bench.task()));
        let wheel = Wheel::new(members.iter().map(|member| bench.fitness(member.score)));
        let mut offspring = Vec::new();
        while offspring.len() < members.len() && !bench.is_cut_off() {
            let parents = [(); 2].map(|()| &members[wheel.spin(rng)]);
            let children = if rng.random_ratio(crossover, 100) {
                one_point(parents.map(|parent| &parent.roster), bench.model().days, rng)
                    .map(|child| repair.repaired(bench, &child, rng))
            } else {
                parents.map(Individual::clone)
            };
            for mut child in children {
                if rng.random_ratio(mutation, 100) {
                    self.0.apply(&mut child.roster, bench.genes, rng);
                    child = repair.repaired(bench, &child.roster, rng);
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
    breed::cross(parents, |cell| cell.day >= point)
}
