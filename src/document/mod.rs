//! An open ward: its edits, undo, saving and the search that runs on it. Nothing here draws.

mod cells;
pub mod clipboard;
mod edit;
mod history;
mod marks;
mod problems;
mod requests;
mod run;
mod selection;
mod settings;
mod sheet;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use crate::io::{self, Opened};
use crate::ward::{Flaw, Ward};
use history::{Group, History};
use run::Run;

pub use edit::Edit;
pub use marks::{Mark, Outcome};
pub use requests::Asking;
pub use run::{Ending, Plan};
pub use selection::{Block, Selection};
pub use settings::Settings;
pub use sheet::Sheet;

/// Edits that carry the same gesture, such as one stroke of the brush, are undone together.
pub type Gesture = u64;

pub struct Document {
    sheet: Sheet,
    history: History,
    run: Option<Run>,
    /// The file that it came from or was last saved to. For a sample, only a name.
    source: PathBuf,
    /// Whether Save may write to `source`.
    has_file: bool,
    /// The ward as it was opened or last saved.
    saved: Ward,
    saved_at: Option<jiff::ZonedDateTime>,
    /// The revision of the sheet whose roster a solver proved best.
    proven: Option<u64>,
}

impl Document {
    pub fn open(path: &Path) -> Result<Self, io::Error> {
        let source = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        Ok(Self { has_file: io::is_ward_file(path), ..Self::unsaved(io::open(path)?, &source) })
    }

    /// A ward with no file of its own yet.
    pub fn unsaved(Opened { ward, model }: Opened, source: &Path) -> Self {
        Self {
            saved: ward.clone(),
            sheet: Sheet::new(ward, model.into(), 0),
            history: History::default(),
            run: None,
            source: source.to_owned(),
            has_file: false,
            saved_at: None,
            proven: None,
        }
    }

    pub fn sheet(&self) -> &Sheet {
        &self.sheet
    }

    pub fn source(&self) -> &Path {
        &self.source
    }

    /// Where Save writes.
    pub fn file(&self) -> Option<&Path> {
        self.has_file.then_some(&self.source)
    }

    pub fn has_unsaved_changes(&self) -> bool {
        self.sheet.ward != self.saved
    }

    pub fn saved_at(&self) -> Option<&jiff::ZonedDateTime> {
        self.saved_at.as_ref()
    }

    pub fn save(&mut self, path: &Path) -> Result<(), io::Error> {
        io::save(path, &self.sheet.ward)?;
        (self.source, self.has_file) = (path.to_owned(), true);
        (self.saved, self.saved_at) = (self.sheet.ward.clone(), Some(jiff::ZonedDateTime::now()));
        Ok(())
    }

    /// Makes an edit, and says if part of it was left undone. A search that is running goes on
    /// round it.
    pub fn apply(&mut self, edit: &Edit, gesture: Option<Gesture>) -> Result<Option<String>, Flaw> {
        let mut ward = self.sheet.ward.clone();
        let remark = edit.apply(&mut ward);
        self.commit(ward, edit.title(), gesture.map(Group::Gesture))?;
        self.search_round(edit);
        Ok(remark)
    }

    /// What Undo would take back.
    pub fn undo_title(&self) -> Option<&'static str> {
        self.history.undo_title()
    }

    pub fn redo_title(&self) -> Option<&'static str> {
        self.history.redo_title()
    }

    pub fn undo(&mut self) -> Result<(), Flaw> {
        let ward = self.history.undo(&self.sheet.ward);
        self.travel_to(ward)
    }

    pub fn redo(&mut self) -> Result<(), Flaw> {
        let ward = self.history.redo(&self.sheet.ward);
        self.travel_to(ward)
    }

    fn travel_to(&mut self, ward: Option<Ward>) -> Result<(), Flaw> {
        if let Some(ward) = ward {
            self.run = None;
            self.sheet = self.sheet.revised(ward)?;
        }
        Ok(())
    }

    /// The one place where the ward changes and undo is recorded.
    fn commit(
        &mut self,
        ward: Ward,
        title: &'static str,
        group: Option<Group>,
    ) -> Result<(), Flaw> {
        if ward != self.sheet.ward {
            let revised = self.sheet.revised(ward)?;
            let before = std::mem::replace(&mut self.sheet, revised);
            self.history.record(before.ward, title, group);
        }
        Ok(())
    }
}
