//! What every method runs in: its task, its deadline, the best roster so far, and the job that
//! runs it in the background. Nothing here knows any method.

mod clock;
pub mod compare;
mod deadline;
mod family;
mod history;
mod job;
mod lock;
mod log;
mod outcome;
mod parameter;
mod plots;
mod replan;
mod search;
mod solver;
mod task;
mod work;

#[cfg(test)]
pub use clock::TestClock;
pub use deadline::{Budget, Deadline, USUAL_TIME};
pub use family::Family;
pub use history::ScoreHistory;
pub use job::{Event, Job};
pub use lock::lock;
pub use log::MoveStatistics;
pub use outcome::{Outcome, Status};
pub use parameter::Parameter;
pub use plots::Fitness;
pub use replan::Steadiness;
pub use search::{Search, run};
pub use solver::Solver;
pub use task::Task;
pub use work::{ITERATION, Stopped, WorkCounter};
