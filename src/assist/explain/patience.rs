//! How long a question may still take.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError};

use crate::model::Model;
use crate::solve::{Anneal, Budget, Event, Job, Solver, Task};
use crate::ward::Roster;

/// The time between two looks at whether the question is cancelled.
const TICK: Duration = Duration::from_millis(20);
/// Annealing ends after this long even if it has moves left.
const LONGEST_ANNEALING: Duration = Duration::from_millis(1500);

#[derive(Clone, Copy)]
pub struct Patience<'a> {
    cancelled: &'a AtomicBool,
    until: Instant,
}

impl<'a> Patience<'a> {
    pub fn new(cancelled: &'a AtomicBool, time: Duration) -> Self {
        Self { cancelled, until: Instant::now() + time }
    }

    pub fn at_most(self, time: Duration) -> Self {
        Self { until: self.until.min(Instant::now() + time), ..self }
    }

    /// Ends so much sooner.
    pub fn sparing(self, time: Duration) -> Self {
        self.at_most(self.left().saturating_sub(time))
    }

    pub fn left(self) -> Duration {
        self.until.saturating_duration_since(Instant::now())
    }

    pub fn is_cancelled(self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }

    pub fn is_over(self) -> bool {
        self.is_cancelled() || self.left().is_zero()
    }

    /// The next message from work that keeps its own time, unless the question is cancelled first.
    pub fn wait<T>(self, messages: &Receiver<T>) -> Option<T> {
        loop {
            match messages.recv_timeout(TICK) {
                Err(RecvTimeoutError::Timeout) if !self.is_cancelled() => {}
                message => return message.ok(),
            }
        }
    }

    /// A task of so many moves for each free cell.
    pub fn task(self, model: Model, start: &Roster, moves: u64) -> Task {
        let free = start.cells().filter(|&cell| model.domains[cell].len() > 1).count() as u64;
        let time = Some(self.at_most(LONGEST_ANNEALING).left());
        let budget = Budget { time, iterations: Some(moves * free.max(10)) };
        Task { threads: 1, ..Task::new(Arc::new(model), start.clone(), budget) }
    }

    pub fn anneal(self, model: Model, start: &Roster, moves: u64) -> Roster {
        self.run(&Anneal, self.task(model, start, moves))
    }

    /// The best roster, or the start if the search does not get to end.
    pub fn run(self, solver: &'static dyn Solver, task: Task) -> Roster {
        let start = task.start.clone();
        if self.is_over() {
            return start;
        }
        let job = Job::start(solver, task, || {});
        while let Some(event) = self.wait(job.events()).filter(|_| !self.is_cancelled()) {
            if let Event::Finished(outcome) = event {
                return outcome.roster;
            }
        }
        start
    }
}
