//! Making rosters: the methods, and what runs them. `docs/solvers.md` describes both.

mod anneal;
mod ants;
mod auto;
mod cga;
mod columns;
mod effort;
mod job;
mod meter;
mod outcome;
#[cfg(test)]
mod panics;
mod parameter;
mod rows;
mod search;
mod task;
#[cfg(test)]
mod tests;
mod trace;
mod worker;

use std::sync::Arc;

use cga::Cga;
use meter::Meter;

pub use anneal::Anneal;
pub use job::{Event, Job};
pub use outcome::{Outcome, Status};
#[cfg(test)]
pub use panics::Panics;
pub use parameter::Parameter;
pub use search::Search;
pub use task::{Budget, Task};
pub use trace::Fitness;

/// A method of making rosters.
pub trait Solver: Sync {
    /// What the command line calls it.
    fn name(&self) -> &'static str;

    /// What the window calls it.
    fn title(&self) -> &'static str;

    fn about(&self) -> &'static str;

    fn parameters(&self) -> &'static [Parameter] {
        &[]
    }

    /// Whether it records the nurses' fitness for `Job::fitness`.
    fn tracks_fitness(&self) -> bool {
        false
    }

    /// Offers rosters to `search` until that is over. At least one cell is free.
    fn solve(&self, search: &Search);
}

/// Every method, the default first.
pub fn all() -> &'static [&'static dyn Solver] {
    &[&auto::Auto, &anneal::Anneal, &Cga::Escape, &Cga::Plain, &Cga::Mutation, &ants::Ants]
}

pub fn find(name: &str) -> Option<&'static dyn Solver> {
    all().iter().copied().find(|solver| solver.name() == name)
}

/// Solves a task, and returns when the budget is spent or no better roster can exist.
pub fn run(solver: &dyn Solver, task: &Task) -> Outcome {
    let search = Search::new(task.clone(), Arc::new(Meter::start(task.budget)));
    search.run(solver);
    search.outcome()
}
