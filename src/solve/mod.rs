//! Making rosters: the methods, and what runs them. `docs/solvers.md` describes both.

mod anneal;
mod ants;
mod auto;
mod bnb;
mod breed;
mod cga;
mod columns;
pub mod compare;
mod course;
mod cp;
mod ea;
mod effort;
mod exact;
mod family;
mod ga;
pub mod highs;
mod hybrid;
mod job;
pub mod linear;
mod lock;
mod meter;
mod mip;
mod outcome;
#[cfg(test)]
mod panics;
mod parameter;
mod patterns;
mod replan;
mod rows;
mod search;
mod sls;
mod task;
#[cfg(test)]
pub(crate) mod tests;
mod trace;
mod woa;
mod worker;

pub use anneal::Anneal;
pub use course::Course;
pub use family::Family;
pub use job::{Event, Job};
pub use outcome::{Outcome, Status};
#[cfg(test)]
pub use panics::Panics;
pub use parameter::Parameter;
pub use replan::Steadiness;
pub use search::Search;
pub use task::{Budget, Task, USUAL_TIME};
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

    /// Why it cannot take a task on, such as a ward too large for it, with the remedy. It is asked
    /// before every run and answers at once.
    fn refusal(&self, _task: &Task) -> Option<String> {
        None
    }

    /// Offers rosters to `search` until that is over. At least one cell is free.
    fn solve(&self, search: &Search);
}

/// The default first.
pub const FAMILIES: &[Family] = &[
    auto::FAMILY,
    // Local search.
    anneal::FAMILY,
    // Jan, Yamamoto and Ohuchi.
    cga::FAMILY,
    ants::FAMILY,
    // Sadeghilalimi, Mouhoub and Ben Said: the population methods.
    ga::FAMILY,
    woa::FAMILY,
    // The same paper: the methods over whole rows.
    sls::FAMILY,
    bnb::FAMILY,
    // Lim, Yong, Ng and Song.
    ea::FAMILY,
    // Rahimian, Akartunalı and Levine.
    hybrid::FAMILY,
    mip::FAMILY,
    cp::FAMILY,
];

/// Every method, the default first.
pub fn all() -> Vec<&'static dyn Solver> {
    FAMILIES.iter().flat_map(|family| family.methods).copied().collect()
}

/// A name with no variant, such as `ea`, finds the usual one of its family.
pub fn find(name: &str) -> Option<&'static dyn Solver> {
    let is_of_family = |solver: &&dyn Solver| solver.name().split(':').next() == Some(name);
    let exact = all().into_iter().find(|solver| solver.name() == name);
    exact.or_else(|| all().into_iter().find(is_of_family))
}

pub fn family_of(solver: &dyn Solver) -> &'static Family {
    FAMILIES.iter().find(|family| family.has(solver)).unwrap_or(&FAMILIES[0])
}

/// What the window calls a method away from its family: "Cooperative GA: With escape".
pub fn full_title(solver: &dyn Solver) -> String {
    let family = family_of(solver);
    match family.methods {
        [_] => family.title.to_owned(),
        _ => format!("{}: {}", family.title, solver.title()),
    }
}

/// Solves a task, and returns when the budget is spent or no better roster can exist. A method
/// that declines the task gives back its start.
pub fn run(solver: &dyn Solver, task: &Task) -> Outcome {
    let search = Search::start(task.clone());
    if solver.refusal(&search.task).is_none() {
        search.run(solver);
    }
    search.outcome()
}
