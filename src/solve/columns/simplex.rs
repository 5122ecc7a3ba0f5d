//! Solves the master's relaxation exactly, by column generation on the simplex method with
//! Wentges's dual smoothing:
//!
//! ```text
//! prices = best_prices + step * (duals - best_prices)
//! ```

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::lp::{Lp, Variable};
use super::master::Master;
use super::member::{Column, Share};
use crate::solve::effort::Over;
use crate::solve::highs::Solution;
use crate::solve::worker::Worker;
use crate::ward::Code;

/// The beam width of the pricing.
const WIDEST: usize = 4000;
/// More than the error in the simplex method's value.
const CLOSE: f64 = 1e-4;
/// The smoothing steps, tried in turn until one finds an improving column.
const SMOOTHING: [f64; 3] = [0.3, 0.65, 1.0];
/// About how many columns are kept for each row of the programme.
const COLUMNS_A_ROW: usize = 5;

/// The programme has a row for each day term, and then a convexity row for each nurse.
pub struct Simplex {
    lp: Lp,
    /// The number of variables for the linear segments of the day terms' costs. They come first.
    segments: usize,
    loaded: Vec<Loaded>,
    known: FxHashSet<(usize, Vec<Code>)>,
    reduced_costs: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Solved,
    Paused,
    Failed,
}

struct Loaded {
    member: usize,
    column: Arc<Column>,
    is_open: bool,
}

impl Simplex {
    pub fn new(master: &Master) -> Option<Self> {
        let lowest = master.curves.iter().map(|curve| curve.corners[0].sum);
        let sides: Vec<f64> = lowest.chain(master.members.iter().map(|_| 1.0)).collect();
        let mut segments = Vec::new();
        for (term, curve) in master.curves.iter().enumerate() {
            segments.extend(curve.corners.windows(2).map(|ends| Variable {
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
    ) -> Result<(f64, Ending), Over> {
        let goal = master.goal;
        let mut bound = master.price(&master.prices.clone(), WIDEST, worker)?;
        // Every call adds columns before it pauses, or short calls would make no progress.
        let mut is_first = true;
        while goal.round_up(bound) < cutoff {
            let Some(duals) = self.solve(master, worker)? else {
                return Ok((bound, Ending::Failed));
            };
            let value = master.value();
            if goal.round_up(bound) >= goal.round_up(value - CLOSE) {
                break;
            }
            if !std::mem::take(&mut is_first) && worker.effort.spent() >= until {
                return Ok((bound, Ending::Paused));
            }
            // The duals oscillate, so price only part of the way towards them.
            let mut is_improvable = false;
            for share in SMOOTHING {
                let between = |(best, dual): (&f64, &f64)| best + share * (dual - best);
                let prices: Vec<f64> = master.prices.iter().zip(&duals).map(between).collect();
                let found = master.price(&prices, WIDEST, worker)?;
                if found > bound {
                    (bound, master.prices) = (found, prices);
                }
                is_improvable = master.members.iter().any(|member| {
                    let value = |share: &Share| share.column.value(&duals);
                    let basic = member.largest().map_or(f64::INFINITY, value);
                    member.mix.iter().any(|share| value(share) < basic - 1e-5)
                });
                if is_improvable || goal.round_up(bound) >= cutoff {
                    break;
                }
            }
            if !is_improvable || !self.has_new(master) {
                break;
            }
        }
        Ok((bound, Ending::Solved))
    }

    fn has_new(&self, master: &Master) -> bool {
        master.members.iter().enumerate().any(|(at, member)| {
            member.mix.iter().any(|share| !self.known.contains(&(at, share.column.codes.clone())))
        })
    }

    /// Solves over the columns so far, and puts the solution in the master. Returns the day terms'
    /// prices.
    fn solve(
        &mut self,
        master: &mut Master,
        worker: &mut Worker<'_>,
    ) -> Result<Option<Vec<f64>>, Over> {
        if master.members.iter().any(|member| member.mix.is_empty()) || self.load(master).is_none()
        {
            return Ok(None);
        }
        let Some(Solution { values, reduced_costs, duals }) = self.lp.solve(&mut worker.effort)?
        else {
            return Ok(None);
        };
        master.members.iter_mut().for_each(|member| member.mix.clear());
        for (loaded, &amount) in self.loaded.iter().zip(&values[self.segments..]) {
            if amount > 1e-7 && loaded.is_open {
                let column = Arc::clone(&loaded.column);
                master.members[loaded.member].mix.push(Share { column, amount, idle: 0 });
            }
        }
        self.reduced_costs = reduced_costs[self.segments..].to_vec();
        Ok(Some(duals[..master.curves.len()].iter().map(|dual| -dual).collect()))
    }

    /// Brings the programme up to date with the master's columns and allowed codes.
    fn load(&mut self, master: &Master) -> Option<()> {
        self.thin(master.curves.len() + master.members.len())?;
        let mut changes = Vec::new();
        for (loaded, at) in self.loaded.iter_mut().zip(self.segments..) {
            let fits = loaded.column.fits(&master.members[loaded.member].allowed);
            if std::mem::replace(&mut loaded.is_open, fits) != fits {
                changes.push((at, if fits { f64::INFINITY } else { 0.0 }));
            }
        }
        self.lp.bound(&changes)?;

        let mut fresh = Vec::new();
        for (member, mix) in master.members.iter().map(|member| &member.mix).enumerate() {
            for Share { column, .. } in mix {
                if self.known.insert((member, column.codes.clone())) {
                    let terms = column.entries.iter().map(|&(term, by)| (term as usize, by.into()));
                    let entries = terms.chain([(master.curves.len() + member, 1.0)]).collect();
                    fresh.push(Variable { cost: column.cost, upper: f64::INFINITY, entries });
                    self.loaded.push(Loaded { member, column: Arc::clone(column), is_open: true });
                }
            }
        }
        self.lp.add(&fresh)
    }

    /// Every pivot reads every column, so those with the largest reduced costs are dropped once
    /// there are many.
    fn thin(&mut self, rows: usize) -> Option<()> {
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
                self.known.remove(&(loaded.member, loaded.column.codes.clone()));
            }
        }
        Some(())
    }
}
