//! Keeping unsaved work aside, and offering it back.

use std::path::PathBuf;

use egui::Context;

use crate::app::App;
use crate::app::dialogs::Dialog;
use crate::document::{Document, Keeper};
use crate::io;
use crate::io::aside::Abandoned;
use crate::text::text;

impl App {
    /// Offers what earlier windows have left in `root`, and keeps this one's work there.
    pub(in crate::app) fn guard(&mut self, root: PathBuf) {
        self.dialogs.extend(Abandoned::all(&root).into_iter().rev().map(Dialog::Recover));
        self.keeper = Some(Keeper::new(root));
    }

    pub(in crate::app) fn keep_work(&mut self, ctx: &Context) {
        let Some(keeper) = &mut self.keeper else { return };
        keeper.follow(self.desk.as_ref().filter(|_| !self.may_quit).map(|desk| &desk.document));
        if let Some(error) = keeper.failure() {
            let text = text!("window-autosave-failed", reason = error);
            self.notice.tell(ctx, text);
        }
    }

    pub(super) fn recover(&mut self, work: &Abandoned) -> Result<Document, io::Error> {
        let document = Document::recover(work)?;
        self.keeper.iter_mut().for_each(|keeper| keeper.take_over(work, &document));
        Ok(document)
    }
}
