//! The Lagrangian lower bound of a node.
//!
//! The paper's bound is the cost of the assigned patterns plus the cheapest pattern of each other
//! nurse. That ignores cover: where shifts cost something, it gives everyone the week off. Here
//! each day term `t` has a multiplier `price[t]`:
//!
//! ```text
//! bound = sum over nurses of min over patterns of (cost + sum over t of price[t] * added[t])
//! + sum over t of min over s of (charge[t](s) - price[t] * s)
//! ```
//!
//! This is a bound at any prices, and at prices of 0 it is the paper's.

use crate::solve::columns::{Curve, Goal};
use crate::solve::effort::Over;
use crate::solve::patterns::{Query, Wcsp};
use crate::solve::rows::Found;

/// A term's step size is the sum of these fractions of its own price, of the mean price and of the
/// lightest weight.
const OF_OWN: f64 = 0.1;
const OF_MEAN: f64 = 0.1;
const OF_LIGHTEST: f64 = 0.2;
/// Far more than the relative error of adding up a bound.
const ROUNDING: f64 = 1e-12;

#[derive(Clone)]
pub struct Pricing {
    /// For each day term.
    pub prices: Vec<f64>,
    /// For each nurse. They only guide the prices, and no bound relies on them.
    averages: Vec<Average>,
}

/// A weighted mean of the patterns that have been a nurse's cheapest.
#[derive(Clone, Default)]
struct Average {
    cost: f64,
    /// What it adds to day terms, for each of the nurse's links.
    added: Vec<f64>,
}

/// The node that is being bounded.
pub struct Node<'a> {
    goal: Goal,
    /// The nurses who are not assigned.
    open: &'a [usize],
    /// For each day term, its charge over the sums that it can still reach, and what the assigned
    /// cells add to it.
    curves: Vec<Curve>,
    settled: Vec<f64>,
}

impl<'a> Node<'a> {
    pub fn new(wcsp: &mut Wcsp<'_>, goal: Goal, open: &'a [usize]) -> Result<Self, Over> {
        let cover = &wcsp.cover;
        let curve = |(term, &(low, high)): (usize, &(i64, i64))| {
            Curve::under((low..=high).map(|sum| (sum as f64, cover.charge(term, sum, goal))))
        };
        let curves: Vec<Curve> = cover.reaches().iter().enumerate().map(curve).collect();
        let mut settled: Vec<f64> = cover.reaches().iter().map(|reach| reach.0 as f64).collect();
        let mut work = 60 * curves.len();
        for &nurse in open {
            for tie in &cover.ties[nurse] {
                settled[tie.term] -= tie.reach(cover.cells(nurse)).0 as f64;
            }
            work += 20 * cover.ties[nurse].len();
        }
        wcsp.worker.effort.spend(work)?;
        Ok(Self { goal, open, curves, settled })
    }
}

impl Pricing {
    /// Begins with the patterns that the `open` nurses had last.
    pub fn new(wcsp: &Wcsp<'_>, goal: Goal, open: &[usize], prices: Vec<f64>) -> Self {
        let mut averages = vec![Average::default(); wcsp.model.nurses()];
        for &nurse in open {
            let (ties, row) = (&wcsp.cover.ties[nurse], wcsp.roster.row(nurse));
            let added = ties.iter().map(|tie| tie.added_by(row) as f64).collect();
            averages[nurse] = Average { cost: goal.value(wcsp.row_score(nurse)), added };
        }
        Self { prices, averages }
    }

    /// Raises the bound by proximal Frank-Wolfe steps. In each sweep, every open nurse's average
    /// moves towards that nurse's cheapest pattern, and the prices are updated at once.
    pub fn improve(
        &mut self,
        wcsp: &mut Wcsp<'_>,
        node: &Node<'_>,
        sweeps: usize,
    ) -> Result<(), Over> {
        let mut sums = node.settled.clone();
        for &nurse in node.open {
            for (tie, added) in wcsp.cover.ties[nurse].iter().zip(&mut self.averages[nurse].added) {
                let (low, high) = tie.reach(wcsp.cover.cells(nurse));
                *added = added.clamp(low as f64, high as f64);
                sums[tie.term] += *added;
            }
        }
        for _ in 0..sweeps {
            let centres = self.prices.clone();
            let mean = centres.iter().map(|price| price.abs()).sum::<f64>() / centres.len() as f64;
            let least = OF_MEAN * mean + OF_LIGHTEST * node.goal.lightest;
            let rate = |term: usize| least + OF_OWN * centres[term].abs();
            let price = |term: usize, sum| node.curves[term].price(sum, centres[term], rate(term));
            self.prices = sums.iter().enumerate().map(|(term, &sum)| price(term, sum)).collect();
            for &nurse in node.open {
                let (ties, average) = (&wcsp.cover.ties[nurse], &self.averages[nurse]);
                let paid = ties.iter().zip(&average.added).map(|(t, a)| self.prices[t.term] * a);
                let known = average.cost + paid.sum::<f64>();
                let Some(row) = self.cheapest(wcsp, node, nurse, Some(known))?.row else {
                    continue;
                };

                let (ties, average) = (&wcsp.cover.ties[nurse], &mut self.averages[nurse]);
                let (mut cost, mut curvature) = (row.value, f64::MIN_POSITIVE);
                for (tie, added) in ties.iter().zip(&average.added) {
                    let new = tie.added_by(&row.codes) as f64;
                    cost -= self.prices[tie.term] * new;
                    curvature += rate(tie.term) * (new - added).powi(2);
                }
                let step = ((known - row.value) / curvature).clamp(0.0, 1.0);
                average.cost += step * (cost - average.cost);
                for (tie, added) in ties.iter().zip(&mut average.added) {
                    let change = step * (tie.added_by(&row.codes) as f64 - *added);
                    *added += change;
                    sums[tie.term] += change;
                    self.prices[tie.term] = price(tie.term, sums[tie.term]);
                }
            }
        }
        Ok(())
    }

    /// The lower bound. It leaves out the pattern of `but`, the nurse who is to be branched on.
    pub fn bound(
        &self,
        wcsp: &mut Wcsp<'_>,
        node: &Node<'_>,
        but: Option<usize>,
    ) -> Result<f64, Over> {
        let row = |nurse: usize| wcsp.row_score(nurse).penalty;
        let all: i64 = (0..wcsp.model.nurses()).map(row).sum();
        let assigned = all - node.open.iter().copied().map(row).sum::<i64>();
        let mut bound = if node.goal.with_penalty { assigned as f64 } else { 0.0 };
        let mut size = bound;
        for ((curve, &price), settled) in node.curves.iter().zip(&self.prices).zip(&node.settled) {
            let (least, part) = curve.least_net_of(price);
            (bound, size) =
                (bound + least + price * settled, size + part + (price * settled).abs());
        }
        for &nurse in node.open.iter().filter(|&&nurse| Some(nurse) != but) {
            let least = self.cheapest(wcsp, node, nurse, None)?.bound;
            if least == f64::INFINITY {
                return Ok(least);
            }
            (bound, size) = (bound + least, size + least.abs());
        }
        Ok(bound - ROUNDING * size)
    }

    /// How far a nurse's average is from being one pattern.
    pub fn doubt(&self, nurse: usize) -> f64 {
        self.averages[nurse].added.iter().map(|added| (added - added.round()).abs()).sum()
    }

    /// With `below`, a heuristic search for a pattern cheaper than that. Without, a search that
    /// gives a bound.
    fn cheapest(
        &self,
        wcsp: &mut Wcsp<'_>,
        node: &Node<'_>,
        nurse: usize,
        below: Option<f64>,
    ) -> Result<Found, Over> {
        let (cells, count) = (wcsp.cover.cells(nurse), wcsp.model.codes);
        let mut prices = vec![0.0; cells.len() * count];
        for tie in &wcsp.cover.ties[nurse] {
            let price = self.prices[tie.term] * tie.weight as f64;
            tie.codes.iter().for_each(|code| prices[tie.day * count + code.index()] += price);
        }
        wcsp.worker.effort.spend(25 * wcsp.cover.ties[nurse].len())?;
        let query = Query {
            cells,
            prices: &prices,
            with_penalty: node.goal.with_penalty,
            below: below.unwrap_or(f64::INFINITY),
            wants_bound: below.is_none(),
        };
        wcsp.domains[nurse].cheapest(&query, &mut wcsp.worker)
    }
}
