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

use super::curve::Curve;
use super::master::Master;
use super::member::{Column, Entry, Member};
use crate::solve::effort::Over;
use crate::solve::rows::QUICK;
use crate::solve::worker::Worker;

/// A column's amount is rounded down to 0 below this.
const DUST: f64 = 1e-4;
/// A column with no amount is dropped after this many rounds.
const PATIENCE: u32 = 8;
/// The multiplier updates in a round, and the sweeps over all nurses after each.
const RECENTRINGS: usize = 5;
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

pub struct Glide {
    terms: Vec<Term>,
    values: Vec<f64>,
}

#[derive(Clone, Copy, Default)]
struct Term {
    sum: f64,
    centre: f64,
    stiffness: f64,
    /// Its coefficient in the column that weight is moving to.
    target: f64,
}

impl Glide {
    pub fn new(master: &Master) -> Self {
        Self { terms: vec![Term::default(); master.curves.len()], values: Vec::new() }
    }

    /// Runs pricing rounds until the relaxation is solved accurately enough to compare with
    /// `cutoff`. Returns whether it seems to lie below.
    pub fn relax(
        &mut self,
        master: &mut Master,
        cutoff: f64,
        rounds: RangeInclusive<usize>,
        worker: &mut Worker<'_>,
    ) -> Result<bool, Over> {
        let goal = master.goal;
        for round in 1..=*rounds.end() {
            let gain = self.round(master, worker)?;
            let estimate = master.estimate();
            if goal.round_up(estimate - gain) >= cutoff {
                return Ok(false);
            }
            let room = (cutoff - estimate).min(MOST_ROOM * goal.lightest).max(goal.grain);
            // A tiny error in a heavy term distorts the primal value, so the duality gap counts for
            // little.
            let unsettled = gain + 0.1 * (master.value() - estimate).abs();
            if round >= *rounds.start() && unsettled <= NEAR * room {
                break;
            }
        }
        Ok(true)
    }

    /// Prices each nurse once and re-optimises. Returns the total by which the new columns undercut
    /// the old.
    pub fn round(&mut self, master: &mut Master, worker: &mut Worker<'_>) -> Result<f64, Over> {
        self.add_up(master, worker)?;
        self.recentre(master);
        let mut gain = 0.0;
        for member in master.members.iter_mut().filter(|member| !member.is_fixed()) {
            gain += member.price(&master.prices, QUICK, worker)?.gain;
            let work = self.balance(member, &master.curves, &mut master.prices);
            worker.effort.spend(work)?;
        }
        self.settle(master, worker)?;
        for member in &mut master.members {
            member.mix.retain_mut(|share| {
                share.idle = if share.amount > 0.0 { 0 } else { share.idle + 1 };
                share.idle <= PATIENCE
            });
        }
        Ok(gain)
    }

    /// Improves the amounts and the prices without generating columns.
    pub fn settle(&mut self, master: &mut Master, worker: &mut Worker<'_>) -> Result<(), Over> {
        self.add_up(master, worker)?;
        for _ in 0..RECENTRINGS {
            self.recentre(master);
            for _ in 0..SWEEPS {
                for member in master.members.iter_mut().filter(|member| member.mix.len() > 1) {
                    let work = self.balance(member, &master.curves, &mut master.prices);
                    worker.effort.spend(work)?;
                }
            }
        }
        Ok(())
    }

    fn add_up(&mut self, master: &Master, worker: &mut Worker<'_>) -> Result<(), Over> {
        self.terms.iter_mut().zip(master.sums()).for_each(|(term, sum)| term.sum = sum);
        let shares = master.members.iter().flat_map(|member| &member.mix);
        let entries: usize = shares.map(|share| share.column.entries.len()).sum();
        worker.effort.spend(3 * entries + 50 * self.terms.len())
    }

    fn recentre(&mut self, master: &mut Master) {
        let Master { prices, curves, goal, .. } = master;
        let mean = prices.iter().map(|price| price.abs()).sum::<f64>() / prices.len() as f64;
        let least = OF_MEAN * mean + OF_LIGHTEST * goal.lightest;
        for ((price, curve), term) in prices.iter_mut().zip(&**curves).zip(&mut self.terms) {
            (term.centre, term.stiffness) = (*price, least + OF_OWN * price.abs());
            *price = curve.price(term.sum, term.centre, term.stiffness);
        }
    }

    /// The pairwise Frank-Wolfe step: moves weight from each dearer column to the cheapest, by
    /// `saving / curvature`, which is sure to lower the cost. Returns the work done.
    fn balance(&mut self, member: &mut Member, curves: &[Curve], prices: &mut [f64]) -> usize {
        let mix = &mut member.mix;
        self.values.clear();
        self.values.extend(mix.iter().map(|share| share.column.value(prices)));
        let cheapest = (0..mix.len()).min_by(|&a, &b| self.values[a].total_cmp(&self.values[b]));
        let Some(cheapest) = cheapest else { return 0 };
        let (before, rest) = mix.split_at_mut(cheapest);
        let Some((best, after)) = rest.split_first_mut() else { return 0 };
        let length = best.column.entries.len() + 5;
        let mut work = length * (self.values.len() + 2);
        let mut norm = 0.0;
        for &(term, amount) in &best.column.entries {
            let term = &mut self.terms[term as usize];
            term.target = amount.into();
            norm += term.stiffness * term.target * term.target;
        }
        for share in before.iter_mut().chain(after).filter(|share| share.amount > 0.0) {
            let saving = share.column.value(prices) - best.column.value(prices);
            work += 2 * length;
            if saving <= 1e-9 {
                continue;
            }
            let apart = |&(term, amount): &Entry| {
                let (term, amount) = (&self.terms[term as usize], f64::from(amount));
                term.stiffness * amount * (amount - 2.0 * term.target)
            };
            let curvature = norm + share.column.entries.iter().map(apart).sum::<f64>();
            let moved = saving / curvature.max(f64::MIN_POSITIVE);
            let moved = if moved > share.amount - DUST { share.amount } else { moved };
            share.amount -= moved;
            best.amount += moved;
            self.shift(&share.column, -moved, curves, prices);
            self.shift(&best.column, moved, curves, prices);
            work += 14 * length;
        }
        best.column.entries.iter().for_each(|&(term, _)| self.terms[term as usize].target = 0.0);
        work
    }

    fn shift(&mut self, column: &Column, by: f64, curves: &[Curve], prices: &mut [f64]) {
        for &(number, amount) in &column.entries {
            let term = &mut self.terms[number as usize];
            term.sum += by * f64::from(amount);
            prices[number as usize] =
                curves[number as usize].price(term.sum, term.centre, term.stiffness);
        }
    }
}
