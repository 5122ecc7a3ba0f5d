//! `ip`: integer programming alone, as in section 3.

use crate::solve::engines::exact::{solve_alone, too_large};
use crate::solve::engines::highs::BranchAndCut;
use crate::solve::framework::{Family, Search, Solver, Task};
use crate::text::{Text, text};

pub const FAMILY: Family = Family {
    title: text!("method-family-ip"),
    about: text!("method-family-ip.about"),
    methods: &[&Ip],
};

pub struct Ip;

impl Solver for Ip {
    fn name(&self) -> &'static str {
        "ip"
    }

    fn title(&self) -> Text {
        text!("method-ip")
    }

    fn about(&self) -> Text {
        text!("method-ip.about")
    }

    fn refusal(&self, task: &Task) -> Option<Text> {
        too_large(task)
    }

    fn solve(&self, search: &Search) {
        solve_alone(search, &BranchAndCut::Proof);
    }
}
