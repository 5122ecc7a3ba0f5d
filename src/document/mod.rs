//! An open ward: its edits, undo, saving and the search that runs on it. Nothing here draws.

mod background;
mod blueprint;
pub mod clipboard;
mod comparison;
mod contest;
mod edit;
mod history;
mod issued;
mod keeper;
mod marks;
mod outgoing;
mod plan;
mod preset;
mod problems;
mod requests;
mod run;
mod saving;
mod selection;
mod settings;
mod sheet;
pub mod staff_list;
#[cfg(test)]
mod tests;
mod versions;

use std::sync::Arc;

use crate::io::Home;
use crate::solve::Fitness;
use crate::ward::{ValidationError, Ward};
use history::{Group, History};
use run::{Findings, Run};

pub use background::{Background, Panicked, Standing};
pub use blueprint::{Blueprint, Pattern};
pub use comparison::Comparison;
pub use contest::Held;
pub use edit::Edit;
pub use issued::extent;
pub use keeper::Keeper;
pub use marks::{Mark, Outcome};
pub use outgoing::{Sending, Sent};
pub use plan::{Aim, Plan};
pub use preset::Preset;
pub use problems::Heading;
pub use requests::Asking;
pub use run::Ending;
pub use selection::{Block, Selection};
pub use settings::{Publishing, Settings};
pub use sheet::Sheet;

/// Edits that carry the same gesture, such as one stroke of the brush, are undone together.
pub type Gesture = u64;

pub struct Document {
    sheet: Arc<Sheet>,
    history: History,
    run: Option<Run>,
    home: Home,
    /// The ward as it was opened or last saved. A new ward has none.
    saved: Option<Ward>,
    saved_at: Option<jiff::ZonedDateTime>,
    findings: Findings,
    fitness: Vec<Fitness>,
}

impl Document {
    pub fn sheet(&self) -> &Sheet {
        &self.sheet
    }

    /// Makes an edit, and returns any remark on it. A search that is running goes on round it.
    pub fn apply(
        &mut self,
        edit: &Edit,
        gesture: Option<Gesture>,
    ) -> Result<Option<String>, ValidationError> {
        let mut ward = self.sheet.ward.clone();
        let remark = edit.apply(&mut ward);
        self.commit(ward, edit.title(), gesture.map(Group::Gesture))?;
        self.search_round(edit);
        Ok(remark)
    }

    /// Puts in a ward that has the same period and at least the same nurses and shifts. What that
    /// does to the roster is under review, as a search's result is.
    pub fn propose(&mut self, ward: Ward, title: &'static str) -> Result<(), ValidationError> {
        let before = Arc::clone(&self.sheet);
        self.run = None;
        self.commit(ward, title, None)?;
        if before.has_roster() && before.ward.roster != self.sheet.ward.roster {
            let roster = before.ward.roster.clone();
            let earlier = self.sheet.revised(Ward { roster, ..self.sheet.ward.clone() })?;
            let review = Comparison::between(&earlier, &self.sheet);
            self.findings.review = Some(review).filter(|review| !review.changes.is_empty());
        }
        Ok(())
    }

    /// Whether an edit would change what a frozen cell holds.
    pub fn rewrites_the_past(&self, edit: &Edit) -> bool {
        let (frozen, mut ward) = (self.sheet.ward.frozen_days(), self.sheet.ward.clone());
        edit.cells_written().iter().any(|cell| cell.day < frozen) && {
            edit.apply(&mut ward);
            self.sheet.roster.changes_to(&ward.grid()).iter().any(|(cell, _)| cell.day < frozen)
        }
    }

    /// What Undo would take back.
    pub fn undo_title(&self) -> Option<&'static str> {
        self.history.undo_title()
    }

    pub fn redo_title(&self) -> Option<&'static str> {
        self.history.redo_title()
    }

    pub fn undo(&mut self) -> Result<(), ValidationError> {
        let ward = self.history.undo(&self.sheet.ward);
        self.travel_to(ward)
    }

    pub fn redo(&mut self) -> Result<(), ValidationError> {
        let ward = self.history.redo(&self.sheet.ward);
        self.travel_to(ward)
    }

    fn travel_to(&mut self, ward: Option<Ward>) -> Result<(), ValidationError> {
        if let Some(ward) = ward {
            self.run = None;
            self.replace(ward)?;
        }
        Ok(())
    }

    /// The one place where the ward changes and undo is recorded.
    fn commit(
        &mut self,
        ward: Ward,
        title: &'static str,
        group: Option<Group>,
    ) -> Result<(), ValidationError> {
        if ward != self.sheet.ward {
            let before = self.replace(ward)?;
            self.history.record(before.ward.clone(), title, group);
        }
        Ok(())
    }

    fn replace(&mut self, ward: Ward) -> Result<Arc<Sheet>, ValidationError> {
        let revised = Arc::new(self.sheet.revised(ward)?);
        self.findings = Findings::default();
        Ok(std::mem::replace(&mut self.sheet, revised))
    }
}
