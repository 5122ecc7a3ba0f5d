//! What each text in the sheet's cells means.

use egui::Ui;

use super::PreviewForm;
use crate::app::theme::{self, space};
use crate::app::{form, widgets};
use crate::io::import::{Meaning, SeenCode};
use crate::text::{Text, say, text};
use crate::ward::Shift;

const TEXT_WIDTHS: std::ops::RangeInclusive<f32> = 32.0..=130.0;
const LETTER_WIDTH: f32 = 8.5;

impl PreviewForm<'_> {
    pub(super) fn codes(&mut self, ui: &mut Ui) {
        let codes = &self.reading.codes;
        let letters =
            codes.iter().map(|code| shown(code).to_string().chars().count()).max().unwrap_or(0);
        let width = (letters as f32 * LETTER_WIDTH).clamp(*TEXT_WIDTHS.start(), *TEXT_WIDTHS.end());
        form::long_list(ui, 0..codes.len(), |ui, index| {
            let code = &codes[index];
            form::sentence(ui, |ui| {
                widgets::label_of_width(ui, theme::strong(shown(code)), width);
                self.meaning(ui, code);
                if let Some(Meaning::New(shift)) = &code.meaning {
                    self.details(ui, code, shift.clone());
                }
                if ui
                    .link(text!("window-times", count = code.count))
                    .on_hover_text(text!("preview-show-the-first"))
                    .clicked()
                {
                    *self.spotlight = Some((code.first, true));
                }
            });
        });
    }

    pub(super) fn meaning(&mut self, ui: &mut Ui, code: &SeenCode) {
        let own = match &code.meaning {
            Some(Meaning::New(shift)) => shift,
            _ => &code.as_new,
        };
        let others = self.reading.codes.iter().filter(|other| other.text != code.text);
        let brought = others.filter_map(|other| match &other.meaning {
            Some(Meaning::New(shift)) => Some(shift),
            _ => None,
        });
        let shifts = self.ward.into_iter().flat_map(|ward| &ward.shifts).chain(brought);
        let existing =
            shifts.map(|shift| (Meaning::Code(shift.code.clone()), name_and_code(shift)));
        let options =
            [(Meaning::Off, text!("preview-a-day-off"))].into_iter().chain(existing).chain([
                (Meaning::New(own.clone()), text!("preview-new-code")),
                (Meaning::LeftOut, text!("preview-leave-it-out")),
            ]);
        let name = text!("preview-meaning-of", code = shown(code));
        let mut meaning = code.meaning.clone();
        if form::choose(ui, &name, text!("preview-choose-what-it-means"), &mut meaning, options) {
            self.answers.meanings.extend(meaning.map(|meaning| (code.text.clone(), meaning)));
        }
    }

    fn details(&mut self, ui: &mut Ui, code: &SeenCode, mut shift: Shift) {
        let named = |field: Text| text!("preview-field-of-code", field, code = shown(code));
        let mut changed = form::shift_kind(ui, named(text!("preview-kind")), &mut shift);
        let brief = match shift.time {
            Some((start, end)) => text!("preview-times", start, end),
            None => say::duration(shift.paid().get()),
        };
        changed |= form::blank(ui, named(text!("preview-hours")), &brief, |ui| {
            ui.spacing_mut().item_spacing.y = space::S;
            let name = ui.horizontal(|ui| {
                ui.label(text!("preview-name"));
                form::text_field(ui, named(text!("preview-name")), 160.0, &mut shift.name)
            });
            let times = form::shift_times(ui, text!("preview-from-and-to"), named, &mut shift);
            let paid = ui.horizontal(|ui| {
                ui.label(text!("preview-paid-hours"));
                let by_the_clock = shift.paid_by_the_clock();
                form::hours_or(
                    ui,
                    named(text!("preview-paid-hours")),
                    &mut shift.paid,
                    by_the_clock,
                )
            });
            name.inner || times || paid.inner
        });
        if changed {
            self.answers.meanings.insert(code.text.clone(), Meaning::New(shift));
        }
    }
}

fn shown(code: &SeenCode) -> Text {
    if code.text.is_empty() { text!("preview-empty-cell") } else { Text::from(&code.text) }
}

fn name_and_code(shift: &Shift) -> Text {
    match shift.title() {
        name if name == shift.code => name.into(),
        name => text!("preview-name-and-code", name, code = &shift.code),
    }
}
