//! Restarts of branch and bound, with large neighbourhood search between them.
//!
//! On a month's roster, one depth-first search would never backtrack past its last few nurses. So
//! the whole tree is restarted with ever more work allowed. In between, as much work goes to small
//! subtrees, in which all but a few nurses keep their patterns from the best roster.

use rand::RngExt;
use rand::seq::SliceRandom;

use super::lower_bound::{BoundNode, LagrangianBound};
use super::tree::DepthFirstSearch;
use super::upper_bound::UpperBound;
use crate::solve::framework::Stopped;
use crate::solve::papers::sadeghilalimi::sls::descend;
use crate::solve::papers::sadeghilalimi::wcsp::{Consistency, Wcsp};

/// The first round gets as much work as the first roster took, and each later one this many times
/// the one before.
const GROWTH: f64 = 1.5;
/// The sweeps at the root between two bounds, and at the root of a subtree.
const SWEEPS: usize = 10;
/// A subtree may take this many times the work of pricing its root.
const SUBTREE_WORK: u64 = 4;
/// Subtrees get this many times a round's work, as much as the root and the whole tree together.
const SUBTREES_SHARE: u64 = 2;
const MOST_NURSES: usize = 6;

pub struct Restarts {
    consistency: Consistency,
    /// The multipliers at the root, for the day Musts and for the penalty.
    roots: [Option<LagrangianBound>; 2],
}

impl Restarts {
    pub fn new(consistency: Consistency) -> Self {
        Self { consistency, roots: [None, None] }
    }

    pub fn run(mut self, wcsp: &mut Wcsp<'_>) -> Result<(), Stopped> {
        let log = &wcsp.search.log;
        self.polish(wcsp)?;
        let mut work = wcsp.worker.work.spent();
        loop {
            for upper_bound in [UpperBound::for_cover, UpperBound::for_penalty] {
                if wcsp.is_complete() && upper_bound(wcsp).is_open(wcsp) {
                    log.operator("whole_tree", || self.whole_tree(wcsp, upper_bound(wcsp), work))?;
                    self.polish(wcsp)?;
                }
                let until = wcsp.worker.work.spent() + SUBTREES_SHARE * work;
                while wcsp.worker.work.spent() < until && upper_bound(wcsp).is_open(wcsp) {
                    log.operator("subtree", || self.subtree(wcsp, upper_bound(wcsp)))?;
                }
                self.polish(wcsp)?;
            }
            work = (work as f64 * GROWTH) as u64;
        }
    }

    /// The local search lowers the upper bound for little work.
    fn polish(&self, wcsp: &mut Wcsp<'_>) -> Result<(), Stopped> {
        wcsp.worker.work.check()?;
        wcsp.assign_all(&wcsp.search.best().0)?;
        descend(wcsp)
    }

    /// Gives `work` to the bound at the root, and as much again to the tree.
    fn whole_tree(
        &mut self,
        wcsp: &mut Wcsp<'_>,
        upper_bound: UpperBound,
        work: u64,
    ) -> Result<(), Stopped> {
        let mut nurses = wcsp.free.clone();
        nurses.shuffle(&mut wcsp.worker.rng);
        nurses.iter().for_each(|&nurse| wcsp.unassign(nurse));
        if !wcsp.preprocess(self.consistency, &nurses, upper_bound.max_hard_cover())? {
            upper_bound.prove(f64::INFINITY, wcsp);
            return Ok(());
        }
        let unpriced = vec![0.0; wcsp.model.day_terms.len()];
        let lagrangian = self.roots[usize::from(upper_bound.objective.with_penalty)]
            .get_or_insert_with(|| {
                LagrangianBound::new(wcsp, upper_bound.objective, &nurses, unpriced)
            });
        let root = BoundNode::new(wcsp, upper_bound.objective, &nurses)?;
        let until = wcsp.worker.work.spent() + work;
        while wcsp.worker.work.spent() < until {
            lagrangian.improve(wcsp, &root, SWEEPS)?;
            upper_bound.prove(lagrangian.bound(wcsp, &root, None)?, wcsp);
            wcsp.worker.work.check()?;
        }
        let mut tree = DepthFirstSearch {
            upper_bound,
            consistency: self.consistency,
            nurses,
            lagrangian: lagrangian.clone(),
        };
        if tree.search(wcsp, wcsp.worker.work.spent() + work)? {
            tree.upper_bound.prove(f64::INFINITY, wcsp);
        }
        Ok(())
    }

    fn subtree(&mut self, wcsp: &mut Wcsp<'_>, upper_bound: UpperBound) -> Result<(), Stopped> {
        let before = wcsp.worker.work.spent();
        wcsp.assign_all(&wcsp.search.best().0)?;
        let mut nurses = wcsp.free.clone();
        nurses.shuffle(&mut wcsp.worker.rng);
        nurses.truncate(wcsp.worker.rng.random_range(2..=MOST_NURSES));
        nurses.iter().for_each(|&nurse| wcsp.unassign(nurse));
        if !wcsp.propagate(
            self.consistency,
            &nurses,
            upper_bound.max_hard_cover(),
            &mut Vec::new(),
        )? {
            return wcsp.worker.work.spend(1000);
        }
        let root = self.roots[usize::from(upper_bound.objective.with_penalty)].as_ref();
        let unpriced = || vec![0.0; wcsp.model.day_terms.len()];
        let prices = root.map_or_else(unpriced, |root| root.prices.clone());
        let mut lagrangian = LagrangianBound::new(wcsp, upper_bound.objective, &nurses, prices);
        let node = BoundNode::new(wcsp, upper_bound.objective, &nurses)?;
        lagrangian.improve(wcsp, &node, SWEEPS)?;
        let spent = wcsp.worker.work.spent();
        let mut tree =
            DepthFirstSearch { upper_bound, consistency: self.consistency, nurses, lagrangian };
        tree.search(wcsp, spent + SUBTREE_WORK * (spent - before)).map(drop)
    }
}
