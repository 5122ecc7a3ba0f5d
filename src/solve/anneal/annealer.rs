//! Single rounds of annealing, for a method that alternates it with other operators.

use super::moves::{Rng, Space};
use super::{Heat, Round, Scale, Walk, cool, mend};
use crate::model::Domains;
use crate::score::{Score, State, Tables};
use crate::solve::Search;
use crate::ward::Roster;

/// Shared by all threads.
pub struct Annealer<'a> {
    search: &'a Search,
    tables: Tables<'a>,
    scale: Scale,
    narrowed: Domains,
}

impl<'a> Annealer<'a> {
    pub fn new(search: &'a Search) -> Self {
        let model = &*search.task.model;
        let narrowed = model.narrowed(&search.task.domains);
        Self { search, tables: Tables::new(model), scale: Scale::of(model), narrowed }
    }

    /// Anneals `start` for about `moves` moves and offers the best roster seen. Returns the number
    /// of moves taken out of the budget, and that roster's score.
    pub fn round(&self, start: Roster, moves: u64, heat: Heat, rng: &mut Rng) -> (u64, Score) {
        let search = self.search;
        let state = State::new(&self.tables, start);
        let may_mend = state.score().hard_nurse > search.floor().hard_nurse;
        let space = Space::widened(&state, &self.narrowed, &search.task.domains);
        let mut walk = Walk::new(search, &space, state, rng);
        if may_mend {
            mend(&mut walk, moves);
        }
        let mut round = Round::single(moves, heat);
        round.begin(&search.meter);
        cool(&mut walk, round, self.scale);
        (walk.moves, walk.finish())
    }
}
