//! One run of a method: its task, its budget and the best roster so far.
//!
//! What holds for every method is enforced here, so that no method has to be trusted with it.

use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Mutex};
use std::thread;

use super::lock::lock;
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
    standing: Mutex<Standing>,
}

struct Standing {
    roster: Roster,
    score: Score,
    /// No roster within the domains has a lower score.
    floor: Score,
}

impl Standing {
    fn is_proven(&self) -> bool {
        self.score <= self.floor
    }

    /// The floor's penalty speaks only of rosters that break just as much of the Musts as it does.
    fn bound(&self) -> Option<i64> {
        let Self { score, floor, .. } = self;
        let applies = (floor.hard_nurse, floor.hard_cover) == (score.hard_nurse, score.hard_cover)
            && floor.penalty > 0;
        (applies || self.is_proven()).then_some(floor.penalty)
    }
}

impl Search {
    /// Its budget counts from now.
    pub(super) fn start(task: Task) -> Self {
        let meter = Arc::new(Meter::start(task.budget));
        Self::new(task, meter)
    }

    pub(super) fn new(mut task: Task, meter: Arc<Meter>) -> Self {
        for cell in task.start.cells() {
            // A cell that is held at what the model rules out stays held.
            let allowed = task.domains[cell] & task.model.domains[cell];
            if !allowed.is_empty() {
                task.domains[cell] = allowed;
            }
        }
        task.domains.conform(&mut task.start);
        let score = score(&task.model, &task.start);
        let is_fixed = task.start.cells().all(|cell| task.domains[cell].len() == 1);
        let floor = if is_fixed { score } else { Score::ZERO };
        let standing = Mutex::new(Standing { roster: task.start.clone(), score, floor });
        Self { task, meter, trace: Arc::default(), standing }
    }

    /// Keeps a roster if it lies within the domains and the plain scorer finds it the best so far.
    /// That takes milliseconds on a large ward.
    pub fn offer(&self, roster: &Roster) {
        self.score_and_offer(roster);
    }

    /// Offers a roster, and gives its score if it lies within the domains.
    pub fn score_and_offer(&self, roster: &Roster) -> Option<Score> {
        let score = self.task.domains.admit(roster).then(|| score(&self.task.model, roster))?;
        let mut standing = lock(&self.standing);
        if score < standing.score {
            (standing.roster, standing.score) = (roster.clone(), score);
            self.trace.course().record(self.meter.elapsed(), score);
        }
        if standing.is_proven() {
            self.meter.stop();
        }
        Some(score)
    }

    /// Takes a method's word that no roster within the domains scores below `floor`. The search
    /// ends once a roster reaches it.
    pub fn prove(&self, floor: Score) {
        let mut standing = lock(&self.standing);
        standing.floor = standing.floor.max(floor);
        if standing.is_proven() {
            self.meter.stop();
        }
    }

    pub fn best(&self) -> (Roster, Score) {
        let standing = lock(&self.standing);
        (standing.roster.clone(), standing.score)
    }

    pub fn best_score(&self) -> Score {
        lock(&self.standing).score
    }

    pub fn floor(&self) -> Score {
        lock(&self.standing).floor
    }

    /// A penalty that no roster can go below without breaking more of the Musts than the best.
    pub fn bound(&self) -> Option<i64> {
        lock(&self.standing).bound()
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
        if !lock(&self.standing).is_proven() && !self.meter.is_cut_off() {
            solver.solve(self);
        }
    }

    pub(super) fn outcome(&self) -> Outcome {
        let standing = lock(&self.standing);
        let Standing { score, floor, .. } = *standing;
        let status = match standing.is_proven() {
            true if score.hard_cover == 0 => Status::Optimal,
            _ if !floor.keeps_every_must() => Status::Infeasible,
            _ if score.keeps_every_must() => Status::Feasible,
            _ => Status::Unknown,
        };
        let (roster, bound) = (standing.roster.clone(), standing.bound());
        Outcome { roster, score, bound, status, iterations: self.meter.iterations() }
    }
}
