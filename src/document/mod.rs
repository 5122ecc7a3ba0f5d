//! An open ward: its edits, undo, saving and the search that runs on it. Nothing here draws.

mod autosave;
mod background;
pub mod clipboard;
mod edit;
mod exporting;
mod last_issue;
mod marks;
mod method_comparison;
mod new_ward;
mod preset;
mod problems;
mod requests;
mod roster_comparison;
mod saving;
mod scored_ward;
mod search;
mod search_plan;
mod selection;
mod settings;
pub mod staff_list;
#[cfg(test)]
mod tests;
mod undo;
mod upgrade_effect;
mod versions;

use std::sync::Arc;

use crate::io::FileBinding;
use crate::solve::Fitness;
use crate::text::Text;
use crate::ward::{ValidationError, Ward};
use search::{RunningSearch, SearchSummary};
use undo::{UndoGroup, UndoHistory};

pub use background::{Background, BackgroundState, Panicked};
pub use edit::Edit;
pub use method_comparison::MethodComparison;
pub use new_ward::{NewWardSpec, ShiftSystem};
pub use roster_comparison::{RosterComparison, count_changes};

pub use autosave::Autosaver;
pub use exporting::{Exported, PendingExport};
pub use marks::{CellMarks, RequestStatus};
pub use preset::Preset;
pub use problems::ProblemGroup;
pub use requests::RequestTemplate;
pub use scored_ward::ScoredWard;
pub use search::SearchEnd;
pub use search_plan::{SearchGoal, SearchPlan};
pub use selection::{CellRange, Selection};
pub use settings::{Publishing, Settings};
pub use upgrade_effect::{upgrade_effect, upgraded};

/// Edits that carry the same gesture, such as one stroke of the brush, are undone together.
pub type Gesture = u64;

pub struct Document {
    scored: Arc<ScoredWard>,
    history: UndoHistory,
    search: Option<RunningSearch>,
    binding: FileBinding,
    /// The ward as it was opened or last saved. A new ward has none.
    saved: Option<Ward>,
    saved_at: Option<jiff::ZonedDateTime>,
    search_summary: SearchSummary,
    fitness: Vec<Fitness>,
}

impl Document {
    pub fn scored(&self) -> &ScoredWard {
        &self.scored
    }

    /// Makes an edit, and returns any remark on it. A running search restarts if the edit affects
    /// it.
    pub fn apply(
        &mut self,
        edit: &Edit,
        gesture: Option<Gesture>,
    ) -> Result<Option<Text>, ValidationError> {
        let mut ward = self.scored.ward.clone();
        let remark = edit.apply(&mut ward);
        self.commit(ward, edit.undo_title(), gesture.map(UndoGroup::Gesture))?;
        self.restart_search_after(edit);
        Ok(remark)
    }

    /// Commits a ward, and puts the changes to its roster up for review as a search does. It must
    /// have the same period, and at least the same nurses and shifts.
    pub fn propose(&mut self, ward: Ward, title: Text) -> Result<(), ValidationError> {
        let before = Arc::clone(&self.scored);
        self.search = None;
        self.commit(ward, title, None)?;
        if before.has_roster() && before.ward.roster != self.scored.ward.roster {
            let roster = before.ward.roster.clone();
            let earlier = self.scored.revised(Ward { roster, ..self.scored.ward.clone() })?;
            let review = RosterComparison::between(&earlier, &self.scored);
            self.search_summary.review = Some(review).filter(|review| !review.changes.is_empty());
        }
        Ok(())
    }

    /// Whether an edit would change what a frozen cell holds.
    pub fn rewrites_the_past(&self, edit: &Edit) -> bool {
        let frozen = self.scored.ward.frozen_days();
        let mut ward = self.scored.ward.clone();
        // An edit on the first free day may reach the night before it.
        frozen > 0 && edit.cells_written().iter().any(|cell| cell.day <= frozen) && {
            edit.apply(&mut ward);
            self.scored.roster.changes_to(&ward.grid()).iter().any(|(cell, _)| cell.day < frozen)
        }
    }

    /// What Undo would take back.
    pub fn undo_title(&self) -> Option<&Text> {
        self.history.undo_title()
    }

    pub fn redo_title(&self) -> Option<&Text> {
        self.history.redo_title()
    }

    pub fn undo(&mut self) -> Result<(), ValidationError> {
        let ward = self.history.undo(&self.scored.ward);
        self.restore(ward)
    }

    pub fn redo(&mut self) -> Result<(), ValidationError> {
        let ward = self.history.redo(&self.scored.ward);
        self.restore(ward)
    }

    fn restore(&mut self, ward: Option<Ward>) -> Result<(), ValidationError> {
        if let Some(ward) = ward {
            self.search = None;
            self.replace(ward)?;
        }
        Ok(())
    }

    /// The one place where the ward changes and undo is recorded.
    fn commit(
        &mut self,
        ward: Ward,
        title: Text,
        group: Option<UndoGroup>,
    ) -> Result<(), ValidationError> {
        if ward != self.scored.ward {
            let before = self.replace(ward)?;
            self.history.record(before.ward.clone(), title, group);
        }
        Ok(())
    }

    fn replace(&mut self, ward: Ward) -> Result<Arc<ScoredWard>, ValidationError> {
        let revised = Arc::new(self.scored.revised(ward)?);
        self.search_summary = SearchSummary::default();
        Ok(std::mem::replace(&mut self.scored, revised))
    }
}
