//! The window. Views draw and send commands; `apply` is the one place that carries them out.

mod action;
mod apply;
mod backlog;
mod bench;
mod chooser;
mod command;
mod compare;
mod desk;
mod dialogs;
mod difference;
mod form;
mod grid;
mod guide;
mod import;
mod launch;
mod menu;
mod notice;
mod outbox;
mod problems;
mod review;
mod setup;
mod side;
mod status;
#[cfg(test)]
mod tests;
mod theme;
mod toolbar;
mod viewer;
mod welcome;
mod widgets;
mod words;

use std::path::PathBuf;

use egui::{CentralPanel, Context, Frame, Id, Modal, Panel, Theme, Ui, ViewportCommand};

use crate::document::{Document, Keeper, Settings};
use apply::Errand;
use backlog::Backlog;
use chooser::Chooser;
use command::{Command, Destination};
use desk::Desk;
use dialogs::Dialog;
use import::Import;
use notice::Notice;
use outbox::Outbox;
use theme::space;
use viewer::Viewer;

pub use bench::time_window;
pub use launch::run_window;

struct App {
    settings: Settings,
    /// Where the settings are kept, and what was last written there.
    store: Option<(PathBuf, Settings)>,
    desk: Option<Desk>,
    keeper: Option<Keeper>,
    /// A spreadsheet's preview, which covers the open ward.
    import: Option<Import>,
    errand: Option<Errand>,
    /// The last one is shown.
    dialogs: Vec<Dialog>,
    backlog: Backlog,
    chooser: Chooser,
    viewer: Viewer,
    notice: Notice,
    title: String,
    may_quit: bool,
}

impl App {
    fn new(ctx: &Context, settings_file: Option<PathBuf>, chooser: Chooser) -> Self {
        let settings = settings_file.as_deref().map(Settings::load).unwrap_or_default();
        theme::install(ctx);
        // These keys are in our own list of actions, which an open dialog holds back.
        ctx.options_mut(|options| {
            options.zoom_with_keyboard = false;
            options.quit_shortcuts.clear();
        });
        let mut app = Self {
            store: settings_file.map(|file| (file, settings.clone())),
            settings,
            desk: None,
            keeper: None,
            import: None,
            errand: None,
            dialogs: Vec::new(),
            backlog: Backlog::default(),
            chooser,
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
        self.desk.as_ref().map(|desk| &desk.document)
    }

    fn desk_in_view(&self) -> Option<&Desk> {
        self.desk.as_ref().filter(|_| self.import.is_none())
    }

    /// What must go on while the window is hidden.
    fn logic(&mut self, ctx: &Context) {
        self.follow_search(ctx);
        self.follow_contest(ctx);
        self.follow_errand(ctx);
        self.follow_import(ctx);
        self.follow_chooser(ctx);
        if ctx.input(|input| input.viewport().close_requested()) && !self.may_quit {
            self.apply(ctx, Command::Leave(Destination::Quit));
            if !self.may_quit {
                ctx.send_viewport_cmd(ViewportCommand::CancelClose);
                ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
            }
        }
        self.keep_work(ctx);
        self.store_settings();
    }

    fn ui(&mut self, ui: &mut Ui) {
        let mut out = Outbox::new(self.desk_in_view(), &self.settings);
        let is_blocked =
            !self.dialogs.is_empty() || self.chooser.is_open() || self.errand.is_some();
        if !is_blocked {
            self.read_input(ui, &mut out);
        }
        self.views(ui, is_blocked, &mut out);
        for command in &out.commands {
            self.apply(ui, command.clone());
        }
        if !out.commands.is_empty() {
            // Draws this same frame again, so that an edit and its score are never seen apart.
            ui.request_discard("a command changed what is shown");
            ui.request_repaint();
        }
        self.show_title(ui);
        self.keep_work(ui);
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
                self.desk_in_view().is_none_or(|desk| desk.tab != action::Tab::Roster),
            )
            .show(ui, |ui| menu::show(ui, self.desk_in_view(), &self.settings, out));
        match (&mut self.import, &mut self.desk) {
            (Some(import), desk) => {
                import.show(ui, desk.as_ref().map(|desk| &desk.document.sheet().ward), out)
            }
            (None, Some(desk)) => desk.show(ui, &self.settings, is_blocked, out),
            (None, None) => {
                CentralPanel::no_frame()
                    .frame(bar)
                    .show(ui, |ui| welcome::show(ui, &self.settings, out));
            }
        }
        self.notice.show(ui);
        self.chooser.show(ui);
        let sheet = self.desk.as_ref().map(|desk| desk.document.sheet());
        if self.errand.is_some() {
            Modal::new(Id::unique("errand")).show(ui, |ui| ui.label("Writing the roster…"));
        } else if !self.chooser.is_open()
            && self.dialogs.last_mut().is_some_and(|dialog| dialog.show(ui, sheet, out))
        {
            self.dialogs.pop();
            ui.request_repaint();
        }
    }

    fn show_theme(&self, ctx: &Context) {
        ctx.set_theme(if self.settings.dark { Theme::Dark } else { Theme::Light });
    }

    fn show_title(&mut self, ctx: &Context) {
        let title = self.document().map_or_else(
            || "wardrota".to_owned(),
            |document| {
                let mark = if document.has_unsaved_changes() { "*" } else { "" };
                format!("{mark}{} – wardrota", document.sheet().ward.name)
            },
        );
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
                eprintln!("Settings could not be kept in {}: {error}", file.display());
            }
        }
    }
}
