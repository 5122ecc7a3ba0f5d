//! A ward with everything that is shown about it, worked out once for each change.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::issued::Issued;
use super::marks::Marks;
use super::problems::Problems;
use crate::assist::{self, Finding};
use crate::model::Model;
use crate::report;
use crate::report::{CoverTable, Totals};
use crate::score::{self, Score};
use crate::ward::{Roster, ValidationError, Ward};

pub struct Sheet {
    pub ward: Ward,
    pub model: Arc<Model>,
    pub roster: Roster,
    pub score: Score,
    pub problems: Problems,
    /// What counting alone shows that no roster can meet.
    pub shortfalls: Arc<[Finding]>,
    pub marks: Marks,
    pub totals: Vec<Totals>,
    pub cover: CoverTable,
    pub issued: Option<Issued>,
    /// No two sheets have the same, so that views know when to forget what they worked out.
    pub revision: u64,
}

impl Sheet {
    pub(super) fn new(ward: Ward, model: Arc<Model>) -> Self {
        let shortfalls = assist::prechecks(&ward, &model).into();
        Self::with_shortfalls(ward, model, shortfalls)
    }

    fn with_shortfalls(ward: Ward, model: Arc<Model>, shortfalls: Arc<[Finding]>) -> Self {
        static SHEETS_MADE: AtomicU64 = AtomicU64::new(0);
        let roster = ward.grid();
        let marks = Marks::of(&ward, &roster);
        // Before there is a roster, an empty cell is not yet a day off.
        let settled = ward.roster.is_empty().then(|| report::settled(&model));
        let assessment = score::assess(settled.as_ref().unwrap_or(&model), &roster);
        Self {
            score: assessment.score,
            totals: Totals::of(&ward, &roster),
            cover: CoverTable::of(&ward, &model, &assessment.day_sums),
            issued: Issued::of(&ward, &roster),
            problems: Problems::new(&ward, assessment.violations),
            ward,
            model,
            roster,
            shortfalls,
            marks,
            revision: SHEETS_MADE.fetch_add(1, Ordering::Relaxed),
        }
    }

    /// The sheet of a changed ward. It is lowered again only if the change calls for it.
    pub(super) fn revised(&self, ward: Ward) -> Result<Self, ValidationError> {
        if !ward.same_problem(&self.ward) {
            let model = Arc::new(Model::new(&ward)?);
            return Ok(Self::new(ward, model));
        }
        Ok(self.on_same_model(ward))
    }

    pub fn with_roster(&self, roster: &Roster) -> Self {
        let mut ward = self.ward.clone();
        ward.set_grid(roster);
        self.on_same_model(ward)
    }

    fn on_same_model(&self, ward: Ward) -> Self {
        let model = Arc::clone(&self.model);
        // Frozen cells are the only part of a roster that shortfalls hang on.
        let frozen = ward.frozen_days();
        let is_unchanged = frozen == self.ward.frozen_days()
            && (frozen == 0
                || self.roster.changes_to(&ward.grid()).iter().all(|(cell, _)| cell.day >= frozen));
        match is_unchanged {
            true => Self::with_shortfalls(ward, model, Arc::clone(&self.shortfalls)),
            false => Self::new(ward, model),
        }
    }

    pub fn of_version(&self, name: &str) -> Option<Self> {
        let version = self.ward.versions.iter().find(|version| version.name == name)?;
        self.revised(self.ward.as_of(version)).ok()
    }

    pub fn has_roster(&self) -> bool {
        !self.ward.roster.is_empty()
    }
}
