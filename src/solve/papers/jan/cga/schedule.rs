//! The roster that the cooperative GA evolves. Operators change it only by exchanging cells between
//! two nurses.

use rand::seq::index;

use super::Rng;
use crate::model::Domains;
use crate::score::{MustWeights, RosterChange, ScoredRoster};
use crate::ward::{Cell, Day};

/// Two nurses.
pub type Pair = [usize; 2];

pub struct Schedule<'a> {
    pub state: ScoredRoster<'a>,
    domains: &'a Domains,
    /// Staging asks for weights, though nothing here is decided by them.
    weights: MustWeights,
    change: RosterChange,
}

impl<'a> Schedule<'a> {
    pub fn new(state: ScoredRoster<'a>, domains: &'a Domains) -> Self {
        let weights = MustWeights::uniform(state.model(), 0.0, 0.0);
        Self { state, domains, weights, change: RosterChange::default() }
    }

    pub fn nurses(&self) -> usize {
        self.state.model().nurses()
    }

    pub fn days(&self) -> Day {
        self.state.model().days
    }

    /// The last exchange. It names every row that the last operator left changed, since an operator
    /// undoes its other trials.
    pub fn last_change(&self) -> &RosterChange {
        &self.change
    }

    pub fn random_pair(&self, rng: &mut Rng) -> Pair {
        let chosen = index::sample(rng, self.nurses(), 2);
        [chosen.index(0), chosen.index(1)]
    }

    /// Whether two cells differ and each may hold what the other has. This is Figure 2's test
    /// "replacement of h is illegal", extended to pins and frozen days.
    pub fn can_exchange(&self, [a, b]: [Cell; 2]) -> bool {
        let (ours, theirs) = (self.state.roster()[a], self.state.roster()[b]);
        ours != theirs && self.domains[a].contains(theirs) && self.domains[b].contains(ours)
    }

    /// Each of `days` on which a pair can exchange cells, as those cells.
    pub fn exchangeable(&self, pair: Pair, days: impl Iterator<Item = Day>) -> Vec<[Cell; 2]> {
        let cells = days.map(|day| pair.map(|nurse| Cell { nurse, day }));
        cells.filter(|&cells| self.can_exchange(cells)).collect()
    }

    /// Exchanges cells of one nurse with cells of another. Doing so again undoes it.
    pub fn exchange(&mut self, cells: &[[Cell; 2]]) {
        self.change.clear();
        for side in [0, 1] {
            for pair in cells {
                self.change.set(pair[side], self.state.roster()[pair[1 - side]]);
            }
        }
        if let Some(staged) = self.state.stage(&self.change, &self.weights, f64::INFINITY) {
            staged.commit();
        }
    }

    /// Exchanges cells unless that leaves the feasible region (section 1), and tells whether it did.
    pub fn exchange_if_feasible(&mut self, cells: &[[Cell; 2]]) -> bool {
        let before = self.state.score();
        self.exchange(cells);
        let is_feasible = super::pareto::adds_no_must(before, self.state.score());
        if !is_feasible {
            self.exchange(cells);
        }
        is_feasible
    }
}
