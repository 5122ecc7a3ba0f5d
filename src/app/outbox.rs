//! Where views send their commands, and the buttons and keys that send an action.

use egui::{Button, Context, Event, Response, Ui};

use super::action::{Action, EditAction, Precondition};
use super::command::Command;
use super::widgets;
use crate::document::Edit;
use crate::text::{Text, text};

/// In a window at least this wide, the toolbar's buttons have labels.
const ROOMY: f32 = 1200.0;

/// Collects one frame's commands, and knows which actions are possible.
pub struct Outbox {
    pub commands: Vec<Command>,
    states: ActionStates,
}

/// What buttons and menus need to know of the window for one frame.
pub struct ActionStates {
    pub met: Vec<Precondition>,
    /// The actions that are switches, and are on.
    pub ticked: Vec<Action>,
    pub undo_title: Option<Text>,
    pub redo_title: Option<Text>,
}

impl Outbox {
    pub fn new(states: ActionStates) -> Self {
        Self { commands: Vec::new(), states }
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
        self.states.met.contains(&action.into().info().needs)
    }

    /// Turns shortcuts into commands. While a text field has the focus, editing shortcuts are left
    /// to it.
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
        let label = self.name_with_step(action).unwrap_or_else(|| action.info().label());
        let button = Button::new(label).shortcut_text(keys(ui, action));
        self.button(ui, action, button);
    }

    /// A toolbar button with its icon and, in a window with room for it, its label.
    pub fn tool(&mut self, ui: &mut Ui, action: impl Into<Action>) {
        if ui.content_rect().width() < ROOMY {
            return self.icon_tool(ui, action);
        }
        let action = action.into();
        let button = widgets::flat(action.info().icon, &action.info().name);
        self.button(ui, action, button).on_hover_text(self.hint(ui, action));
    }

    /// A toolbar button with its icon alone.
    pub fn icon_tool(&mut self, ui: &mut Ui, action: impl Into<Action>) {
        let action = action.into();
        let hint = self.hint(ui, action);
        let response = self.button(ui, action, widgets::icon_button(action.info().icon));
        response.on_hover_text(&hint).on_disabled_hover_text(hint);
    }

    pub fn button(
        &mut self,
        ui: &mut Ui,
        action: impl Into<Action>,
        button: Button<'_>,
    ) -> Response {
        let action = action.into();
        let button = if self.states.ticked.contains(&action) {
            button.selected(true).frame_when_inactive(true)
        } else {
            button
        };
        let response = ui.add_enabled(self.allows(action), button);
        if response.clicked() {
            self.ask(action);
        }
        response.accessible_name(action.info().label())
    }

    /// "Undo painting", for Undo and Redo while they have a step to take.
    fn name_with_step(&self, action: Action) -> Option<Text> {
        let ActionStates { undo_title, redo_title, .. } = &self.states;
        Some(match action {
            Action::Edit(EditAction::Undo) => {
                text!("action-undo-step", step = undo_title.as_ref()?)
            }
            Action::Edit(EditAction::Redo) => {
                text!("action-redo-step", step = redo_title.as_ref()?)
            }
            _ => return None,
        })
    }

    fn hint(&self, ctx: &Context, action: Action) -> Text {
        let name = self.name_with_step(action).unwrap_or_else(|| action.info().name.clone());
        match keys(ctx, action) {
            keys if keys.is_empty() => name,
            keys => text!("action-with-keys", name, keys),
        }
    }
}

/// An action's shortcut, such as "Ctrl+S", or an empty string.
pub fn keys(ctx: &Context, action: Action) -> String {
    action.info().keys.first().map(|keys| ctx.format_shortcut(keys)).unwrap_or_default()
}
