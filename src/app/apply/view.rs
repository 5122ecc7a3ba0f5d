//! Switching views, zoom and theme, opening help, and going to a problem.

use egui::Context;

use crate::app::action::{HelpAction, Tab, ViewAction};
use crate::app::dialogs::Dialog;
use crate::app::{App, guide};
use crate::text::{Text, text};

const ZOOM_STEP: f32 = 0.1;

impl App {
    pub(super) fn view_action(&mut self, ctx: &Context, action: ViewAction) {
        match action {
            ViewAction::Problems => {
                let was_covered = self.workspace.as_mut().is_some_and(|workspace| {
                    workspace.side_panel.take().is_some() || workspace.tab != Tab::Roster
                });
                self.show_tab(Tab::Roster);
                self.settings.show_problems = was_covered || !self.settings.show_problems;
            }
            ViewAction::NextProblem => self.step_problem(true),
            ViewAction::PreviousProblem => self.step_problem(false),
            ViewAction::ZoomIn => self.zoom(ctx, self.settings.zoom + ZOOM_STEP),
            ViewAction::ZoomOut => self.zoom(ctx, self.settings.zoom - ZOOM_STEP),
            ViewAction::ZoomReset => self.zoom(ctx, 1.0),
            ViewAction::Dark => {
                self.settings.dark ^= true;
                self.show_theme(ctx);
            }
        }
    }

    pub(in crate::app) fn zoom(&mut self, ctx: &Context, zoom: f32) {
        self.settings.zoom = if zoom.is_nan() { 1.0 } else { zoom.clamp(0.5, 2.5) };
        ctx.set_zoom_factor(self.settings.zoom);
    }

    pub(super) fn remember_size(&mut self, ctx: &Context) {
        self.settings.maximised = ctx.input(|input| input.viewport().maximized) == Some(true);
        if !self.settings.maximised {
            self.settings.size = (ctx.viewport_rect().size() * ctx.zoom_factor()).into();
        }
    }

    pub(super) fn help_action(&mut self, ctx: &Context, action: HelpAction) {
        match action {
            HelpAction::Guide => self.show_guide(ctx),
            HelpAction::Legend => self.dialogs.push(Dialog::Legend),
            HelpAction::Keys => self.dialogs.push(Dialog::Keys),
            HelpAction::About => self.dialogs.push(Dialog::About),
        }
    }

    fn show_guide(&mut self, ctx: &Context) {
        match self.viewer.scratch_folder().and_then(|folder| guide::write(&folder)) {
            Ok(page) => {
                self.viewer.open(ctx, &page);
                self.notice.post(ctx, text!("window-guide-opening"));
            }
            Err(error) => self.report(
                text!("window-guide-not-opened"),
                text!("window-guide-not-opened-reason", reason = Text::verbatim(error)),
            ),
        }
    }

    pub(super) fn show_tab(&mut self, tab: Tab) {
        if let Some(workspace) = self.workspace.as_mut().filter(|workspace| workspace.tab != tab) {
            workspace.tab = tab;
            workspace.side_panel = None;
        }
    }

    pub(super) fn show_problem(&mut self, index: usize) {
        self.show_tab(Tab::Roster);
        if let Some(workspace) = &mut self.workspace {
            workspace.grid.show_problem(workspace.document.scored(), index);
        }
    }

    fn step_problem(&mut self, forwards: bool) {
        self.settings.show_problems = true;
        let Some(workspace) = &mut self.workspace else { return };
        workspace.side_panel = None;
        let scored = workspace.document.scored();
        if let Some(index) =
            workspace.list.neighbour(scored, workspace.grid.focus(scored), forwards)
        {
            self.show_problem(index);
        }
    }
}
