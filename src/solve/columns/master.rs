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

use super::curve::Curve;
use super::goal::Goal;
use super::member::{Member, Share};
use super::ties::Ties;
use crate::model::Model;
use crate::score::{Score, day_sum};
use crate::solve::effort::Over;
use crate::solve::rows::RowOptimiser;
use crate::solve::worker::Worker;
use crate::ward::{CodeSet, Roster};

/// Far more than the relative error of adding up a bound.
const ROUNDING: f64 = 1e-12;

#[derive(Clone)]
pub struct Master {
    pub goal: Goal,
    pub members: Vec<Member>,
    pub curves: Arc<[Curve]>,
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
pub struct Snapshot {
    members: Vec<(Vec<CodeSet>, Vec<Share>)>,
    prices: Vec<f64>,
}

impl Master {
    /// Starts with one column for each nurse: the row in `base`, whose score is `score`. `None` if
    /// a nurse's pricer excludes that row.
    pub fn new(
        model: &Model,
        goal: Goal,
        (base, score): (Roster, Score),
        rows: Vec<(usize, RowOptimiser)>,
        worker: &mut Worker<'_>,
    ) -> Result<Option<Self>, Over> {
        let mut ties = Ties::new(model, &rows);
        let (mut curves, mut terms) = (Vec::new(), Vec::new());
        let first_value = goal.value(score);
        let mut offset = first_value;
        for (position, term) in model.day_terms.iter().enumerate() {
            let (cells, work) = ties.cells(term);
            worker.effort.spend(work)?;
            if cells.is_empty() {
                continue;
            }
            let sum = day_sum(model, &base, term);
            let charge = |sum: i64| goal.value(Score::of_day_sum(&term.limits, sum));
            let (now, low, high) = ties.reach(&cells, &base);
            let charges = (low..=high).map(|added| (added as f64, charge(sum - now + added)));
            let curve = Curve::under(charges);
            offset -= charge(sum);
            if curve.is_flat() {
                offset += curve.at(0.0);
                continue;
            }
            ties.link(curves.len() as u32, &cells);
            curves.push(curve);
            terms.push(position);
        }

        let mut members = Vec::new();
        for ((nurse, rows), (allowed, links)) in rows.into_iter().zip(ties.finish()) {
            let codes = base.row(nurse)[rows.days.clone()].to_vec();
            let mut member =
                Member { nurse, rows, links: Arc::new(links), allowed, mix: Vec::new() };
            let Some(column) = member.column(codes) else { return Ok(None) };
            offset -= column.cost;
            member.add(column);
            members.push(member);
        }
        let prices = curves.iter().map(|curve| curve.price(0.0, 0.0, 0.0)).collect();
        let (curves, terms) = (curves.into(), terms.into());
        Ok(Some(Self { goal, members, curves, prices, terms, offset, first_value, base }))
    }

    /// Prices every nurse, and returns the Lagrangian bound: no roster within the allowed codes has
    /// a lower value. It holds at any prices, so an error in finding them cannot make it wrong.
    pub fn price(
        &mut self,
        prices: &[f64],
        widest: usize,
        worker: &mut Worker<'_>,
    ) -> Result<f64, Over> {
        let (mut bound, mut size) = (self.offset, self.first_value + self.offset.abs());
        for (curve, &price) in self.curves.iter().zip(prices) {
            let (least, part) = curve.least_net_of(price);
            (bound, size) = (bound + least, size + part);
        }
        for member in &mut self.members {
            let priced = member.price(prices, widest, worker)?;
            if priced.bound == f64::INFINITY {
                return Ok(f64::INFINITY);
            }
            (bound, size) = (bound + priced.bound, size + priced.bound.abs());
        }
        Ok(bound - ROUNDING * size)
    }

    /// The Lagrangian bound at the present prices, if no column were missing.
    pub fn estimate(&self) -> f64 {
        let curves = self.curves.iter().zip(&self.prices);
        let curves = curves.map(|(curve, &price)| curve.least_net_of(price).0);
        let members = self.members.iter().map(|member| {
            let values = member.mix.iter().map(|share| share.column.value(&self.prices));
            values.fold(f64::INFINITY, f64::min)
        });
        self.offset + curves.chain(members).sum::<f64>()
    }

    /// Each day term's sum in the present solution.
    pub fn sums(&self) -> Vec<f64> {
        let mut sums = vec![0.0; self.curves.len()];
        for share in self.members.iter().flat_map(|member| &member.mix) {
            for &(term, amount) in &share.column.entries {
                sums[term as usize] += share.amount * f64::from(amount);
            }
        }
        sums
    }

    /// The objective value of the present solution.
    pub fn value(&self) -> f64 {
        let shares = self.members.iter().flat_map(|member| &member.mix);
        let curves = self.curves.iter().zip(self.sums()).map(|(curve, sum)| curve.at(sum));
        self.offset
            + shares.map(|share| share.amount * share.column.cost).chain(curves).sum::<f64>()
    }

    /// The roster made of each nurse's column with the largest amount.
    pub fn roster(&self) -> Roster {
        let mut roster = self.base.clone();
        for member in &self.members {
            if let Some(share) = member.largest() {
                let days = member.rows.days.clone();
                roster.row_mut(member.nurse)[days].copy_from_slice(&share.column.codes);
            }
        }
        roster
    }

    /// Adds a roster's rows as columns, where they are allowed.
    pub fn add_rows(&mut self, roster: &Roster) {
        for member in &mut self.members {
            let column = member.column(roster.row(member.nurse)[member.rows.days.clone()].to_vec());
            if let Some(column) = column.filter(|column| column.fits(&member.allowed)) {
                member.add(column);
            }
        }
    }

    /// Takes over the solution of a master of the same nurses, without the columns that the pricers
    /// now exclude.
    pub fn take_mixes(&mut self, earlier: &Self) {
        for (member, earlier) in self.members.iter_mut().zip(&earlier.members) {
            let renewed = |share: &Share| {
                Some(Share { column: member.column(share.column.codes.clone())?, ..share.clone() })
            };
            let mut mix: Vec<Share> = earlier.mix.iter().filter_map(renewed).collect();
            member.mix[0].amount =
                (1.0 - mix.iter().map(|share| share.amount).sum::<f64>()).max(0.0);
            member.mix.append(&mut mix);
        }
    }

    pub fn snapshot(&self) -> Snapshot {
        let members =
            self.members.iter().map(|member| (member.allowed.clone(), member.mix.clone()));
        Snapshot { members: members.collect(), prices: self.prices.clone() }
    }

    pub fn restore(&mut self, snapshot: &Snapshot) {
        for (member, (allowed, mix)) in self.members.iter_mut().zip(&snapshot.members) {
            member.allowed.clone_from(allowed);
            member.mix.clone_from(mix);
        }
        self.prices.clone_from(&snapshot.prices);
    }
}
