//! Running a contest of methods, and using what comes of it.

use std::path::Path;
use std::time::Duration;

use egui::Context;

use super::REFRESH;
use crate::app::action::{CompareAction, Tab};
use crate::app::chooser::Purpose;
use crate::app::command::Saved;
use crate::app::{App, words};
use crate::io;
use crate::text::text;
use crate::ward::Roster;

impl App {
    pub(super) fn compare_action(&mut self, ctx: &Context, action: CompareAction) {
        let Some(desk) = &mut self.desk else { return };
        match action {
            CompareAction::Run => {
                desk.held = Some(desk.document.hold_contest(&self.settings));
                self.show_tab(Tab::Compare);
            }
            CompareAction::Stop => desk.held.iter_mut().for_each(|held| held.contest.stop()),
            CompareAction::Export => {
                let name = text!("window-table-file-name").to_string();
                let suggestion = Saved::Table.complete(&self.folder().join(name));
                self.choose(ctx, Purpose::Save { suggestion, what: Saved::Table });
            }
        }
    }

    pub(in crate::app) fn follow_contest(&mut self, ctx: &Context) {
        let held = self.desk.as_mut().and_then(|desk| desk.held.as_mut());
        if let Some(held) = held.filter(|held| !held.contest.is_over()) {
            held.contest.poll(Duration::ZERO);
            ctx.request_repaint_after(REFRESH);
        }
    }

    pub(super) fn adopt(&mut self, roster: &Roster) {
        let Some(desk) = &mut self.desk else { return };
        let adopted = desk.document.adopt(roster);
        self.show_tab(Tab::Roster);
        self.report_flaw(adopted.err());
    }

    pub(super) fn save_table(&mut self, ctx: &Context, file: &Path) {
        let Some(held) = self.desk.as_ref().and_then(|desk| desk.held.as_ref()) else { return };
        match io::table::save(file, &held.contest.table()) {
            Ok(()) => {
                self.notice.tell(ctx, text!("window-table-saved", file = words::file_name(file)))
            }
            Err(error) => self.report(text!("window-table-not-saved"), error),
        }
    }
}
