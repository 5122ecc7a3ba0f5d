//! Moving and selecting with the keyboard.

use egui::{Event, EventFilter, FocusDirection, Id, Key, Modifiers, Popup, Ui};

use super::geometry::{Geometry, GridPart};
use super::{RosterGrid, last_cell};
use crate::app::command::{Command, Tool};
use crate::app::outbox::Outbox;
use crate::document::{CellRange, ScoredWard, Selection};
use crate::ward::{Cell, Day};

/// A step that reaches the edge of any grid.
const FAR: Day = Day::MAX / 2;

impl RosterGrid {
    /// The grid has the keyboard whenever nothing else wants it.
    pub(super) fn read_keys(
        &mut self,
        ui: &Ui,
        id: Id,
        scored: &ScoredWard,
        geometry: &Geometry,
        out: &mut Outbox,
    ) {
        if Popup::is_any_open(ui) {
            return ui.memory_mut(|memory| memory.surrender_focus(id));
        }
        if ui.memory(|memory| memory.focused().is_none()) {
            // Keys are read from the next frame on, since this frame's key may be the one that
            // closed a field.
            ui.memory_mut(|memory| memory.request_focus(id));
            return ui.request_repaint();
        }
        if !ui.memory(|memory| memory.has_focus(id)) {
            return;
        }
        if !ui.memory(|memory| memory.had_focus_last_frame(id)) {
            ui.request_repaint();
        }
        let keep =
            EventFilter { tab: true, horizontal_arrows: true, vertical_arrows: true, escape: true };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(id, keep));
        for event in ui.input(|input| input.events.clone()) {
            match event {
                Event::Key { key: Key::F6, pressed: true, .. } => {
                    ui.memory_mut(|memory| memory.move_focus(FocusDirection::Next));
                }
                Event::Key { key, pressed: true, .. } if self.pending_swap.is_some() => {
                    self.steer_swap(key, scored, out)
                }
                _ if self.pending_swap.is_some() => {}
                Event::Key { key, modifiers, pressed: true, .. } => {
                    self.press_key(key, modifiers, scored, geometry, out);
                }
                Event::Text(text) | Event::Ime(egui::ImeEvent::Commit(text)) => {
                    text.chars().for_each(|letter| self.type_letter(ui, letter, scored, out));
                }
                _ => {}
            }
        }
    }

    fn press_key(
        &mut self,
        key: Key,
        modifiers: Modifiers,
        scored: &ScoredWard,
        geometry: &Geometry,
        out: &mut Outbox,
    ) {
        let far = if modifiers.command { FAR } else { 1 };
        let onward = if modifiers.shift { -1 } else { 1 };
        let page = (geometry.visible_nurses().len() as Day - 1).max(1);
        let (down, across) = match key {
            Key::ArrowUp => (-far, 0),
            Key::ArrowDown => (far, 0),
            Key::ArrowLeft => (0, -far),
            Key::ArrowRight => (0, far),
            Key::PageUp => (-page, 0),
            Key::PageDown => (page, 0),
            Key::Home => (1 - far, -FAR),
            Key::End => (far - 1, FAR),
            Key::Enter => (onward, 0),
            Key::Tab => (0, onward),
            Key::Escape => return self.escape(out),
            Key::Delete | Key::Backspace => return self.typing.forget(),
            _ => return,
        };
        self.finish_typing(scored, out);
        let extends = modifiers.shift && !matches!(key, Key::Enter | Key::Tab);
        let from = if extends { self.selection.active.reach } else { self.selection.cursor() };
        let last = last_cell(scored);
        let to = Cell {
            nurse: (from.nurse as Day + down).clamp(0, last.nurse as Day) as usize,
            day: (from.day + across).clamp(0, last.day),
        };
        if extends {
            self.selection.active.reach = to;
        } else {
            self.select(scored, to);
        }
        self.reveal = vec![GridPart::Cell(to)];
    }

    fn escape(&mut self, out: &mut Outbox) {
        self.typing.forget();
        self.focus = None;
        self.drag = None;
        self.selection = Selection::of(CellRange::of(self.selection.cursor()));
        if self.tool != Tool::Select {
            out.send(Command::Tool(Tool::Select));
        }
    }
}
