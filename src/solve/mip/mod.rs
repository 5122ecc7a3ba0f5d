//! `ip`: integer programming alone, as in section 3.

mod engine;
mod run;

use super::exact::{solve_alone, too_large};
use super::{Family, Search, Solver, Task};

pub use engine::{Focus, presolved_size, relaxed_bound};

pub const FAMILY: Family = Family {
    title: "Integer programming",
    about: "Proves that a roster is the best there is, on a small ward or a short period.",
    methods: &[&Ip],
};

pub struct Ip;

impl Solver for Ip {
    fn name(&self) -> &'static str {
        "ip"
    }

    fn title(&self) -> &'static str {
        "HiGHS alone"
    }

    fn about(&self) -> &'static str {
        "Branch and cut on the whole ward, with a variable for each nurse, day and shift."
    }

    fn refusal(&self, task: &Task) -> Option<String> {
        too_large(task)
    }

    fn solve(&self, search: &Search) {
        solve_alone(search, &Focus::Proof);
    }
}
