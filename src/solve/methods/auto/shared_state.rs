//! What the threads of `auto` share: the current roster, the objective, the pricers and the dual
//! prices.

use std::ops::Range;
use std::sync::Mutex;

use crate::model::{Domains, Model};
use crate::score::{Score, row_score};
use crate::solve::engines::column_generation::Master;
use crate::solve::engines::objective::ScalarObjective;
use crate::solve::engines::pricing::{BuildError, Pricer, PricingProblem};
use crate::solve::engines::worker::Worker;
use crate::solve::framework::{Search, Stopped, lock};
use crate::ward::{CodeSet, Roster};

/// The edges that all the nurses' graphs may have together, and that any one may.
const EDGES_IN_ALL: usize = 12_000_000;
const EDGES_OF_ONE: usize = 600_000;
/// The edges are divided among at most this many nurses. On a larger ward, memory grows instead.
const MOST_SHARES: usize = 100;
/// The weight of day Musts is multiplied by this whenever it proves too light, up to a limit.
const MUST_GROWTH: f64 = 8.0;
const HEAVIEST_MUST: f64 = 1e12;
/// A pricer is rebuilt once the best penalty has fallen below its upper bound divided by this,
/// since more of its edges can then be left out.
const STALE: i64 = 3;

pub struct SharedState<'a> {
    pub search: &'a Search,
    pub model: &'a Model,
    /// The nurses who have an open cell.
    pub free: Vec<usize>,
    /// From the first day with an open cell to the last.
    pub open_days: Range<usize>,
    /// The task's domains without the codes that Musts forbid outright.
    pub narrowed: Domains,
    /// The latest roster with the best score. Accepting equal scores lets the search cross
    /// plateaus.
    latest: Mutex<(Roster, Score)>,
    objective: Mutex<ScalarObjective>,
    /// For each nurse, the pricer for the whole period.
    cached: Vec<Mutex<Option<CachedPricer>>>,
    /// For each day term, its dual price in the latest relaxation.
    prices: Mutex<Vec<f64>>,
    /// The estimated work of scoring a roster.
    pub scoring_work: usize,
}

struct CachedPricer {
    upper_bound: Score,
    /// `None` if it would be too large.
    pricer: Option<Pricer>,
}

impl<'a> SharedState<'a> {
    pub fn new(search: &'a Search) -> Self {
        let model = &*search.task.model;
        let patterns = model.rows.iter().flatten().flat_map(|term| &term.patterns);
        let parts = model.day_terms.iter().flat_map(|term| &term.parts);
        let reads = patterns.map(|p| 3 + p.starts.len()).chain(parts.map(|p| p.nurses.len()));
        let is_open = |&day: &usize| {
            (0..model.nurses()).any(|nurse| search.task.domains.row(nurse)[day].len() > 1)
        };
        let days = || 0..model.days as usize;
        Self {
            open_days: days().find(is_open).unwrap_or(0)..days().rfind(is_open).unwrap_or(0) + 1,
            search,
            model,
            free: search.task.free_nurses(),
            narrowed: model.narrowed(&search.task.domains),
            latest: Mutex::new(search.best()),
            objective: Mutex::new(ScalarObjective::of(model)),
            cached: (0..model.nurses()).map(|_| Mutex::default()).collect(),
            prices: Mutex::new(vec![0.0; model.day_terms.len()]),
            scoring_work: 3 * reads.sum::<usize>(),
        }
    }

    pub fn objective(&self) -> ScalarObjective {
        *lock(&self.objective)
    }

    pub fn latest(&self) -> (Roster, Score) {
        let mut latest = lock(&self.latest);
        if self.search.best_score() < latest.1 {
            *latest = self.search.best();
        }
        latest.clone()
    }

    /// Offers a roster, and returns whether it equals or beats the best. If the objective prefers
    /// it although its score is worse, day Musts are too light, and are made heavier.
    pub fn offer(&self, roster: Roster, worker: &mut Worker<'_>) -> Result<bool, Stopped> {
        let before = self.search.best_score();
        let Some(score) = self.search.score_and_offer(&roster) else { return Ok(false) };
        let best = self.search.best_score();
        if score <= best {
            *lock(&self.latest) = (roster, score);
            worker.gain += self.gain(before, score);
        } else if score.hard_nurse == best.hard_nurse {
            let mut objective = lock(&self.objective);
            if objective.value(score) <= objective.value(best)
                && objective.cover_weight < HEAVIEST_MUST
            {
                objective.cover_weight *= MUST_GROWTH;
            }
        }
        worker.work.spend(self.scoring_work)?;
        Ok(score <= best)
    }

    /// An improvement as one number, for the scheduler.
    pub fn gain(&self, before: Score, after: Score) -> f64 {
        let objective = self.objective();
        let gain = objective.value(before - after)
            + objective.cover_weight * (before.hard_nurse - after.hard_nurse) as f64;
        if after < before { gain.max(objective.weight_gcd) } else { 0.0 }
    }

    /// Offers the cells in which `changed` differs from `base`, applied to whatever other threads
    /// have found since. If that is worse, it offers `changed` itself.
    pub fn offer_change(
        &self,
        base: &Roster,
        changed: Roster,
        worker: &mut Worker<'_>,
    ) -> Result<(), Stopped> {
        let (mut merged, _) = self.latest();
        if merged != *base {
            let cells = base.cells().filter(|&cell| changed[cell] != base[cell]);
            cells.for_each(|cell| merged[cell] = changed[cell]);
            if self.offer(merged, worker)? {
                return Ok(());
            }
        }
        self.offer(changed, worker).map(drop)
    }

    /// The most that a nurse's row can cost in a roster that is no worse than this one.
    pub fn upper_bound(&self, (roster, score): &(Roster, Score), nurse: usize) -> Score {
        let hard_nurse =
            if score.hard_nurse == 0 { 0 } else { row_score(self.model, roster, nurse).hard_nurse };
        Score { hard_nurse, ..self.total_upper_bound(*score) }
    }

    /// The most that all the rows together can cost in a roster that scores no worse than this.
    pub fn total_upper_bound(&self, score: Score) -> Score {
        // While Musts might still be mended, a better roster can have any penalty.
        let lower_bound = self.search.lower_bound();
        let is_settled = (lower_bound.hard_nurse, lower_bound.hard_cover)
            == (score.hard_nurse, score.hard_cover);
        Score {
            hard_nurse: score.hard_nurse,
            hard_cover: 0,
            penalty: if is_settled { score.penalty } else { i64::MAX },
        }
    }

    /// A new pricer, one of `among` that share the memory. `None` if it would be too large.
    pub fn pricer(
        &self,
        (nurse, cells): (usize, &[CodeSet]),
        upper_bound: Score,
        objective: ScalarObjective,
        among: usize,
        worker: &mut Worker<'_>,
    ) -> Result<Option<Pricer>, Stopped> {
        let max_edges = (EDGES_IN_ALL / among.clamp(1, MOST_SHARES)).min(EDGES_OF_ONE);
        let problem = PricingProblem {
            nurse,
            cells,
            upper_bound,
            with_penalty: objective.with_penalty,
            max_edges,
        };
        match Pricer::new(self.model, &problem, &mut worker.work) {
            Ok(pricer) => Ok(Some(pricer)),
            Err(BuildError::TooLarge) => Ok(None),
            Err(BuildError::Stopped) => Err(Stopped),
        }
    }

    /// A nurse's pricer for the whole period, from the cache if that is still valid.
    pub fn full_pricer(
        &self,
        nurse: usize,
        upper_bound: Score,
        objective: ScalarObjective,
        worker: &mut Worker<'_>,
    ) -> Result<Option<Pricer>, Stopped> {
        let cells = self.search.task.domains.row(nurse);
        if !objective.with_penalty {
            return self.pricer((nurse, cells), upper_bound, objective, self.free.len(), worker);
        }
        let mut cached = lock(&self.cached[nurse]);
        if let Some(cached) =
            cached.as_ref().filter(|cached| is_fresh(cached.upper_bound, upper_bound))
        {
            return Ok(cached.pricer.clone());
        }
        let pricer =
            self.pricer((nurse, cells), upper_bound, objective, self.free.len(), worker)?;
        *cached = Some(CachedPricer { upper_bound, pricer: pricer.clone() });
        Ok(pricer)
    }

    /// Starts a master from the dual prices of the latest relaxation.
    pub fn load_prices(&self, master: &mut Master) {
        let known = lock(&self.prices);
        for ((price, term_cost), &term) in
            master.prices.iter_mut().zip(&*master.term_costs).zip(&*master.terms)
        {
            *price = term_cost.price(0.0, known[term], 0.0);
        }
    }

    pub fn store_prices(&self, master: &Master) {
        let mut known = lock(&self.prices);
        master.terms.iter().zip(&master.prices).for_each(|(&term, &price)| known[term] = price);
    }

    /// Caches a pricer from [`Self::full_pricer`] again, with what it has adapted since.
    pub fn store_pricer(&self, nurse: usize, pricer: &Pricer) {
        if let Some(CachedPricer { pricer: Some(cached), .. }) = &mut *lock(&self.cached[nurse]) {
            cached.adopt(pricer);
        }
    }
}

/// Whether something built under the upper bound `built` is still valid, and tight enough, under
/// `now`.
pub fn is_fresh(built: Score, now: Score) -> bool {
    built.hard_nurse == now.hard_nurse
        && (built.penalty / STALE..=built.penalty).contains(&now.penalty)
}
