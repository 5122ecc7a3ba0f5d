//! Single rounds of annealing, for a method that alternates it with other operators.

use super::moves::{Rng, SearchSpace};
use super::{MarkovChain, Round, StartTemperature, cool, repair_rows};
use crate::model::Domains;
use crate::score::{CompiledModel, Score, ScoredRoster};
use crate::solve::engines::cost_scale::CostScale;
use crate::solve::framework::Search;
use crate::ward::Roster;

/// Shared by all threads.
pub struct Annealer<'a> {
    search: &'a Search,
    compiled: CompiledModel<'a>,
    scale: CostScale,
    narrowed: Domains,
}

impl<'a> Annealer<'a> {
    pub fn new(search: &'a Search) -> Self {
        let model = &*search.task.model;
        let narrowed = model.narrowed(&search.task.domains);
        Self { search, compiled: CompiledModel::new(model), scale: CostScale::of(model), narrowed }
    }

    /// Anneals `start` for about `moves` moves and offers the best roster seen. Returns the number
    /// of moves taken out of the budget, and that roster's score.
    pub fn round(
        &self,
        start: Roster,
        moves: u64,
        start_temperature: StartTemperature,
        rng: &mut Rng,
    ) -> (u64, Score) {
        let search = self.search;
        let state = ScoredRoster::new(&self.compiled, start);
        let may_repair = state.score().hard_nurse > search.lower_bound().hard_nurse;
        let space = SearchSpace::widened(&state, &self.narrowed, &search.task.domains);
        let mut chain = MarkovChain::new(search, &space, state, rng);
        if may_repair {
            repair_rows(&mut chain, moves);
        }
        let mut round = Round::single(moves, start_temperature);
        round.begin(&search.deadline);
        cool(&mut chain, round, self.scale);
        (chain.moves, chain.finish())
    }
}
