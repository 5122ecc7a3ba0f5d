//! Which sheet is read, which way it runs, and its dates.

use egui::Ui;
use jiff::civil::Date;

use super::Form;
use crate::app::{form, widgets};
use crate::io::import::{Answers, ENCODINGS, Shape};
use crate::ward::DateOrder;

impl Form<'_> {
    pub(super) fn layout(&mut self, ui: &mut Ui) {
        let (tables, reading) = (&self.book.tables, self.reading);
        if tables.len() > 1 {
            labelled(ui, "Sheet", |ui| {
                let mut sheet = reading.sheet;
                let names = tables.iter().map(|table| &table.name).enumerate();
                if form::pick(ui, "Sheet", &mut sheet, names) {
                    self.choose_sheet(sheet);
                }
            });
        }
        labelled(ui, "It has", |ui| {
            let mut shape = reading.layout.map(|layout| layout.shape).or(self.answers.shape);
            let shapes = Shape::ALL.map(|shape| (Some(shape), shape.title()));
            if form::pick(ui, "Layout", &mut shape, shapes) {
                let answers = &mut *self.answers;
                (answers.shape, answers.dates, answers.names, answers.shifts) =
                    (shape, None, None, None);
            }
        });
        labelled(ui, "First day", |ui| {
            let first = reading.period.filter(|_| self.ward.is_none()).map(|period| period.first);
            let found = first.or(reading.dates.first().copied());
            let told = found.map(|date| date.strftime("As found: %a %-d %b %Y").to_string());
            let none = told.filter(|_| self.answers.start.is_none());
            self.start(ui, none.as_deref().unwrap_or("As the sheet says"), found);
        });
        if reading.order.is_some() {
            labelled(ui, "03/04 is", |ui| self.order(ui));
        }
        if self.answers.promises.is_some() {
            labelled(ui, "On pins", |ui| self.promises(ui));
        }
        if let Some(current) = *self.encoding {
            labelled(ui, "Letters", |ui| {
                let other = ENCODINGS.iter().all(|&(_, each)| each != current);
                let all = ENCODINGS
                    .iter()
                    .cloned()
                    .chain(other.then(|| (current.name().into(), current)));
                form::pick(
                    ui,
                    "Letters",
                    self.encoding,
                    all.map(|(name, each)| (Some(each), name)),
                );
                ui.weak("Change this if names look wrong.");
            });
        }
    }

    /// What she has said about one sheet's lines does not hold of another.
    pub(super) fn choose_sheet(&mut self, sheet: usize) {
        let Answers { purpose, order, meanings, people, .. } = std::mem::take(self.answers);
        let sheet = Some(sheet);
        *self.answers = Answers { purpose, sheet, order, meanings, people, ..Answers::default() };
        *self.spotlight = None;
    }

    pub(super) fn start(&mut self, ui: &mut Ui, none: &str, near: Option<Date>) {
        let near = near.or(self.ward.map(|ward| ward.period.first));
        let near = near.unwrap_or_else(|| jiff::ZonedDateTime::now().date());
        form::optional_date(ui, "First day", &mut self.answers.start, none, near);
    }

    pub(super) fn order(&mut self, ui: &mut Ui) {
        let mut order = self.reading.order;
        for (each, label) in [
            (DateOrder::DayFirst, "Day first: 3 April"),
            (DateOrder::MonthFirst, "Month first: March 4"),
        ] {
            if widgets::choice(ui, &mut order, Some(each), label).clicked() {
                self.answers.order = order;
            }
        }
    }
}

fn labelled(ui: &mut Ui, label: &str, contents: impl FnOnce(&mut Ui)) {
    form::sentence(ui, |ui| {
        widgets::label_of_width(ui, label, 64.0);
        contents(ui);
    });
}
