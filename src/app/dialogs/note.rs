//! Writing a note on a cell or a day.

use egui::{Key, KeyboardShortcut, Modifiers, TextEdit, Ui};

use crate::app::outbox::Outbox;
use crate::app::theme::{self, space};
use crate::app::widgets;
use crate::document::Edit;
use crate::text::{say, text};
use crate::ward::{Day, Ward};

pub struct NoteForm {
    nurse: Option<usize>,
    day: Day,
    text: String,
}

impl NoteForm {
    pub fn new(ward: &Ward, nurse: Option<usize>, day: Day) -> Self {
        Self { nurse, day, text: ward.note(nurse, day).unwrap_or_default().to_owned() }
    }

    pub fn show(&mut self, ui: &mut Ui, ward: &Ward, out: &mut Outbox) -> bool {
        let day = say::day(ward, self.day);
        ui.heading(text!("note-title"));
        ui.weak(match self.nurse {
            Some(nurse) => text!("cells-who-when", who = say::nurse(ward, nurse), when = day),
            None => day,
        });
        let field = TextEdit::multiline(&mut self.text)
            .desired_width(f32::INFINITY)
            .margin(theme::margin(space::M, space::S))
            .return_key(KeyboardShortcut::new(Modifiers::SHIFT, Key::Enter));
        let mut entered = false;
        super::body(ui, |ui| {
            let field = ui.add(field).accessible_name(text!("note-text"));
            if ui.memory(|memory| memory.focused().is_none()) {
                field.request_focus();
            }
            entered =
                field.has_focus() && ui.input(|i| i.key_pressed(Key::Enter) && !i.modifiers.shift);
        });
        widgets::footer(ui, |ui| {
            let keep = super::confirm(ui, text!("note-keep")) || entered;
            let cancel = ui.button(text!("window-cancel")).clicked();
            let remove = ward.note(self.nurse, self.day).is_some()
                && ui.button(text!("note-remove")).clicked();
            if keep || remove {
                let text = if remove { String::new() } else { self.text.clone() };
                out.edit(Edit::Note { nurse: self.nurse, day: self.day, text });
            }
            keep || cancel || remove
        })
    }
}
