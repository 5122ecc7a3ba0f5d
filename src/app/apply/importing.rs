//! Bringing in a spreadsheet.

use std::path::PathBuf;

use egui::Context;

use super::REFRESH;
use crate::app::App;
use crate::app::action::Tab;
use crate::app::command::Destination;
use crate::app::dialogs::Dialog;
use crate::app::import::Import;
use crate::io::import::{ImportPurpose, Imported};
use crate::text::{Text, text};

const NOT_IMPORTED: Text = text!("window-not-imported");

impl App {
    pub(super) fn begin_import(&mut self, ctx: &Context, file: PathBuf) {
        // A search would go on changing the ward that the preview is reading into.
        self.workspace.iter_mut().for_each(|workspace| workspace.document.stop());
        self.import = Some(Import::open(file));
        ctx.request_repaint();
    }

    pub(in crate::app) fn poll_import(&mut self, ctx: &Context) {
        let ward = self.workspace.as_ref().map(|workspace| &workspace.document.scored().ward);
        match self.import.as_mut().map(|import| import.poll(ward)) {
            None | Some(Ok(false)) => {}
            Some(Ok(true)) => ctx.request_repaint_after(REFRESH),
            Some(Err(error)) => {
                self.import.take_if(|import| !import.has_preview());
                self.report(NOT_IMPORTED, error);
            }
        }
    }

    pub(super) fn finish_import(&mut self, ctx: &Context) {
        let ward = self.document().map(|document| &document.scored().ward);
        let Some((purpose, result)) = self.import.as_ref().and_then(|import| import.finish(ward))
        else {
            return;
        };
        let Imported { ward, remarks, .. } = match result {
            Ok(imported) => imported,
            Err(reason) => return self.report(NOT_IMPORTED, reason),
        };

        let Some(workspace) = self.workspace.as_mut().filter(|_| purpose != ImportPurpose::NewWard)
        else {
            return self.leave(ctx, Destination::Imported(Box::new(ward), remarks));
        };
        let is_unchanged = ward == workspace.document.scored().ward;
        if let Err(error) = workspace.document.propose(ward, text!("undo-import")) {
            return self.report(NOT_IMPORTED, error);
        }
        workspace.side_panel = None;
        self.import = None;
        self.show_tab(Tab::Roster);
        if is_unchanged {
            self.notice.post(ctx, text!("window-import-changes-nothing"));
        } else {
            self.show_import_remarks(remarks);
        }
    }

    pub(super) fn show_import_remarks(&mut self, remarks: Vec<Text>) {
        if !remarks.is_empty() {
            self.dialogs.push(Dialog::Imported(remarks));
        }
    }
}
