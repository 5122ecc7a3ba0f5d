//! Enumerates a nurse's patterns lazily, cheapest first, by Lawler's k-best method. Once the
//! cheapest of a set is returned, the rest are split by the first day on which they differ from it.

use super::{PatternQuery, Wcsp};
use crate::solve::framework::Stopped;
use crate::ward::{Code, CodeSet};

/// With more sets than this waiting, the latest is taken instead of the cheapest. That keeps their
/// number down, and still lists every pattern.
const MOST_SETS: usize = 500;
/// A search looks this far past what is wanted, so that its bound clears that despite rounding.
const OVERSHOOT: f64 = 0.25;

pub struct PatternEnumerator {
    pub nurse: usize,
    prices: Vec<f64>,
    with_penalty: bool,
    sets: Vec<PatternSet>,
}

/// The patterns that fit some cells.
struct PatternSet {
    cells: Vec<CodeSet>,
    /// None has a lower value.
    bound: f64,
    state: SetState,
}

enum SetState {
    Unsearched,
    Cheapest(Vec<Code>),
    /// This one has been given out.
    AllBut(Vec<Code>),
}

impl PatternEnumerator {
    /// Enumerates the patterns that the nurse has left, at a price for each code of each day.
    pub fn new(wcsp: &Wcsp<'_>, nurse: usize, prices: Vec<f64>, with_penalty: bool) -> Self {
        let cells = wcsp.cover.cells(nurse).to_vec();
        let sets =
            vec![PatternSet { cells, bound: f64::NEG_INFINITY, state: SetState::Unsearched }];
        Self { nurse, prices, with_penalty, sets }
    }

    /// Whether every pattern of a value under `below` has been given out.
    pub fn is_exhausted(&self, below: f64) -> bool {
        self.sets.iter().all(|set| set.bound >= below)
    }

    /// Does at most one search, so that the caller can give up, and returns the next pattern if it
    /// reaches one. `below` must never rise from call to call.
    pub fn step(&mut self, below: f64, wcsp: &mut Wcsp<'_>) -> Result<Option<Vec<Code>>, Stopped> {
        self.sets.retain(|set| set.bound < below);
        wcsp.worker.work.spend(200 + 6 * self.sets.len())?;
        let from = if self.sets.len() > MOST_SETS { self.sets.len() - 1 } else { 0 };
        let bound = |at: &usize| self.sets[*at].bound;
        let Some(at) = (from..self.sets.len()).rev().min_by(|a, b| bound(a).total_cmp(&bound(b)))
        else {
            return Ok(None);
        };
        let PatternSet { cells, bound, state } = self.sets.remove(at);
        match state {
            SetState::Unsearched => self.search(cells, bound, below, wcsp)?,
            SetState::Cheapest(pattern) => {
                self.sets.push(PatternSet {
                    cells,
                    bound,
                    state: SetState::AllBut(pattern.clone()),
                });
                return Ok(Some(pattern));
            }
            SetState::AllBut(pattern) => self.split(cells, bound, Some(pattern)),
        }
        Ok(None)
    }

    fn search(
        &mut self,
        cells: Vec<CodeSet>,
        bound: f64,
        below: f64,
        wcsp: &mut Wcsp<'_>,
    ) -> Result<(), Stopped> {
        let query = PatternQuery {
            cells: &cells,
            prices: &self.prices,
            with_penalty: self.with_penalty,
            below: below + OVERSHOOT,
            wants_bound: true,
        };
        let found = wcsp.domains[self.nurse].cheapest(&query, &mut wcsp.worker)?;
        let bound = bound.max(found.bound);
        match found.row {
            _ if bound >= below => {}
            Some(row) => {
                self.sets.push(PatternSet { cells, bound, state: SetState::Cheapest(row.codes) })
            }
            // The search was too narrow to tell. Smaller sets are easier.
            None => self.split(cells, bound, None),
        }
        Ok(())
    }

    /// Splits on the first open day. A set with none has only the pattern that was dealt with.
    fn split(&mut self, mut cells: Vec<CodeSet>, bound: f64, given: Option<Vec<Code>>) {
        let Some(day) = cells.iter().position(|cell| cell.len() > 1) else { return };
        let first = || cells[day].iter().next().unwrap_or_default();
        let code = given.as_ref().map_or_else(first, |pattern| pattern[day]);
        let mut others = cells.clone();
        (cells[day], others[day]) = (code.into(), others[day] - code.into());
        self.sets.push(PatternSet {
            cells,
            bound,
            state: given.map_or(SetState::Unsearched, SetState::AllBut),
        });
        self.sets.push(PatternSet { cells: others, bound, state: SetState::Unsearched });
    }
}
