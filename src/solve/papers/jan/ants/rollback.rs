//! Goes back to an earlier roster when a broken Must is not mended for a long time.
//!
//! Each nurse moves alone, so on a ward with many Musts a gap in cover can stay open for good. The
//! pheromone on that day is kept, and stops the gap from being opened again soon.

use crate::score::{Score, ScoredRoster};
use crate::ward::Roster;

/// The rounds for which more Musts may be broken than in the saved roster.
pub const STALL_ROUNDS: u32 = 200;

pub struct Rollback {
    /// The latest of the rosters with the least broken Musts.
    roster: Roster,
    musts: Score,
    rounds_since: u32,
}

impl Rollback {
    pub fn new(state: &ScoredRoster<'_>) -> Self {
        Self { roster: state.roster().clone(), musts: musts(state), rounds_since: 0 }
    }

    /// To be called once a round. Returns the roster to go back to, when it is time.
    pub fn if_due(&mut self, state: &ScoredRoster<'_>) -> Option<Roster> {
        if musts(state) <= self.musts {
            *self = Self::new(state);
            return None;
        }
        self.rounds_since += 1;
        self.rounds_since.is_multiple_of(STALL_ROUNDS).then(|| self.roster.clone())
    }
}

fn musts(state: &ScoredRoster<'_>) -> Score {
    Score { penalty: 0, ..state.score() }
}
