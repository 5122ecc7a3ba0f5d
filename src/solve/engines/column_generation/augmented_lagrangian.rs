//! Solves the master's relaxation approximately, by the augmented Lagrangian method (the method of
//! multipliers) with pairwise Frank-Wolfe steps.
//!
//! Each day term's cost is smoothed around its multiplier, so that its price follows its sum
//! continuously:
//!
//! ```text
//! price = multiplier + rho * (sum - breakpoint), clamped to the slopes on either side
//! ```
//!
//! Each nurse in turn moves weight to the cheapest column at those prices, and then each multiplier
//! is set to its price. Unlike the simplex method's duals, the prices do not oscillate. So few
//! pricing rounds are needed, and the work of a round is linear in the size of the ward.

use std::ops::RangeInclusive;

use super::convex_cost::ConvexCost;
use super::master::Master;
use super::nurse_columns::{Coefficient, Column, NurseColumns};
use crate::solve::engines::pricing::HEURISTIC_WIDTH;
use crate::solve::engines::worker::Worker;
use crate::solve::framework::Stopped;

/// A column's amount is rounded down to 0 below this.
const NEGLIGIBLE: f64 = 1e-4;
/// A column with no amount is dropped after this many rounds.
const MOST_IDLE_ROUNDS: u32 = 8;
/// The multiplier updates in a round, and the sweeps over all nurses after each.
const MULTIPLIER_UPDATES: usize = 5;
const SWEEPS: usize = 2;
/// A term's `rho` is the sum of these fractions of its own price, of the mean price and of the
/// lightest weight. So a price can climb fast to a heavy weight, and still converge among light
/// ones.
const OF_OWN: f64 = 0.1;
const OF_MEAN: f64 = 0.1;
const OF_LIGHTEST: f64 = 0.2;
/// The relaxation counts as solved once its remaining error is this fraction of its distance below
/// the cutoff.
const NEAR: f64 = 0.05;
/// That distance counts up to this many times the lightest weight.
const MOST_ROOM: f64 = 100.0;

pub struct AugmentedLagrangian {
    terms: Vec<TermState>,
    values: Vec<f64>,
}

#[derive(Clone, Copy, Default)]
struct TermState {
    sum: f64,
    multiplier: f64,
    rho: f64,
    /// Its coefficient in the column that weight is moving to.
    target: f64,
}

impl AugmentedLagrangian {
    pub fn new(master: &Master) -> Self {
        Self { terms: vec![TermState::default(); master.term_costs.len()], values: Vec::new() }
    }

    /// Runs pricing rounds until the relaxation is solved accurately enough to compare with
    /// `cutoff`. Returns whether it seems to lie below.
    pub fn relax(
        &mut self,
        master: &mut Master,
        cutoff: f64,
        rounds: RangeInclusive<usize>,
        worker: &mut Worker<'_>,
    ) -> Result<bool, Stopped> {
        let objective = master.objective;
        for round in 1..=*rounds.end() {
            let gain = self.round(master, worker)?;
            let estimate = master.estimate();
            if objective.round_up(estimate - gain) >= cutoff {
                return Ok(false);
            }
            let room =
                (cutoff - estimate).min(MOST_ROOM * objective.lightest).max(objective.weight_gcd);
            // A tiny error in a heavy term distorts the primal value, so the duality gap counts for
            // little.
            let error = gain + 0.1 * (master.value() - estimate).abs();
            if round >= *rounds.start() && error <= NEAR * room {
                break;
            }
        }
        Ok(true)
    }

    /// Prices each nurse once and re-optimises. Returns the total by which the new columns undercut
    /// the old.
    pub fn round(&mut self, master: &mut Master, worker: &mut Worker<'_>) -> Result<f64, Stopped> {
        self.recompute_sums(master, worker)?;
        self.update_multipliers(master);
        let mut gain = 0.0;
        for block in master.blocks.iter_mut().filter(|block| !block.is_fixed()) {
            gain += block.price(&master.prices, HEURISTIC_WIDTH, worker)?.gain;
            let work = self.frank_wolfe_step(block, &master.term_costs, &mut master.prices);
            worker.work.spend(work)?;
        }
        self.reoptimise(master, worker)?;
        for block in &mut master.blocks {
            block.combination.retain_mut(|weighted| {
                weighted.idle = if weighted.amount > 0.0 { 0 } else { weighted.idle + 1 };
                weighted.idle <= MOST_IDLE_ROUNDS
            });
        }
        Ok(gain)
    }

    /// Improves the amounts and the prices without generating columns.
    pub fn reoptimise(
        &mut self,
        master: &mut Master,
        worker: &mut Worker<'_>,
    ) -> Result<(), Stopped> {
        self.recompute_sums(master, worker)?;
        for _ in 0..MULTIPLIER_UPDATES {
            self.update_multipliers(master);
            for _ in 0..SWEEPS {
                for block in master.blocks.iter_mut().filter(|block| block.combination.len() > 1) {
                    let work = self.frank_wolfe_step(block, &master.term_costs, &mut master.prices);
                    worker.work.spend(work)?;
                }
            }
        }
        Ok(())
    }

    fn recompute_sums(&mut self, master: &Master, worker: &mut Worker<'_>) -> Result<(), Stopped> {
        self.terms.iter_mut().zip(master.sums()).for_each(|(term, sum)| term.sum = sum);
        let columns = master.blocks.iter().flat_map(|block| &block.combination);
        let entries: usize = columns.map(|weighted| weighted.column.entries.len()).sum();
        worker.work.spend(3 * entries + 50 * self.terms.len())
    }

    fn update_multipliers(&mut self, master: &mut Master) {
        let Master { prices, term_costs, objective, .. } = master;
        let mean = prices.iter().map(|price| price.abs()).sum::<f64>() / prices.len() as f64;
        let least = OF_MEAN * mean + OF_LIGHTEST * objective.lightest;
        for ((price, term_cost), term) in prices.iter_mut().zip(&**term_costs).zip(&mut self.terms)
        {
            (term.multiplier, term.rho) = (*price, least + OF_OWN * price.abs());
            *price = term_cost.price(term.sum, term.multiplier, term.rho);
        }
    }

    /// The pairwise Frank-Wolfe step: moves weight from each dearer column to the cheapest, by
    /// `saving / curvature`, which is sure to lower the cost. Returns the work done.
    fn frank_wolfe_step(
        &mut self,
        block: &mut NurseColumns,
        term_costs: &[ConvexCost],
        prices: &mut [f64],
    ) -> usize {
        let combination = &mut block.combination;
        self.values.clear();
        self.values.extend(combination.iter().map(|weighted| weighted.column.value(prices)));
        let cheapest =
            (0..combination.len()).min_by(|&a, &b| self.values[a].total_cmp(&self.values[b]));
        let Some(cheapest) = cheapest else { return 0 };
        let (before, rest) = combination.split_at_mut(cheapest);
        let Some((best, after)) = rest.split_first_mut() else { return 0 };
        let length = best.column.entries.len() + 5;
        let mut work = length * (self.values.len() + 2);
        let mut norm = 0.0;
        for &(term, amount) in &best.column.entries {
            let term = &mut self.terms[term as usize];
            term.target = amount.into();
            norm += term.rho * term.target * term.target;
        }
        for weighted in before.iter_mut().chain(after).filter(|weighted| weighted.amount > 0.0) {
            let saving = weighted.column.value(prices) - best.column.value(prices);
            work += 2 * length;
            if saving <= 1e-9 {
                continue;
            }
            let apart = |&(term, amount): &Coefficient| {
                let term = &self.terms[term as usize];
                let amount = f64::from(amount);
                term.rho * amount * (amount - 2.0 * term.target)
            };
            let curvature = norm + weighted.column.entries.iter().map(apart).sum::<f64>();
            let moved = saving / curvature.max(f64::MIN_POSITIVE);
            let moved = if moved > weighted.amount - NEGLIGIBLE { weighted.amount } else { moved };
            weighted.amount -= moved;
            best.amount += moved;
            self.shift(&weighted.column, -moved, term_costs, prices);
            self.shift(&best.column, moved, term_costs, prices);
            work += 14 * length;
        }
        best.column.entries.iter().for_each(|&(term, _)| self.terms[term as usize].target = 0.0);
        work
    }

    fn shift(&mut self, column: &Column, by: f64, term_costs: &[ConvexCost], prices: &mut [f64]) {
        for &(number, amount) in &column.entries {
            let term = &mut self.terms[number as usize];
            term.sum += by * f64::from(amount);
            prices[number as usize] =
                term_costs[number as usize].price(term.sum, term.multiplier, term.rho);
        }
    }
}
