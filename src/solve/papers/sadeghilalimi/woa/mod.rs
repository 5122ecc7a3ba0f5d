//! The whale optimisation algorithm of section 5.3. `docs/methods/ga-and-whales.md` lists our
//! readings and departures.

mod motion;
#[cfg(test)]
mod tests;

use rand::{RngExt, SeedableRng};

use super::mutation::Mutation;
use crate::solve::engines::population::{
    self, Evaluator, Genes, Individual, POPULATION, Population, RepairOperator, Rng,
};
use crate::solve::framework::{Family, Parameter, Search, Solver, Task};
use crate::text::{Text, text};
use crate::ward::Roster;
use motion::{Motion, swim};

pub const FAMILY: Family = Family {
    title: text!("method-family-woa"),
    about: text!("method-family-woa.about"),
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

    fn title(&self) -> Text {
        self.0.map_or(text!("method-woa-plain"), Mutation::title)
    }

    fn about(&self) -> Text {
        match self.0 {
            None => text!("method-woa-plain.about"),
            Some(Mutation::Reset) => text!("method-woa-reset-about"),
            Some(Mutation::Swap) => text!("method-woa-swap-about"),
            Some(Mutation::Scramble) => text!("method-woa-scramble-about"),
            Some(Mutation::Invert) => text!("method-woa-invert-about"),
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        const { &[POPULATION] }
    }

    fn refusal(&self, task: &Task) -> Option<Text> {
        population::refusal(task, POPULATION.value(task))
    }

    fn solve(&self, search: &Search) {
        let rng = &mut Rng::seed_from_u64(search.task.seed);
        let repair = RepairOperator::new(&search.task.model);
        let size = POPULATION.value(&search.task);
        Evaluator::run(search, |evaluator| {
            let first =
                Population::first(evaluator, size, rng, |b, rng| repair.rows_and_days(b, rng));
            let Some(Population { members: mut pod }) = first else { return };
            let mut prey = pod[0].clone();
            while !self.has_converged(&pod, &prey) && search.deadline.take(1).is_some() {
                for whale in (0..pod.len()).take_while(|_| !search.deadline.is_cut_off()) {
                    let moved = self.moved(&pod, whale, &prey.roster, evaluator.genes, rng);
                    if moved != pod[whale].roster {
                        pod[whale] = evaluator.operator("motion", |evaluator| {
                            repair.repaired(evaluator, &moved, rng)
                        });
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
    fn has_converged(self, pod: &[Individual], prey: &Individual) -> bool {
        self.0.is_none() && pod.iter().all(|whale| whale == prey)
    }
}
