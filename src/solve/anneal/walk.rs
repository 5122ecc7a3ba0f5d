//! One thread's way from roster to roster.

use rand::RngExt;

use super::moves::{Draft, Rng, Space};
use super::record::Record;
use crate::score::{Change, Score, State, Weights};
use crate::solve::Search;
use crate::ward::{Cell, Code};

pub struct Walk<'a> {
    pub search: &'a Search,
    pub space: &'a Space,
    pub state: State<'a>,
    /// The moves that it has taken out of the budget.
    pub moves: u64,
    rng: &'a mut Rng,
    change: Change,
    record: Record,
}

impl<'a> Walk<'a> {
    pub fn new(search: &'a Search, space: &'a Space, state: State<'a>, rng: &'a mut Rng) -> Self {
        let record = Record::new(&state);
        Self { search, space, state, moves: 0, rng, change: Change::default(), record }
    }

    /// Takes up to `wanted` moves out of the budget. None means that the search is over.
    pub fn take(&mut self, wanted: u64) -> Option<u64> {
        self.record.offer_if_due(self.search);
        self.search.meter.take(wanted).inspect(|moves| self.moves += moves)
    }

    /// Tries one move, by the Metropolis rule.
    pub fn step(&mut self, propose: impl Fn(&mut Draft<'_>), weights: &Weights, temperature: f64) {
        propose(&mut Draft::new(self.space, &self.state, self.rng, &mut self.change));
        if !self.change.is_empty() {
            // Throwing the dice first lets the weighing stop as soon as the move is lost.
            let limit = -temperature * f64::from(self.rng.random::<f32>().ln());
            self.accept_within(limit, weights);
        }
    }

    /// Gives a nurse a row that she has had before, whatever it costs.
    pub fn put_row(&mut self, nurse: usize, row: &[Code], weights: &Weights) {
        let mut draft = Draft::new(self.space, &self.state, self.rng, &mut self.change);
        row.iter().zip(0..).for_each(|(&code, day)| draft.set(Cell { nurse, day }, code));
        self.accept_within(f64::INFINITY, weights);
    }

    /// Gives the best score on its way.
    pub fn finish(self) -> Score {
        self.record.offer(self.search);
        self.record.score()
    }

    fn accept_within(&mut self, limit: f64, weights: &Weights) {
        if let Some(staged) = self.state.stage(&self.change, weights, limit) {
            staged.commit();
            self.record.follow(&self.state, &self.change);
        }
    }
}
