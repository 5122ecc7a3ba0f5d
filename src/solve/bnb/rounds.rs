//! Restarts of branch and bound, with large neighbourhood search between them.
//!
//! On a month's roster, one depth-first search would never backtrack past its last few nurses. So
//! the whole tree is restarted with ever more work allowed. In between, as much work goes to small
//! subtrees, in which all but a few nurses keep their patterns from the best roster.

use rand::RngExt;
use rand::seq::SliceRandom;

use super::aim::Aim;
use super::bound::{Node, Pricing};
use super::tree::Tree;
use crate::solve::effort::Over;
use crate::solve::patterns::{Consistency, Wcsp};
use crate::solve::sls::descend;

/// The first round gets as much work as the first roster took, and each later one this many times
/// the one before.
const GROWTH: f64 = 1.5;
/// The sweeps at the root between two bounds, and at the root of a subtree.
const SWEEPS: usize = 10;
/// A subtree may take this many times the work of pricing its root.
const PATIENCE: u64 = 4;
/// Subtrees get this many times a round's work, as much as the root and the whole tree together.
const SHARE: u64 = 2;
const MOST_NURSES: usize = 6;

pub struct Rounds {
    consistency: Consistency,
    /// The multipliers at the root, for the day Musts and for the penalty.
    roots: [Option<Pricing>; 2],
}

impl Rounds {
    pub fn new(consistency: Consistency) -> Self {
        Self { consistency, roots: [None, None] }
    }

    pub fn run(mut self, wcsp: &mut Wcsp<'_>) -> Result<(), Over> {
        self.polish(wcsp)?;
        let mut work = wcsp.worker.effort.spent();
        loop {
            for aim in [Aim::at_musts, Aim::at_penalty] {
                if wcsp.is_whole() && aim(wcsp).is_open(wcsp) {
                    self.whole_tree(wcsp, aim(wcsp), work)?;
                    self.polish(wcsp)?;
                }
                let until = wcsp.worker.effort.spent() + SHARE * work;
                while wcsp.worker.effort.spent() < until && aim(wcsp).is_open(wcsp) {
                    self.subtree(wcsp, aim(wcsp))?;
                }
                self.polish(wcsp)?;
            }
            work = (work as f64 * GROWTH) as u64;
        }
    }

    /// The local search lowers the upper bound for little work.
    fn polish(&self, wcsp: &mut Wcsp<'_>) -> Result<(), Over> {
        wcsp.worker.effort.check()?;
        wcsp.assign_all(&wcsp.search.best().0)?;
        descend(wcsp)
    }

    /// Gives `work` to the bound at the root, and as much again to the tree.
    fn whole_tree(&mut self, wcsp: &mut Wcsp<'_>, aim: Aim, work: u64) -> Result<(), Over> {
        let mut nurses = wcsp.free.clone();
        nurses.shuffle(&mut wcsp.worker.rng);
        nurses.iter().for_each(|&nurse| wcsp.unassign(nurse));
        if !wcsp.preprocess(self.consistency, &nurses, aim.most_day())? {
            aim.prove(f64::INFINITY, wcsp);
            return Ok(());
        }
        let unpriced = vec![0.0; wcsp.model.day_terms.len()];
        let pricing = self.roots[usize::from(aim.goal.with_penalty)]
            .get_or_insert_with(|| Pricing::new(wcsp, aim.goal, &nurses, unpriced));
        let root = Node::new(wcsp, aim.goal, &nurses)?;
        let until = wcsp.worker.effort.spent() + work;
        while wcsp.worker.effort.spent() < until {
            pricing.improve(wcsp, &root, SWEEPS)?;
            aim.prove(pricing.bound(wcsp, &root, None)?, wcsp);
            wcsp.worker.effort.check()?;
        }
        let mut tree =
            Tree { aim, consistency: self.consistency, nurses, pricing: pricing.clone() };
        if tree.search(wcsp, wcsp.worker.effort.spent() + work)? {
            tree.aim.prove(f64::INFINITY, wcsp);
        }
        Ok(())
    }

    fn subtree(&mut self, wcsp: &mut Wcsp<'_>, aim: Aim) -> Result<(), Over> {
        let before = wcsp.worker.effort.spent();
        wcsp.assign_all(&wcsp.search.best().0)?;
        let mut nurses = wcsp.free.clone();
        nurses.shuffle(&mut wcsp.worker.rng);
        nurses.truncate(wcsp.worker.rng.random_range(2..=MOST_NURSES));
        nurses.iter().for_each(|&nurse| wcsp.unassign(nurse));
        if !wcsp.propagate(self.consistency, &nurses, aim.most_day(), &mut Vec::new())? {
            return wcsp.worker.effort.spend(1000);
        }
        let root = self.roots[usize::from(aim.goal.with_penalty)].as_ref();
        let unpriced = || vec![0.0; wcsp.model.day_terms.len()];
        let prices = root.map_or_else(unpriced, |root| root.prices.clone());
        let mut pricing = Pricing::new(wcsp, aim.goal, &nurses, prices);
        let node = Node::new(wcsp, aim.goal, &nurses)?;
        pricing.improve(wcsp, &node, SWEEPS)?;
        let spent = wcsp.worker.effort.spent();
        let mut tree = Tree { aim, consistency: self.consistency, nurses, pricing };
        tree.search(wcsp, spent + PATIENCE * (spent - before)).map(drop)
    }
}
