//! Saving the open ward.
//!
//! `then` is what to open afterwards, when the user was asked to save on leaving the ward.

use std::path::Path;

use egui::Context;

use crate::app::command::{Destination, SaveKind};
use crate::app::dialogs::Dialog;
use crate::app::file_dialog::FileRequest;
use crate::app::{App, words};
use crate::io;
use crate::text::text;

impl App {
    pub(super) fn save(&mut self, ctx: &Context, then: Option<Destination>) {
        match self.file().map(Path::to_owned) {
            Some(file) => self.save_to(ctx, &file, then),
            None => self.save_as(ctx, then),
        }
    }

    pub(super) fn save_as(&mut self, ctx: &Context, then: Option<Destination>) {
        let Some(document) = self.document() else { return };
        let source = &document.binding().source;
        let name = match source.extension() {
            Some(ending) if ending == io::backup::ENDING => source.with_extension(""),
            _ => source.clone(),
        };
        let suggestion = self.folder().join(words::file_name(&name)).with_extension("ron");
        self.choose(ctx, FileRequest::Save { suggestion, what: SaveKind::Ward { then } });
    }

    pub(super) fn save_to(&mut self, ctx: &Context, file: &Path, then: Option<Destination>) {
        if self.document().is_some_and(|document| document.binding().is_overtaken(file)) {
            let copy = io::name_for_copy(file);
            let file = file.to_owned();
            self.dialogs.push(Dialog::ChangedOnDisk { file, copy, then });
        } else {
            self.write_to(ctx, file, then);
        }
    }

    pub(super) fn write_to(&mut self, ctx: &Context, file: &Path, then: Option<Destination>) {
        let Some(workspace) = &mut self.workspace else { return };
        let older = io::backup::older_format_copy(file);
        if let Err(error) = workspace.document.save(file) {
            return self.dialogs.push(Dialog::NotSaved { reason: error.into(), then });
        }
        if let Some(copy) = older {
            self.notice.post(ctx, text!("upgrade-copy-kept", file = words::file_name(&copy)));
        }
        self.settings.remember(file);
        then.into_iter().for_each(|destination| self.go_to(ctx, destination));
    }

    /// The open ward's file, if it has one.
    pub(super) fn file(&self) -> Option<&Path> {
        self.document()?.binding().file()
    }
}
