//! Scores individuals incrementally, on one working roster.
//!
//! An individual is a bare roster. It is scored by changing the working roster into it, which costs
//! only the cells in which they differ. Related individuals differ in few.

use super::{Genes, Individual};
use crate::model::{DayTerm, Model};
use crate::score::{Change, Score, State, Tables, Weights};
use crate::solve::anneal::record::Record;
use crate::solve::anneal::scale::Scale;
use crate::solve::{Search, Task};
use crate::ward::{Cell, Code, Roster};

/// How many times the heaviest weight a Must counts, as between the hard and semi-hard rules of Lim
/// et al.
const MUST_FACTOR: f64 = 1000.0;
/// How many times a day's Must a nurse's own Must counts.
const OWN_FACTOR: f64 = 64.0;

pub struct Workbench<'a> {
    pub genes: &'a Genes,
    pub state: State<'a>,
    search: &'a Search,
    record: Record,
    terms_by_day: Vec<Vec<&'a DayTerm>>,
    must_weight: f64,
    weights: Weights,
    change: Change,
    /// Each cell that has been set since the last load, with what it held.
    journal: Vec<(Cell, Code)>,
}

/// A state that the roster can be taken back to, until another roster is loaded.
#[derive(Clone, Copy)]
pub struct Mark(usize);

impl Workbench<'_> {
    /// Calls `work` with an evaluator that holds the task's start, and then offers the best
    /// individual that it finished.
    pub fn lend<T>(search: &Search, work: impl FnOnce(&mut Workbench<'_>) -> T) -> T {
        let model = &*search.task.model;
        let (tables, genes) = (Tables::new(model), Genes::of(&search.task));
        let mut start = search.task.start.clone();
        genes.domains.conform(&mut start);
        let state = State::new(&tables, start);
        let mut terms_by_day = vec![Vec::new(); model.days as usize];
        model.day_terms.iter().for_each(|term| terms_by_day[term.day as usize].push(term));
        let must_weight = MUST_FACTOR * Scale::of(model).heaviest;
        let mut bench = Workbench {
            genes: &genes,
            record: Record::new(&state),
            state,
            search,
            terms_by_day,
            must_weight,
            weights: Weights::uniform(model, OWN_FACTOR * must_weight, must_weight),
            change: Change::default(),
            journal: Vec::new(),
        };
        let result = work(&mut bench);
        bench.record.offer(search);
        result
    }
}

impl<'a> Workbench<'a> {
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

    pub fn is_cut_off(&self) -> bool {
        self.search.meter.is_cut_off()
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
        self.record.consider(&self.state);
        self.record.offer_if_due(self.search);
        Individual { score: self.state.score(), roster: self.roster().clone() }
    }

    pub fn set(&mut self, cell: Cell, code: Code) {
        self.journal.push((cell, self.roster()[cell]));
        self.put(cell, code);
    }

    /// Sets cells if that leaves the score no worse, and tells whether it did.
    pub fn set_unless_worse(&mut self, edits: &mut [(Cell, Code)]) -> bool {
        let (before, mark) = (self.state.score(), self.mark());
        edits.sort_unstable();
        self.change.clear();
        for &(cell, code) in &*edits {
            self.journal.push((cell, self.state.roster()[cell]));
            self.change.set(cell, code);
        }
        // The weighted cost rejects most bad changes early. The exact score decides on the rest.
        if !self.commit(0.0) {
            self.journal.truncate(mark.0);
            return false;
        }
        let is_kept = self.state.score() <= before;
        if !is_kept {
            self.undo_to(mark);
        }
        is_kept
    }

    pub fn mark(&self) -> Mark {
        Mark(self.journal.len())
    }

    pub fn undo_to(&mut self, Mark(length): Mark) {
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

    fn commit(&mut self, most_rise: f64) -> bool {
        let staged = self.state.stage(&self.change, &self.weights, most_rise);
        staged.map(|staged| staged.commit()).is_some()
    }
}
