//! The master problem of the whole ward. Its relaxation gives the lower bound, and dives and branch
//! and price start from it.

use super::board::{Board, is_fresh};
use crate::score::Score;
use crate::solve::columns::{Glide, Goal, Master, Simplex, Snapshot, Tree, dive};
use crate::solve::effort::Over;
use crate::solve::worker::Worker;

/// Pricing rounds at the root: in one call, before branching may start, and in all.
const ROUNDS: usize = 30;
const RIPE: usize = 90;
const MOST_ROUNDS: usize = 300;
/// The beam width of the pricing that gives the bound.
const WIDEST: usize = 750;
/// The n-th dive has a caution of n, up to this.
const MOST_CARE: f64 = 6.0;
/// The simplex method is too slow to be of use on more rows than this.
const MOST_ROWS: usize = 1500;

pub struct Whole {
    master: Master,
    root: Snapshot,
    /// The upper bound under which its pricers were built.
    ceiling: Score,
    /// The pricing rounds so far at the root.
    rounds: usize,
    is_relaxed: bool,
    dives: usize,
    branching: Option<(Simplex, Tree)>,
}

/// A relaxed master, for other threads to dive from.
#[derive(Clone)]
pub struct Root {
    master: Master,
    ceiling: Score,
    rounds: usize,
}

impl Whole {
    /// `None` if some nurse's pricer would be too large.
    pub fn new(
        board: &Board<'_>,
        goal: Goal,
        earlier: Option<&Self>,
        worker: &mut Worker<'_>,
    ) -> Result<Option<Self>, Over> {
        let latest = board.latest();
        let mut ceiling =
            Score { hard_nurse: latest.1.hard_nurse, hard_cover: 0, penalty: i64::MAX };
        let mut rows = Vec::new();
        for &nurse in &board.free {
            let hers = board.ceiling(&latest, nurse);
            let Some(optimiser) = board.whole_row(nurse, hers, goal, worker)? else {
                return Ok(None);
            };
            ceiling.penalty = ceiling.penalty.min(hers.penalty);
            rows.push((nurse, optimiser));
        }
        let Some(mut master) = Master::new(board.model, goal, latest, rows, worker)? else {
            return Ok(None);
        };
        if goal.with_penalty {
            board.lend_prices(&mut master);
        }
        if let Some(earlier) = earlier {
            master.take_mixes(&earlier.master);
        }
        let root = master.snapshot();
        Ok(Some(Self {
            master,
            root,
            ceiling,
            rounds: 0,
            is_relaxed: false,
            dives: 0,
            branching: None,
        }))
    }

    pub fn root(&self) -> Root {
        let mut master = self.master.clone();
        master.members.iter_mut().for_each(|member| member.rows.stop_growing());
        Root { master, ceiling: self.ceiling, rounds: self.rounds }
    }

    pub fn from_root(root: &Root, earlier: Option<&Self>) -> Self {
        let Root { master, ceiling, rounds } = root.clone();
        let (root, dives) = (master.snapshot(), earlier.map_or(0, |earlier| earlier.dives));
        Self { master, root, ceiling, rounds, is_relaxed: false, dives, branching: None }
    }

    /// The master at the root, with no cell fixed.
    pub fn master(&self) -> &Master {
        &self.master
    }

    pub fn is_fresh(&self, board: &Board<'_>) -> bool {
        let goal = self.master.goal;
        let now = board.ceiling_of_all(board.search.best_score());
        if goal.with_penalty {
            goal == board.goal() && is_fresh(self.ceiling, now)
        } else {
            self.ceiling.hard_nurse == now.hard_nurse
        }
    }

    /// Whether the root is solved well enough for the simplex method to take over.
    fn is_ripe(&self) -> bool {
        self.is_relaxed || self.rounds >= RIPE
    }

    /// Runs more pricing rounds and reports the bound. Returns false if the relaxation was finished
    /// already.
    pub fn relax(&mut self, board: &Board<'_>, worker: &mut Worker<'_>) -> Result<bool, Over> {
        if self.is_relaxed || self.rounds >= MOST_ROUNDS {
            return Ok(false);
        }
        let master = &mut self.master;
        master.add_rows(&board.latest().0);
        let mut glide = Glide::new(master);
        let mut gain = 0.0;
        for _ in 0..ROUNDS {
            gain = glide.round(master, worker)?;
        }
        self.rounds += ROUNDS;
        // A wide beam is worth its cost only once the prices have nearly converged.
        let widest = if gain < 10.0 * master.goal.lightest { WIDEST } else { WIDEST / 5 };
        let bound = master.price(&master.prices.clone(), widest, worker)?;
        self.is_relaxed = master.value() - bound < 0.2 * master.goal.grain;
        if master.goal.with_penalty {
            board.keep_prices(master);
            master.members.iter().for_each(|member| board.hand_back(member.nurse, &member.rows));
        }
        self.root = master.snapshot();
        self.prove(board, bound);
        Ok(true)
    }

    pub fn dive(&mut self, board: &Board<'_>, worker: &mut Worker<'_>) -> Result<(), Over> {
        self.dives += 1;
        let cutoff = self.master.goal.value(board.search.best_score());
        let care = (self.dives as f64).min(MOST_CARE);
        if dive(&mut self.master, cutoff, care, worker)? {
            board.offer(self.master.roster(), worker)?;
        }
        self.master.restore(&self.root);
        Ok(())
    }

    pub fn can_branch(&self) -> bool {
        let rows = self.master.curves.len() + self.master.members.len();
        rows <= MOST_ROWS
            && self.is_ripe()
            && self.branching.as_ref().is_none_or(|(_, tree)| !tree.is_exhausted())
    }

    /// Continues branch and price for a fiftieth of the thread's work so far.
    pub fn branch(&mut self, board: &Board<'_>, worker: &mut Worker<'_>) -> Result<(), Over> {
        let master = &mut self.master;
        if self.branching.is_none() {
            self.branching = Simplex::new(master).map(|simplex| (simplex, Tree::new(master)));
        }
        let Some((simplex, tree)) = &mut self.branching else { return Ok(()) };
        let end = worker.effort.spent() + worker.effort.spent() / 50 + 1;
        while worker.effort.spent() < end && !tree.is_exhausted() {
            let cutoff = master.goal.value(board.search.best_score());
            if tree.step(master, simplex, cutoff, end, worker)? {
                board.offer(master.roster(), worker)?;
            }
        }
        let bound = tree.bound();
        master.restore(&self.root);
        self.prove(board, bound);
        Ok(())
    }

    /// Reports a bound on the objective, which holds for the rosters within the upper bound.
    fn prove(&self, board: &Board<'_>, bound: f64) {
        let (goal, floor) = (self.master.goal, board.search.floor());
        // Unless `hard_nurse` is proven minimal, a better roster might lower it at any objective
        // value.
        if floor.hard_nurse != self.ceiling.hard_nurse || !bound.is_finite() {
            return;
        }
        let least = goal.round_up(bound);
        board.search.prove(if goal.with_penalty {
            let penalty = (least - goal.must * floor.hard_cover as f64) as i64;
            Score { penalty: penalty.min(self.ceiling.penalty), ..floor }
        } else {
            Score { hard_nurse: floor.hard_nurse, hard_cover: least as i64, penalty: 0 }
        });
    }
}
