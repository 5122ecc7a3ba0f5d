//! A ranked population, with steady-state replacement of the worst.

use super::{Evaluator, Rng};
use crate::score::Score;
use crate::solve::framework::{Parameter, Task};
use crate::text::{Text, text};
use crate::ward::{Code, Roster};

const MOST_BYTES: u64 = 2 << 30;

/// A method may change its default and its range.
pub const POPULATION: Parameter = Parameter {
    name: "population",
    title: text!("method-parameter-population"),
    about: text!("method-parameter-population.about"),
    default: 50,
    range: 2..=1000,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Individual {
    pub score: Score,
    pub roster: Roster,
}

pub struct Population {
    /// The best first.
    pub members: Vec<Individual>,
}

impl Population {
    /// Random rosters, each put through `prepare`. If the task starts from a roster, that is one of
    /// them. `None` if the search ends first, or if no cell has a choice.
    pub fn first<'a>(
        evaluator: &mut Evaluator<'a>,
        size: u32,
        rng: &mut Rng,
        mut prepare: impl FnMut(&mut Evaluator<'a>, &mut Rng),
    ) -> Option<Self> {
        let mut roster = evaluator.roster().clone();
        let is_blank =
            evaluator.genes.cells.iter().all(|&cell| evaluator.task().start[cell] == Code::OFF);
        let mut members = Vec::new();
        for number in 0..size {
            if evaluator.is_cut_off() || evaluator.genes.cells.is_empty() {
                return None;
            }
            if number > 0 || is_blank {
                evaluator.genes.randomise(&mut roster, rng);
            }
            members.push(evaluator.operator("first_population", |evaluator| {
                evaluator.load(&roster);
                prepare(evaluator, rng);
                evaluator.finish()
            }));
        }
        members.sort_by_key(|member| member.score);
        Some(Self { members })
    }

    /// A child takes the place of the worst, unless it is worse still or a copy of a member.
    /// Copies would soon fill the population, and leave crossover nothing to exchange.
    pub fn admit(&mut self, child: Individual) {
        let rank = self.members.partition_point(|member| member.score < child.score);
        if rank < self.members.len() && !self.members[rank..].contains(&child) {
            self.members.pop();
            self.members.insert(rank, child);
        }
    }
}

/// Declines a task if this many of its rosters would not fit in memory.
pub fn refusal(task: &Task, rosters: u32) -> Option<Text> {
    let nurses = task.model.nurses();
    let days = task.model.days;
    let bytes = u64::from(rosters) * nurses as u64 * days as u64 * size_of::<Code>() as u64;
    (bytes > MOST_BYTES).then(|| text!("method-refusal-population", rosters, nurses, days))
}
