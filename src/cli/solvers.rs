//! `wardrota-cli solvers`

use super::{CommandOutput, parameters};
use crate::solve::{self, Solver};

pub fn run() -> CommandOutput {
    let width = solve::all().iter().map(|solver| solver.name().len()).max().unwrap_or(0);
    let line = |solver: &&dyn Solver| {
        format!("{:width$}  {}{}\n", solver.name(), solver.about(), parameters::describe(*solver))
    };
    CommandOutput { text: solve::all().iter().map(line).collect(), is_must_broken: false }
}
