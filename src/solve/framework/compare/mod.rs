//! Several methods on one task, over several seeds.

mod entrant;
mod table;

use std::time::Duration;

use crossbeam_channel::RecvTimeoutError;

use super::{Event, Job, ScoreHistory, Task};
use crate::text::{Text, text};

pub use entrant::{Entrant, Trial};
pub use table::COLUMNS;

/// The runs go one at a time, so that none takes time from another, and seed by seed, so that a
/// contest that is stopped early has still treated the methods alike.
pub struct Contest {
    pub entrants: Vec<Entrant>,
    /// Its seed is that of each method's first run.
    task: Task,
    runs: usize,
    /// The run that is under way, counted over all methods.
    turn: usize,
    job: Option<Job>,
}

impl Contest {
    /// The cells that `task` leaves free are cleared first. A method that began with a good roster
    /// would be credited with it.
    pub fn start(mut task: Task, entrants: Vec<Entrant>, runs: usize) -> Self {
        task.start.cells().for_each(|cell| task.start[cell] = Default::default());
        task.domains.conform(&mut task.start);
        let mut contest = Self { entrants, task, runs, turn: 0, job: None };
        contest.begin_turn();
        contest
    }

    /// Takes in a run that has ended and begins the next, waiting up to `timeout` for an event.
    pub fn poll(&mut self, timeout: Duration) {
        let Some(job) = &self.job else { return };
        let seed = self.seed();
        let index = self.turn % self.entrants.len();
        let entrant = &mut self.entrants[index];
        match job.events().recv_timeout(timeout) {
            Ok(Event::Improved { .. } | Event::Bound(_)) => return self.poll(Duration::ZERO),
            Err(RecvTimeoutError::Timeout) => return,
            Ok(Event::Finished(outcome)) => {
                entrant.trials.push(Trial { seed, outcome, history: job.history() });
            }
            Ok(Event::Declined(reason)) => entrant.excuse = Some(reason),
            Ok(Event::Failed(reason)) => {
                entrant.excuse =
                    Some(text!("contest-excuse-failed", seed = Text::verbatim(seed), reason));
            }
            Err(RecvTimeoutError::Disconnected) => {
                entrant.excuse =
                    Some(text!("contest-excuse-vanished", seed = Text::verbatim(seed)));
            }
        }
        self.turn += 1;
        self.begin_turn();
    }

    /// The run that is under way is left out, since it has had less time than the others.
    pub fn stop(&mut self) {
        self.job = None;
    }

    /// The position of the method that is running, and its scores so far.
    pub fn running(&self) -> Option<(usize, ScoreHistory)> {
        self.job.as_ref().map(|job| (self.turn % self.entrants.len(), job.history()))
    }

    pub fn is_over(&self) -> bool {
        self.job.is_none()
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f32 {
        let Some(job) = &self.job else { return 1.0 };
        (self.turn as f32 + job.progress()) / (self.runs * self.entrants.len()) as f32
    }

    pub fn best(&self) -> Option<&Trial> {
        self.entrants.iter().filter_map(Entrant::best).min_by_key(|trial| trial.outcome.score)
    }

    /// The highest that any method has proven.
    pub fn bound(&self) -> Option<i64> {
        self.entrants.iter().filter_map(Entrant::bound).max()
    }

    fn seed(&self) -> u64 {
        self.task.seed.wrapping_add((self.turn / self.entrants.len()) as u64)
    }

    fn begin_turn(&mut self) {
        let entrant = |turn: usize| &self.entrants[turn % self.entrants.len()];
        let mut turns = self.turn..self.runs * self.entrants.len();
        let Some(turn) = turns.find(|&turn| entrant(turn).excuse.is_none()) else {
            return self.stop();
        };
        let solver = entrant(turn).solver;
        let parameters = entrant(turn).parameters.clone();
        self.turn = turn;
        let task = Task { seed: self.seed(), parameters, ..self.task.clone() };
        self.job = Some(Job::start(solver, task, || ()));
    }
}
