//! The running sums of terms whose charge depends on the whole sum.

use super::cost::PartCost;
use crate::model::{Charge, DayTerm, Limit, RowTerm, Side};

/// An amount to add to one running sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Addend {
    pub index: u32,
    pub amount: i64,
}

#[derive(Clone, Copy)]
enum TermKind {
    /// The most that one hit adds to the sum.
    Row {
        heaviest: i64,
    },
    Day,
}

/// Turns a term's sum into its cost.
pub struct SumCost<'a> {
    /// The lowest and highest sums that cost nothing.
    free: (i64, i64),
    limits: &'a [Limit],
    kind: TermKind,
    /// The nurse of a row term, or the day of a day term.
    pub owner: usize,
}

impl<'a> SumCost<'a> {
    pub fn of_row(term: &'a RowTerm, nurse: usize) -> Self {
        let heaviest = term.patterns.iter().map(|pattern| pattern.weight.abs()).max().unwrap_or(1);
        Self::new(&term.limits, TermKind::Row { heaviest }, nurse)
    }

    pub fn of_day(term: &'a DayTerm) -> Self {
        Self::new(&term.limits, TermKind::Day, term.day as usize)
    }

    fn new(limits: &'a [Limit], kind: TermKind, owner: usize) -> Self {
        let bounds = |side| limits.iter().filter(move |l| l.side == side).map(|l| l.bound);
        let lowest = bounds(Side::AtLeast).max().unwrap_or(i64::MIN);
        let highest = bounds(Side::AtMost).min().unwrap_or(i64::MAX);
        Self { free: (lowest, highest), limits, kind, owner }
    }

    #[inline]
    pub fn cost(&self, sum: i64) -> PartCost {
        let mut cost = PartCost::default();
        if self.free.0 <= sum && sum <= self.free.1 {
            return cost;
        }
        for limit in self.limits {
            match (limit.breach(sum), limit.charge, self.kind) {
                (0, ..) => {}
                (size, Charge::Weight(..), _) => cost.penalty += limit.charge.penalty(size),
                (size, Charge::Must, TermKind::Day) => cost += PartCost::of_must(size * size, 1),
                (size, Charge::Must, TermKind::Row { heaviest }) => {
                    cost += PartCost::of_must(size, (heaviest / limit.unit).max(1));
                }
            }
        }
        cost
    }
}

#[derive(Clone, Copy, Default)]
struct RunningSum {
    sum: i64,
    /// What has been added and is not yet staged.
    pending: i64,
    cost: PartCost,
}

pub struct RunningSums<'a> {
    sum_costs: &'a [SumCost<'a>],
    running_sums: Vec<RunningSum>,
    touched: Vec<u32>,
    /// The index of each staged sum, and what it would become.
    staged: Vec<(usize, RunningSum)>,
}

impl<'a> RunningSums<'a> {
    pub fn new(sum_costs: &'a [SumCost<'a>], sums: &[i64]) -> Self {
        let entry = |(sum_cost, &sum): (&SumCost<'_>, _)| RunningSum {
            sum,
            pending: 0,
            cost: sum_cost.cost(sum),
        };
        let running_sums = sum_costs.iter().zip(sums).map(entry).collect();
        Self { sum_costs, running_sums, touched: Vec::new(), staged: Vec::new() }
    }

    /// Adds each sum's cost to that of its owner.
    pub fn charge(&self, owners: &mut [PartCost]) {
        for (sum_cost, entry) in self.sum_costs.iter().zip(&self.running_sums) {
            owners[sum_cost.owner] += entry.cost;
        }
    }

    pub fn is_short(&self, number: usize) -> bool {
        self.running_sums[number].sum < self.sum_costs[number].free.0
    }

    /// Adds or, with a `sign` of -1, subtracts. The addends' indices count from `first`.
    pub fn add(&mut self, first: u32, addends: &[Addend], sign: i64) {
        for addend in addends {
            self.running_sums[(first + addend.index) as usize].pending += sign * addend.amount;
            self.touched.push(first + addend.index);
        }
    }

    /// Stages what has been added, and tells each owner how its cost would change.
    pub fn stage(&mut self, mut report: impl FnMut(usize, PartCost)) {
        for &number in &self.touched {
            let entry = &mut self.running_sums[number as usize];
            if entry.pending != 0 {
                let sum_cost = &self.sum_costs[number as usize];
                let sum = entry.sum + std::mem::take(&mut entry.pending);
                let cost = sum_cost.cost(sum);
                report(sum_cost.owner, cost - entry.cost);
                self.staged.push((number as usize, RunningSum { sum, pending: 0, cost }));
            }
        }
        self.touched.clear();
    }

    /// Keeps what is staged, and tells each owner how its cost has changed.
    pub fn commit(&mut self, mut report: impl FnMut(usize, PartCost)) {
        for (number, entry) in self.staged.drain(..) {
            report(self.sum_costs[number].owner, entry.cost - self.running_sums[number].cost);
            self.running_sums[number] = entry;
        }
    }

    pub fn discard(&mut self) {
        for number in self.touched.drain(..) {
            self.running_sums[number as usize].pending = 0;
        }
        self.staged.clear();
    }
}
