//! The best roster that a local search has visited, and when to offer it.

use std::time::{Duration, Instant};

use crate::score::{RosterChange, Score, ScoredRoster};
use crate::solve::framework::Search;
use crate::ward::Roster;

const SHORTEST_PAUSE: Duration = Duration::from_millis(20);
/// An offer is scored from scratch, so the pause after one is this many times as long as it took.
const PAUSE_FACTOR: u32 = 20;

pub struct BestSeen {
    roster: Roster,
    score: Score,
    /// The nurses whose rows have changed since `roster` was stored. Only those rows are copied for
    /// a new best.
    stale: Vec<usize>,
    is_stale: Vec<bool>,
    next_offer: Instant,
}

impl BestSeen {
    pub fn new(state: &ScoredRoster<'_>) -> Self {
        Self {
            roster: state.roster().clone(),
            score: state.score(),
            stale: Vec::new(),
            is_stale: vec![false; state.model().nurses()],
            next_offer: Instant::now() + SHORTEST_PAUSE,
        }
    }

    /// Call it after every change that is committed.
    pub fn follow(&mut self, state: &ScoredRoster<'_>, change: &RosterChange) {
        for (nurse, _) in change.rows() {
            if !std::mem::replace(&mut self.is_stale[nurse], true) {
                self.stale.push(nurse);
            }
        }
        if state.score() < self.score {
            self.score = state.score();
            for nurse in self.stale.drain(..) {
                self.roster.row_mut(nurse).copy_from_slice(state.roster().row(nurse));
                self.is_stale[nurse] = false;
            }
        }
    }

    /// Use it in place of `follow` where whole rosters are loaded.
    pub fn consider(&mut self, state: &ScoredRoster<'_>) {
        if state.score() < self.score {
            (self.roster, self.score) = (state.roster().clone(), state.score());
        }
    }

    /// A roster that reaches the lower bound is offered at once. That ends the search, and where a
    /// search ends must not depend on the clock.
    pub fn offer_if_due(&mut self, search: &Search) {
        let now = Instant::now();
        if now >= self.next_offer || self.score <= search.lower_bound() {
            self.offer(search);
            self.next_offer = Instant::now() + SHORTEST_PAUSE.max(now.elapsed() * PAUSE_FACTOR);
        }
    }

    pub fn score(&self) -> Score {
        self.score
    }

    pub fn offer(&self, search: &Search) {
        if self.score < search.best_score() {
            search.offer(&self.roster);
        }
    }
}
