//! Finds a first row for a nurse, with a pricer that has not yet adapted.

use super::{OWN_MUST, QUICK, RowOptimiser};
use crate::solve::effort::Over;
use crate::solve::worker::Worker;
use crate::ward::{Code, CodeSet};

/// The beam width of each search in turn. Each search also improves the multipliers.
const TRIES: [usize; 14] =
    [QUICK, QUICK, QUICK, QUICK, QUICK, QUICK, QUICK, 150, 150, 150, 150, 750, 750, 4000];

impl RowOptimiser {
    /// Puts the cheapest row that it finds in `row`. That and `prices` are for the whole period.
    /// Returns whether `row` is then one of the pricer's rows, and a lower bound on the value of
    /// them all.
    pub fn take_cheapest(
        &mut self,
        row: &mut [Code],
        prices: &[f64],
        worker: &mut Worker<'_>,
    ) -> Result<(bool, f64), Over> {
        let mut bound = f64::NEG_INFINITY;
        let row = &mut row[self.days.clone()];
        let prices = &prices[self.days.start * self.codes..self.days.end * self.codes];
        let priced = prices.chunks(self.codes).zip(&*row).map(|(day, code)| day[code.index()]);
        let mut value = self.cost(row).map_or(f64::INFINITY, |cost| cost + priced.sum::<f64>());
        let wants_proof = prices.iter().all(|&price| price == 0.0);
        for widest in TRIES {
            let found =
                self.cheapest(prices, value, widest, &mut worker.scratch, &mut worker.effort)?;
            bound = bound.max(found.bound);
            if let Some(cheaper) = found.row {
                row.copy_from_slice(&cheaper.codes);
                value = cheaper.value;
            }
            if bound + 1.0 >= value || value.is_finite() && !wants_proof {
                break;
            }
        }
        Ok((value.is_finite(), bound))
    }
}

/// The least `hard_nurse` of a nurse, given a `bound` from a pricer that has no prices, counts only
/// Musts, and was built under `upper_bound`.
pub fn forced_breach(ceiling: i64, bound: f64) -> i64 {
    (ceiling as f64 + (bound / OWN_MUST - 1e-3).ceil()).clamp(0.0, ceiling as f64) as i64
}

/// What is left of `cells` with only a day off, the code in `row` and the `few` cheapest each day.
pub fn cheapest_codes(cells: &[CodeSet], row: &[Code], prices: &[f64], few: usize) -> Vec<CodeSet> {
    let keep = |((&open, prices), &now): ((&CodeSet, &[f64]), &Code)| {
        let mut codes: Vec<Code> = open.iter().collect();
        codes.sort_by(|a, b| prices[a.index()].total_cmp(&prices[b.index()]));
        codes.into_iter().take(few).chain([Code::OFF, now]).collect::<CodeSet>() & open
    };
    cells.iter().zip(prices.chunks(prices.len() / cells.len())).zip(row).map(keep).collect()
}
