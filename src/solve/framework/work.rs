//! Counts one thread's work, and takes it out of the search's budget.
//!
//! Choices that followed the clock would differ from run to run. So each part of a search estimates
//! its own work, in units of about a nanosecond, and choices follow that.

use super::Deadline;

/// The work that counts as one iteration: about that of one move of the annealing.
pub const ITERATION: u64 = 200;
/// The work between two checks of the deadline.
const BATCH: u64 = 50_000;

/// The search has been stopped, or its budget is spent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

pub struct WorkCounter<'a> {
    deadline: &'a Deadline,
    spent: u64,
    /// The work that has not yet been taken out of the budget.
    uncharged: u64,
}

impl<'a> WorkCounter<'a> {
    pub fn new(deadline: &'a Deadline) -> Self {
        Self { deadline, spent: 0, uncharged: 0 }
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Stopped> {
        self.spent += work as u64;
        self.uncharged += work as u64;
        if self.uncharged >= BATCH {
            self.deadline.take(self.uncharged / ITERATION).ok_or(Stopped)?;
            self.uncharged %= ITERATION;
        }
        Ok(())
    }

    pub fn check(&self) -> Result<(), Stopped> {
        self.deadline.take(0).map(drop).ok_or(Stopped)
    }

    /// Counts work whose iterations were taken from the deadline directly.
    pub fn add_prepaid(&mut self, work: u64) {
        self.spent += work;
    }
}
