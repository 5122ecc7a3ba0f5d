//! The depth-first search of section 5.1: a level for each nurse, and a branch for each pattern.

use super::lower_bound::{BoundNode, LagrangianBound};
use super::upper_bound::UpperBound;
use crate::solve::framework::Stopped;
use crate::solve::papers::sadeghilalimi::wcsp::{Consistency, PatternEnumerator, Trail, Wcsp};

/// The sweeps that adapt a parent node's prices to its child.
const SWEEPS: usize = 3;

pub struct DepthFirstSearch {
    pub upper_bound: UpperBound,
    pub consistency: Consistency,
    /// The nurses to branch on. The first of them are those of the levels so far.
    pub nurses: Vec<usize>,
    pub lagrangian: LagrangianBound,
}

struct TreeLevel {
    patterns: PatternEnumerator,
    /// The lower bound of a branch is this plus its pattern's value.
    rest: f64,
    prices: Vec<f64>,
    /// What the present branch has changed.
    trail: Trail,
}

impl DepthFirstSearch {
    /// Returns whether it searched the whole tree before the worker had spent `until`.
    pub fn search(&mut self, wcsp: &mut Wcsp<'_>, until: u64) -> Result<bool, Stopped> {
        let mut path = vec![self.level(wcsp, 0)?];
        while let depth @ 1.. = path.len() {
            let level = &mut path[depth - 1];
            wcsp.cover.undo(std::mem::take(&mut level.trail));
            let room = self.upper_bound.below() - level.rest;
            if level.patterns.is_exhausted(room) {
                path.pop();
                continue;
            }
            if wcsp.worker.work.spent() >= until || !self.upper_bound.is_open(wcsp) {
                return Ok(false);
            }
            let Some(pattern) = level.patterns.step(room, wcsp)? else { continue };
            let open = &self.nurses[depth..];
            let trail = &mut level.trail;
            if !wcsp.try_pattern(level.patterns.nurse, &pattern, trail)?
                || !wcsp.propagate(
                    self.consistency,
                    open,
                    self.upper_bound.max_hard_cover(),
                    trail,
                )?
            {
                continue;
            }
            if open.is_empty() {
                self.record(wcsp)?;
            } else {
                self.lagrangian.prices.clone_from(&level.prices);
                path.push(self.level(wcsp, depth)?);
            }
        }
        Ok(true)
    }

    /// Bounds a node, and branches on the nurse whose average pattern is least fractional.
    fn level(&mut self, wcsp: &mut Wcsp<'_>, depth: usize) -> Result<TreeLevel, Stopped> {
        let lagrangian = &mut self.lagrangian;
        let open = &mut self.nurses[depth..];
        let objective = self.upper_bound.objective;
        let node = BoundNode::new(wcsp, objective, open)?;
        // The last nurse's patterns are charged in full for cover, whatever the prices.
        lagrangian.improve(wcsp, &node, if open.len() > 1 { SWEEPS } else { 0 })?;
        let fractionalities = open.iter().map(|&nurse| lagrangian.fractionality(nurse)).enumerate();
        let surest = fractionalities.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(at, _)| at);
        let nurse = open[surest];
        let rest = lagrangian.bound(wcsp, &node, Some(nurse))?;
        open.swap(0, surest);
        let prices = wcsp.prices(
            nurse,
            objective,
            Some(&lagrangian.prices),
            self.upper_bound.max_hard_cover(),
        )?;
        let patterns = PatternEnumerator::new(wcsp, nurse, prices, objective.with_penalty);
        Ok(TreeLevel { patterns, rest, prices: lagrangian.prices.clone(), trail: Trail::new() })
    }

    /// Offers a leaf, and makes it the upper bound if that is lower. The bound must never rise, or
    /// earlier branches would have been pruned wrongly.
    fn record(&mut self, wcsp: &mut Wcsp<'_>) -> Result<(), Stopped> {
        let score = wcsp.score();
        let UpperBound { objective, best } = self.upper_bound;
        if score < best && objective.value(score) <= objective.value(best) {
            self.upper_bound.best = score;
        }
        wcsp.offer()
    }
}
