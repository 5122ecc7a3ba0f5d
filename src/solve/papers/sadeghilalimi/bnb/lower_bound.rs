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

use crate::solve::engines::column_generation::ConvexCost;
use crate::solve::engines::objective::ScalarObjective;
use crate::solve::engines::pricing::PricingResult;
use crate::solve::framework::Stopped;
use crate::solve::papers::sadeghilalimi::wcsp::{PatternQuery, Wcsp};

/// A term's step size is the sum of these fractions of its own price, of the mean price and of the
/// lightest weight.
const OF_OWN: f64 = 0.1;
const OF_MEAN: f64 = 0.1;
const OF_LIGHTEST: f64 = 0.2;
/// Far more than the relative error of adding up a bound.
const ROUNDING: f64 = 1e-12;

#[derive(Clone)]
pub struct LagrangianBound {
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
pub struct BoundNode<'a> {
    objective: ScalarObjective,
    /// The nurses who are not assigned.
    open: &'a [usize],
    /// For each day term, its charge over the sums that it can still reach, and what the assigned
    /// cells add to it.
    curves: Vec<ConvexCost>,
    assigned_sums: Vec<f64>,
}

impl<'a> BoundNode<'a> {
    pub fn new(
        wcsp: &mut Wcsp<'_>,
        objective: ScalarObjective,
        open: &'a [usize],
    ) -> Result<Self, Stopped> {
        let cover = &wcsp.cover;
        let curve = |(term, &(low, high)): (usize, &(i64, i64))| {
            ConvexCost::under(
                (low..=high).map(|sum| (sum as f64, cover.charge(term, sum, objective))),
            )
        };
        let curves: Vec<ConvexCost> = cover.sum_ranges().iter().enumerate().map(curve).collect();
        let mut assigned_sums: Vec<f64> =
            cover.sum_ranges().iter().map(|sum_range| sum_range.0 as f64).collect();
        let mut work = 60 * curves.len();
        for &nurse in open {
            for link in &cover.links[nurse] {
                assigned_sums[link.term] -= link.sum_range(cover.cells(nurse)).0 as f64;
            }
            work += 20 * cover.links[nurse].len();
        }
        wcsp.worker.work.spend(work)?;
        Ok(Self { objective, open, curves, assigned_sums })
    }
}

impl LagrangianBound {
    /// Begins with the patterns that the `open` nurses had last.
    pub fn new(
        wcsp: &Wcsp<'_>,
        objective: ScalarObjective,
        open: &[usize],
        prices: Vec<f64>,
    ) -> Self {
        let mut averages = vec![Average::default(); wcsp.model.nurses()];
        for &nurse in open {
            let links = &wcsp.cover.links[nurse];
            let row = wcsp.roster.row(nurse);
            let added = links.iter().map(|link| link.added_by(row) as f64).collect();
            averages[nurse] = Average { cost: objective.value(wcsp.row_score(nurse)), added };
        }
        Self { prices, averages }
    }

    /// Raises the bound by proximal Frank-Wolfe steps. In each sweep, every open nurse's average
    /// moves towards that nurse's cheapest pattern, and the prices are updated at once.
    pub fn improve(
        &mut self,
        wcsp: &mut Wcsp<'_>,
        node: &BoundNode<'_>,
        sweeps: usize,
    ) -> Result<(), Stopped> {
        let mut sums = node.assigned_sums.clone();
        for &nurse in node.open {
            for (link, added) in wcsp.cover.links[nurse].iter().zip(&mut self.averages[nurse].added)
            {
                let (low, high) = link.sum_range(wcsp.cover.cells(nurse));
                *added = added.clamp(low as f64, high as f64);
                sums[link.term] += *added;
            }
        }
        for _ in 0..sweeps {
            let multipliers = self.prices.clone();
            let mean =
                multipliers.iter().map(|price| price.abs()).sum::<f64>() / multipliers.len() as f64;
            let least = OF_MEAN * mean + OF_LIGHTEST * node.objective.lightest;
            let rate = |term: usize| least + OF_OWN * multipliers[term].abs();
            let price =
                |term: usize, sum| node.curves[term].price(sum, multipliers[term], rate(term));
            self.prices = sums.iter().enumerate().map(|(term, &sum)| price(term, sum)).collect();
            for &nurse in node.open {
                let links = &wcsp.cover.links[nurse];
                let average = &self.averages[nurse];
                let paid = links.iter().zip(&average.added).map(|(t, a)| self.prices[t.term] * a);
                let known = average.cost + paid.sum::<f64>();
                let Some(row) = self.cheapest(wcsp, node, nurse, Some(known))?.row else {
                    continue;
                };

                let links = &wcsp.cover.links[nurse];
                let average = &mut self.averages[nurse];
                let mut cost = row.value;
                let mut curvature = f64::MIN_POSITIVE;
                for (link, added) in links.iter().zip(&average.added) {
                    let new = link.added_by(&row.codes) as f64;
                    cost -= self.prices[link.term] * new;
                    curvature += rate(link.term) * (new - added).powi(2);
                }
                let step = ((known - row.value) / curvature).clamp(0.0, 1.0);
                average.cost += step * (cost - average.cost);
                for (link, added) in links.iter().zip(&mut average.added) {
                    let change = step * (link.added_by(&row.codes) as f64 - *added);
                    *added += change;
                    sums[link.term] += change;
                    self.prices[link.term] = price(link.term, sums[link.term]);
                }
            }
        }
        Ok(())
    }

    /// The lower bound. It leaves out the pattern of `but`, the nurse who is to be branched on.
    pub fn bound(
        &self,
        wcsp: &mut Wcsp<'_>,
        node: &BoundNode<'_>,
        but: Option<usize>,
    ) -> Result<f64, Stopped> {
        let row = |nurse: usize| wcsp.row_score(nurse).penalty;
        let all: i64 = (0..wcsp.model.nurses()).map(row).sum();
        let assigned = all - node.open.iter().copied().map(row).sum::<i64>();
        let mut bound = if node.objective.with_penalty { assigned as f64 } else { 0.0 };
        let mut size = bound;
        for ((curve, &price), assigned_sums) in
            node.curves.iter().zip(&self.prices).zip(&node.assigned_sums)
        {
            let (least, part) = curve.lagrangian_minimum(price);
            (bound, size) = (
                bound + least + price * assigned_sums,
                size + part + (price * assigned_sums).abs(),
            );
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
    pub fn fractionality(&self, nurse: usize) -> f64 {
        self.averages[nurse].added.iter().map(|added| (added - added.round()).abs()).sum()
    }

    /// With `below`, a heuristic search for a pattern cheaper than that. Without, a search that
    /// gives a bound.
    fn cheapest(
        &self,
        wcsp: &mut Wcsp<'_>,
        node: &BoundNode<'_>,
        nurse: usize,
        below: Option<f64>,
    ) -> Result<PricingResult, Stopped> {
        let cells = wcsp.cover.cells(nurse);
        let count = wcsp.model.codes;
        let mut prices = vec![0.0; cells.len() * count];
        for link in &wcsp.cover.links[nurse] {
            let price = self.prices[link.term] * link.weight as f64;
            link.codes.iter().for_each(|code| prices[link.day * count + code.index()] += price);
        }
        wcsp.worker.work.spend(25 * wcsp.cover.links[nurse].len())?;
        let query = PatternQuery {
            cells,
            prices: &prices,
            with_penalty: node.objective.with_penalty,
            below: below.unwrap_or(f64::INFINITY),
            wants_bound: below.is_none(),
        };
        wcsp.domains[nurse].cheapest(&query, &mut wcsp.worker)
    }
}
