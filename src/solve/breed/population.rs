//! A ranked population, with steady-state replacement of the worst.

use super::{Rng, Workbench};
use crate::score::Score;
use crate::solve::Task;
use crate::ward::{Code, Roster};

const MOST_BYTES: u64 = 2 << 30;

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
        bench: &mut Workbench<'a>,
        size: u32,
        rng: &mut Rng,
        mut prepare: impl FnMut(&mut Workbench<'a>, &mut Rng),
    ) -> Option<Self> {
        let mut roster = bench.roster().clone();
        let is_blank = bench.genes.cells.iter().all(|&cell| bench.task().start[cell] == Code::OFF);
        let mut members = Vec::new();
        for number in 0..size {
            if bench.is_cut_off() || bench.genes.cells.is_empty() {
                return None;
            }
            if number > 0 || is_blank {
                bench.genes.randomise(&mut roster, rng);
            }
            bench.load(&roster);
            prepare(bench, rng);
            members.push(bench.finish());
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
pub fn refusal(task: &Task, rosters: u32) -> Option<String> {
    let (nurses, days) = (task.model.nurses(), task.model.days);
    let bytes = u64::from(rosters) * nurses as u64 * days as u64 * size_of::<Code>() as u64;
    (bytes > MOST_BYTES).then(|| {
        format!(
            "There is not enough memory to keep {rosters} rosters of {nurses} nurses and {days} \
             days. Set a smaller population, or use the method auto."
        )
    })
}
