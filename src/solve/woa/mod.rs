//! The whale optimisation algorithm of section 5.3. `docs/methods/ga-and-whales.md` lists our
//! readings and departures.

mod motion;
#[cfg(test)]
mod tests;

use rand::{RngExt, SeedableRng};

use super::breed::{self, Genes, Individual, Mutation, Population, Repair, Rng, Workbench};
use super::ga::POPULATION;
use super::{Family, Parameter, Search, Solver, Task};
use crate::ward::Roster;
use motion::{Motion, swim};

pub const FAMILY: Family = Family {
    title: "Whale optimisation",
    about: "A pod of rosters closes in on the best of them. It is quick, but settles early.",
    methods: &[
        &Woa(None),
        &Woa(Some(Mutation::Reset)),
        &Woa(Some(Mutation::Swap)),
        &Woa(Some(Mutation::Scramble)),
        &Woa(Some(Mutation::Invert)),
    ],
};

/// The five rows of Table 4, by the mutation with which they explore.
#[derive(Clone, Copy, Debug)]
struct Woa(Option<Mutation>);

impl Solver for Woa {
    fn name(&self) -> &'static str {
        match self.0 {
            None => "woa",
            Some(Mutation::Reset) => "woa:reset",
            Some(Mutation::Swap) => "woa:swap",
            Some(Mutation::Scramble) => "woa:scramble",
            Some(Mutation::Invert) => "woa:invert",
        }
    }

    fn title(&self) -> &'static str {
        self.0.map_or("Without mutation", Mutation::title)
    }

    fn about(&self) -> &'static str {
        match self.0 {
            None => "Rosters copy cells from the best one, until all are alike.",
            Some(Mutation::Reset) => "Rosters copy the best one, or give cells random shifts.",
            Some(Mutation::Swap) => "Rosters copy the best one, or swap two cells.",
            Some(Mutation::Scramble) => "Rosters copy the best one, or shuffle a run of days.",
            Some(Mutation::Invert) => "Rosters copy the best one, or reverse a run of days.",
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        &[POPULATION]
    }

    fn refusal(&self, task: &Task) -> Option<String> {
        breed::refusal(task, POPULATION.value(task))
    }

    fn solve(&self, search: &Search) {
        let rng = &mut Rng::seed_from_u64(search.task.seed);
        let (repair, size) = (Repair::new(&search.task.model), POPULATION.value(&search.task));
        Workbench::lend(search, |bench| {
            let first = Population::first(bench, size, rng, |b, rng| repair.rows_and_days(b, rng));
            let Some(Population { members: mut pod }) = first else { return };
            let mut prey = pod[0].clone();
            while !self.is_becalmed(&pod, &prey) && search.meter.take(1).is_some() {
                for whale in (0..pod.len()).take_while(|_| !search.meter.is_cut_off()) {
                    let moved = self.moved(&pod, whale, &prey.roster, bench.genes, rng);
                    if moved != pod[whale].roster {
                        pod[whale] = repair.repaired(bench, &moved, rng);
                    }
                    if pod[whale].score < prey.score {
                        prey = pod[whale].clone();
                    }
                }
            }
        });
    }
}

impl Woa {
    /// Where a whale goes next, for better or worse.
    fn moved(
        self,
        pod: &[Individual],
        whale: usize,
        prey: &Roster,
        genes: &Genes,
        rng: &mut Rng,
    ) -> Roster {
        let mut roster = pod[whale].roster.clone();
        match (Motion::draw(rng), self.0) {
            (Motion::Attack(factor), _) => swim(&mut roster, prey, factor, genes, rng),
            (Motion::Explore(_), Some(mutation)) => mutation.apply(&mut roster, genes, rng),
            (Motion::Explore(factor), None) => {
                let other = &pod[rng.random_range(0..pod.len())].roster;
                swim(&mut roster, other, factor, genes, rng);
            }
        }
        roster
    }

    /// Without mutation every move is a multiple of a distance, so no whale can move once all are
    /// on the prey.
    fn is_becalmed(self, pod: &[Individual], prey: &Individual) -> bool {
        self.0.is_none() && pod.iter().all(|whale| whale == prey)
    }
}
