//! Writing the roster out in the background, and recording what was published.

use std::path::PathBuf;
use std::sync::Arc;

use super::{Background, Document};
use crate::io;
use crate::io::export::{self, ExportOptions, Output, Source, Written};
use crate::text::text;
use crate::ward::{Published, ValidationError, Ward};

pub struct Exported {
    pub written: Written,
    /// The record of the issue, if the roster was published. It is not in the ward yet.
    pub published: Option<Arc<Published>>,
}

pub type PendingExport = Background<Result<Exported, io::Error>>;

impl Document {
    /// Writes one output of the current roster. The record of publishing does not change.
    pub fn export(&self, file: PathBuf, output: Output, options: ExportOptions) -> PendingExport {
        let scored = Arc::clone(&self.scored);
        Background::start(move |_| {
            let (ward, model) = (&scored.ward, &*scored.model);
            let source = Source { ward, model, previous: None, options: &options };
            Ok(Exported { written: export::write(&file, output, source)?, published: None })
        })
    }

    /// Writes the outputs as the next issue.
    pub fn publish(
        &self,
        folder: PathBuf,
        outputs: Vec<Output>,
        options: ExportOptions,
    ) -> PendingExport {
        let scored = Arc::clone(&self.scored);
        Background::start(move |_| {
            let mut ward = scored.ward.clone();
            ward.publish(options.now.datetime());
            let previous = scored.last_issue.as_ref().map(|last_issue| &last_issue.roster);
            let source = Source { ward: &ward, model: &scored.model, previous, options: &options };
            let written = export::write_folder(&folder, &outputs, source)?;
            Ok(Exported { written, published: ward.published })
        })
    }

    pub fn record_issue(&mut self, published: Arc<Published>) -> Result<(), ValidationError> {
        let ward = Ward { published: Some(published), ..self.scored.ward.clone() };
        self.commit(ward, text!("undo-publishing"), None)
    }
}
