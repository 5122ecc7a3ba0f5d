//! A resource: a sum along a row, such as hours or nights, whose charge depends on its total.

use std::ops::Range;

use super::Refusal;
use super::graph::{Graph, NO_SPAN, Span, hull};
use super::hits::Sum;
use crate::score::Score;

const MOST_VALUES: i64 = 1 << 19;

pub struct Counter {
    /// Before each day and after the last, the least and the most that can still be added.
    pub to_come: Vec<Span>,
    /// From the first day that adds to it to the last.
    pub days: Range<usize>,
    /// The charge for each total, from the lowest. Infinite where the total is ruled out.
    charges: Vec<f64>,
    /// The totals outside this are ruled out.
    pub allowed: Span,
    /// The least total that keeps every lower limit, and the greatest that keeps every upper one.
    band: (i64, i64),
}

impl Counter {
    pub fn all(sums: &[Sum], graph: &Graph, slack: Score) -> Result<Vec<Self>, Refusal> {
        let days = graph.layers.len();
        let mut daily = vec![vec![(0, 0); days]; sums.len()];
        for (day, layer) in graph.layers.iter().enumerate() {
            let mut seen = vec![(NO_SPAN, 0); sums.len()];
            for &(sum, amount) in layer.steps.iter().flat_map(|step| &step.adds) {
                seen[sum] = (hull(seen[sum].0, (amount, amount)), seen[sum].1 + 1);
            }
            for (daily, (span, steps)) in daily.iter_mut().zip(seen) {
                let is_always_added = steps > 0 && steps == layer.steps.len();
                daily[day] = if is_always_added { span } else { hull(span, (0, 0)) };
            }
        }
        sums.iter().zip(&daily).map(|(sum, daily)| Self::new(sum, daily, slack)).collect()
    }

    fn new(sum: &Sum, daily: &[Span], slack: Score) -> Result<Self, Refusal> {
        let reach = daily.iter().map(|span| i64::from(span.0.abs()) + i64::from(span.1.abs()));
        if reach.sum::<i64>() > MOST_VALUES {
            return Err(Refusal::TooLarge);
        }
        let mut to_come = vec![(0, 0); daily.len() + 1];
        for (day, (low, high)) in daily.iter().enumerate().rev() {
            to_come[day] = (to_come[day + 1].0 + low, to_come[day + 1].1 + high);
        }
        let totals = to_come[0].0..=to_come[0].1;
        let charges: Vec<f64> = totals.clone().map(|total| sum.charge(total, slack)).collect();
        let allowed = totals.zip(&charges).filter(|(_, charge)| charge.is_finite());
        let allowed = allowed.map(|(total, _)| (total, total)).fold(NO_SPAN, hull);
        let adds = |span: &Span| *span != (0, 0);
        let first = daily.iter().position(adds).unwrap_or(0);
        let last = daily.iter().rposition(adds).unwrap_or(0);
        Ok(Self { to_come, days: first..last + 1, charges, allowed, band: sum.band() })
    }

    pub fn values(&self) -> usize {
        self.charges.len()
    }

    pub fn charge(&self, total: i32) -> f64 {
        self.charges.get(self.position(total)).copied().unwrap_or(f64::INFINITY)
    }

    /// The totals that break no limit, clamped to those that can be reached.
    pub fn aim(&self) -> Span {
        let (low, high) = self.to_come[0];
        let within = |total: i64| total.clamp(low.into(), high.into()) as i32;
        (within(self.band.0), within(self.band.1))
    }

    pub fn has_ruled_out_totals(&self) -> bool {
        self.charges.iter().any(|charge| charge.is_infinite())
    }

    /// Whether no total in the interval breaks a limit.
    pub fn is_safe(&self, (low, high): Span) -> bool {
        i64::from(low) >= self.band.0 && i64::from(high) <= self.band.1
    }

    /// The dominance test: whether the sum `a` before `day` is charged no more than `b`, whatever
    /// follows.
    pub fn is_no_worse(&self, day: usize, a: i32, b: i32) -> bool {
        let (low, high) = self.to_come[day];
        a == b
            || a < b && i64::from(a + low) >= self.band.0
            || a > b && i64::from(a + high) <= self.band.1
    }

    fn position(&self, total: i32) -> usize {
        (total - self.to_come[0].0) as usize
    }
}

/// Any `rate` gives a valid bound, and a good one gives a tight bound.
#[derive(Clone)]
pub struct Toll {
    pub rate: f64,
    /// The first and the last total that minimise `charge - rate * total`.
    cheapest: Span,
    /// For each total, the minimum of `charge - rate * total` there or further away from
    /// `cheapest`.
    envelope: Vec<f64>,
}

impl Toll {
    pub fn new(counter: &Counter, rate: f64) -> Self {
        let lowest = counter.to_come[0].0;
        let lowered = |(charge, total): (&f64, i32)| charge - rate * f64::from(total);
        let mut envelope: Vec<f64> = counter.charges.iter().zip(lowest..).map(lowered).collect();
        let least = envelope.iter().copied().fold(f64::INFINITY, f64::min);
        let first = envelope.iter().position(|&charge| charge == least).unwrap_or(0);
        let last = envelope.iter().rposition(|&charge| charge == least).unwrap_or(0);
        (1..=first).for_each(|at| envelope[at] = envelope[at].min(envelope[at - 1]));
        for at in (first..envelope.len() - 1).rev() {
            envelope[at] = envelope[at].min(envelope[at + 1]);
        }
        Self { rate, cheapest: (lowest + first as i32, lowest + last as i32), envelope }
    }

    /// A lower bound on the final charge minus what later days pay at `rate`, given the `sum`
    /// before `day`.
    #[inline]
    pub fn outlook(&self, counter: &Counter, day: usize, sum: i32) -> f64 {
        let (low, high) = counter.to_come[day];
        if day >= counter.days.end {
            return counter.charge(sum);
        }
        let total = self.cheapest.0.max(sum + low).min(sum + high);
        // The beam may ask about a sum that no complete path has.
        let lowered = self.envelope.get(counter.position(total)).copied().unwrap_or(f64::INFINITY);
        lowered + self.rate * f64::from(sum)
    }

    /// The true cost of this total minus its Lagrangian estimate.
    pub fn surprise(&self, counter: &Counter, total: i32) -> f64 {
        let least = self.envelope[counter.position(self.cheapest.0)];
        counter.charge(total) - self.rate * f64::from(total) - least
    }

    /// The subgradient of the bound in `rate`: how far a total lies outside `cheapest`.
    pub fn excess(&self, total: i32) -> f64 {
        f64::from(total - total.clamp(self.cheapest.0, self.cheapest.1))
    }
}
