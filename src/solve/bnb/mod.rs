//! The branch and bound of section 5.1. `docs/methods/sls-and-bnb.md` lists our readings and
//! departures.

mod aim;
mod bound;
mod rounds;
#[cfg(test)]
mod tests;
mod tree;

use super::patterns::{self, Consistency, Wcsp};
use super::{Family, Search, Solver, Task};
use rounds::Rounds;

pub const FAMILY: Family = Family {
    title: "Branch and bound",
    about: "Proves the best roster of a small ward or a single week. On a month it seldom can.",
    methods: &[&Bnb(Consistency::NodeAndArc), &Bnb(Consistency::Node)],
};

#[derive(Clone, Copy, Debug)]
pub struct Bnb(Consistency);

impl Solver for Bnb {
    fn name(&self) -> &'static str {
        match self.0 {
            Consistency::NodeAndArc => "bnb",
            Consistency::Node => "bnb:nc",
        }
    }

    fn title(&self) -> &'static str {
        match self.0 {
            Consistency::NodeAndArc => "With node and arc consistency",
            Consistency::Node => "With node consistency alone",
        }
    }

    fn about(&self) -> &'static str {
        match self.0 {
            Consistency::NodeAndArc => {
                "Tries rows nurse by nurse, without those that break her Musts or leave cover unmet."
            }
            Consistency::Node => "Tries rows nurse by nurse, without those that break her Musts.",
        }
    }

    fn refusal(&self, task: &Task) -> Option<String> {
        patterns::refusal(task)
    }

    fn solve(&self, search: &Search) {
        Wcsp::solve(search, |wcsp| Rounds::new(self.0).run(wcsp));
    }
}
