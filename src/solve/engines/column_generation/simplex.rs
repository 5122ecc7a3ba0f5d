//! Solves the master's relaxation exactly, by column generation on the simplex method with
//! Wentges's dual smoothing:
//!
//! ```text
//! prices = best_prices + step * (duals - best_prices)
//! ```

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::lp::{Lp, LpVariable};
use super::master::Master;
use super::nurse_columns::{Column, WeightedColumn};
use crate::solve::engines::highs::Solution;
use crate::solve::engines::worker::Worker;
use crate::solve::framework::Stopped;
use crate::ward::Code;

/// The beam width of the pricing.
const MAX_WIDTH: usize = 4000;
/// More than the error in the simplex method's value.
const CLOSE: f64 = 1e-4;
/// The smoothing steps, tried in turn until one finds an improving column.
const SMOOTHING: [f64; 3] = [0.3, 0.65, 1.0];
/// About how many columns are kept for each row of the programme.
const COLUMNS_A_ROW: usize = 5;

/// The programme has a row for each day term, and then a convexity row for each nurse.
pub struct SimplexMaster {
    lp: Lp,
    /// The number of variables for the linear segments of the day terms' costs. They come first.
    segments: usize,
    loaded: Vec<LpColumn>,
    known: FxHashSet<(usize, Vec<Code>)>,
    reduced_costs: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeStatus {
    Solved,
    Paused,
    Failed,
}

struct LpColumn {
    block: usize,
    column: Arc<Column>,
    is_open: bool,
}

impl SimplexMaster {
    pub fn new(master: &Master) -> Option<Self> {
        let lowest = master.term_costs.iter().map(|term_cost| term_cost.breakpoints[0].sum);
        let sides: Vec<f64> = lowest.chain(master.blocks.iter().map(|_| 1.0)).collect();
        let mut segments = Vec::new();
        for (term, term_cost) in master.term_costs.iter().enumerate() {
            segments.extend(term_cost.breakpoints.windows(2).map(|ends| LpVariable {
                cost: ends[0].slope,
                upper: ends[1].sum - ends[0].sum,
                entries: vec![(term, -1.0)],
            }));
        }
        let mut lp = Lp::new(&sides)?;
        lp.add(&segments)?;
        let known = FxHashSet::default();
        Some(Self {
            lp,
            segments: segments.len(),
            loaded: Vec::new(),
            known,
            reduced_costs: Vec::new(),
        })
    }

    /// Generates columns until the bound, rounded up, reaches `cutoff` or the relaxation's value.
    /// Leaves the solution and the prices of the best bound in the master, and returns that bound.
    /// It pauses once the worker has spent `until`.
    pub fn relax(
        &mut self,
        master: &mut Master,
        cutoff: f64,
        until: u64,
        worker: &mut Worker<'_>,
    ) -> Result<(f64, NodeStatus), Stopped> {
        let objective = master.objective;
        let mut bound = master.price(&master.prices.clone(), MAX_WIDTH, worker)?;
        // Every call adds columns before it pauses, or short calls would make no progress.
        let mut is_first = true;
        while objective.round_up(bound) < cutoff {
            let Some(duals) = self.solve(master, worker)? else {
                return Ok((bound, NodeStatus::Failed));
            };
            let value = master.value();
            if objective.round_up(bound) >= objective.round_up(value - CLOSE) {
                break;
            }
            if !std::mem::take(&mut is_first) && worker.work.spent() >= until {
                return Ok((bound, NodeStatus::Paused));
            }
            // The duals oscillate, so price only part of the way towards them.
            let mut is_improvable = false;
            for step in SMOOTHING {
                let between = |(best, dual): (&f64, &f64)| best + step * (dual - best);
                let prices: Vec<f64> = master.prices.iter().zip(&duals).map(between).collect();
                let found = master.price(&prices, MAX_WIDTH, worker)?;
                if found > bound {
                    (bound, master.prices) = (found, prices);
                }
                is_improvable = master.blocks.iter().any(|block| {
                    let value = |weighted: &WeightedColumn| weighted.column.value(&duals);
                    let basic = block.largest().map_or(f64::INFINITY, value);
                    block.combination.iter().any(|weighted| value(weighted) < basic - 1e-5)
                });
                if is_improvable || objective.round_up(bound) >= cutoff {
                    break;
                }
            }
            if !is_improvable || !self.has_new(master) {
                break;
            }
        }
        Ok((bound, NodeStatus::Solved))
    }

    fn has_new(&self, master: &Master) -> bool {
        master.blocks.iter().enumerate().any(|(at, block)| {
            block
                .combination
                .iter()
                .any(|weighted| !self.known.contains(&(at, weighted.column.codes.clone())))
        })
    }

    /// Solves over the columns so far, and puts the solution in the master. Returns the day terms'
    /// prices.
    fn solve(
        &mut self,
        master: &mut Master,
        worker: &mut Worker<'_>,
    ) -> Result<Option<Vec<f64>>, Stopped> {
        if master.blocks.iter().any(|block| block.combination.is_empty())
            || self.load(master).is_none()
        {
            return Ok(None);
        }
        let Some(Solution { values, reduced_costs, duals }) = self.lp.solve(&mut worker.work)?
        else {
            return Ok(None);
        };
        master.blocks.iter_mut().for_each(|block| block.combination.clear());
        for (loaded, &amount) in self.loaded.iter().zip(&values[self.segments..]) {
            if amount > 1e-7 && loaded.is_open {
                let column = Arc::clone(&loaded.column);
                master.blocks[loaded.block].combination.push(WeightedColumn {
                    column,
                    amount,
                    idle: 0,
                });
            }
        }
        self.reduced_costs = reduced_costs[self.segments..].to_vec();
        Ok(Some(duals[..master.term_costs.len()].iter().map(|dual| -dual).collect()))
    }

    /// Brings the programme up to date with the master's columns and allowed codes.
    fn load(&mut self, master: &Master) -> Option<()> {
        self.drop_expensive_columns(master.term_costs.len() + master.blocks.len())?;
        let mut changes = Vec::new();
        for (loaded, at) in self.loaded.iter_mut().zip(self.segments..) {
            let fits = loaded.column.fits(&master.blocks[loaded.block].allowed);
            if std::mem::replace(&mut loaded.is_open, fits) != fits {
                changes.push((at, if fits { f64::INFINITY } else { 0.0 }));
            }
        }
        self.lp.bound(&changes)?;

        let mut fresh = Vec::new();
        for (block, combination) in master.blocks.iter().map(|block| &block.combination).enumerate()
        {
            for WeightedColumn { column, .. } in combination {
                if self.known.insert((block, column.codes.clone())) {
                    let terms = column.entries.iter().map(|&(term, by)| (term as usize, by.into()));
                    let entries = terms.chain([(master.term_costs.len() + block, 1.0)]).collect();
                    fresh.push(LpVariable { cost: column.cost, upper: f64::INFINITY, entries });
                    self.loaded.push(LpColumn { block, column: Arc::clone(column), is_open: true });
                }
            }
        }
        self.lp.add(&fresh)
    }

    /// Every pivot reads every column, so those with the largest reduced costs are dropped once
    /// there are many.
    fn drop_expensive_columns(&mut self, rows: usize) -> Option<()> {
        let most = COLUMNS_A_ROW * rows + 200;
        if self.loaded.len() <= most || self.reduced_costs.len() != self.loaded.len() {
            return Some(());
        }
        let mut costs: Vec<f64> = self.reduced_costs.iter().map(|cost| cost.abs()).collect();
        let limit = costs.select_nth_unstable_by(most / 2, f64::total_cmp).1.max(1e-6);
        let costs = std::mem::take(&mut self.reduced_costs);
        let is_kept = |at: usize| costs[at].abs() <= limit;
        self.lp.retain(|at| at.checked_sub(self.segments).is_none_or(is_kept))?;
        for (at, loaded) in std::mem::take(&mut self.loaded).into_iter().enumerate() {
            if is_kept(at) {
                self.loaded.push(loaded);
            } else {
                self.known.remove(&(loaded.block, loaded.column.codes.clone()));
            }
        }
        Some(())
    }
}
