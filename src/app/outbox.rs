//! Where views send their commands, and the buttons and keys that send an action.

use egui::{Button, Context, Event, Response, Ui};

use super::action::{Action, EditAction, Needs, OutputAction, ReplanAction, RosterAction};
use super::action::{Tab, ViewAction};
use super::command::Command;
use super::desk::Desk;
use super::side::Side;
use super::widgets;
use crate::document::{Document, Edit, Settings};

/// From this width of the window on, tools have labels.
const ROOMY: f32 = 1200.0;

/// Collects one frame's commands, and knows which actions are possible.
pub struct Outbox {
    pub commands: Vec<Command>,
    met: Vec<Needs>,
    /// Actions that are switches, and on.
    ticked: Vec<Action>,
    undo: Option<&'static str>,
    redo: Option<&'static str>,
}

impl Outbox {
    pub fn new(desk: Option<&Desk>, settings: &Settings) -> Self {
        let (document, side) =
            (desk.map(|desk| &desk.document), desk.and_then(|desk| desk.side.as_ref()));
        let tab = desk.map_or(Tab::Roster, |desk| desk.tab);
        let mut met = vec![Needs::Nothing];
        if let Some(document) = document {
            let (sheet, searching) = (document.sheet(), document.progress().is_some());
            let has_cells =
                !sheet.ward.nurses.is_empty() && desk.and_then(Desk::version_shown).is_none();
            let contest = desk.and_then(|desk| desk.held.as_ref()).map(|held| &held.contest);
            let comparing = contest.is_some_and(|contest| !contest.is_over());
            let has_entrants = settings.entrants().next().is_some();
            let on_grid = has_cells && tab == Tab::Roster;
            met.extend(holding([
                (Needs::Ward, true),
                (Needs::File, document.home().file().is_some()),
                (Needs::Cells, on_grid),
                (Needs::Undo, document.undo_title().is_some()),
                (Needs::Redo, document.redo_title().is_some()),
                (Needs::Idle, has_cells && !searching),
                (Needs::Search, searching),
                (Needs::Roster, on_grid && sheet.has_roster()),
                (Needs::Settled, on_grid && sheet.has_roster() && !searching),
                (Needs::Finished, has_cells && sheet.has_roster() && !searching),
                (Needs::Published, sheet.issued.is_some()),
                (Needs::Entrants, has_cells && has_entrants && !searching && !comparing),
                (Needs::Contest, comparing),
                (Needs::Results, contest.is_some_and(|contest| contest.best().is_some())),
                (Needs::Benchmark, sheet.ward.benchmark_day.is_some()),
                (Needs::Review, document.findings().review.is_some()),
                (Needs::NoRoster, has_cells && !sheet.has_roster()),
                (Needs::Problems, !sheet.problems.all.is_empty()),
            ]));
        }
        let ticked = holding([
            (ViewAction::Dark.into(), settings.dark),
            (
                ViewAction::Problems.into(),
                settings.show_problems && side.is_none() && tab == Tab::Roster,
            ),
            (tab.into(), desk.is_some()),
            (ReplanAction::Versions.into(), matches!(side, Some(Side::Versions(_)))),
            (OutputAction::Changes.into(), matches!(side, Some(Side::Issued))),
            (RosterAction::Method.into(), matches!(side, Some(Side::Method))),
        ]);
        Self {
            commands: Vec::new(),
            met,
            ticked: ticked.collect(),
            undo: document.and_then(Document::undo_title),
            redo: document.and_then(Document::redo_title),
        }
    }

    pub fn send(&mut self, command: Command) {
        self.commands.push(command);
    }

    pub fn edit(&mut self, edit: Edit) {
        self.send(Command::Edit(edit, None));
    }

    pub fn ask(&mut self, action: impl Into<Action>) {
        let action = action.into();
        if self.allows(action) {
            self.send(Command::Action(action));
        }
    }

    pub fn allows(&self, action: impl Into<Action>) -> bool {
        self.met.contains(&action.into().entry().needs)
    }

    /// Turns shortcuts into commands. A text field keeps the keys that edit.
    pub fn read_keys(&mut self, ctx: &Context) {
        let is_typing = ctx.text_edit_focused();
        for event in ctx.input(|input| input.events.clone()) {
            let action = match event {
                Event::Key { key, modifiers, pressed: true, .. } => Action::of_key(key, modifiers),
                Event::Copy => Some(EditAction::Copy.into()),
                Event::Cut => Some(EditAction::Cut.into()),
                Event::Paste(text) if !is_typing && self.allows(EditAction::Paste) => {
                    self.send(Command::Paste(text));
                    None
                }
                _ => None,
            };
            action
                .filter(|action| !(is_typing && matches!(action, Action::Edit(_))))
                .into_iter()
                .for_each(|action| self.ask(action));
        }
    }

    pub fn menu_item(&mut self, ui: &mut Ui, action: impl Into<Action>) {
        let action = action.into();
        let button = Button::new(self.full_label(action)).shortcut_text(keys(ui, action));
        self.button(ui, action, button);
    }

    /// A toolbar button with its icon and, in a window with room for it, its label.
    pub fn tool(&mut self, ui: &mut Ui, action: impl Into<Action>) {
        if ui.content_rect().width() < ROOMY {
            return self.icon_tool(ui, action);
        }
        let action = action.into();
        let label = action.entry().label.trim_end_matches('…');
        let button = widgets::flat(action.entry().icon, label);
        self.button(ui, action, button).on_hover_text(self.hint(ui, action));
    }

    /// A toolbar button with its icon alone.
    pub fn icon_tool(&mut self, ui: &mut Ui, action: impl Into<Action>) {
        let action = action.into();
        let hint = self.hint(ui, action);
        let response = self.button(ui, action, widgets::flat(action.entry().icon, ""));
        response.on_hover_text(&hint).on_disabled_hover_text(hint);
    }

    pub fn button(
        &mut self,
        ui: &mut Ui,
        action: impl Into<Action>,
        button: Button<'_>,
    ) -> Response {
        let action = action.into();
        let button = if self.ticked.contains(&action) {
            button.selected(true).frame_when_inactive(true)
        } else {
            button
        };
        let response = ui.add_enabled(self.allows(action), button);
        if response.clicked() {
            self.ask(action);
        }
        response.accessible_name(action.entry().label)
    }

    fn full_label(&self, action: Action) -> String {
        let object = match action {
            Action::Edit(EditAction::Undo) => self.undo,
            Action::Edit(EditAction::Redo) => self.redo,
            _ => None,
        };
        [action.entry().label].into_iter().chain(object).collect::<Vec<&str>>().join(" ")
    }

    fn hint(&self, ctx: &Context, action: Action) -> String {
        match keys(ctx, action) {
            keys if keys.is_empty() => self.full_label(action),
            keys => format!("{} ({keys})", self.full_label(action).trim_end_matches('…')),
        }
    }
}

/// "Ctrl+S", or nothing.
pub fn keys(ctx: &Context, action: Action) -> String {
    action.entry().keys.first().map(|keys| ctx.format_shortcut(keys)).unwrap_or_default()
}

fn holding<T>(cases: impl IntoIterator<Item = (T, bool)>) -> impl Iterator<Item = T> {
    cases.into_iter().filter_map(|(case, holds)| holds.then_some(case))
}
