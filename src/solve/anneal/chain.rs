//! One thread's walk through one round.

use rand::RngExt;

use super::moves::{self, Draft, Rng, Space};
use super::pressure::Pressure;
use super::record::Record;
use super::round::Round;
use super::scale::Scale;
use crate::score::{Change, State, Tables};
use crate::solve::Search;

pub struct Chain<'a> {
    search: &'a Search,
    space: &'a Space,
    scale: Scale,
    state: State<'a>,
    pressure: Pressure,
    record: Record,
}

impl<'a> Chain<'a> {
    /// Starts from the best roster that any thread has found.
    pub fn from_best(
        search: &'a Search,
        tables: &'a Tables<'a>,
        space: &'a Space,
        scale: Scale,
    ) -> Self {
        let model = &search.task.model;
        let (mut roster, _) = search.best();
        space.domains.conform(&mut roster);
        let state = State::new(tables, roster);
        let record = Record::new(&state, model.nurses());
        Self { search, space, scale, state, pressure: Pressure::new(model, scale), record }
    }

    pub fn cool(mut self, round: &mut Round<'_>, rng: &mut Rng) {
        let mut change = Change::default();
        while let Some(moves) = round.batch() {
            let progress = round.progress();
            let temperature = self.scale.temperature(progress);
            self.pressure.revise(&self.state, progress, temperature);
            for _ in 0..moves {
                moves::propose(&mut Draft::new(self.space, self.state.roster(), rng, &mut change));
                if change.is_empty() {
                    continue;
                }
                // The Metropolis rule, with the dice thrown first so that weighing can stop early.
                let limit = -temperature * f64::from(rng.random::<f32>().ln());
                if let Some(staged) = self.state.stage(&change, &self.pressure.weights, limit) {
                    staged.commit();
                    self.record.follow(&self.state, &change);
                }
            }
            self.record.offer_if_due(self.search);
        }
        self.record.offer(self.search);
    }
}
