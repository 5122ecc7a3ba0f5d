//! The master problem of the whole ward. Its relaxation gives the lower bound, and dives and branch
//! and price start from it.

use super::shared_state::{SharedState, is_fresh};
use crate::score::Score;
use crate::solve::engines::column_generation::{
    AugmentedLagrangian, BranchAndPrice, Master, MasterSnapshot, SimplexMaster, dive,
};
use crate::solve::engines::objective::ScalarObjective;
use crate::solve::engines::worker::Worker;
use crate::solve::framework::Stopped;

/// Pricing rounds at the root: in one call, before branching may start, and in all.
const ROUNDS: usize = 30;
const ROUNDS_BEFORE_BRANCHING: usize = 90;
const MOST_ROUNDS: usize = 300;
/// The beam width of the pricing that gives the bound.
const MAX_WIDTH: usize = 750;
/// The n-th dive has a caution of n, up to this.
const MOST_CAUTION: f64 = 6.0;
/// The simplex method is too slow to be of use on more rows than this.
const MOST_ROWS: usize = 1500;

pub struct FullMaster {
    master: Master,
    root: MasterSnapshot,
    /// The upper bound under which its pricers were built.
    upper_bound: Score,
    /// The pricing rounds so far at the root.
    rounds: usize,
    is_relaxed: bool,
    dives: usize,
    branching: Option<(SimplexMaster, BranchAndPrice)>,
}

/// A relaxed master, for other threads to dive from.
#[derive(Clone)]
pub struct RootRelaxation {
    master: Master,
    upper_bound: Score,
    rounds: usize,
}

impl FullMaster {
    /// `None` if some nurse's pricer would be too large.
    pub fn new(
        shared: &SharedState<'_>,
        objective: ScalarObjective,
        earlier: Option<&Self>,
        worker: &mut Worker<'_>,
    ) -> Result<Option<Self>, Stopped> {
        let latest = shared.latest();
        let mut upper_bound =
            Score { hard_nurse: latest.1.hard_nurse, hard_cover: 0, penalty: i64::MAX };
        let mut pricers = Vec::new();
        for &nurse in &shared.free {
            let of_nurse = shared.upper_bound(&latest, nurse);
            let Some(pricer) = shared.full_pricer(nurse, of_nurse, objective, worker)? else {
                return Ok(None);
            };
            upper_bound.penalty = upper_bound.penalty.min(of_nurse.penalty);
            pricers.push((nurse, pricer));
        }
        let Some(mut master) = Master::new(shared.model, objective, latest, pricers, worker)?
        else {
            return Ok(None);
        };
        if objective.with_penalty {
            shared.load_prices(&mut master);
        }
        if let Some(earlier) = earlier {
            master.take_columns(&earlier.master);
        }
        let root = master.snapshot();
        Ok(Some(Self {
            master,
            root,
            upper_bound,
            rounds: 0,
            is_relaxed: false,
            dives: 0,
            branching: None,
        }))
    }

    pub fn root(&self) -> RootRelaxation {
        let mut master = self.master.clone();
        master.blocks.iter_mut().for_each(|block| block.pricer.stop_growing());
        RootRelaxation { master, upper_bound: self.upper_bound, rounds: self.rounds }
    }

    pub fn from_root(root: &RootRelaxation, earlier: Option<&Self>) -> Self {
        let RootRelaxation { master, upper_bound, rounds } = root.clone();
        let root = master.snapshot();
        let dives = earlier.map_or(0, |earlier| earlier.dives);
        Self { master, root, upper_bound, rounds, is_relaxed: false, dives, branching: None }
    }

    /// The master at the root, with no cell fixed.
    pub fn master(&self) -> &Master {
        &self.master
    }

    pub fn is_fresh(&self, shared: &SharedState<'_>) -> bool {
        let objective = self.master.objective;
        let now = shared.total_upper_bound(shared.search.best_score());
        if objective.with_penalty {
            objective == shared.objective() && is_fresh(self.upper_bound, now)
        } else {
            self.upper_bound.hard_nurse == now.hard_nurse
        }
    }

    /// Whether the root is solved well enough for the simplex method to take over.
    fn is_ready_to_branch(&self) -> bool {
        self.is_relaxed || self.rounds >= ROUNDS_BEFORE_BRANCHING
    }

    /// Runs more pricing rounds and reports the bound. Returns false if the relaxation was finished
    /// already.
    pub fn relax(
        &mut self,
        shared: &SharedState<'_>,
        worker: &mut Worker<'_>,
    ) -> Result<bool, Stopped> {
        if self.is_relaxed || self.rounds >= MOST_ROUNDS {
            return Ok(false);
        }
        let master = &mut self.master;
        master.add_rows(&shared.latest().0);
        let mut lagrangian = AugmentedLagrangian::new(master);
        let mut gain = 0.0;
        for _ in 0..ROUNDS {
            gain = lagrangian.round(master, worker)?;
        }
        self.rounds += ROUNDS;
        // A wide beam is worth its cost only once the prices have nearly converged.
        let max_width =
            if gain < 10.0 * master.objective.lightest { MAX_WIDTH } else { MAX_WIDTH / 5 };
        let bound = master.price(&master.prices.clone(), max_width, worker)?;
        self.is_relaxed = master.value() - bound < 0.2 * master.objective.weight_gcd;
        if master.objective.with_penalty {
            shared.store_prices(master);
            master.blocks.iter().for_each(|block| shared.store_pricer(block.nurse, &block.pricer));
        }
        self.root = master.snapshot();
        self.prove(shared, bound);
        Ok(true)
    }

    pub fn dive(
        &mut self,
        shared: &SharedState<'_>,
        worker: &mut Worker<'_>,
    ) -> Result<(), Stopped> {
        self.dives += 1;
        let cutoff = self.master.objective.value(shared.search.best_score());
        let caution = (self.dives as f64).min(MOST_CAUTION);
        if dive(&mut self.master, cutoff, caution, worker)? {
            shared.offer(self.master.roster(), worker)?;
        }
        self.master.restore(&self.root);
        Ok(())
    }

    pub fn can_branch(&self) -> bool {
        let rows = self.master.term_costs.len() + self.master.blocks.len();
        rows <= MOST_ROWS
            && self.is_ready_to_branch()
            && self.branching.as_ref().is_none_or(|(_, tree)| !tree.is_exhausted())
    }

    /// Continues branch and price for a fiftieth of the thread's work so far.
    pub fn branch(
        &mut self,
        shared: &SharedState<'_>,
        worker: &mut Worker<'_>,
    ) -> Result<(), Stopped> {
        let master = &mut self.master;
        if self.branching.is_none() {
            self.branching =
                SimplexMaster::new(master).map(|simplex| (simplex, BranchAndPrice::new(master)));
        }
        let Some((simplex, tree)) = &mut self.branching else { return Ok(()) };
        let end = worker.work.spent() + worker.work.spent() / 50 + 1;
        while worker.work.spent() < end && !tree.is_exhausted() {
            let cutoff = master.objective.value(shared.search.best_score());
            if tree.step(master, simplex, cutoff, end, worker)? {
                shared.offer(master.roster(), worker)?;
            }
        }
        let bound = tree.bound();
        master.restore(&self.root);
        self.prove(shared, bound);
        Ok(())
    }

    /// Reports a bound on the objective, which holds for the rosters within the upper bound.
    fn prove(&self, shared: &SharedState<'_>, bound: f64) {
        let objective = self.master.objective;
        let lower_bound = shared.search.lower_bound();
        // Unless `hard_nurse` is proven minimal, a better roster might lower it at any objective
        // value.
        if lower_bound.hard_nurse != self.upper_bound.hard_nurse || !bound.is_finite() {
            return;
        }
        let least = objective.round_up(bound);
        shared.search.prove(if objective.with_penalty {
            let penalty = (least - objective.cover_weight * lower_bound.hard_cover as f64) as i64;
            Score { penalty: penalty.min(self.upper_bound.penalty), ..lower_bound }
        } else {
            Score { hard_nurse: lower_bound.hard_nurse, hard_cover: least as i64, penalty: 0 }
        });
    }
}
