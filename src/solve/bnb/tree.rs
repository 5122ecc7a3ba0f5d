//! The depth-first search of section 5.1: a level for each nurse, and a branch for each pattern.

use super::aim::Aim;
use super::bound::{Node, Pricing};
use crate::solve::effort::Over;
use crate::solve::patterns::{Consistency, Listing, Trail, Wcsp};

/// The sweeps that adapt a parent node's prices to its child.
const SWEEPS: usize = 3;

pub struct Tree {
    pub aim: Aim,
    pub consistency: Consistency,
    /// The nurses to branch on. The first of them are those of the levels so far.
    pub nurses: Vec<usize>,
    pub pricing: Pricing,
}

struct Level {
    patterns: Listing,
    /// The lower bound of a branch is this plus its pattern's value.
    rest: f64,
    prices: Vec<f64>,
    /// What the present branch has changed.
    trail: Trail,
}

impl Tree {
    /// Tells whether it searched the whole tree before the worker had spent `until`.
    pub fn search(&mut self, wcsp: &mut Wcsp<'_>, until: u64) -> Result<bool, Over> {
        let mut path = vec![self.level(wcsp, 0)?];
        while let depth @ 1.. = path.len() {
            let level = &mut path[depth - 1];
            wcsp.cover.undo(std::mem::take(&mut level.trail));
            let room = self.aim.below() - level.rest;
            if level.patterns.is_spent(room) {
                path.pop();
                continue;
            }
            if wcsp.worker.effort.spent() >= until || !self.aim.is_open(wcsp) {
                return Ok(false);
            }
            let Some(pattern) = level.patterns.step(room, wcsp)? else { continue };
            let (open, trail) = (&self.nurses[depth..], &mut level.trail);
            if !wcsp.try_pattern(level.patterns.nurse, &pattern, trail)?
                || !wcsp.propagate(self.consistency, open, self.aim.most_day(), trail)?
            {
                continue;
            }
            if open.is_empty() {
                self.record(wcsp)?;
            } else {
                self.pricing.prices.clone_from(&level.prices);
                path.push(self.level(wcsp, depth)?);
            }
        }
        Ok(true)
    }

    /// Bounds a node, and branches on the nurse whose average pattern is least fractional.
    fn level(&mut self, wcsp: &mut Wcsp<'_>, depth: usize) -> Result<Level, Over> {
        let (pricing, open, goal) = (&mut self.pricing, &mut self.nurses[depth..], self.aim.goal);
        let node = Node::new(wcsp, goal, open)?;
        // The last nurse's patterns are charged in full for cover, whatever the prices.
        pricing.improve(wcsp, &node, if open.len() > 1 { SWEEPS } else { 0 })?;
        let doubts = open.iter().map(|&nurse| pricing.doubt(nurse)).enumerate();
        let surest = doubts.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(at, _)| at);
        let nurse = open[surest];
        let rest = pricing.bound(wcsp, &node, Some(nurse))?;
        open.swap(0, surest);
        let prices = wcsp.prices(nurse, goal, Some(&pricing.prices), self.aim.most_day())?;
        let patterns = Listing::new(wcsp, nurse, prices, goal.with_penalty);
        Ok(Level { patterns, rest, prices: pricing.prices.clone(), trail: Trail::new() })
    }

    /// Offers a leaf, and makes it the upper bound if that is lower. The bound must never rise, or
    /// earlier branches would have been pruned wrongly.
    fn record(&mut self, wcsp: &mut Wcsp<'_>) -> Result<(), Over> {
        let (score, Aim { goal, best }) = (wcsp.score(), self.aim);
        if score < best && goal.value(score) <= goal.value(best) {
            self.aim.best = score;
        }
        wcsp.offer()
    }
}
