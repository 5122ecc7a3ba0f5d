//! One thread's Markov chain of rosters. By the Metropolis rule, a move that raises the energy by
//! `delta` is accepted with probability `exp(-delta / temperature)`.

use rand::RngExt;
use strum::{EnumCount, VariantArray};

use super::moves::{Move, MoveBuilder, Rng, SearchSpace};
use crate::score::{MustWeights, RosterChange, Score, ScoredRoster};
use crate::solve::engines::best_seen::BestSeen;
use crate::solve::framework::{MoveStatistics, Search};
use crate::ward::{Cell, Code};

pub struct MarkovChain<'a> {
    pub search: &'a Search,
    pub space: &'a SearchSpace,
    pub state: ScoredRoster<'a>,
    /// The moves that it has taken out of the budget.
    pub moves: u64,
    rng: &'a mut Rng,
    change: RosterChange,
    best_seen: BestSeen,
    /// For each kind of move, if the log is on.
    statistics: Option<[MoveStatistics; Move::COUNT]>,
}

impl<'a> MarkovChain<'a> {
    pub fn new(
        search: &'a Search,
        space: &'a SearchSpace,
        state: ScoredRoster<'a>,
        rng: &'a mut Rng,
    ) -> Self {
        Self {
            search,
            space,
            best_seen: BestSeen::new(&state),
            state,
            moves: 0,
            rng,
            change: RosterChange::default(),
            statistics: search.log.is_on().then(Default::default),
        }
    }

    /// Takes up to `wanted` moves out of the budget. `None` means that the search is over.
    pub fn take(&mut self, wanted: u64) -> Option<u64> {
        self.best_seen.offer_if_due(self.search);
        self.search.deadline.take(wanted).inspect(|moves| self.moves += moves)
    }

    /// Tries the move that `propose` builds.
    pub fn step(
        &mut self,
        propose: impl Fn(&mut MoveBuilder<'_>) -> Option<Move>,
        weights: &MustWeights,
        temperature: f64,
    ) {
        let best_before = self.best_score();
        let kind =
            propose(&mut MoveBuilder::new(self.space, &self.state, self.rng, &mut self.change));
        let is_accepted = !self.change.is_empty() && {
            // Drawing the threshold first lets the evaluation stop as soon as the move exceeds it.
            let limit = -temperature * f64::from(self.rng.random::<f32>().ln());
            self.accept_within(limit, weights)
        };
        if let (Some(statistics), Some(kind)) = (&mut self.statistics, kind) {
            let statistics = &mut statistics[kind as usize];
            statistics.tried += 1;
            statistics.accepted += u64::from(is_accepted);
            statistics.gains.record(best_before, self.best_seen.score());
        }
    }

    /// Gives a nurse an earlier row back, whatever it costs.
    pub fn restore_row(&mut self, nurse: usize, row: &[Code], weights: &MustWeights) {
        let mut builder = MoveBuilder::new(self.space, &self.state, self.rng, &mut self.change);
        row.iter().zip(0..).for_each(|(&code, day)| builder.set(Cell { nurse, day }, code));
        self.accept_within(f64::INFINITY, weights);
    }

    /// Of the rosters that it has visited.
    pub fn best_score(&self) -> Score {
        self.best_seen.score()
    }

    /// Offers the best roster that it has visited, and returns its score.
    pub fn finish(self) -> Score {
        self.best_seen.offer(self.search);
        for (kind, &statistics) in Move::VARIANTS.iter().zip(self.statistics.iter().flatten()) {
            self.search.log.add_moves(kind.into(), statistics);
        }
        self.best_score()
    }

    /// Makes the change unless it raises the energy by more than `limit`. Returns whether it did.
    fn accept_within(&mut self, limit: f64, weights: &MustWeights) -> bool {
        let Some(staged) = self.state.stage(&self.change, weights, limit) else { return false };
        staged.commit();
        self.best_seen.follow(&self.state, &self.change);
        true
    }
}
