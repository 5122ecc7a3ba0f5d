//! When to stop: at a time, after some iterations, or on request.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::time::Duration;

use super::clock::SearchClock;

pub const USUAL_TIME: Duration = Duration::from_secs(10);
/// What a fraction of an unlimited budget is taken of.
const NOMINAL_TIME: Duration = Duration::from_secs(600);

/// A search ends at whichever limit it reaches first. With neither, it runs until it is stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budget {
    /// Counted from the start of the run, set-up included.
    pub time: Option<Duration>,
    /// The method's own steps, over all threads.
    pub iterations: Option<u64>,
}

impl Budget {
    pub const UNLIMITED: Self = Self { time: None, iterations: None };
}

/// The end of a run, or of one stage of it.
///
/// A deadline makes others in two ways, and neither outlasts its time or a request to stop it:
///
/// - [`Self::part`], [`Self::at_most`] and their like make an earlier deadline for a stage of the
///   same run. It shares the run's iterations, and stopping it stops the run.
/// - [`Self::nested`] starts another run, which counts its own iterations and can be stopped alone.
///
/// A clone is the same deadline.
#[derive(Clone, Debug)]
pub struct Deadline {
    run: Arc<RunState>,
    /// On the run's clock.
    end: Option<Duration>,
    /// The run's count of iterations at which it is over.
    last_iteration: Option<u64>,
}

/// Shared by the threads and stages of a run, and by whoever watches it.
#[derive(Debug)]
struct RunState {
    clock: SearchClock,
    started: Duration,
    budget: Budget,
    iterations: AtomicU64,
    stopped: Arc<AtomicBool>,
    outer: Option<Arc<RunState>>,
}

impl RunState {
    fn is_stopped(&self) -> bool {
        self.stopped.load(Relaxed) || self.outer.as_deref().is_some_and(Self::is_stopped)
    }
}

impl Deadline {
    /// It has no limit, but can be stopped.
    pub fn never() -> Self {
        Self::unlimited(SearchClock::system(), Arc::default())
    }

    /// As [`Self::never`], on a clock that a test controls.
    #[cfg(test)]
    pub fn on(clock: &Arc<super::TestClock>) -> Self {
        Self::unlimited(SearchClock::Test(Arc::clone(clock)), Arc::default())
    }

    /// It has no limit, and is stopped once `cancelled` is set.
    pub fn when_set(cancelled: &Arc<AtomicBool>) -> Self {
        Self::unlimited(SearchClock::system(), Arc::clone(cancelled))
    }

    fn unlimited(clock: SearchClock, stopped: Arc<AtomicBool>) -> Self {
        let run = RunState {
            clock,
            started: Duration::ZERO,
            budget: Budget::UNLIMITED,
            iterations: 0.into(),
            stopped,
            outer: None,
        };
        Self { run: Arc::new(run), end: None, last_iteration: None }
    }

    /// Starts a run with a budget of its own, counted from now.
    pub fn nested(&self, budget: Budget) -> Self {
        let started = self.run.clock.now();
        let run = RunState {
            clock: self.run.clock.clone(),
            started,
            budget,
            iterations: 0.into(),
            stopped: Arc::default(),
            outer: Some(Arc::clone(&self.run)),
        };
        let end = earlier(self.end, budget.time.and_then(|time| started.checked_add(time)));
        Self { run: Arc::new(run), end, last_iteration: budget.iterations }
    }

    /// A stage that gets a `fraction` of what is left.
    pub fn part(&self, fraction: f64) -> Self {
        self.part_of(self.left(), fraction)
    }

    /// A stage that gets a `fraction` of `budget` from now on, or as much as is left.
    pub fn part_of(&self, budget: Budget, fraction: f64) -> Self {
        let scaled = |time: Duration| {
            Duration::try_from_secs_f64(time.as_secs_f64() * fraction).unwrap_or(time)
        };
        let time = if budget == Budget::UNLIMITED { Some(NOMINAL_TIME) } else { budget.time };
        let count = budget.iterations.map(|count| (count as f64 * fraction).ceil() as u64);
        let last = count.map(|count| self.iterations().saturating_add(count));
        let timed = time.map_or_else(|| self.clone(), |time| self.at_most(scaled(time)));
        Self { last_iteration: earlier(self.last_iteration, last), ..timed }
    }

    /// A stage that ends after `time` at the latest.
    pub fn at_most(&self, time: Duration) -> Self {
        Self { end: earlier(self.end, self.run.clock.now().checked_add(time)), ..self.clone() }
    }

    /// A stage that leaves `time` over for what follows it.
    pub fn leaving(&self, time: Duration) -> Self {
        Self { end: self.end.map(|end| end.saturating_sub(time)), ..self.clone() }
    }

    /// Ends the run, with all its stages and the runs nested in it.
    pub fn stop(&self) {
        self.run.stopped.store(true, Relaxed);
    }

    pub fn is_stopped(&self) -> bool {
        self.run.is_stopped()
    }

    /// Whether it has been stopped or its time is up. Work in progress should then be dropped,
    /// whereas an iteration that was granted may be finished.
    pub fn is_cut_off(&self) -> bool {
        self.is_stopped() || self.end.is_some_and(|end| self.run.clock.now() >= end)
    }

    /// Whether it is cut off, or has no iterations left.
    pub fn is_over(&self) -> bool {
        self.is_cut_off() || self.last_iteration.is_some_and(|last| self.iterations() >= last)
    }

    /// Takes up to `wanted` iterations, and returns how many were granted. `None` if it is cut off
    /// or the run has none left. A stage may overdraw its own part, so that steps which are already
    /// done can be counted.
    pub fn take(&self, wanted: u64) -> Option<u64> {
        if self.is_cut_off() {
            return None;
        }
        let limit = self.run.budget.iterations.unwrap_or(u64::MAX);
        let granted = |taken: u64| wanted.min(limit - taken);
        let more = |taken: u64| (taken < limit).then(|| taken + granted(taken));
        self.run.iterations.fetch_update(Relaxed, Relaxed, more).ok().map(granted)
    }

    pub fn left(&self) -> Budget {
        Budget {
            time: self.end.map(|end| end.saturating_sub(self.run.clock.now())),
            iterations: self.last_iteration.map(|last| last.saturating_sub(self.iterations())),
        }
    }

    /// The time left, for a library that reads the system's clock by itself.
    pub fn real_time_left(&self) -> Option<Duration> {
        self.left().time.filter(|_| self.run.clock.is_real())
    }

    /// Since the run started.
    pub fn elapsed(&self) -> Duration {
        self.run.clock.now().saturating_sub(self.run.started)
    }

    /// Since the run started.
    pub fn iterations(&self) -> u64 {
        self.run.iterations.load(Relaxed)
    }

    /// How much of the run's budget is spent, from 0 to 1, by whichever limit is nearer.
    pub fn progress(&self) -> f64 {
        let share = |spent: f64, whole: f64| if spent < whole { spent / whole } else { 1.0 };
        let Budget { time, iterations } = self.run.budget;
        let time = time.map(|time| share(self.elapsed().as_secs_f64(), time.as_secs_f64()));
        let iterations = iterations.map(|limit| share(self.iterations() as f64, limit as f64));
        time.into_iter().chain(iterations).fold(0.0, f64::max)
    }
}

/// `None` is no limit.
fn earlier<T: Ord>(a: Option<T>, b: Option<T>) -> Option<T> {
    a.into_iter().chain(b).min()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::framework::TestClock;

    const SECOND: Duration = Duration::from_secs(1);

    fn seconds(count: u32) -> Budget {
        Budget { time: Some(SECOND * count), iterations: None }
    }

    fn iterations(count: u64) -> Budget {
        Budget { time: None, iterations: Some(count) }
    }

    #[test]
    fn a_run_is_cut_off_at_the_very_end_of_its_time() {
        let clock = TestClock::stopped();
        clock.advance(7 * SECOND);
        let run = Deadline::on(&clock).nested(seconds(10));
        clock.advance(4 * SECOND);
        assert_eq!((run.elapsed(), run.progress(), run.left()), (4 * SECOND, 0.4, seconds(6)));
        clock.advance(6 * SECOND - Duration::from_nanos(1));
        assert_eq!(run.take(5), Some(5));
        clock.advance(Duration::from_nanos(1));
        assert_eq!((run.take(5), run.is_cut_off(), run.is_stopped()), (None, true, false));
    }

    #[test]
    fn a_stage_ends_with_its_own_time_or_with_the_runs() {
        let clock = TestClock::stopped();
        let run = Deadline::on(&clock).nested(seconds(10));
        clock.advance(2 * SECOND);
        let stages = [
            (run.part(0.5), 4),
            (run.part_of(seconds(10), 0.5), 5),
            (run.part_of(seconds(100), 0.5), 8),
            (run.at_most(SECOND), 1),
            (run.at_most(Duration::MAX), 8),
            (run.leaving(2 * SECOND), 6),
            (run.leaving(60 * SECOND), 0),
            (run.nested(seconds(60)), 8),
        ];
        for (stage, left) in stages {
            assert_eq!(stage.left(), seconds(left));
        }
        assert_eq!(Deadline::on(&clock).part(0.1).left(), seconds(60));
    }

    #[test]
    fn a_stage_shares_the_runs_iterations_and_a_nested_run_counts_its_own() {
        let run = Deadline::never().nested(iterations(1000));
        let tenth = run.part(0.1);
        run.take(99);
        assert!(!tenth.is_over());
        assert_eq!(tenth.take(6), Some(6));
        assert!(tenth.is_over() && !tenth.is_cut_off() && !run.is_over());
        assert_eq!(run.part_of(iterations(5000), 0.5).left(), iterations(895));

        assert_eq!(run.nested(iterations(2000)).take(3000), Some(2000));
        assert_eq!((run.take(3000), run.take(1)), (Some(895), None));
    }

    #[test]
    fn a_stop_reaches_stages_and_nested_runs_but_not_the_run_outside() {
        let cancelled = Arc::new(AtomicBool::new(false));
        let run = Deadline::when_set(&cancelled).nested(Budget::UNLIMITED);
        let stage = run.part(0.5);
        let [first, second] = [(); 2].map(|()| stage.nested(Budget::UNLIMITED));
        first.stop();
        assert!(first.is_over() && !second.is_over() && !run.is_over());
        cancelled.store(true, Relaxed);
        assert!(second.is_over() && stage.is_over() && run.is_over());
    }
}
