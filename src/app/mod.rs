//! The window. Views draw and send commands; `apply` is the one place that carries them out.

mod action;
mod apply;
mod availability;
mod bench;
mod command;
mod compare;
mod dialogs;
mod difference;
mod file_dialog;
mod form;
mod grid;
mod guide;
mod import;
mod input_queue;
mod launch;
mod menu;
mod notice;
mod outbox;
mod problems;
mod review;
mod setup;
mod side_panel;
mod status;
#[cfg(test)]
mod tests;
mod theme;
mod toolbar;
mod viewer;
mod welcome;
mod widgets;
mod words;
mod workspace;

use std::path::PathBuf;

use egui::{CentralPanel, Context, Frame, Id, Modal, Panel, Theme, Ui, ViewportCommand};

use crate::document::{Autosaver, Document, Settings};
use crate::text::{Text, text};
use apply::ExportJob;
use command::{Command, Destination};
use dialogs::Dialog;
use file_dialog::FileDialog;
use import::Import;
use input_queue::InputQueue;
use notice::Notice;
use outbox::Outbox;
use theme::space;
use viewer::Viewer;
use workspace::Workspace;

pub use bench::time_window;
pub use launch::run_window;

struct App {
    settings: Settings,
    /// The settings file, and the settings that were last written to it.
    store: Option<(PathBuf, Settings)>,
    workspace: Option<Workspace>,
    autosaver: Option<Autosaver>,
    /// A spreadsheet's preview, which covers the open ward.
    import: Option<Import>,
    export_job: Option<ExportJob>,
    /// A stack, of which the top one is shown.
    dialogs: Vec<Dialog>,
    input_queue: InputQueue,
    file_dialog: FileDialog,
    viewer: Viewer,
    notice: Notice,
    title: String,
    may_quit: bool,
}

impl App {
    fn new(ctx: &Context, settings_file: Option<PathBuf>, file_dialog: FileDialog) -> Self {
        let settings = settings_file.as_deref().map(Settings::load).unwrap_or_default();
        theme::install(ctx);
        // egui's own shortcuts would work under an open dialog. Ours, in `action`, do not.
        ctx.options_mut(|options| {
            options.zoom_with_keyboard = false;
            options.quit_shortcuts.clear();
        });
        let mut app = Self {
            store: settings_file.map(|file| (file, settings.clone())),
            settings,
            workspace: None,
            autosaver: None,
            import: None,
            export_job: None,
            dialogs: Vec::new(),
            input_queue: InputQueue::default(),
            file_dialog,
            viewer: Viewer::default(),
            notice: Notice::default(),
            title: String::new(),
            may_quit: false,
        };
        app.zoom(ctx, app.settings.zoom);
        app.show_theme(ctx);
        app
    }

    fn document(&self) -> Option<&Document> {
        self.workspace.as_ref().map(|workspace| &workspace.document)
    }

    fn visible_workspace(&self) -> Option<&Workspace> {
        self.workspace.as_ref().filter(|_| self.import.is_none())
    }

    /// The work that must go on even while the window is hidden.
    fn logic(&mut self, ctx: &Context) {
        self.poll_search(ctx);
        self.poll_method_comparison(ctx);
        self.poll_export(ctx);
        self.poll_import(ctx);
        self.poll_file_dialog(ctx);
        if ctx.input(|input| input.viewport().close_requested()) && !self.may_quit {
            self.apply(ctx, Command::Leave(Destination::Quit));
            if !self.may_quit {
                ctx.send_viewport_cmd(ViewportCommand::CancelClose);
                ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
            }
        }
        self.autosave(ctx);
        self.store_settings();
    }

    fn ui(&mut self, ui: &mut Ui) {
        let mut out =
            Outbox::new(availability::action_states(self.visible_workspace(), &self.settings));
        let is_blocked =
            !self.dialogs.is_empty() || self.file_dialog.is_open() || self.export_job.is_some();
        if !is_blocked {
            self.read_input(ui, &mut out);
        }
        self.views(ui, is_blocked, &mut out);
        for command in &out.commands {
            self.apply(ui, command.clone());
        }
        if !out.commands.is_empty() {
            // Draws this same frame again, so that an edit and its score are never seen apart.
            ui.request_discard("command-applied");
            ui.request_repaint();
        }
        self.show_title(ui);
        self.autosave(ui);
        self.store_settings();
    }

    fn read_input(&mut self, ctx: &Context, out: &mut Outbox) {
        out.read_keys(ctx);
        let dropped = ctx.input(|input| Some(input.raw.dropped_files.first()?.path().to_owned()));
        dropped.into_iter().for_each(|file| out.send(Command::Leave(Destination::File(file))));
        let pinch = ctx.input(egui::InputState::zoom_delta);
        if pinch != 1.0 {
            self.zoom(ctx, self.settings.zoom * pinch);
        }
    }

    fn views(&mut self, ui: &mut Ui, is_blocked: bool, out: &mut Outbox) {
        let bar = Frame::new().fill(ui.visuals().panel_fill);
        Panel::top("menu")
            .frame(bar.inner_margin(theme::margin(space::S, 0.0)))
            .show_separator_line(
                self.visible_workspace()
                    .is_none_or(|workspace| workspace.tab != action::Tab::Roster),
            )
            .show(ui, |ui| menu::show(ui, self.visible_workspace(), &self.settings, out));
        match (&mut self.import, &mut self.workspace) {
            (Some(import), workspace) => import.show(
                ui,
                workspace.as_ref().map(|workspace| &workspace.document.scored().ward),
                out,
            ),
            (None, Some(workspace)) => workspace.show(ui, &self.settings, is_blocked, out),
            (None, None) => {
                CentralPanel::no_frame()
                    .frame(bar)
                    .show(ui, |ui| welcome::show(ui, &self.settings, out));
            }
        }
        self.notice.show(ui);
        self.file_dialog.show(ui);
        let scored = self.workspace.as_ref().map(|workspace| workspace.document.scored());
        if self.export_job.is_some() {
            Modal::new(Id::unique("errand")).show(ui, |ui| ui.label(text!("window-writing")));
        } else if !self.file_dialog.is_open()
            && self.dialogs.last_mut().is_some_and(|dialog| dialog.show(ui, scored, out))
        {
            self.dialogs.pop();
            ui.request_repaint();
        }
    }

    fn show_theme(&self, ctx: &Context) {
        ctx.set_theme(if self.settings.dark { Theme::Dark } else { Theme::Light });
    }

    fn show_title(&mut self, ctx: &Context) {
        let title = match self.document() {
            Some(document) => text!(
                "window-title",
                is_unsaved = document.has_unsaved_changes(),
                ward = &document.scored().ward.name
            ),
            None => text!("window-program-name"),
        };
        let title = title.to_string();
        if title != self.title {
            ctx.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }

    fn store_settings(&mut self) {
        if let Some((file, stored)) = &mut self.store
            && *stored != self.settings
        {
            stored.clone_from(&self.settings);
            if let Err(error) = stored.store(file) {
                let file = Text::verbatim(file.display());
                let reason = Text::verbatim(error);
                eprintln!("{}", text!("window-settings-not-stored", file, reason));
            }
        }
    }
}
