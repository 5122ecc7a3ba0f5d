//! A search's log, as `tracing` events of `field=value` pairs. `docs/solvers.md` lists them.
//!
//! It holds only numbers and the names of methods and operators, never a ward's own text. It draws
//! no random numbers and takes no iterations, so it changes no result.

use std::collections::{BTreeMap, HashMap};
use std::sync::Mutex;
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use tracing::{Level, info};

use super::{Deadline, Outcome, Task, lock};
use crate::score::Score;

/// The default is off, and then each call only tests a flag.
#[derive(Default)]
pub struct Log {
    is_on: bool,
    totals: Mutex<LogTotals>,
}

#[derive(Default)]
struct LogTotals {
    operators: BTreeMap<&'static str, OperatorStatistics>,
    moves: BTreeMap<&'static str, MoveStatistics>,
    /// How far each thread's offers have lowered the search's best score.
    offered: HashMap<ThreadId, Score>,
}

#[derive(Default)]
struct OperatorStatistics {
    calls: u64,
    time: Duration,
    gains: Gains,
}

/// For moves of local search, which are too brief to time one by one.
#[derive(Clone, Copy, Default)]
pub struct MoveStatistics {
    pub tried: u64,
    pub accepted: u64,
    pub gains: Gains,
}

/// How often a best score was lowered, and by how much in all.
#[derive(Clone, Copy, Default)]
pub struct Gains {
    count: u64,
    total: Score,
}

impl Gains {
    pub fn record(&mut self, before: Score, after: Score) {
        if after < before {
            self.count += 1;
            self.total += before - after;
        }
    }
}

impl Log {
    /// It is on if a subscriber is listening.
    pub(super) fn start(method: &str, task: &Task, score: Score) -> Self {
        let model = &task.model;
        info!(
            event = %"start",
            method = %method,
            nurses = model.nurses(),
            days = model.days,
            codes = model.codes,
            open_cells = task.start.cells().filter(|&cell| task.domains[cell].len() > 1).count(),
            row_terms = model.rows.iter().map(Vec::len).sum::<usize>(),
            day_terms = model.day_terms.len(),
            threads = task.threads,
            seed = task.seed,
            time_limit = task.budget.time.map(seconds),
            iteration_limit = task.budget.iterations,
            hard_nurse = score.hard_nurse,
            hard_cover = score.hard_cover,
            penalty = score.penalty,
        );
        Self { is_on: tracing::enabled!(Level::INFO), ..Self::default() }
    }

    pub fn is_on(&self) -> bool {
        self.is_on
    }

    /// Runs an operator, and credits it with what its offers to the search gain.
    pub fn operator<T>(&self, name: &'static str, run: impl FnOnce() -> T) -> T {
        let gained = || lock(&self.totals).offered.get(&thread::current().id()).copied();
        self.operator_on(name, &mut (), |()| Score::ZERO - gained().unwrap_or_default(), |()| run())
    }

    /// Runs an operator on something that keeps its own `best` score and offers it only now and
    /// then. The operator is credited with the fall in that score.
    pub fn operator_on<S, T>(
        &self,
        name: &'static str,
        subject: &mut S,
        best: impl Fn(&S) -> Score,
        run: impl FnOnce(&mut S) -> T,
    ) -> T {
        let start = self.is_on.then(|| (best(subject), Instant::now()));
        let result = run(subject);
        if let Some((before, began)) = start {
            let time = began.elapsed();
            let after = best(subject);
            let mut totals = lock(&self.totals);
            let operator = totals.operators.entry(name).or_default();
            operator.calls += 1;
            operator.time += time;
            operator.gains.record(before, after);
        }
        result
    }

    pub fn add_moves(&self, name: &'static str, more: MoveStatistics) {
        let mut totals = lock(&self.totals);
        let moves = totals.moves.entry(name).or_default();
        moves.tried += more.tried;
        moves.accepted += more.accepted;
        moves.gains.count += more.gains.count;
        moves.gains.total += more.gains.total;
    }

    pub(super) fn improved(&self, deadline: &Deadline, before: Score, after: Score) {
        if self.is_on {
            *lock(&self.totals).offered.entry(thread::current().id()).or_default() +=
                before - after;
            progress("improved", deadline, after);
        }
    }

    pub(super) fn bound(&self, deadline: &Deadline, lower_bound: Score) {
        if self.is_on {
            progress("bound", deadline, lower_bound);
        }
    }

    /// Prints the totals of each operator and move over all threads, and then the outcome.
    pub(super) fn end(&self, deadline: &Deadline, outcome: &Outcome) {
        if !self.is_on {
            return;
        }
        let totals = lock(&self.totals);
        for (name, OperatorStatistics { calls, time, gains }) in &totals.operators {
            info!(
                event = %"operator",
                name = %name,
                calls,
                seconds = seconds(*time),
                improvements = gains.count,
                gain_hard_nurse = gains.total.hard_nurse,
                gain_hard_cover = gains.total.hard_cover,
                gain_penalty = gains.total.penalty,
            );
        }
        for (name, MoveStatistics { tried, accepted, gains }) in &totals.moves {
            info!(
                event = %"move",
                name = %name,
                tried,
                accepted,
                improvements = gains.count,
                gain_hard_nurse = gains.total.hard_nurse,
                gain_hard_cover = gains.total.hard_cover,
                gain_penalty = gains.total.penalty,
            );
        }
        info!(
            event = %"end",
            seconds = seconds(deadline.elapsed()),
            iterations = outcome.iterations,
            hard_nurse = outcome.score.hard_nurse,
            hard_cover = outcome.score.hard_cover,
            penalty = outcome.score.penalty,
            bound = outcome.bound,
            status = %outcome.status.name(),
            dropped_offers = outcome.dropped_offers,
        );
    }
}

fn progress(event: &str, deadline: &Deadline, score: Score) {
    info!(
        event = %event,
        seconds = seconds(deadline.elapsed()),
        iterations = deadline.iterations(),
        hard_nurse = score.hard_nurse,
        hard_cover = score.hard_cover,
        penalty = score.penalty,
    );
}

/// To the millisecond.
fn seconds(time: Duration) -> f64 {
    time.as_millis() as f64 / 1000.0
}
