//! The searches that a question runs, each within the question's deadline.

use std::sync::Arc;
use std::time::Duration;

use crate::model::Model;
use crate::solve::{Anneal, Budget, Deadline, Event, Job, Solver, Task};
use crate::ward::Roster;

/// Annealing ends after this long even if it has moves left.
const LONGEST_ANNEALING: Duration = Duration::from_millis(1500);

/// A task for one thread, of so many `moves` for each free cell.
pub fn annealing_task(model: Model, start: &Roster, moves: u64, deadline: &Deadline) -> Task {
    let free = start.cells().filter(|&cell| model.domains[cell].len() > 1).count() as u64;
    let time = deadline.at_most(LONGEST_ANNEALING).left().time;
    let budget = Budget { time, iterations: Some(moves * free.max(10)) };
    Task { threads: 1, ..Task::new(Arc::new(model), start.clone(), budget) }
}

pub fn anneal(model: Model, start: &Roster, moves: u64, deadline: &Deadline) -> Roster {
    best_roster(&Anneal, annealing_task(model, start, moves, deadline), deadline)
}

/// The best roster that a method finds by the deadline, or the start if it fails.
pub fn best_roster(solver: &'static dyn Solver, task: Task, deadline: &Deadline) -> Roster {
    let start = task.start.clone();
    if deadline.is_over() {
        return start;
    }
    let job = Job::start(solver, Task { outer: deadline.clone(), ..task }, || {});
    match job.events().iter().last() {
        Some(Event::Finished(outcome)) => outcome.roster,
        _ => start,
    }
}
