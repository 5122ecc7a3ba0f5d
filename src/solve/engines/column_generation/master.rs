//! The restricted master problem, over some nurses. All other cells are held.
//!
//! ```text
//! minimise    offset + sum of cost[c] * amount[c] + sum over day terms t of charge[t](sum[t])
//! subject to  sum[t] = sum of coefficient[t, c] * amount[c]
//! the amounts of each nurse's columns are at least 0, and add up to 1
//! ```
//!
//! A column `c` is one row of one nurse, and `charge[t]` is a [`ConvexCost`].

use std::sync::Arc;

use super::convex_cost::ConvexCost;
use super::linking_rows::LinkingRows;
use super::nurse_columns::{NurseColumns, WeightedColumn};
use crate::model::Model;
use crate::score::{Score, day_sum};
use crate::solve::engines::objective::ScalarObjective;
use crate::solve::engines::pricing::Pricer;
use crate::solve::engines::worker::Worker;
use crate::solve::framework::Stopped;
use crate::ward::{CodeSet, Roster};

/// Far more than the relative error of adding up a bound.
const ROUNDING: f64 = 1e-12;

#[derive(Clone)]
pub struct Master {
    pub objective: ScalarObjective,
    pub blocks: Vec<NurseColumns>,
    pub term_costs: Arc<[ConvexCost]>,
    /// The dual price of each day term.
    pub prices: Vec<f64>,
    /// For each of its day terms, the index in the model.
    pub terms: Arc<[usize]>,
    /// The constant part of the objective: what the held cells cost.
    offset: f64,
    /// The value of `base`, from which the offset is worked out.
    first_value: f64,
    /// The roster that the held cells are read from.
    base: Roster,
}

/// What dives and branches change in a master.
#[derive(Clone)]
pub struct MasterSnapshot {
    blocks: Vec<(Vec<CodeSet>, Vec<WeightedColumn>)>,
    prices: Vec<f64>,
}

impl Master {
    /// Starts with one column for each nurse: the row in `base`, whose score is `score`. `None` if
    /// a nurse's pricer excludes that row.
    pub fn new(
        model: &Model,
        objective: ScalarObjective,
        (base, score): (Roster, Score),
        pricers: Vec<(usize, Pricer)>,
        worker: &mut Worker<'_>,
    ) -> Result<Option<Self>, Stopped> {
        let mut linking = LinkingRows::new(model, &pricers);
        let mut term_costs = Vec::new();
        let mut terms = Vec::new();
        let first_value = objective.value(score);
        let mut offset = first_value;
        for (position, term) in model.day_terms.iter().enumerate() {
            let (cells, work) = linking.cells(term);
            worker.work.spend(work)?;
            if cells.is_empty() {
                continue;
            }
            let sum = day_sum(model, &base, term);
            let charge = |sum: i64| objective.value(Score::of_day_sum(&term.limits, sum));
            let (now, low, high) = linking.reach(&cells, &base);
            let charges = (low..=high).map(|added| (added as f64, charge(sum - now + added)));
            let term_cost = ConvexCost::under(charges);
            offset -= charge(sum);
            if term_cost.is_flat() {
                offset += term_cost.at(0.0);
                continue;
            }
            linking.link(term_costs.len() as u32, &cells);
            term_costs.push(term_cost);
            terms.push(position);
        }

        let mut blocks = Vec::new();
        for ((nurse, pricer), (allowed, coefficients)) in pricers.into_iter().zip(linking.finish())
        {
            let codes = base.row(nurse)[pricer.days.clone()].to_vec();
            let mut block = NurseColumns {
                nurse,
                pricer,
                coefficients: Arc::new(coefficients),
                allowed,
                combination: Vec::new(),
            };
            let Some(column) = block.column(codes) else { return Ok(None) };
            offset -= column.cost;
            block.add(column);
            blocks.push(block);
        }
        let prices = term_costs.iter().map(|term_cost| term_cost.price(0.0, 0.0, 0.0)).collect();
        let term_costs = term_costs.into();
        let terms = terms.into();
        Ok(Some(Self { objective, blocks, term_costs, prices, terms, offset, first_value, base }))
    }

    /// Prices every nurse, and returns the Lagrangian bound: no roster within the allowed codes has
    /// a lower value. It holds at any prices, so an error in finding them cannot make it wrong.
    pub fn price(
        &mut self,
        prices: &[f64],
        max_width: usize,
        worker: &mut Worker<'_>,
    ) -> Result<f64, Stopped> {
        let (mut bound, mut size) = (self.offset, self.first_value + self.offset.abs());
        for (term_cost, &price) in self.term_costs.iter().zip(prices) {
            let (least, part) = term_cost.lagrangian_minimum(price);
            (bound, size) = (bound + least, size + part);
        }
        for block in &mut self.blocks {
            let priced = block.price(prices, max_width, worker)?;
            if priced.bound == f64::INFINITY {
                return Ok(f64::INFINITY);
            }
            (bound, size) = (bound + priced.bound, size + priced.bound.abs());
        }
        Ok(bound - ROUNDING * size)
    }

    /// The Lagrangian bound at the present prices, if no column were missing.
    pub fn estimate(&self) -> f64 {
        let term_costs = self.term_costs.iter().zip(&self.prices);
        let term_costs =
            term_costs.map(|(term_cost, &price)| term_cost.lagrangian_minimum(price).0);
        let blocks = self.blocks.iter().map(|block| {
            let values =
                block.combination.iter().map(|weighted| weighted.column.value(&self.prices));
            values.fold(f64::INFINITY, f64::min)
        });
        self.offset + term_costs.chain(blocks).sum::<f64>()
    }

    /// Each day term's sum in the present solution.
    pub fn sums(&self) -> Vec<f64> {
        let mut sums = vec![0.0; self.term_costs.len()];
        for weighted in self.blocks.iter().flat_map(|block| &block.combination) {
            for &(term, amount) in &weighted.column.entries {
                sums[term as usize] += weighted.amount * f64::from(amount);
            }
        }
        sums
    }

    /// The objective value of the present solution.
    pub fn value(&self) -> f64 {
        let columns = self.blocks.iter().flat_map(|block| &block.combination);
        let term_costs =
            self.term_costs.iter().zip(self.sums()).map(|(term_cost, sum)| term_cost.at(sum));
        self.offset
            + columns
                .map(|weighted| weighted.amount * weighted.column.cost)
                .chain(term_costs)
                .sum::<f64>()
    }

    /// The roster made of each nurse's column with the largest amount.
    pub fn roster(&self) -> Roster {
        let mut roster = self.base.clone();
        for block in &self.blocks {
            if let Some(weighted) = block.largest() {
                let days = block.pricer.days.clone();
                roster.row_mut(block.nurse)[days].copy_from_slice(&weighted.column.codes);
            }
        }
        roster
    }

    /// Adds a roster's rows as columns, where they are allowed.
    pub fn add_rows(&mut self, roster: &Roster) {
        for block in &mut self.blocks {
            let column = block.column(roster.row(block.nurse)[block.pricer.days.clone()].to_vec());
            if let Some(column) = column.filter(|column| column.fits(&block.allowed)) {
                block.add(column);
            }
        }
    }

    /// Takes over the solution of a master of the same nurses, without the columns that the pricers
    /// now exclude.
    pub fn take_columns(&mut self, earlier: &Self) {
        for (block, earlier) in self.blocks.iter_mut().zip(&earlier.blocks) {
            let renewed = |weighted: &WeightedColumn| {
                Some(WeightedColumn {
                    column: block.column(weighted.column.codes.clone())?,
                    ..weighted.clone()
                })
            };
            let mut combination: Vec<WeightedColumn> =
                earlier.combination.iter().filter_map(renewed).collect();
            block.combination[0].amount =
                (1.0 - combination.iter().map(|weighted| weighted.amount).sum::<f64>()).max(0.0);
            block.combination.append(&mut combination);
        }
    }

    pub fn snapshot(&self) -> MasterSnapshot {
        let blocks =
            self.blocks.iter().map(|block| (block.allowed.clone(), block.combination.clone()));
        MasterSnapshot { blocks: blocks.collect(), prices: self.prices.clone() }
    }

    pub fn restore(&mut self, snapshot: &MasterSnapshot) {
        for (block, (allowed, combination)) in self.blocks.iter_mut().zip(&snapshot.blocks) {
            block.allowed.clone_from(allowed);
            block.combination.clone_from(combination);
        }
        self.prices.clone_from(&snapshot.prices);
    }
}
