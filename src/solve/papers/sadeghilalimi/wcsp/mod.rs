//! The ward as a weighted constraint satisfaction problem (section 3.2), which `sls` and `bnb` both
//! search.
//!
//! Each nurse is a variable whose values are shift patterns: whole rows. A nurse's own Musts are
//! the unary constraints, and the day terms are the global one.

mod consistency;
mod cover;
mod domain;
mod enumeration;
#[cfg(test)]
pub(crate) mod tests;

use rand::RngExt;

use crate::model::{Domains, Model};
use crate::score::{Score, row_score};
use crate::solve::engines::objective::ScalarObjective;
use crate::solve::engines::worker::Worker;
use crate::solve::framework::{Search, Stopped, Task};
use crate::text::{Text, text};
use crate::ward::{Code, Roster};
use domain::PatternDomain;

pub use consistency::Consistency;
pub use cover::{CoverConstraint, Trail};
pub use domain::PatternQuery;
pub use enumeration::PatternEnumerator;

/// This many links take about 2 GB.
const MOST_LINKS: usize = 25_000_000;
/// The least weight of a day's Must when one nurse's row is chosen. No ordinary row costs so much,
/// and a breach of the nurse's own Musts costs far more.
const DAY_MUST: f64 = 65_536.0;
/// Ties are broken by lowering a row's prices at random, in all by up to this fraction of the
/// weights' gcd.
const NOISE: f64 = 0.05;
/// An offer is scored from scratch, so the work between two offers is this many times the work of
/// one.
const PAUSE: u64 = 50;

pub struct Wcsp<'a> {
    pub search: &'a Search,
    pub model: &'a Model,
    /// The variables: the nurses who have an open cell.
    pub free: Vec<usize>,
    /// For each nurse.
    pub domains: Vec<PatternDomain<'a>>,
    pub cover: CoverConstraint<'a>,
    /// The pattern that each nurse had last.
    pub roster: Roster,
    /// Day Musts weigh at least [`DAY_MUST`] in it.
    pub objective: ScalarObjective,
    pub worker: Worker<'a>,
    row_scores: Vec<Score>,
    /// For each nurse, the work of scoring the row.
    scoring_work: Vec<usize>,
    /// The task's domains without the codes that Musts forbid outright.
    narrowed: Domains,
    next_offer: u64,
}

/// Why a task is too large for these methods.
pub fn refusal(task: &Task) -> Option<Text> {
    let parts = task.model.day_terms.iter().flat_map(|term| &term.parts);
    (parts.map(|part| part.nurses.len()).sum::<usize>() > MOST_LINKS)
        .then(|| text!("method-refusal-cover"))
}

impl<'a> Wcsp<'a> {
    /// Makes the problem node consistent and hands it to `method`. Whatever roster that is working
    /// on when the search ends is offered.
    pub fn solve(search: &'a Search, method: impl FnOnce(&mut Self) -> Result<(), Stopped>) {
        let mut wcsp = Self::new(search);
        let consistent =
            search.log.operator("node_consistency", || wcsp.enforce_node_consistency());
        if consistent.and_then(|()| method(&mut wcsp)).is_err() {
            search.offer(&wcsp.roster);
        }
    }

    fn new(search: &'a Search) -> Self {
        let Task { model, domains, start, .. } = &search.task;
        let nurses = || 0..model.nurses();
        let scoring_work = |nurse: usize| {
            let patterns = model.rows[nurse].iter().flat_map(|term| &term.patterns);
            100 + 3 * patterns.map(|pattern| 3 + pattern.starts.len()).sum::<usize>()
        };
        let objective = ScalarObjective::of(model);
        Self {
            search,
            model,
            free: search.task.free_nurses(),
            domains: Vec::new(),
            cover: CoverConstraint::new(model, start),
            roster: start.clone(),
            objective: ScalarObjective {
                cover_weight: objective.cover_weight.max(DAY_MUST),
                ..objective
            },
            worker: Worker::new(search, 0),
            row_scores: nurses().map(|nurse| row_score(model, start, nurse)).collect(),
            scoring_work: nurses().map(scoring_work).collect(),
            narrowed: model.narrowed(domains),
            next_offer: 0,
        }
    }

    /// Section 5.1. Assigns every nurse a pattern of their domain: the row in the start, unless
    /// that breaks more of the nurse's own Musts than it has to.
    fn enforce_node_consistency(&mut self) -> Result<(), Stopped> {
        for nurse in 0..self.model.nurses() {
            let domain = self.domain_of(nurse, 0)?;
            self.domains.push(domain);
            self.offer_if_due()?;
        }
        self.offer()?;
        self.search.prove(Score { hard_nurse: self.forced(), ..Score::ZERO });
        Ok(())
    }

    /// Rebuilds an incomplete domain around the nurse's present pattern, with other days open.
    pub fn renew(&mut self, nurse: usize) -> Result<(), Stopped> {
        if !self.domains[nurse].is_complete {
            self.domains[nurse] = self.domain_of(nurse, self.domains[nurse].narrowing)?;
        }
        Ok(())
    }

    /// The breaches of nurses' own Musts that no roster avoids.
    pub fn forced(&self) -> i64 {
        self.domains.iter().map(|domain| domain.forced).sum()
    }

    /// Whether the domains hold every pattern that a best roster could have.
    pub fn is_complete(&self) -> bool {
        self.domains.iter().all(|domain| domain.is_complete)
    }

    pub fn assign(&mut self, nurse: usize, pattern: &[Code]) -> Result<(), Stopped> {
        self.roster.row_mut(nurse).copy_from_slice(pattern);
        self.row_scores[nurse] = row_score(self.model, &self.roster, nurse);
        self.cover.set(nurse, pattern.iter().map(|&code| code.into()).collect());
        self.worker.work.spend(self.scoring_work[nurse] + 20 * self.cover.links[nurse].len())
    }

    /// Assigns a pattern so that [`CoverConstraint::undo`] can take it back. Returns whether it is
    /// in the domain: where fixed cells force a breach, the graph also has rows that break more.
    pub fn try_pattern(
        &mut self,
        nurse: usize,
        pattern: &[Code],
        trail: &mut Trail,
    ) -> Result<bool, Stopped> {
        trail.push((nurse, self.cover.cells(nurse).to_vec()));
        self.assign(nurse, pattern)?;
        Ok(self.row_scores[nurse].hard_nurse <= self.domains[nurse].hard_nurse)
    }

    pub fn assign_all(&mut self, roster: &Roster) -> Result<(), Stopped> {
        for nurse in self.free.clone() {
            if self.cover.holds(nurse, roster.row(nurse))
                && self.roster.row(nurse) == roster.row(nurse)
            {
                continue;
            }
            self.assign(nurse, roster.row(nurse))?;
        }
        Ok(())
    }

    /// Makes a nurse unassigned, with the whole domain open again.
    pub fn unassign(&mut self, nurse: usize) {
        self.cover.set(nurse, self.domains[nurse].cells.clone());
    }

    pub fn row_score(&self, nurse: usize) -> Score {
        self.row_scores[nurse]
    }

    /// The roster's score, once every nurse is assigned.
    pub fn score(&self) -> Score {
        self.row_scores.iter().copied().sum::<Score>() + self.cover.least()
    }

    /// [`CoverConstraint::prices`], with ties between patterns broken at random. Prices are only
    /// ever lowered for that, so bounds made from them stay valid.
    pub fn prices(
        &mut self,
        nurse: usize,
        objective: ScalarObjective,
        term_prices: Option<&[f64]>,
        max_hard_cover: i64,
    ) -> Result<Vec<f64>, Stopped> {
        let (mut prices, work) = self.cover.prices(nurse, objective, term_prices, max_hard_cover);
        self.perturb(&mut prices, NOISE * objective.weight_gcd / f64::from(self.model.days));
        self.worker.work.spend(work + 3 * prices.len())?;
        Ok(prices)
    }

    /// Lowers each price by up to `most`.
    pub fn perturb(&mut self, prices: &mut [f64], most: f64) {
        prices.iter_mut().for_each(|price| *price -= most * self.worker.rng.random::<f64>());
    }

    /// Offers the roster if it is the best so far. Every nurse must be assigned.
    pub fn offer(&mut self) -> Result<(), Stopped> {
        if self.score() >= self.search.best_score() {
            return Ok(());
        }
        self.search.offer(&self.roster);
        let links: usize = self.cover.links.iter().map(Vec::len).sum();
        let work = self.scoring_work.iter().sum::<usize>() + 3 * links;
        self.next_offer = self.worker.work.spent() + PAUSE * work as u64;
        self.worker.work.spend(work)?;
        self.worker.work.check()
    }

    pub fn offer_if_due(&mut self) -> Result<(), Stopped> {
        if self.worker.work.spent() < self.next_offer { Ok(()) } else { self.offer() }
    }
}
