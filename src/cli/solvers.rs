//! `wardrota-cli solvers`

use super::{Answer, parameters};
use crate::solve::{self, Solver};

pub fn run() -> Answer {
    let width = solve::all().iter().map(|solver| solver.name().len()).max().unwrap_or(0);
    let line = |solver: &&dyn Solver| {
        format!("{:width$}  {}{}\n", solver.name(), solver.about(), parameters::describe(*solver))
    };
    Answer { text: solve::all().iter().map(line).collect(), is_must_broken: false }
}
