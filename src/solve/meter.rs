//! How much of a budget is spent.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::time::{Duration, Instant};

use super::Budget;

/// Shared by the threads of a search and by whoever watches it.
pub struct Meter {
    budget: Budget,
    started: Instant,
    iterations: AtomicU64,
    stopped: AtomicBool,
    outer: Option<Arc<Meter>>,
}

impl Meter {
    pub fn start(budget: Budget) -> Self {
        let started = Instant::now();
        Self { budget, started, iterations: 0.into(), stopped: false.into(), outer: None }
    }

    /// For a search inside another, which is cut off with it but counts its own iterations.
    pub fn within(outer: &Arc<Self>, budget: Budget) -> Self {
        Self { outer: Some(Arc::clone(outer)), ..Self::start(budget) }
    }

    pub fn stop(&self) {
        self.stopped.store(true, Relaxed);
    }

    /// Whether it has been stopped or its time is up.
    pub fn is_cut_off(&self) -> bool {
        self.stopped.load(Relaxed)
            || self.budget.time.is_some_and(|t| self.started.elapsed() >= t)
            || self.outer.as_deref().is_some_and(Self::is_cut_off)
    }

    /// Takes up to `wanted` iterations out of the budget. None means that the search is over.
    pub fn take(&self, wanted: u64) -> Option<u64> {
        if self.is_cut_off() {
            return None;
        }
        let limit = self.budget.iterations.unwrap_or(u64::MAX);
        let granted = |taken: u64| wanted.min(limit - taken);
        let more = |taken: u64| (taken < limit).then(|| taken + granted(taken));
        self.iterations.fetch_update(Relaxed, Relaxed, more).ok().map(granted)
    }

    pub fn elapsed(&self) -> Duration {
        self.started.elapsed()
    }

    pub fn iterations(&self) -> u64 {
        self.iterations.load(Relaxed)
    }

    /// From 0 to 1, by whichever limit is nearer.
    pub fn progress(&self) -> f64 {
        let share = |spent: f64, whole: f64| if spent < whole { spent / whole } else { 1.0 };
        let Budget { time, iterations } = self.budget;
        let time = time.map(|time| share(self.started.elapsed().as_secs_f64(), time.as_secs_f64()));
        let iterations = iterations.map(|limit| share(self.iterations() as f64, limit as f64));
        time.into_iter().chain(iterations).fold(0.0, f64::max)
    }
}
