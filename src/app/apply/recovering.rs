//! Autosaving unsaved work, and offering it back after a crash.

use std::path::PathBuf;

use egui::Context;

use crate::app::App;
use crate::app::dialogs::Dialog;
use crate::document::{Autosaver, Document};
use crate::io;
use crate::io::recovery::Abandoned;
use crate::text::text;

impl App {
    /// Offers the work that crashed windows have left in `root`, and starts to autosave there.
    pub(in crate::app) fn start_autosave(&mut self, root: PathBuf) {
        self.dialogs.extend(Abandoned::all(&root).into_iter().rev().map(Dialog::Recover));
        self.autosaver = Some(Autosaver::new(root));
    }

    pub(in crate::app) fn autosave(&mut self, ctx: &Context) {
        let Some(autosaver) = &mut self.autosaver else { return };
        autosaver.follow(
            self.workspace.as_ref().filter(|_| !self.may_quit).map(|workspace| &workspace.document),
        );
        if let Some(error) = autosaver.failure() {
            let text = text!("window-autosave-failed", reason = error);
            self.notice.post(ctx, text);
        }
    }

    pub(super) fn recover(&mut self, work: &Abandoned) -> Result<Document, io::Error> {
        let document = Document::recover(work)?;
        self.autosaver.iter_mut().for_each(|autosaver| autosaver.take_over(work, &document));
        Ok(document)
    }
}
