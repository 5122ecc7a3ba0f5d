//! Typing a code or a shift's name. It takes effect as soon as it is complete, without Enter.

use egui::Ui;

use super::RosterGrid;
use super::geometry::GridPart;
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::document::{Edit, Gesture, ScoredWard, clipboard};
use crate::ward::{Code, CodeSet, OFF, Ward};

/// For this many seconds a complete code can still grow into a longer one, as L does into LD.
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

impl RosterGrid {
    pub(super) fn type_letter(
        &mut self,
        ui: &Ui,
        letter: char,
        scored: &ScoredWard,
        out: &mut Outbox,
    ) {
        let ward = &scored.ward;
        let typing = &mut self.typing;
        let longer = format!("{}{letter}", typing.text);
        let is_quick = ui.time() - typing.time < PAUSE && !typing.text.is_empty();
        let grows = is_quick && is_on_the_way(ward, &longer);
        if letter.is_whitespace() && !grows {
            return self.finish_typing(scored, out);
        }
        // A letter with which no code begins cannot be a new code. It is added to the word before
        // it, so that the error names the whole word.
        let is_misspelt = is_quick && !is_on_the_way(ward, &letter.to_string());
        if grows || is_misspelt || typing.unfinished().is_some() {
            typing.text = longer;
        } else {
            typing.text = letter.to_string();
            typing.gesture = ui.cumulative_pass_nr();
        }
        let code = clipboard::read_code(ward, &typing.text).or_else(|| named(ward, &typing.text));
        typing.is_whole = code.is_some();
        typing.time = ui.time();
        self.reveal = vec![GridPart::Cell(self.selection.cursor())];
        match code {
            Some(code) => self.enter(code, out),
            None if is_on_the_way(ward, &self.typing.text) => {}
            None => self.finish_typing(scored, out),
        }
    }

    /// Completes a code that was begun, if it can only be one.
    pub(super) fn finish_typing(&mut self, scored: &ScoredWard, out: &mut Outbox) {
        if let Some(text) = self.typing.unfinished() {
            match completions(&scored.ward, text).single() {
                Some(code) => self.enter(code, out),
                None => out.send(Command::Notify(clipboard::unknown_code(&scored.ward, text))),
            }
        }
        self.typing.forget();
    }

    fn enter(&self, code: Code, out: &mut Outbox) {
        let codes = self.selection.cells().into_iter().map(|cell| (cell, code)).collect();
        out.send(Command::Edit(Edit::Fill(codes), Some(self.typing.gesture)));
    }
}

/// What `text` may be the start of: codes if any match, else the word for a day off, else shifts'
/// names.
fn completions(ward: &Ward, text: &str) -> CodeSet {
    match by_code(ward, text) {
        codes if codes.is_empty() => by_name(ward, text),
        codes => codes,
    }
}

fn by_code(ward: &Ward, text: &str) -> CodeSet {
    let text = text.to_lowercase();
    let shifts = ward.codes_where(|shift| shift.code.to_lowercase().starts_with(&text));
    let is_off =
        text == OFF || clipboard::words_for_off().iter().any(|word| word.starts_with(&text));
    if shifts.is_empty() && is_off { Code::OFF.into() } else { shifts }
}

/// The shifts whose names begin with `text`, which must have at least two letters.
fn by_name(ward: &Ward, text: &str) -> CodeSet {
    let is_word = text.chars().count() > 1;
    let text = text.to_lowercase();
    ward.codes_where(|shift| is_word && shift.name.to_lowercase().starts_with(&text))
}

/// The only shift whose name begins with `text`, unless some code begins with it too.
fn named(ward: &Ward, text: &str) -> Option<Code> {
    by_name(ward, text).single().filter(|_| by_code(ward, text).is_empty())
}

fn is_on_the_way(ward: &Ward, text: &str) -> bool {
    !completions(ward, text).is_empty()
}
