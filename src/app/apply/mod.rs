//! Carries out commands. Each topic has its own file.

mod comparing;
mod editing;
mod exporting;
mod files;
mod importing;
mod recovering;
mod replanning;
mod saving;
mod searching;
mod view;

use std::time::Duration;

use egui::Context;

use super::App;
use super::action::Action;
use super::command::{Command, SaveKind};
use super::dialogs::{Dialog, UpgradeForm};
use super::file_dialog::FileRequest;
use crate::text::Text;

pub use exporting::ExportJob;

/// How often background work is polled. Drawing more often would take time from a search.
const REFRESH: Duration = Duration::from_millis(80);

impl App {
    pub(super) fn apply(&mut self, ctx: &Context, command: Command) {
        match command {
            Command::Action(Action::File(action)) => self.file_action(ctx, action),
            Command::Action(Action::Output(action)) => self.output_action(action),
            Command::Action(Action::Compare(action)) => self.compare_action(ctx, action),
            Command::Action(Action::Edit(action)) => self.edit_action(ctx, action),
            Command::Action(Action::View(action)) => self.view_action(ctx, action),
            Command::Action(Action::Roster(action)) => self.roster_action(ctx, action),
            Command::Action(Action::Replan(action)) => self.replan_action(ctx, action),
            Command::Action(Action::Go(tab)) => self.show_tab(tab),
            Command::Action(Action::Help(action)) => self.help_action(ctx, action),
            Command::Edit(edit, gesture) => self.edit(ctx, &edit, gesture),
            Command::Enter(code) => self.enter(ctx, code),
            Command::Paste(text) => self.paste(ctx, &text),
            Command::EditFrozen { edit, always } => self.edit_frozen(ctx, &edit, always),
            Command::Draft(ward, title, gesture) => self.try_draft(ward, title, gesture),
            Command::AskToRemove(removal) => self.dialogs.push(Dialog::Removal(removal)),
            Command::AskForNames => self.dialogs.push(Dialog::Names(String::new())),
            Command::OfferUpgrade => {
                let form = self.document().map(|document| UpgradeForm::new(document.scored()));
                self.dialogs.extend(form.map(Dialog::Upgrade));
            }
            Command::Swap(swap) => self.swap(ctx, swap),
            Command::Tool(tool) => {
                self.workspace.iter_mut().for_each(|workspace| workspace.grid.tool = tool)
            }
            Command::ShowCell(cell) => {
                self.workspace.iter_mut().for_each(|workspace| workspace.grid.show_cell(cell))
            }
            Command::CloseSidePanel => {
                self.workspace.iter_mut().for_each(|workspace| workspace.side_panel = None)
            }
            Command::Parameter(method, name, value) => {
                self.settings.set_parameter(method, name, value)
            }
            Command::Seed(seed) => self.settings.seed = seed,
            Command::Compared(method, is_on) => self.settings.set_compared(method, is_on),
            Command::Runs(runs) => self.settings.runs = runs,
            Command::RunSeconds(seconds) => self.settings.run_seconds = seconds,
            Command::Adopt(roster) => self.adopt(&roster),
            Command::Steadiness(steadiness) => self.settings.steadiness = steadiness,
            Command::ShowProblem(index) => self.show_problem(index),
            Command::Method(name) => self.settings.method = name.to_owned(),
            Command::Seconds(seconds) => self.settings.seconds = seconds,
            Command::Leave(destination) => self.leave(ctx, destination),
            Command::SaveAndLeave(destination) => self.save(ctx, Some(destination)),
            Command::DiscardAndLeave(destination) => self.go_to(ctx, destination),
            Command::SaveTo(file, SaveKind::Ward { then }) => self.save_to(ctx, &file, then),
            Command::SaveAs(then) => self.save_as(ctx, then),
            Command::Overwrite(file, then) => self.write_to(ctx, &file, then),
            Command::Forget(work) => work.slot.clear(),
            Command::SaveTo(file, SaveKind::Table) => self.save_table(ctx, &file),
            Command::SaveTo(file, SaveKind::Export(output, options)) => {
                self.export(&file, output, options)
            }
            Command::Import(file) => self.begin_import(ctx, file),
            Command::FinishImport => self.finish_import(ctx),
            Command::CancelImport => self.import = None,
            Command::AskForFolder(folder) => self.choose(ctx, FileRequest::Folder { folder }),
            Command::PublishIn(folder) => self.publish_in(folder),
            Command::Publish => self.publish(),
            Command::Print(output, options) => self.print(output, options),
            Command::Export(output, options) => self.ask_to_export(ctx, output, options),
            Command::View(path) => self.viewer.open(ctx, &path),
            Command::Notify(text) => self.notice.post(ctx, text),
        }
        self.workspace.iter_mut().for_each(super::workspace::Workspace::follow);
    }

    fn report(&mut self, title: Text, error: impl Into<Text>) {
        self.dialogs.push(Dialog::Error { title, text: error.into() });
    }
}
