//! One run of a method: its task, its budget and the best roster so far.
//!
//! What holds for every method is enforced here, so that no method has to be trusted with it.

use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;

use super::meter::Meter;
use super::trace::Trace;
use super::{Outcome, Solver, Status, Task};
use crate::score::{Score, score};
use crate::ward::Roster;

pub struct Search {
    /// Its start lies within its domains.
    pub task: Task,
    pub meter: Arc<Meter>,
    pub trace: Arc<Trace>,
    best: Mutex<(Roster, Score)>,
}

impl Search {
    pub(super) fn new(mut task: Task, meter: Arc<Meter>) -> Self {
        for cell in task.start.cells() {
            // A cell that is held at what the model rules out stays held.
            let allowed = task.domains[cell] & task.model.domains[cell];
            if !allowed.is_empty() {
                task.domains[cell] = allowed;
            }
        }
        task.domains.conform(&mut task.start);
        let best = Mutex::new((task.start.clone(), score(&task.model, &task.start)));
        Self { task, meter, trace: Arc::default(), best }
    }

    /// Keeps a roster if it lies within the domains and the plain scorer finds it the best so far.
    /// That takes milliseconds on a large ward.
    pub fn offer(&self, roster: &Roster) {
        if !self.task.domains.admit(roster) {
            return;
        }
        let score = score(&self.task.model, roster);
        let mut best = self.lock();
        if score < best.1 {
            *best = (roster.clone(), score);
        }
        if score == Score::ZERO {
            self.meter.stop();
        }
    }

    pub fn best(&self) -> (Roster, Score) {
        self.lock().clone()
    }

    pub fn best_score(&self) -> Score {
        self.lock().1
    }

    /// Calls `work` with its number on each of the task's threads. A panic on one stops the others
    /// and is passed on.
    pub fn on_each_thread(&self, work: impl Fn(usize) + Sync) {
        let guarded = |number: usize| {
            panic::catch_unwind(AssertUnwindSafe(|| work(number)))
                .inspect_err(|_| self.meter.stop())
        };
        let ended = thread::scope(|scope| {
            // A thread that the system refuses only makes the search slower.
            let spawn = |n| thread::Builder::new().spawn_scoped(scope, move || guarded(n)).ok();
            let others: Vec<_> = (1..self.task.threads).map_while(spawn).collect();
            let first = guarded(0);
            others.into_iter().map(|other| other.join().flatten()).fold(first, Result::and)
        });
        ended.unwrap_or_else(|payload| panic::resume_unwind(payload));
    }

    pub(super) fn run(&self, solver: &dyn Solver) {
        if !self.is_proven(self.best_score()) && !self.meter.is_cut_off() {
            solver.solve(self);
        }
    }

    pub(super) fn outcome(&self) -> Outcome {
        let (roster, score) = self.best();
        let status = match self.is_proven(score) {
            true if score.day == 0 => Status::Optimal,
            true => Status::Infeasible,
            false if score.keeps_every_must() => Status::Feasible,
            false => Status::Unknown,
        };
        let bound = (status == Status::Optimal).then_some(score.penalty);
        Outcome { roster, score, bound, status, iterations: self.meter.iterations() }
    }

    fn is_proven(&self, score: Score) -> bool {
        let Task { start, domains, .. } = &self.task;
        score == Score::ZERO || start.cells().all(|cell| domains[cell].len() == 1)
    }

    /// The pair is only ever replaced whole, so it is sound even after a panic.
    fn lock(&self) -> MutexGuard<'_, (Roster, Score)> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
