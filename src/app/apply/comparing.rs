//! Starting a comparison of methods, and using its results.

use std::path::Path;
use std::time::Duration;

use egui::Context;

use super::REFRESH;
use crate::app::action::{CompareAction, Tab};
use crate::app::command::SaveKind;
use crate::app::file_dialog::FileRequest;
use crate::app::{App, words};
use crate::io;
use crate::text::text;
use crate::ward::Roster;

impl App {
    pub(super) fn compare_action(&mut self, ctx: &Context, action: CompareAction) {
        let Some(workspace) = &mut self.workspace else { return };
        match action {
            CompareAction::Run => {
                workspace.method_comparison =
                    Some(workspace.document.compare_methods(&self.settings));
                self.show_tab(Tab::Compare);
            }
            CompareAction::Stop => workspace
                .method_comparison
                .iter_mut()
                .for_each(|method_comparison| method_comparison.contest.stop()),
            CompareAction::Export => {
                let name = text!("window-table-file-name").to_string();
                let suggestion = SaveKind::Table.complete(&self.folder().join(name));
                self.choose(ctx, FileRequest::Save { suggestion, what: SaveKind::Table });
            }
        }
    }

    pub(in crate::app) fn poll_method_comparison(&mut self, ctx: &Context) {
        let method_comparison =
            self.workspace.as_mut().and_then(|workspace| workspace.method_comparison.as_mut());
        if let Some(method_comparison) =
            method_comparison.filter(|method_comparison| !method_comparison.contest.is_over())
        {
            method_comparison.contest.poll(Duration::ZERO);
            ctx.request_repaint_after(REFRESH);
        }
    }

    pub(super) fn adopt(&mut self, roster: &Roster) {
        let Some(workspace) = &mut self.workspace else { return };
        let adopted = workspace.document.adopt(roster);
        self.show_tab(Tab::Roster);
        self.report_flaw(adopted.err());
    }

    pub(super) fn save_table(&mut self, ctx: &Context, file: &Path) {
        let Some(method_comparison) =
            self.workspace.as_ref().and_then(|workspace| workspace.method_comparison.as_ref())
        else {
            return;
        };
        match io::table::save(file, &method_comparison.contest.table()) {
            Ok(()) => {
                self.notice.post(ctx, text!("window-table-saved", file = words::file_name(file)))
            }
            Err(error) => self.report(text!("window-table-not-saved"), error),
        }
    }
}
