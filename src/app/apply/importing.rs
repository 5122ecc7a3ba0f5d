//! Bringing in a spreadsheet.

use std::path::PathBuf;

use egui::Context;

use super::searching::REFRESH;
use crate::app::App;
use crate::app::action::Tab;
use crate::app::command::Destination;
use crate::app::dialogs::Dialog;
use crate::app::import::Import;
use crate::io::import::{Imported, Purpose};

const NOT_IMPORTED: &str = "This spreadsheet could not be imported";

impl App {
    pub(super) fn begin_import(&mut self, ctx: &Context, file: PathBuf) {
        // A search would go on changing the ward that the preview is reading into.
        self.desk.iter_mut().for_each(|desk| desk.document.stop());
        self.import = Some(Import::open(file));
        ctx.request_repaint();
    }

    pub(in crate::app) fn follow_import(&mut self, ctx: &Context) {
        let ward = self.desk.as_ref().map(|desk| &desk.document.sheet().ward);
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
        let ward = self.document().map(|document| &document.sheet().ward);
        let Some((purpose, result)) = self.import.as_ref().and_then(|import| import.finish(ward))
        else {
            return;
        };
        let Imported { ward, remarks, .. } = match result {
            Ok(imported) => imported,
            Err(reason) => return self.report(NOT_IMPORTED, reason),
        };
        let remarks: Vec<String> = remarks.iter().map(ToString::to_string).collect();
        let Some(desk) = self.desk.as_mut().filter(|_| purpose != Purpose::NewWard) else {
            return self.leave(ctx, Destination::Imported(Box::new(ward), remarks));
        };
        let is_unchanged = ward == desk.document.sheet().ward;
        if let Err(error) = desk.document.propose(ward, "the import") {
            return self.report(NOT_IMPORTED, error);
        }
        (desk.side, self.import) = (None, None);
        self.show_tab(Tab::Roster);
        if is_unchanged {
            self.notice.tell(ctx, "The ward already agrees with the spreadsheet.".to_owned());
        } else {
            self.tell_of_import(remarks);
        }
    }

    pub(super) fn tell_of_import(&mut self, remarks: Vec<String>) {
        if !remarks.is_empty() {
            self.dialogs.push(Dialog::Imported(remarks));
        }
    }
}
