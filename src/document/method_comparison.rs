//! Comparing methods on the open ward, and taking a roster from one.

use std::sync::Arc;
use std::time::Duration;

use super::{Document, ScoredWard, SearchPlan, Settings};
use crate::solve::compare::{Contest, Entrant};
use crate::text::text;
use crate::ward::{Cell, Roster, ValidationError};

/// Runs of several methods, with the ward as it was when they began.
pub struct MethodComparison {
    pub contest: Contest,
    /// The time allowed for each run.
    pub time: Duration,
    on: Arc<ScoredWard>,
}

impl MethodComparison {
    /// Whether the runs' rosters can still be used: the ward has the same rules, pins and frozen
    /// cells.
    pub fn is_valid_for(&self, scored: &ScoredWard) -> bool {
        let frozen = scored.ward.frozen_days();
        let stands = |cell: Cell| cell.day >= frozen || scored.roster[cell] == self.on.roster[cell];
        (Arc::ptr_eq(&scored.model, &self.on.model) || scored.ward.same_problem(&self.on.ward))
            && frozen == self.on.ward.frozen_days()
            && scored.roster.cells().all(stands)
    }
}

impl Document {
    /// Starts the runs. They change nothing in the ward.
    pub fn compare_methods(&self, settings: &Settings) -> MethodComparison {
        let time = Duration::from_secs(settings.run_seconds.max(1).into());
        let plan = SearchPlan {
            seed: settings.seed.or(Some(1)),
            ..SearchPlan::new(settings.solver(), time)
        };
        let task = plan.task(&self.scored, &self.scored.roster, &[], Duration::ZERO);
        let entrants =
            settings.entrants().map(|solver| Entrant::new(solver, settings.parameters_of(solver)));
        let contest = Contest::start(task, entrants.collect(), settings.runs.max(1).into());
        MethodComparison { contest, time, on: Arc::clone(&self.scored) }
    }

    pub fn adopt(&mut self, roster: &Roster) -> Result<(), ValidationError> {
        let mut ward = self.scored.ward.clone();
        ward.set_grid(roster);
        self.propose(ward, text!("undo-using-compared-roster"))
    }
}
