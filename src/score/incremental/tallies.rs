//! The running sums of terms whose charge depends on the whole sum.

use super::cost::Cost;
use crate::model::{Charge, DayTerm, Limit, RowTerm, Side};

/// An amount to add to one running sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Addend {
    pub tally: u32,
    pub amount: i64,
}

#[derive(Clone, Copy)]
enum Scale {
    /// The most that one hit adds to the sum.
    Row {
        heaviest: i64,
    },
    Day,
}

/// Turns a term's sum into its cost.
pub struct Gauge<'a> {
    /// The lowest and highest sums that cost nothing.
    free: (i64, i64),
    limits: &'a [Limit],
    scale: Scale,
    /// The nurse of a row term, or the day of a day term.
    pub owner: usize,
}

impl<'a> Gauge<'a> {
    pub fn of_row(term: &'a RowTerm, nurse: usize) -> Self {
        let heaviest = term.patterns.iter().map(|pattern| pattern.weight.abs()).max().unwrap_or(1);
        Self::new(&term.limits, Scale::Row { heaviest }, nurse)
    }

    pub fn of_day(term: &'a DayTerm) -> Self {
        Self::new(&term.limits, Scale::Day, term.day as usize)
    }

    fn new(limits: &'a [Limit], scale: Scale, owner: usize) -> Self {
        let bounds = |side| limits.iter().filter(move |l| l.side == side).map(|l| l.bound);
        let lowest = bounds(Side::AtLeast).max().unwrap_or(i64::MIN);
        let highest = bounds(Side::AtMost).min().unwrap_or(i64::MAX);
        Self { free: (lowest, highest), limits, scale, owner }
    }

    #[inline]
    pub fn cost(&self, sum: i64) -> Cost {
        let mut cost = Cost::default();
        if self.free.0 <= sum && sum <= self.free.1 {
            return cost;
        }
        for limit in self.limits {
            match (limit.breach(sum), limit.charge, self.scale) {
                (0, ..) => {}
                (size, Charge::Weight(..), _) => cost.penalty += limit.charge.penalty(size),
                (size, Charge::Must, Scale::Day) => cost += Cost::of_must(size * size, 1),
                (size, Charge::Must, Scale::Row { heaviest }) => {
                    cost += Cost::of_must(size, (heaviest / limit.unit).max(1));
                }
            }
        }
        cost
    }
}

#[derive(Clone, Copy, Default)]
struct Tally {
    sum: i64,
    /// What has been added and is not yet staged.
    pending: i64,
    cost: Cost,
}

pub struct Tallies<'a> {
    gauges: &'a [Gauge<'a>],
    tallies: Vec<Tally>,
    touched: Vec<u32>,
    /// The index of each staged sum, and what it would become.
    staged: Vec<(usize, Tally)>,
}

impl<'a> Tallies<'a> {
    pub fn new(gauges: &'a [Gauge<'a>], sums: &[i64]) -> Self {
        let tally =
            |(gauge, &sum): (&Gauge<'_>, _)| Tally { sum, pending: 0, cost: gauge.cost(sum) };
        let tallies = gauges.iter().zip(sums).map(tally).collect();
        Self { gauges, tallies, touched: Vec::new(), staged: Vec::new() }
    }

    /// Adds each sum's cost to that of its owner.
    pub fn charge(&self, owners: &mut [Cost]) {
        for (gauge, tally) in self.gauges.iter().zip(&self.tallies) {
            owners[gauge.owner] += tally.cost;
        }
    }

    pub fn is_short(&self, number: usize) -> bool {
        self.tallies[number].sum < self.gauges[number].free.0
    }

    /// Adds or, with a `sign` of -1, subtracts. The addends' indices count from `first`.
    pub fn add(&mut self, first: u32, addends: &[Addend], sign: i64) {
        for addend in addends {
            self.tallies[(first + addend.tally) as usize].pending += sign * addend.amount;
            self.touched.push(first + addend.tally);
        }
    }

    /// Stages what has been added, and tells each owner how its cost would change.
    pub fn settle(&mut self, mut tell: impl FnMut(usize, Cost)) {
        for &number in &self.touched {
            let tally = &mut self.tallies[number as usize];
            if tally.pending != 0 {
                let gauge = &self.gauges[number as usize];
                let sum = tally.sum + std::mem::take(&mut tally.pending);
                let cost = gauge.cost(sum);
                tell(gauge.owner, cost - tally.cost);
                self.staged.push((number as usize, Tally { sum, pending: 0, cost }));
            }
        }
        self.touched.clear();
    }

    /// Keeps what is staged, and tells each owner how its cost has changed.
    pub fn commit(&mut self, mut tell: impl FnMut(usize, Cost)) {
        for (number, tally) in self.staged.drain(..) {
            tell(self.gauges[number].owner, tally.cost - self.tallies[number].cost);
            self.tallies[number] = tally;
        }
    }

    pub fn discard(&mut self) {
        for number in self.touched.drain(..) {
            self.tallies[number as usize].pending = 0;
        }
        self.staged.clear();
    }
}
