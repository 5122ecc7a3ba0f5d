//! Counts one thread's work, and takes it out of the search's budget.
//!
//! Choices that followed the clock would differ from run to run. So each part of a search estimates
//! its own work, in units of about a nanosecond, and choices follow that.

use super::meter::Meter;

/// The work that counts as one iteration: about that of one move of the annealing.
pub const ITERATION: u64 = 200;
/// The work between two checks of the deadline.
const BATCH: u64 = 50_000;

/// The search has been stopped, or its budget is spent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Over;

pub struct Effort<'a> {
    meter: &'a Meter,
    spent: u64,
    /// The work that has not yet been taken out of the budget.
    owed: u64,
}

impl<'a> Effort<'a> {
    pub fn new(meter: &'a Meter) -> Self {
        Self { meter, spent: 0, owed: 0 }
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Over> {
        self.spent += work as u64;
        self.owed += work as u64;
        if self.owed >= BATCH {
            self.meter.take(self.owed / ITERATION).ok_or(Over)?;
            self.owed %= ITERATION;
        }
        Ok(())
    }

    pub fn check(&self) -> Result<(), Over> {
        self.meter.take(0).map(drop).ok_or(Over)
    }

    /// Counts work whose iterations were taken from the deadline directly.
    pub fn note(&mut self, work: u64) {
        self.spent += work;
    }
}
