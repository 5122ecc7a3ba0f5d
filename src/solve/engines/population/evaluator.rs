//! Scores individuals incrementally, on one working roster.
//!
//! An individual is a bare roster. It is scored by changing the working roster into it, which costs
//! only the cells in which they differ. Related individuals differ in few.

use super::{Genes, Individual};
use crate::model::{DayTerm, Model};
use crate::score::{CompiledModel, MustWeights, RosterChange, Score, ScoredRoster};
use crate::solve::engines::best_seen::BestSeen;
use crate::solve::engines::cost_scale::CostScale;
use crate::solve::framework::{Search, Task};
use crate::ward::{Cell, Code, Roster};

/// How many times the heaviest weight a Must counts, as between the hard and semi-hard rules of Lim
/// et al.
const MUST_FACTOR: f64 = 1000.0;
/// How many times a day's Must a nurse's own Must counts.
const NURSE_FACTOR: f64 = 64.0;

pub struct Evaluator<'a> {
    pub genes: &'a Genes,
    pub state: ScoredRoster<'a>,
    search: &'a Search,
    best_seen: BestSeen,
    terms_by_day: Vec<Vec<&'a DayTerm>>,
    must_weight: f64,
    weights: MustWeights,
    change: RosterChange,
    /// Each cell that has been set since the last load, with what it held.
    journal: Vec<(Cell, Code)>,
}

/// A state that the roster can be taken back to, until another roster is loaded.
#[derive(Clone, Copy)]
pub struct Checkpoint(usize);

impl Evaluator<'_> {
    /// Calls `work` with an evaluator that holds the task's start, and then offers the best
    /// individual that it finished.
    pub fn run<T>(search: &Search, work: impl FnOnce(&mut Evaluator<'_>) -> T) -> T {
        let model = &*search.task.model;
        let compiled = CompiledModel::new(model);
        let genes = Genes::of(&search.task);
        let mut start = search.task.start.clone();
        genes.domains.conform(&mut start);
        let state = ScoredRoster::new(&compiled, start);
        let mut terms_by_day = vec![Vec::new(); model.days as usize];
        model.day_terms.iter().for_each(|term| terms_by_day[term.day as usize].push(term));
        let must_weight = MUST_FACTOR * CostScale::of(model).heaviest;
        let mut evaluator = Evaluator {
            genes: &genes,
            best_seen: BestSeen::new(&state),
            state,
            search,
            terms_by_day,
            must_weight,
            weights: MustWeights::uniform(model, NURSE_FACTOR * must_weight, must_weight),
            change: RosterChange::default(),
            journal: Vec::new(),
        };
        let result = work(&mut evaluator);
        evaluator.best_seen.offer(search);
        result
    }
}

impl<'a> Evaluator<'a> {
    pub fn task(&self) -> &'a Task {
        &self.search.task
    }

    pub fn model(&self) -> &'a Model {
        self.state.model()
    }

    pub fn roster(&self) -> &Roster {
        self.state.roster()
    }

    pub fn terms_of_day(&self, day: usize) -> &[&'a DayTerm] {
        &self.terms_by_day[day]
    }

    /// Runs an operator, and credits it in the log with any new best roster.
    pub fn operator<T>(&mut self, name: &'static str, run: impl FnOnce(&mut Self) -> T) -> T {
        let best = |this: &Self| this.best_seen.score().min(this.state.score());
        self.search.log.operator_on(name, self, best, run)
    }

    pub fn is_cut_off(&self) -> bool {
        self.search.deadline.is_cut_off()
    }

    /// A score as one number, for the selections that need more than an order. Lower is better.
    pub fn fitness(&self, score: Score) -> f64 {
        score.penalty as f64 + self.must_weight * (score.hard_nurse + score.hard_cover) as f64
    }

    pub fn load(&mut self, roster: &Roster) {
        self.journal.clear();
        self.change.clear();
        for nurse in 0..self.model().nurses() {
            let pairs = roster.row(nurse).iter().zip(self.state.roster().row(nurse));
            for ((&code, _), day) in pairs.zip(0..).filter(|((new, old), _)| new != old) {
                self.change.set(Cell { nurse, day }, code);
            }
        }
        self.commit(f64::INFINITY);
    }

    /// The working roster as an individual. It is offered to the search if it is the best so far.
    pub fn finish(&mut self) -> Individual {
        self.best_seen.consider(&self.state);
        self.best_seen.offer_if_due(self.search);
        Individual { score: self.state.score(), roster: self.roster().clone() }
    }

    pub fn set(&mut self, cell: Cell, code: Code) {
        self.journal.push((cell, self.roster()[cell]));
        self.put(cell, code);
    }

    /// Sets cells if that leaves the score no worse, and tells whether it did.
    pub fn set_unless_worse(&mut self, edits: &mut [(Cell, Code)]) -> bool {
        let before = self.state.score();
        let saved = self.checkpoint();
        edits.sort_unstable();
        self.change.clear();
        for &(cell, code) in &*edits {
            self.journal.push((cell, self.state.roster()[cell]));
            self.change.set(cell, code);
        }
        // The weighted cost rejects most bad changes early. The exact score decides on the rest.
        if !self.commit(0.0) {
            self.journal.truncate(saved.0);
            return false;
        }
        let is_kept = self.state.score() <= before;
        if !is_kept {
            self.undo_to(saved);
        }
        is_kept
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint(self.journal.len())
    }

    pub fn undo_to(&mut self, Checkpoint(length): Checkpoint) {
        while self.journal.len() > length
            && let Some((cell, code)) = self.journal.pop()
        {
            self.put(cell, code);
        }
    }

    fn put(&mut self, cell: Cell, code: Code) {
        self.change.clear();
        self.change.set(cell, code);
        self.commit(f64::INFINITY);
    }

    fn commit(&mut self, max_delta: f64) -> bool {
        let staged = self.state.stage(&self.change, &self.weights, max_delta);
        staged.map(|staged| staged.commit()).is_some()
    }
}
