//! Carries out commands, a file to each topic.

mod editing;
mod files;
mod replanning;
mod searching;
mod view;

use egui::Context;

use super::App;
use super::action::Action;
use super::command::Command;
use super::dialogs::Dialog;

impl App {
    pub(super) fn apply(&mut self, ctx: &Context, command: Command) {
        match command {
            Command::Action(Action::File(action)) => self.file_action(ctx, action),
            Command::Action(Action::Edit(action)) => self.edit_action(ctx, action),
            Command::Action(Action::View(action)) => self.view_action(ctx, action),
            Command::Action(Action::Roster(action)) => self.roster_action(ctx, action),
            Command::Action(Action::Replan(action)) => self.replan_action(ctx, action),
            Command::Action(Action::Go(tab)) => self.show_tab(tab),
            Command::Action(Action::Help(page)) => self.dialogs.push(Dialog::Help(page)),
            Command::Edit(edit, gesture) => self.edit(ctx, &edit, gesture),
            Command::Enter(code) => self.enter(ctx, code),
            Command::Paste(text) => self.paste(ctx, &text),
            Command::EditFrozen { edit, always } => self.edit_frozen(ctx, &edit, always),
            Command::Draft(ward, title, gesture) => self.try_draft(ward, title, gesture),
            Command::AskToRemove(removal) => self.dialogs.push(Dialog::Removal(removal)),
            Command::AskForNames => self.dialogs.push(Dialog::Names(String::new())),
            Command::Swap(swap) => self.swap(ctx, swap),
            Command::Tool(tool) => self.desk.iter_mut().for_each(|desk| desk.grid.tool = tool),
            Command::ShowCell(cell) => {
                self.desk.iter_mut().for_each(|desk| desk.grid.show_cell(cell))
            }
            Command::CloseSide => self.desk.iter_mut().for_each(|desk| desk.side = None),
            Command::Parameter(name, value) => self.settings.set_parameter(name, value),
            Command::Steadiness(steadiness) => self.settings.steadiness = steadiness,
            Command::ShowProblem(index) => self.show_problem(index),
            Command::Method(name) => self.settings.method = name.to_owned(),
            Command::Seconds(seconds) => self.settings.seconds = seconds,
            Command::Leave(destination) => self.leave(ctx, destination),
            Command::SaveAndLeave(destination) => self.save(ctx, Some(destination)),
            Command::DiscardAndLeave(destination) => self.go_to(ctx, destination),
            Command::SaveTo(file, then) => self.save_to(ctx, &file, then),
            Command::Tell(text) => self.notice.tell(ctx, text),
        }
        self.desk.iter_mut().for_each(super::desk::Desk::follow);
    }

    fn report(&mut self, title: &'static str, error: impl ToString) {
        self.dialogs.push(Dialog::Error { title, text: error.to_string() });
    }
}
