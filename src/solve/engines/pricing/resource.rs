//! A resource: a sum along a row, such as hours or nights, whose charge depends on its total.

use std::ops::Range;

use super::BuildError;
use super::graph::{EMPTY_INTERVAL, Graph, Interval, hull};
use super::open_hits::SumTerm;
use crate::score::Score;

const MOST_VALUES: i64 = 1 << 19;

pub struct Resource {
    /// Before each day and after the last, the least and the most that can still be added.
    pub remaining: Vec<Interval>,
    /// From the first day that adds to it to the last.
    pub days: Range<usize>,
    /// The charge for each total, from the lowest. Infinite where the total is ruled out.
    pub charges: Vec<f64>,
    /// The totals outside this are ruled out.
    pub allowed: Interval,
    /// The least total that keeps every lower limit, and the greatest that keeps every upper one.
    free_range: (i64, i64),
}

impl Resource {
    pub fn all(sums: &[SumTerm], graph: &Graph, slack: Score) -> Result<Vec<Self>, BuildError> {
        let days = graph.layers.len();
        let mut daily = vec![vec![(0, 0); days]; sums.len()];
        for (day, layer) in graph.layers.iter().enumerate() {
            let mut seen = vec![(EMPTY_INTERVAL, 0); sums.len()];
            for &(sum, amount) in layer.transitions.iter().flat_map(|transition| &transition.adds) {
                seen[sum] = (hull(seen[sum].0, (amount, amount)), seen[sum].1 + 1);
            }
            for (daily, (interval, transitions)) in daily.iter_mut().zip(seen) {
                let is_always_added = transitions > 0 && transitions == layer.transitions.len();
                daily[day] = if is_always_added { interval } else { hull(interval, (0, 0)) };
            }
        }
        sums.iter().zip(&daily).map(|(sum, daily)| Self::new(sum, daily, slack)).collect()
    }

    fn new(sum: &SumTerm, daily: &[Interval], slack: Score) -> Result<Self, BuildError> {
        let reach =
            daily.iter().map(|interval| i64::from(interval.0.abs()) + i64::from(interval.1.abs()));
        if reach.sum::<i64>() > MOST_VALUES {
            return Err(BuildError::TooLarge);
        }
        let mut remaining = vec![(0, 0); daily.len() + 1];
        for (day, (low, high)) in daily.iter().enumerate().rev() {
            remaining[day] = (remaining[day + 1].0 + low, remaining[day + 1].1 + high);
        }
        let totals = remaining[0].0..=remaining[0].1;
        let charges: Vec<f64> = totals.clone().map(|total| sum.charge(total, slack)).collect();
        let allowed = totals.zip(&charges).filter(|(_, charge)| charge.is_finite());
        let allowed = allowed.map(|(total, _)| (total, total)).fold(EMPTY_INTERVAL, hull);
        let adds = |interval: &Interval| *interval != (0, 0);
        let first = daily.iter().position(adds).unwrap_or(0);
        let last = daily.iter().rposition(adds).unwrap_or(0);
        Ok(Self {
            remaining,
            days: first..last + 1,
            charges,
            allowed,
            free_range: sum.free_range(),
        })
    }

    pub fn values(&self) -> usize {
        self.charges.len()
    }

    pub fn charge(&self, total: i32) -> f64 {
        self.charges.get(self.position(total)).copied().unwrap_or(f64::INFINITY)
    }

    /// The totals that break no limit, clamped to those that can be reached.
    pub fn free_totals(&self) -> Interval {
        let (low, high) = self.remaining[0];
        let within = |total: i64| total.clamp(low.into(), high.into()) as i32;
        (within(self.free_range.0), within(self.free_range.1))
    }

    pub fn has_ruled_out_totals(&self) -> bool {
        self.charges.iter().any(|charge| charge.is_infinite())
    }

    /// Whether no total in the interval breaks a limit.
    pub fn is_safe(&self, (low, high): Interval) -> bool {
        i64::from(low) >= self.free_range.0 && i64::from(high) <= self.free_range.1
    }

    /// The dominance test: whether the sum `a` before `day` is charged no more than `b`, whatever
    /// follows.
    pub fn dominates_sum(&self, day: usize, a: i32, b: i32) -> bool {
        let (low, high) = self.remaining[day];
        a == b
            || a < b && i64::from(a + low) >= self.free_range.0
            || a > b && i64::from(a + high) <= self.free_range.1
    }

    /// The index of a total in `charges`.
    pub fn position(&self, total: i32) -> usize {
        (total - self.remaining[0].0) as usize
    }
}
