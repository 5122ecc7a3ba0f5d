//! Writing a note on a cell or a day.

use egui::{Key, KeyboardShortcut, Modifiers, TextEdit, Ui};

use crate::app::outbox::Outbox;
use crate::app::theme::{self, space};
use crate::app::widgets;
use crate::document::Edit;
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
        let name = self.nurse.map(|nurse| format!("{}, ", ward.nurses[nurse].name));
        ui.heading("Note");
        ui.weak(format!("{}{}", name.unwrap_or_default(), ward.say_day(self.day)));
        let field = TextEdit::multiline(&mut self.text)
            .desired_width(f32::INFINITY)
            .margin(theme::margin(space::M, space::S))
            .return_key(KeyboardShortcut::new(Modifiers::SHIFT, Key::Enter));
        let mut entered = false;
        super::body(ui, |ui| {
            let field = ui.add(field).accessible_name("Text of the note");
            if ui.memory(|memory| memory.focused().is_none()) {
                field.request_focus();
            }
            entered =
                field.has_focus() && ui.input(|i| i.key_pressed(Key::Enter) && !i.modifiers.shift);
        });
        widgets::footer(ui, |ui| {
            let keep = super::confirm(ui, "Keep note") || entered;
            let cancel = ui.button("Cancel").clicked();
            let remove =
                ward.note(self.nurse, self.day).is_some() && ui.button("Remove note").clicked();
            if keep || remove {
                let text = if remove { String::new() } else { self.text.clone() };
                out.edit(Edit::Note { nurse: self.nurse, day: self.day, text });
            }
            keep || cancel || remove
        })
    }
}
