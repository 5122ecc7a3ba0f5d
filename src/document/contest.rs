//! Comparing methods on the open ward, and taking a roster from one.

use std::sync::Arc;
use std::time::Duration;

use super::{Document, Plan, Settings, Sheet};
use crate::solve::compare::{Contest, Entrant};
use crate::text::text;
use crate::ward::{Cell, Roster, ValidationError};

/// A contest, with the ward as it was when that began.
pub struct Held {
    pub contest: Contest,
    /// The time allowed for each run.
    pub time: Duration,
    on: Arc<Sheet>,
}

impl Held {
    /// Whether its rosters still keep the ward's pins and frozen days, and score as they did.
    pub fn is_of(&self, sheet: &Sheet) -> bool {
        let frozen = sheet.ward.frozen_days();
        let stands = |cell: Cell| cell.day >= frozen || sheet.roster[cell] == self.on.roster[cell];
        (Arc::ptr_eq(&sheet.model, &self.on.model) || sheet.ward.same_problem(&self.on.ward))
            && frozen == self.on.ward.frozen_days()
            && sheet.roster.cells().all(stands)
    }
}

impl Document {
    /// It changes nothing in the ward.
    pub fn hold_contest(&self, settings: &Settings) -> Held {
        let time = Duration::from_secs(settings.run_seconds.max(1).into());
        let plan = Plan { seed: settings.seed.or(Some(1)), ..Plan::new(settings.solver(), time) };
        let task = plan.task(&self.sheet, &self.sheet.roster, &[], Duration::ZERO);
        let entrants =
            settings.entrants().map(|solver| Entrant::new(solver, settings.parameters_of(solver)));
        let contest = Contest::start(task, entrants.collect(), settings.runs.max(1).into());
        Held { contest, time, on: Arc::clone(&self.sheet) }
    }

    pub fn adopt(&mut self, roster: &Roster) -> Result<(), ValidationError> {
        let mut ward = self.sheet.ward.clone();
        ward.set_grid(roster);
        self.propose(ward, text!("undo-using-compared-roster"))
    }
}
