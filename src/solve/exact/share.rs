//! A part of a search's budget.

use std::time::{Duration, Instant};

use crate::solve::meter::Meter;
use crate::solve::{Budget, Search};

/// What shares are reckoned from where a search has no limit: the paper's ten minutes.
const NOMINAL: Duration = Duration::from_secs(600);
/// The iterations that a step of a solver counts for. It is far more work than a move of annealing.
const STEP: u64 = 25;

/// It ends when its own time or iterations are spent, or when the search does.
#[derive(Clone, Copy)]
pub struct Share<'a> {
    meter: &'a Meter,
    deadline: Option<Instant>,
    /// The meter's count at which it ends.
    last: Option<u64>,
}

impl<'a> Share<'a> {
    /// All that is left of a search that has spent no iterations yet.
    pub fn whole(search: &'a Search) -> Self {
        let Budget { time, iterations } = search.task.budget;
        let left = time.map(|time| scaled(time, 1.0 - search.meter.progress()));
        let deadline = left.and_then(|left| Instant::now().checked_add(left));
        Self { meter: &search.meter, deadline, last: iterations }
    }

    pub fn left(self) -> Budget {
        Budget {
            time: self.deadline.map(|end| end.saturating_duration_since(Instant::now())),
            iterations: self.last.map(|last| last.saturating_sub(self.meter.iterations())),
        }
    }

    /// A `fraction` of `budget` from now on, or as much as is left.
    pub fn take(self, budget: Budget, fraction: f64) -> Self {
        let time = budget.time.or(budget.iterations.is_none().then_some(NOMINAL));
        let deadline = time.and_then(|time| Instant::now().checked_add(scaled(time, fraction)));
        let last = (budget.iterations).map(|count| {
            self.meter.iterations().saturating_add((count as f64 * fraction).ceil() as u64)
        });
        Self {
            meter: self.meter,
            deadline: deadline.into_iter().chain(self.deadline).min(),
            last: last.into_iter().chain(self.last).min(),
        }
    }

    /// A `fraction` of what is left.
    pub fn part(self, fraction: f64) -> Self {
        self.take(self.left(), fraction)
    }

    /// A step is a pivot of the simplex method, or a conflict or a solution in Pumpkin.
    pub fn spend(self, steps: u64) {
        self.meter.take(steps.saturating_mul(STEP));
    }

    pub fn is_over(self) -> bool {
        let Budget { time, iterations } = self.left();
        time == Some(Duration::ZERO) || iterations == Some(0) || self.meter.is_cut_off()
    }
}

fn scaled(time: Duration, fraction: f64) -> Duration {
    Duration::try_from_secs_f64(time.as_secs_f64() * fraction).unwrap_or(time)
}
