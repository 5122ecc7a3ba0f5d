//! What a search is to do, and how that becomes a solver's task.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::time::Duration;

use super::ScoredWard;
use crate::solve::Steadiness;
use crate::solve::{Budget, Solver, Task};
use crate::text::{Text, text};
use crate::ward::{Cell, Roster};

#[derive(Clone)]
pub struct SearchPlan {
    pub solver: &'static dyn Solver,
    pub time: Duration,
    pub parameters: BTreeMap<String, u32>,
    /// Without one, each search gets a new seed.
    pub seed: Option<u32>,
    pub goal: SearchGoal,
}

/// Pinned and frozen cells stay, whatever the goal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SearchGoal {
    Best,
    Improve(Steadiness),
    ImproveOnly(Steadiness, BTreeSet<Cell>),
    Different,
}

impl SearchGoal {
    /// What follows "Undo" in the Edit menu.
    pub(super) fn undo_title(&self) -> Text {
        match self {
            Self::Best => text!("undo-making-roster"),
            Self::Improve(_) | Self::ImproveOnly(..) => text!("undo-reoptimising"),
            Self::Different => text!("undo-different-roster"),
        }
    }

    /// Whether the task's objective is the ward's own, so that a method's bound also holds for the
    /// ward.
    pub(super) fn minimises_the_penalty_alone(&self) -> bool {
        matches!(self, Self::Best | Self::Improve(Steadiness::Free))
    }
}

impl SearchPlan {
    pub fn new(solver: &'static dyn Solver, time: Duration) -> Self {
        Self { solver, time, parameters: BTreeMap::new(), seed: None, goal: SearchGoal::Best }
    }

    /// `initial` is the roster with which the search began.
    pub(super) fn task(
        &self,
        scored: &ScoredWard,
        initial: &Roster,
        held: &[Cell],
        spent: Duration,
    ) -> Task {
        let budget = Budget { time: Some(self.time.saturating_sub(spent)), iterations: None };
        let mut task = Task::for_ward(&scored.ward, Arc::clone(&scored.model), budget);
        let fresh = || jiff::Timestamp::now().subsec_nanosecond().unsigned_abs();
        task.seed = self.seed.unwrap_or_else(fresh).into();
        task.parameters.clone_from(&self.parameters);
        task.hold(held.iter().copied());

        match &self.goal {
            SearchGoal::Best => {}
            SearchGoal::Improve(steadiness) => task.stay_near(initial, *steadiness),
            SearchGoal::ImproveOnly(steadiness, cells) => {
                task.hold(initial.cells().filter(|cell| !cells.contains(cell)));
                task.stay_near(initial, *steadiness);
            }
            SearchGoal::Different => task.stay_away_from(initial),
        }
        task
    }
}
