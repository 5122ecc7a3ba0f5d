//! What is unclear in the sheet, each with the means to settle it.

use egui::Ui;

use super::Form;
use crate::app::theme::{self, Icon, Palette};
use crate::app::{form, widgets};
use crate::io::import::{About, Meaning, Person, Promises, Question};
use crate::score::Severity;
use crate::ward::words::counted;

const MOST_SHOWN: usize = 4;

impl Form<'_> {
    pub(super) fn questions(&mut self, ui: &mut Ui) {
        let (questions, palette) = (&self.reading.questions, Palette::of(ui));
        if questions.is_empty() {
            let text = "Nothing is in doubt. Look it over, and correct whatever is misread.";
            return widgets::remark(ui, Icon::DONE, palette.good, text);
        }
        let title = theme::strong(format!("{} to answer", counted(questions.len(), "question")));
        widgets::remark(ui, Icon::of(Severity::Serious), palette.serious, title);
        self.wholesale(ui);
        for (index, question) in questions.iter().enumerate().take(MOST_SHOWN) {
            ui.push_id(index, |ui| widgets::card(ui, |ui| self.question(ui, question)));
        }
    }

    fn question(&mut self, ui: &mut Ui, question: &Question) {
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
                ui.weak("Click a row's number or a column's letter to say what it holds.");
            }
            About::Period => drop(ui.weak("Change its use above, or its sheet or dates below.")),
            About::Line(line) | About::Date(line) => {
                if matches!(about, About::Line(_)) && ui.button(format!("Read {line}")).clicked() {
                    self.answers.lines.insert(*line, true);
                }
                if ui.button(format!("Skip {line}")).clicked() {
                    self.answers.lines.insert(*line, false);
                }
            }
            About::Start(likely) => {
                let yes = likely.map(|date| date.strftime("It starts on %-d %B %Y").to_string());
                if yes.is_some_and(|label| ui.button(label).clicked()) {
                    self.answers.start = *likely;
                }
                self.start(ui, "Choose the first day", *likely);
            }
            About::Order => self.order(ui),
            About::Code(index) => self.meaning(ui, &self.reading.codes[*index]),
            About::Name(index) => self.person(ui, &self.reading.names[*index]),
            About::Twin(first, second) => {
                let [first, second] = [first, second].map(|&at| &self.reading.names[at].key);
                let same = Person::SameAs(first.clone());
                for (label, person) in [("The same nurse", same), ("Another nurse", Person::New)] {
                    if ui.button(label).clicked() {
                        self.answers.people.insert(second.clone(), person);
                    }
                }
            }
            About::Promises => self.promises(ui),
        }
    }

    pub(super) fn promises(&mut self, ui: &mut Ui) {
        let choices =
            [(Promises::Keep, "Keep the ward's"), (Promises::Replace, "Take the sheet's")];
        for (promises, label) in choices {
            widgets::choice(ui, &mut self.answers.promises, Some(promises), label);
        }
    }

    /// One answer to many questions of a kind.
    fn wholesale(&mut self, ui: &mut Ui) {
        let (mut codes, mut names) = (Vec::new(), Vec::new());
        for question in &self.reading.questions {
            match question.about {
                About::Code(index) => codes.push(&self.reading.codes[index]),
                About::Name(index) => names.push(&self.reading.names[index]),
                _ => {}
            }
        }
        codes.retain(|code| !code.text.is_empty());
        if codes.len() > 1
            && ui.button(format!("Add the {} codes as new shifts", codes.len())).clicked()
        {
            let new =
                codes.iter().map(|code| (code.text.clone(), Meaning::New(code.as_new.clone())));
            self.answers.meanings.extend(new);
        }
        if names.len() > 1 {
            form::sentence(ui, |ui| {
                let add = format!("Add the {} names as new nurses", names.len());
                for (label, person) in [(&*add, Person::New), ("Leave them out", Person::LeftOut)] {
                    if ui.button(label).clicked() {
                        let all = names.iter().map(|name| (name.key.clone(), person.clone()));
                        self.answers.people.extend(all);
                    }
                }
            });
        }
    }
}
