//! What a search is to do, and the task that it comes to.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::time::Duration;

use super::Sheet;
use crate::solve::Steadiness;
use crate::solve::{Budget, Solver, Task};
use crate::text::{Text, text};
use crate::ward::{Cell, Roster};

#[derive(Clone)]
pub struct Plan {
    pub solver: &'static dyn Solver,
    pub time: Duration,
    pub parameters: BTreeMap<String, u32>,
    /// With none, pressing the button again tries something new.
    pub seed: Option<u32>,
    pub aim: Aim,
}

/// Pinned and frozen cells stay, whatever the aim.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Aim {
    Best,
    Improve(Steadiness),
    ImproveOnly(Steadiness, BTreeSet<Cell>),
    Different,
}

impl Aim {
    /// What follows "Undo".
    pub(super) fn undo_title(&self) -> Text {
        match self {
            Self::Best => text!("undo-making-roster"),
            Self::Improve(_) | Self::ImproveOnly(..) => text!("undo-reoptimising"),
            Self::Different => text!("undo-different-roster"),
        }
    }

    /// Whether what a method proves of its task holds of the ward.
    pub(super) fn is_the_penalty_alone(&self) -> bool {
        matches!(self, Self::Best | Self::Improve(Steadiness::Free))
    }
}

impl Plan {
    pub fn new(solver: &'static dyn Solver, time: Duration) -> Self {
        Self { solver, time, parameters: BTreeMap::new(), seed: None, aim: Aim::Best }
    }

    /// `known` is the roster with which the search began.
    pub(super) fn task(
        &self,
        sheet: &Sheet,
        known: &Roster,
        held: &[Cell],
        spent: Duration,
    ) -> Task {
        let budget = Budget { time: Some(self.time.saturating_sub(spent)), iterations: None };
        let mut task = Task::for_ward(&sheet.ward, Arc::clone(&sheet.model), budget);
        let fresh = || jiff::Timestamp::now().subsec_nanosecond().unsigned_abs();
        task.seed = self.seed.unwrap_or_else(fresh).into();
        task.parameters.clone_from(&self.parameters);
        task.hold(held.iter().copied());

        match &self.aim {
            Aim::Best => {}
            Aim::Improve(steadiness) => task.stay_near(known, *steadiness),
            Aim::ImproveOnly(steadiness, cells) => {
                task.hold(known.cells().filter(|cell| !cells.contains(cell)));
                task.stay_near(known, *steadiness);
            }
            Aim::Different => task.stay_away_from(known),
        }
        task
    }
}
