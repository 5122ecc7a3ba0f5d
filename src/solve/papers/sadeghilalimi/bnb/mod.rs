//! The branch and bound of section 5.1. `docs/methods/sls-and-bnb.md` lists our readings and
//! departures.

mod lower_bound;
mod restarts;
#[cfg(test)]
mod tests;
mod tree;
mod upper_bound;

use super::wcsp::{self, Consistency, Wcsp};
use crate::solve::framework::{Family, Search, Solver, Task};
use crate::text::{Text, text};
use restarts::Restarts;

pub const FAMILY: Family = Family {
    title: text!("method-family-bnb"),
    about: text!("method-family-bnb.about"),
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

    fn title(&self) -> Text {
        match self.0 {
            Consistency::NodeAndArc => text!("method-bnb"),
            Consistency::Node => text!("method-bnb-nc"),
        }
    }

    fn about(&self) -> Text {
        match self.0 {
            Consistency::NodeAndArc => {
                text!("method-bnb.about")
            }
            Consistency::Node => text!("method-bnb-nc.about"),
        }
    }

    fn refusal(&self, task: &Task) -> Option<Text> {
        wcsp::refusal(task)
    }

    fn solve(&self, search: &Search) {
        Wcsp::solve(search, |wcsp| Restarts::new(self.0).run(wcsp));
    }
}
