//! A Lagrangian multiplier on a relaxed resource. Paths pay `rate` for each unit that they add, and
//! the charge on the total is lowered by as much:
//!
//! ```text
//! charge(total) >= rate * total + min over t of (charge(t) - rate * t)
//! ```

use super::graph::Interval;
use super::resource::Resource;

/// Any `rate` gives a valid bound, and a good one gives a tight bound.
#[derive(Clone)]
pub struct Multiplier {
    pub rate: f64,
    /// The first and the last total that minimise `charge - rate * total`.
    cheapest: Interval,
    /// For each total, the minimum of `charge - rate * total` there or further away from
    /// `cheapest`.
    envelope: Vec<f64>,
}

impl Multiplier {
    pub fn new(resource: &Resource, rate: f64) -> Self {
        let lowest = resource.remaining[0].0;
        let lowered = |(charge, total): (&f64, i32)| charge - rate * f64::from(total);
        let mut envelope: Vec<f64> = resource.charges.iter().zip(lowest..).map(lowered).collect();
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
    pub fn completion_bound(&self, resource: &Resource, day: usize, sum: i32) -> f64 {
        let (low, high) = resource.remaining[day];
        if day >= resource.days.end {
            return resource.charge(sum);
        }
        let total = self.cheapest.0.max(sum + low).min(sum + high);
        // The beam may ask about a sum that no complete path has.
        let lowered = self.envelope.get(resource.position(total)).copied().unwrap_or(f64::INFINITY);
        lowered + self.rate * f64::from(sum)
    }

    /// The true cost of this total minus its Lagrangian estimate.
    pub fn underestimate(&self, resource: &Resource, total: i32) -> f64 {
        let least = self.envelope[resource.position(self.cheapest.0)];
        resource.charge(total) - self.rate * f64::from(total) - least
    }

    /// The subgradient of the bound in `rate`: how far a total lies outside `cheapest`.
    pub fn subgradient(&self, total: i32) -> f64 {
        f64::from(total - total.clamp(self.cheapest.0, self.cheapest.1))
    }
}
