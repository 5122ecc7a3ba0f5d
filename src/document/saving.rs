//! Where a document comes from, and saving it.

use std::path::Path;
use std::sync::Arc;

use super::search::SearchSummary;
use super::undo::UndoHistory;
use super::{Document, ScoredWard};
use crate::io::export::safe_file_name;
use crate::io::recovery::Abandoned;
use crate::io::{self, FileBinding, Fingerprint, Opened};
use crate::model::Model;
use crate::text::text;
use crate::ward::{ValidationError, Ward};

impl Document {
    pub fn open(path: &Path) -> Result<Self, io::Error> {
        let source = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        // The fingerprint is taken before reading, so that a change made meanwhile is noticed on
        // saving.
        let held = io::is_ward_file(path).then(|| Fingerprint::of_file(path)).flatten();
        let document = Self::unsaved(io::open(path)?, &source);
        Ok(Self { binding: FileBinding { source, held }, ..document })
    }

    /// A ward with no file of its own yet.
    pub fn unsaved(Opened { ward, model }: Opened, source: &Path) -> Self {
        Self {
            saved: Some(ward.clone()),
            scored: Arc::new(ScoredWard::new(ward, model.into())),
            history: UndoHistory::default(),
            search: None,
            binding: FileBinding::named(source),
            saved_at: None,
            search_summary: SearchSummary::default(),
            fitness: Vec::new(),
        }
    }

    /// A ward that exists nowhere else, and would be lost if it were not saved.
    pub fn new(ward: Ward) -> Result<Self, ValidationError> {
        let model = Model::new(&ward)?;
        let fallback = text!("document-new-file-name").to_string();
        let name = format!("{} {}.ron", safe_file_name(&ward.name, &fallback), ward.period.first);
        Ok(Self { saved: None, ..Self::unsaved(Opened { ward, model }, Path::new(&name)) })
    }

    /// The document as it was when its window crashed: unsaved, and bound to the same file.
    pub fn recover(work: &Abandoned) -> Result<Self, io::Error> {
        let document = Self::unsaved(work.open()?, &work.binding.source);
        Ok(Self { saved: None, binding: work.binding.clone(), ..document })
    }

    pub fn binding(&self) -> &FileBinding {
        &self.binding
    }

    pub fn has_unsaved_changes(&self) -> bool {
        self.saved.as_ref() != Some(&self.scored.ward)
    }

    pub fn saved_at(&self) -> Option<&jiff::ZonedDateTime> {
        self.saved_at.as_ref()
    }

    pub fn save(&mut self, path: &Path) -> Result<(), io::Error> {
        let held = Some(io::save(path, &self.scored.ward)?);
        self.binding = FileBinding { source: path.to_owned(), held };
        self.saved = Some(self.scored.ward.clone());
        self.saved_at = Some(jiff::ZonedDateTime::now());
        Ok(())
    }
}
