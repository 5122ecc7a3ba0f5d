//! What is unclear in the sheet, each with the means to settle it.

use egui::Ui;

use super::PreviewForm;
use crate::app::theme::{self, Icon, Palette};
use crate::app::{form, widgets};
use crate::io::import::{About, ImportQuestion, Meaning, Person, PinPolicy};
use crate::score::Severity;
use crate::text::{DateStyle, Text, text};

const MOST_SHOWN: usize = 4;

impl PreviewForm<'_> {
    pub(super) fn questions(&mut self, ui: &mut Ui) {
        let questions = &self.reading.questions;
        let palette = Palette::of(ui);
        if questions.is_empty() {
            let text = text!("preview-no-questions");
            return widgets::remark(ui, Icon::DONE, palette.good, text);
        }
        let title = theme::strong(text!("preview-questions", count = questions.len()));
        widgets::remark(ui, Icon::of(Severity::Serious), palette.serious, title);
        self.answer_many(ui);
        for (index, question) in questions.iter().enumerate().take(MOST_SHOWN) {
            ui.push_id(index, |ui| widgets::card(ui, |ui| self.question(ui, question)));
        }
    }

    fn question(&mut self, ui: &mut Ui, question: &ImportQuestion) {
        ui.label(&question.sentence);
        form::sentence(ui, |ui| {
            self.answer(ui, &question.about);
            question.spot.into_iter().for_each(|spot| self.place(ui, spot));
        });
    }

    fn answer(&mut self, ui: &mut Ui, about: &About) {
        match about {
            About::Sheet(sheets) => {
                for &sheet in sheets {
                    if ui.button(&self.book.tables[sheet].name).clicked() {
                        self.choose_sheet(sheet);
                    }
                }
            }
            About::Layout => {
                ui.weak(text!("preview-layout-hint"));
            }
            About::Period => drop(ui.weak(text!("preview-period-hint"))),
            About::Line(line) | About::Date(line) => {
                if matches!(about, About::Line(_))
                    && ui.button(text!("preview-read-line", line = *line)).clicked()
                {
                    self.answers.lines.insert(*line, true);
                }
                if ui.button(text!("preview-skip-line", line = *line)).clicked() {
                    self.answers.lines.insert(*line, false);
                }
            }
            About::Start(likely) => {
                let yes = likely.map(|date| {
                    text!("preview-starts-on", date = Text::date(date, DateStyle::DayMonthYear))
                });
                if yes.is_some_and(|label| ui.button(label).clicked()) {
                    self.answers.start = *likely;
                }
                self.start(ui, text!("preview-choose-the-first-day"), *likely);
            }
            About::Order => self.order(ui),
            About::Code(index) => self.meaning(ui, &self.reading.codes[*index]),
            About::Name(index) => self.person(ui, &self.reading.names[*index]),
            About::Twin(first, second) => {
                let [first, second] = [first, second].map(|&at| &self.reading.names[at].key);
                let same = Person::SameAs(first.clone());
                for (label, person) in [
                    (text!("preview-the-same-nurse"), same),
                    (text!("preview-another-nurse"), Person::New),
                ] {
                    if ui.button(label).clicked() {
                        self.answers.people.insert(second.clone(), person);
                    }
                }
            }
            About::PinPolicy => self.promises(ui),
        }
    }

    pub(super) fn promises(&mut self, ui: &mut Ui) {
        let choices = [
            (PinPolicy::Keep, text!("preview-keep-the-wards")),
            (PinPolicy::Replace, text!("preview-take-the-sheets")),
        ];
        for (promises, label) in choices {
            widgets::choice(ui, &mut self.answers.promises, Some(promises), label);
        }
    }

    /// Buttons that answer all the questions about codes, or about names, at once.
    fn answer_many(&mut self, ui: &mut Ui) {
        let (mut codes, mut names) = (Vec::new(), Vec::new());
        for question in &self.reading.questions {
            match question.about {
                About::Code(index) => codes.push(&self.reading.codes[index]),
                About::Name(index) => names.push(&self.reading.names[index]),
                _ => {}
            }
        }
        codes.retain(|code| !code.text.is_empty());
        if codes.len() > 1 && ui.button(text!("preview-add-codes", count = codes.len())).clicked() {
            let new =
                codes.iter().map(|code| (code.text.clone(), Meaning::New(code.as_new.clone())));
            self.answers.meanings.extend(new);
        }
        if names.len() > 1 {
            form::sentence(ui, |ui| {
                let add = text!("preview-add-names", count = names.len());
                for (label, person) in
                    [(add, Person::New), (text!("preview-leave-them-out"), Person::LeftOut)]
                {
                    if ui.button(label).clicked() {
                        let all = names.iter().map(|name| (name.key.clone(), person.clone()));
                        self.answers.people.extend(all);
                    }
                }
            });
        }
    }
}
