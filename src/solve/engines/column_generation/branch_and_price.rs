//! Branch and price. It branches on the codes of one cell, plunges into the likelier child, and
//! backtracks to the open node with the lowest bound.

use std::sync::Arc;

use rand::RngExt;

use super::diving::fractional_cells;
use super::master::{Master, MasterSnapshot};
use super::simplex::{NodeStatus, SimplexMaster};
use crate::solve::engines::worker::Worker;
use crate::solve::framework::Stopped;
use crate::ward::CodeSet;

/// Beyond this many open nodes, the least promising are given up to save memory.
const MOST_OPEN: usize = 4000;
/// It branches on the cell whose amount is nearest to this. Near 0.5 both children raise the bound,
/// and near 1 the first child is likely to hold a good roster.
const BRANCHING_AMOUNT: f64 = 0.7;

pub struct BranchAndPrice {
    root: MasterSnapshot,
    open: Vec<TreeNode>,
    /// The child to plunge into. That reaches rosters early, and keeps the simplex basis useful.
    next: Option<TreeNode>,
    /// The lowest bound of any node that is no longer open.
    closed: f64,
}

struct TreeNode {
    bound: f64,
    /// Each is a block, a day and the codes that are still allowed there.
    decisions: Vec<(usize, usize, CodeSet)>,
    prices: Arc<[f64]>,
}

impl BranchAndPrice {
    /// A tree whose root is the master as it is now.
    pub fn new(master: &Master) -> Self {
        let prices = master.prices.as_slice().into();
        let next = Some(TreeNode { bound: f64::NEG_INFINITY, decisions: Vec::new(), prices });
        Self { root: master.snapshot(), open: Vec::new(), next, closed: f64::INFINITY }
    }

    /// No roster of the master has a lower value.
    pub fn bound(&self) -> f64 {
        self.open.iter().chain(&self.next).map(|node| node.bound).fold(self.closed, f64::min)
    }

    pub fn is_exhausted(&self) -> bool {
        self.open.is_empty() && self.next.is_none()
    }

    /// Works on one node until it is solved, its bound reaches `cutoff` or the worker has spent
    /// `until`. Returns whether the master's solution is then a roster. After [`Stopped`] the tree
    /// must not be used again.
    pub fn step(
        &mut self,
        master: &mut Master,
        simplex: &mut SimplexMaster,
        cutoff: f64,
        until: u64,
        worker: &mut Worker<'_>,
    ) -> Result<bool, Stopped> {
        let Some(mut node) = self.next.take().or_else(|| self.take_lowest()) else {
            return Ok(false);
        };
        let mut is_solved = false;
        if master.objective.round_up(node.bound) < cutoff {
            master.restore(&self.root);
            master.prices.copy_from_slice(&node.prices);
            for &(block, day, codes) in &node.decisions {
                master.blocks[block].restrict(day, codes);
            }
            let (bound, status) = simplex.relax(master, cutoff, until, worker)?;
            node.bound = node.bound.max(bound);
            if status == NodeStatus::Paused {
                self.next = Some(TreeNode { prices: master.prices.as_slice().into(), ..node });
                return Ok(false);
            }
            is_solved = status == NodeStatus::Solved;
        }
        let is_promising = is_solved && master.objective.round_up(node.bound) < cutoff;
        let split = is_promising.then(|| split(master, worker)).flatten();
        let Some((block, day, codes)) = split else {
            self.closed = self.closed.min(node.bound);
            return Ok(is_promising);
        };

        let prices: Arc<[f64]> = master.prices.as_slice().into();
        let child = |codes: CodeSet| TreeNode {
            bound: node.bound,
            decisions: [&node.decisions[..], &[(block, day, codes)]].concat(),
            prices: Arc::clone(&prices),
        };
        self.next = Some(child(codes));
        self.open.push(child(master.blocks[block].allowed[day] - codes));
        if self.open.len() > MOST_OPEN {
            self.open.sort_by(|a, b| a.bound.total_cmp(&b.bound));
            self.closed = self.closed.min(self.open[MOST_OPEN / 2].bound);
            self.open.truncate(MOST_OPEN / 2);
        }
        Ok(false)
    }

    /// The open node with the lowest bound, and of those the newest.
    fn take_lowest(&mut self) -> Option<TreeNode> {
        let bound = |at: &usize| self.open[*at].bound;
        let lowest = (0..self.open.len()).rev().min_by(|a, b| bound(a).total_cmp(&bound(b)))?;
        Some(self.open.remove(lowest))
    }
}

/// The cell to branch on, and the codes of its likelier side.
fn split(master: &Master, worker: &mut Worker<'_>) -> Option<(usize, usize, CodeSet)> {
    let distances = fractional_cells(master).into_iter().map(|fraction| {
        ((fraction.amount - BRANCHING_AMOUNT).abs() + 0.05 * worker.rng.random::<f64>(), fraction)
    });
    let (_, fraction) = distances.min_by(|a, b| a.0.total_cmp(&b.0))?;
    Some((fraction.block, fraction.day, fraction.codes))
}
