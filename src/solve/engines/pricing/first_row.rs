//! Finds a first row for a nurse, with a pricer that has not yet adapted.

use super::{HEURISTIC_WIDTH, NURSE_MUST_COST, Pricer};
use crate::solve::engines::worker::Worker;
use crate::solve::framework::Stopped;
use crate::ward::{Code, CodeSet};

/// The beam width of each search in turn. Each search also improves the multipliers.
const TRIES: [usize; 14] = [
    HEURISTIC_WIDTH,
    HEURISTIC_WIDTH,
    HEURISTIC_WIDTH,
    HEURISTIC_WIDTH,
    HEURISTIC_WIDTH,
    HEURISTIC_WIDTH,
    HEURISTIC_WIDTH,
    150,
    150,
    150,
    150,
    750,
    750,
    4000,
];

impl Pricer {
    /// Puts the cheapest row that it finds in `row`. That and `prices` are for the whole period.
    /// Returns whether `row` is then one of the pricer's rows, and a lower bound on the value of
    /// them all.
    pub fn improve_row(
        &mut self,
        row: &mut [Code],
        prices: &[f64],
        worker: &mut Worker<'_>,
    ) -> Result<(bool, f64), Stopped> {
        let mut bound = f64::NEG_INFINITY;
        let row = &mut row[self.days.clone()];
        let prices = &prices[self.days.start * self.codes..self.days.end * self.codes];
        let priced = prices.chunks(self.codes).zip(&*row).map(|(day, code)| day[code.index()]);
        let mut value = self.cost(row).map_or(f64::INFINITY, |cost| cost + priced.sum::<f64>());
        let wants_proof = prices.iter().all(|&price| price == 0.0);
        for max_width in TRIES {
            let found =
                self.cheapest(prices, value, max_width, &mut worker.scratch, &mut worker.work)?;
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
pub fn forced_breach(upper_bound: i64, bound: f64) -> i64 {
    (upper_bound as f64 + (bound / NURSE_MUST_COST - 1e-3).ceil()).clamp(0.0, upper_bound as f64)
        as i64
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
