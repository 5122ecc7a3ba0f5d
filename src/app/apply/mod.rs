//! Carries out commands, a file to each topic.

mod editing;
mod files;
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
            Command::Action(Action::Help(page)) => self.dialogs.push(Dialog::Help(page)),
            Command::Edit(edit, gesture) => self.edit(ctx, &edit, gesture),
            Command::Paste(text) => self.paste(ctx, &text),
            Command::Brush(code) => self.desk.iter_mut().for_each(|desk| desk.grid.brush = code),
            Command::ShowProblem(index) => self.show_problem(index),
            Command::Method(name) => self.settings.method = name.to_owned(),
            Command::Seconds(seconds) => self.settings.seconds = seconds,
            Command::Leave(destination) => self.leave(ctx, destination),
            Command::SaveAndLeave(destination) => self.save(ctx, Some(destination)),
            Command::DiscardAndLeave(destination) => self.go_to(ctx, destination),
            Command::SaveTo(file, then) => self.save_to(ctx, &file, then),
            Command::Tell(text) => self.notice.tell(ctx, text),
        }
    }

    fn report(&mut self, title: &'static str, error: impl ToString) {
        self.dialogs.push(Dialog::Error { title, text: error.to_string() });
    }
}
