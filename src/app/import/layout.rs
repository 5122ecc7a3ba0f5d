//! Which sheet is read, which way it runs, and its dates.

use egui::Ui;
use jiff::civil::Date;

use super::PreviewForm;
use crate::app::{form, widgets};
use crate::io::import::{Answers, Arrangement, ENCODINGS};
use crate::text::{DateStyle, Text, text};
use crate::ward::DateOrder;

impl PreviewForm<'_> {
    pub(super) fn layout(&mut self, ui: &mut Ui) {
        let tables = &self.book.tables;
        let reading = self.reading;
        if tables.len() > 1 {
            labelled(ui, text!("preview-sheet"), |ui| {
                let mut sheet = reading.sheet;
                let names = tables.iter().map(|table| &table.name).enumerate();
                if form::pick(ui, text!("preview-sheet"), &mut sheet, names) {
                    self.choose_sheet(sheet);
                }
            });
        }
        labelled(ui, text!("preview-it-has"), |ui| {
            let mut shape = reading.layout.map(|layout| layout.shape).or(self.answers.shape);
            let shapes = Arrangement::ALL.map(|shape| (Some(shape), shape.title()));
            if form::pick(ui, text!("preview-layout"), &mut shape, shapes) {
                let answers = &mut *self.answers;
                answers.shape = shape;
                answers.dates = None;
                answers.names = None;
                answers.shifts = None;
            }
        });
        labelled(ui, text!("preview-first-day"), |ui| {
            let first = reading.period.filter(|_| self.ward.is_none()).map(|period| period.first);
            let found = first.or(reading.dates.first().copied());
            let description = found.map(|date| {
                text!("preview-date-found", date = Text::date(date, DateStyle::ShortFull))
            });
            let none = description.filter(|_| self.answers.start.is_none());
            self.start(ui, none.unwrap_or(text!("preview-as-the-sheet-says")), found);
        });
        if reading.order.is_some() {
            labelled(ui, text!("preview-date-order"), |ui| self.order(ui));
        }
        if self.answers.promises.is_some() {
            labelled(ui, text!("preview-on-pins"), |ui| self.promises(ui));
        }
        if let Some(current) = *self.encoding {
            labelled(ui, text!("preview-encoding"), |ui| {
                let other = ENCODINGS.iter().all(|&(_, each)| each != current);
                let all = ENCODINGS
                    .iter()
                    .cloned()
                    .chain(other.then(|| (current.name().into(), current)));
                form::pick(
                    ui,
                    text!("preview-encoding"),
                    self.encoding,
                    all.map(|(name, each)| (Some(each), name)),
                );
                ui.weak(text!("preview-encoding-hint"));
            });
        }
    }

    /// Switches to another sheet, and drops the answers that were about the old sheet's rows and
    /// columns.
    pub(super) fn choose_sheet(&mut self, sheet: usize) {
        let Answers { purpose, order, meanings, people, .. } = std::mem::take(self.answers);
        let sheet = Some(sheet);
        *self.answers = Answers { purpose, sheet, order, meanings, people, ..Answers::default() };
        *self.spotlight = None;
    }

    pub(super) fn start(&mut self, ui: &mut Ui, none: Text, near: Option<Date>) {
        let near = near.or(self.ward.map(|ward| ward.period.first));
        let near = near.unwrap_or_else(|| jiff::ZonedDateTime::now().date());
        form::optional_date(ui, text!("preview-first-day"), &mut self.answers.start, none, near);
    }

    pub(super) fn order(&mut self, ui: &mut Ui) {
        let mut order = self.reading.order;
        for (each, label) in [
            (DateOrder::DayFirst, text!("preview-day-first")),
            (DateOrder::MonthFirst, text!("preview-month-first")),
        ] {
            if widgets::choice(ui, &mut order, Some(each), label).clicked() {
                self.answers.order = order;
            }
        }
    }
}

fn labelled(ui: &mut Ui, label: Text, contents: impl FnOnce(&mut Ui)) {
    form::sentence(ui, |ui| {
        widgets::label_of_width(ui, label, 64.0);
        contents(ui);
    });
}
