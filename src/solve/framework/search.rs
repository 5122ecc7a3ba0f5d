//! One run of a method: its task, its deadline and the best roster so far.
//!
//! What holds for every method is enforced here, so that no method has to be trusted with it.

use std::any::Any;
use std::borrow::Cow;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, OnceLock};
use std::thread;

use super::log::Log;
use super::plots::PlotData;
use super::{Deadline, Outcome, Solver, Status, Task, lock};
use crate::score::{Score, score};
use crate::text::{Text, text};
use crate::ward::Roster;

pub struct Search {
    /// Its start lies within its domains.
    pub task: Task,
    pub deadline: Deadline,
    pub plots: Arc<PlotData>,
    pub log: Log,
    incumbent: Mutex<Incumbent>,
    dropped_offers: AtomicU64,
    /// The message of the first panic on any of its threads.
    failure: OnceLock<Text>,
}

/// The best roster so far, and what is proven about it.
struct Incumbent {
    roster: Roster,
    score: Score,
    /// No roster within the domains has a lower score.
    lower_bound: Score,
}

impl Incumbent {
    fn is_proven(&self) -> bool {
        self.score <= self.lower_bound
    }

    /// The lower bound's penalty holds only for rosters that break as much of the Musts as it does.
    fn penalty_bound(&self) -> Option<i64> {
        let musts = |score: Score| (score.hard_nurse, score.hard_cover);
        let applies = musts(self.lower_bound) == musts(self.score) && self.lower_bound.penalty > 0;
        (applies || self.is_proven()).then_some(self.lower_bound.penalty)
    }
}

/// Solves a task, and returns when the budget is spent or no better roster can exist. A method
/// that declines the task returns its start.
pub fn run(solver: &dyn Solver, task: &Task) -> Outcome {
    let mut search = Search::start(task.clone());
    if solver.refusal(&search.task).is_none() {
        search.start_log(solver);
        search.run(|search| solver.solve(search));
    }
    search.finish()
}

impl Search {
    /// Its budget counts from now.
    pub fn start(task: Task) -> Self {
        let deadline = task.deadline();
        Self::new(task, deadline)
    }

    pub(super) fn new(mut task: Task, deadline: Deadline) -> Self {
        for cell in task.start.cells() {
            // A cell that is held at what the model rules out stays held.
            let allowed = task.domains[cell] & task.model.domains[cell];
            if !allowed.is_empty() {
                task.domains[cell] = allowed;
            }
        }
        task.domains.conform(&mut task.start);
        task.model.rejoin_nights(&mut task.start, &task.domains);
        let score = score(&task.model, &task.start);
        let is_fixed = task.start.cells().all(|cell| task.domains[cell].len() == 1);
        let lower_bound = if is_fixed { score } else { Score::ZERO };
        Self {
            incumbent: Mutex::new(Incumbent { roster: task.start.clone(), score, lower_bound }),
            task,
            deadline,
            plots: Arc::default(),
            log: Log::default(),
            dropped_offers: 0.into(),
            failure: OnceLock::new(),
        }
    }

    /// Keeps a roster if it lies within the domains and the plain scorer finds it the best so far.
    /// That takes milliseconds on a large ward.
    pub fn offer(&self, roster: &Roster) {
        self.score_and_offer(roster);
    }

    /// Offers a roster, and returns its score if it lies within the domains.
    pub fn score_and_offer(&self, roster: &Roster) -> Option<Score> {
        if !self.task.domains.admit(roster) {
            self.dropped_offers.fetch_add(1, Ordering::Relaxed);
            return None;
        }
        let own_score = score(&self.task.model, roster);
        // Whatever a method does, no night is parted in what it returns.
        let mut whole = Cow::Borrowed(roster);
        if own_score.hard_nurse > 0 && !self.task.model.nights.is_empty() {
            self.task.model.rejoin_nights(whole.to_mut(), &self.task.domains);
        }
        let score = if *whole == *roster { own_score } else { score(&self.task.model, &whole) };
        let mut incumbent = lock(&self.incumbent);
        if score < incumbent.score {
            self.log.improved(&self.deadline, incumbent.score, score);
            self.plots.history().record(self.deadline.elapsed(), score);
            incumbent.roster = whole.into_owned();
            incumbent.score = score;
        }
        if incumbent.is_proven() {
            self.deadline.stop();
        }
        Some(own_score)
    }

    /// Takes a method's proof that no roster within the domains scores below `lower_bound`. The
    /// search ends once a roster reaches it.
    pub fn prove(&self, lower_bound: Score) {
        let mut incumbent = lock(&self.incumbent);
        if lower_bound > incumbent.lower_bound {
            self.log.bound(&self.deadline, lower_bound);
            incumbent.lower_bound = lower_bound;
        }
        if incumbent.is_proven() {
            self.deadline.stop();
        }
    }

    pub fn best(&self) -> (Roster, Score) {
        let incumbent = lock(&self.incumbent);
        (incumbent.roster.clone(), incumbent.score)
    }

    pub fn best_score(&self) -> Score {
        lock(&self.incumbent).score
    }

    pub fn lower_bound(&self) -> Score {
        lock(&self.incumbent).lower_bound
    }

    /// A penalty that no roster can go below without breaking more of the Musts than the best.
    pub fn penalty_bound(&self) -> Option<i64> {
        lock(&self.incumbent).penalty_bound()
    }

    /// Calls `work` with its number on each of the task's threads. A panic on one stops the others
    /// and is passed on.
    pub fn on_each_thread(&self, work: impl Fn(usize) + Sync) {
        let guarded = |number: usize| self.catch_panic(|| work(number));
        let ended = thread::scope(|scope| {
            // A thread that the system refuses only makes the search slower.
            let spawn = |n| thread::Builder::new().spawn_scoped(scope, move || guarded(n)).ok();
            let others: Vec<_> = (1..self.task.threads).map_while(spawn).collect();
            let first = guarded(0);
            others.into_iter().map(|other| other.join().flatten()).fold(first, Result::and)
        });
        ended.unwrap_or_else(|payload| panic::resume_unwind(payload));
    }

    /// Calls `method`, unless there is nothing left to decide or no time to do so.
    pub fn run(&self, method: impl FnOnce(&Self)) {
        if !lock(&self.incumbent).is_proven() && !self.deadline.is_cut_off() {
            method(self);
        }
    }

    /// Records a panic before it stops the search, so that whoever sees the stop sees its cause.
    pub(super) fn catch_panic(&self, work: impl FnOnce()) -> thread::Result<()> {
        panic::catch_unwind(AssertUnwindSafe(work)).inspect_err(|payload| {
            self.failure.get_or_init(|| panic_message(&**payload));
            self.deadline.stop();
        })
    }

    pub(super) fn failure(&self) -> Option<&Text> {
        self.failure.get()
    }

    pub(super) fn start_log(&mut self, solver: &dyn Solver) {
        self.log = Log::start(solver.name(), &self.task, self.best_score());
    }

    pub(super) fn finish(&self) -> Outcome {
        let incumbent = lock(&self.incumbent);
        let Incumbent { score, lower_bound, .. } = *incumbent;
        let status = match incumbent.is_proven() {
            true if score.hard_cover == 0 => Status::Optimal,
            _ if !lower_bound.keeps_every_must() => Status::Infeasible,
            _ if score.keeps_every_must() => Status::Feasible,
            _ => Status::Unknown,
        };
        let outcome = Outcome {
            roster: incumbent.roster.clone(),
            score,
            bound: incumbent.penalty_bound(),
            status,
            iterations: self.deadline.iterations(),
            dropped_offers: self.dropped_offers.load(Ordering::Relaxed),
        };
        self.log.end(&self.deadline, &outcome);
        outcome
    }
}

pub(super) fn panic_message(payload: &(dyn Any + Send)) -> Text {
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    let message = formatted.or_else(|| payload.downcast_ref::<&str>().copied());
    message.map_or(text!("method-failed-without-reason"), Text::from)
}
