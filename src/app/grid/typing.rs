//! Typing a code. It takes effect as soon as it is whole, with no need for Enter.

use egui::Ui;

use super::Grid;
use super::geometry::Place;
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::document::{Edit, Gesture, Sheet, clipboard};
use crate::ward::{Code, CodeSet, Ward};

/// For so many seconds a whole code may still grow into a longer one, as L into LD.
const PAUSE: f64 = 1.5;

#[derive(Default)]
pub struct Typing {
    text: String,
    is_whole: bool,
    /// When the last letter came, on egui's clock.
    time: f64,
    gesture: Gesture,
}

impl Typing {
    pub fn unfinished(&self) -> Option<&str> {
        (!self.is_whole && !self.text.is_empty()).then_some(&self.text)
    }

    pub fn forget(&mut self) {
        self.text.clear();
    }
}

impl Grid {
    pub(super) fn type_letter(&mut self, ui: &Ui, letter: char, sheet: &Sheet, out: &mut Outbox) {
        if letter.is_whitespace() {
            return self.finish_typing(sheet, out);
        }
        let (ward, typing) = (&sheet.ward, &mut self.typing);
        let longer = format!("{}{letter}", typing.text);
        let grows = ui.time() - typing.time < PAUSE && is_on_the_way(ward, &longer);
        if typing.text.is_empty() || (typing.is_whole && !grows) {
            (typing.text, typing.gesture) = (letter.to_string(), ui.cumulative_pass_nr());
        } else {
            typing.text = longer;
        }
        let code = clipboard::read_code(ward, &typing.text);
        (typing.is_whole, typing.time) = (code.is_some(), ui.time());
        self.reveal = vec![Place::Cell(self.selection.cursor())];
        match code {
            Some(code) => self.enter(code, out),
            None if is_on_the_way(ward, &self.typing.text) => {}
            None => self.finish_typing(sheet, out),
        }
    }

    /// Completes a code that was begun, if it can only be one.
    pub(super) fn finish_typing(&mut self, sheet: &Sheet, out: &mut Outbox) {
        if let Some(text) = self.typing.unfinished() {
            match completions(&sheet.ward, text).single() {
                Some(code) => self.enter(code, out),
                None => out.send(Command::Tell(clipboard::unknown_code(&sheet.ward, text))),
            }
        }
        self.typing.forget();
    }

    fn enter(&self, code: Code, out: &mut Outbox) {
        let codes = self.selection.cells().into_iter().map(|cell| (cell, code)).collect();
        out.send(Command::Edit(Edit::Fill(codes), Some(self.typing.gesture)));
    }
}

fn completions(ward: &Ward, text: &str) -> CodeSet {
    let text = text.to_lowercase();
    let shifts = ward.codes_where(|shift| shift.code.to_lowercase().starts_with(&text));
    if shifts.is_empty() && "off".starts_with(&text) { Code::OFF.into() } else { shifts }
}

fn is_on_the_way(ward: &Ward, text: &str) -> bool {
    !completions(ward, text).is_empty()
}
