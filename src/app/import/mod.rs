//! The preview of a spreadsheet. The user corrects how it is read before the ward changes.

mod codes;
mod layout;
mod names;
mod questions;
mod table;

use std::path::{Path, PathBuf};

use egui::{Align, CentralPanel, Frame, Label, Layout, Panel, ScrollArea, Ui};
use encoding_rs::Encoding;

use super::command::Command;
use super::outbox::Outbox;
use super::theme::{self, Icon, Palette, SCROLL_BAR, space};
use super::{form, widgets, words};
use crate::document::Background;
use crate::io::import::{
    self, About, Answers, Book, CellRef, ImportPurpose, Imported, Person, Reading,
};
use crate::score::Severity;
use crate::text::{DateStyle, Text, text};
use crate::ward::Ward;

const PANEL_WIDTH: f32 = 480.0;

pub struct Import {
    file: PathBuf,
    loading: Option<Background<Result<Book, crate::io::Error>>>,
    preview: Option<Preview>,
}

struct Preview {
    book: Book,
    /// The encoding, for a text file that does not declare one.
    encoding: Option<&'static Encoding>,
    answers: Answers,
    reading: Reading,
    /// The highlighted cell, and whether the table still has to scroll to it.
    spotlight: Option<(CellRef, bool)>,
}

/// What the parts of the preview share. They change `answers`, and the sheet is then read again.
struct PreviewForm<'a> {
    book: &'a Book,
    reading: &'a Reading,
    /// The open ward, unless a new one is being made.
    ward: Option<&'a Ward>,
    answers: &'a mut Answers,
    encoding: &'a mut Option<&'static Encoding>,
    spotlight: &'a mut Option<(CellRef, bool)>,
}

impl Import {
    pub fn open(file: PathBuf) -> Self {
        Self { loading: Some(load(&file, None)), file, preview: None }
    }

    /// Takes in the file once it has been read. Returns whether it is still being read.
    pub fn poll(&mut self, ward: Option<&Ward>) -> Result<bool, Text> {
        let Some(loaded) = self.loading.as_mut().and_then(Background::take) else {
            return Ok(self.loading.is_some());
        };
        self.loading = None;
        let book = loaded??;
        let (answers, encoding) = match self.preview.take() {
            Some(Preview { answers, encoding, .. }) => (answers, encoding),
            None => (first_answers(&book, ward), book.guessed_encoding),
        };
        let reading = import::read(&book, &answers, ward);
        self.preview = Some(Preview { book, encoding, answers, reading, spotlight: None });
        Ok(false)
    }

    pub fn has_preview(&self) -> bool {
        self.preview.is_some()
    }

    pub fn finish(&self, ward: Option<&Ward>) -> Option<(ImportPurpose, Result<Imported, Text>)> {
        let reading = &self.preview.as_ref()?.reading;
        Some((reading.purpose, reading.apply(ward)))
    }

    pub fn show(&mut self, ui: &mut Ui, ward: Option<&Ward>, out: &mut Outbox) {
        let palette = Palette::of(ui);
        let bar = Frame::new().fill(palette.chrome).inner_margin(theme::margin(space::L, space::M));
        let reading = self.preview.as_ref().map(|preview| &preview.reading);
        Panel::top("import").frame(bar).show(ui, |ui| heading(ui, &self.file, reading, out));
        let Some(Preview { book, encoding, answers, reading, spotlight }) = &mut self.preview
        else {
            CentralPanel::no_frame()
                .frame(bar)
                .show(ui, |ui| ui.weak(text!("preview-reading-the-file")));
            return;
        };
        let answered = answers.clone();
        let chosen_encoding = *encoding;
        let into = ward.filter(|_| reading.purpose != ImportPurpose::NewWard);
        let mut form = PreviewForm { book, reading, ward: into, answers, encoding, spotlight };
        let width = PANEL_WIDTH.min(ui.available_width() / 2.0);
        Panel::right("reading").frame(bar).resizable(false).exact_size(width).show(ui, |ui| {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                ui.set_max_width(ui.available_width() - SCROLL_BAR);
                form.panel(ui, ward.is_some());
            });
        });
        let surface = CentralPanel::no_frame().frame(Frame::new().fill(palette.surface));
        surface.show(ui, |ui| table::show(ui, &mut form));
        if *encoding != chosen_encoding {
            self.loading = Some(load(&self.file, *encoding));
            ui.request_repaint();
        }
        if *answers != answered {
            *reading = import::read(book, answers, ward);
            ui.request_repaint();
        }
    }
}

fn load(
    file: &Path,
    encoding: Option<&'static Encoding>,
) -> Background<Result<Book, crate::io::Error>> {
    let file = file.to_owned();
    Background::start(move |_| Book::open(&file, encoding))
}

/// Guesses what the sheet is for. With the open ward's dates and most of its names, it is likely
/// that ward's roster.
fn first_answers(book: &Book, ward: Option<&Ward>) -> Answers {
    let with = |purpose: ImportPurpose| Answers { purpose, ..Answers::default() };
    let fits = |answers: &Answers| {
        let Reading { names, questions, .. } = import::read(book, answers, ward);
        let known = names.iter().filter(|name| matches!(name.person, Some(Person::Nurse(_))));
        2 * known.count() > names.len() && questions.iter().all(|each| each.about != About::Period)
    };
    let likely = [ImportPurpose::Roster, ImportPurpose::History].map(with);
    likely.into_iter().filter(|_| ward.is_some()).find(fits).unwrap_or_default()
}

fn heading(ui: &mut Ui, file: &Path, reading: Option<&Reading>, out: &mut Outbox) {
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let label = match reading.map_or(ImportPurpose::NewWard, |reading| reading.purpose) {
                ImportPurpose::NewWard => text!("preview-make-the-ward"),
                ImportPurpose::Roster => text!("preview-import-the-roster"),
                ImportPurpose::History => text!("preview-import-the-last-days"),
                ImportPurpose::Requests => text!("preview-import-the-requests"),
            };
            let is_ready = reading.is_some_and(|reading| reading.questions.is_empty());
            let finish = ui.add_enabled(is_ready, widgets::primary(ui, None, label));
            if finish.on_disabled_hover_text(text!("preview-answer-the-questions-first")).clicked()
            {
                out.send(Command::FinishImport);
            }
            if ui.button(text!("window-cancel")).clicked() {
                out.send(Command::CancelImport);
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let title = egui::RichText::new(words::file_name(file)).heading();
                ui.add(Label::new(title).truncate());
                if let Some(found) = reading.and_then(found) {
                    ui.add(Label::new(egui::RichText::new(found).weak()).truncate());
                }
            });
        });
    });
}

/// "6 nurses, 1 March to 31 March 2027".
fn found(reading: &Reading) -> Option<Text> {
    let (first, last) = (reading.dates.first()?, reading.dates.last()?);
    let is_read = |name: &&import::SeenName| {
        !matches!(name.person, Some(Person::LeftOut | Person::SameAs(_)))
    };
    let count = reading.names.iter().filter(is_read).count();
    let first = Text::date(*first, DateStyle::DayMonth);
    let last = Text::date(*last, DateStyle::DayMonthYear);
    Some(text!("preview-found", count, first, last))
}

impl PreviewForm<'_> {
    fn panel(&mut self, ui: &mut Ui, has_ward: bool) {
        if has_ward {
            let purposes = ImportPurpose::ALL.map(|purpose| (purpose, purpose.title()));
            let is_changed = form::fill_in(ui, &text!("preview-purpose-is"), |ui, _| {
                form::pick(
                    ui,
                    text!("preview-purpose"),
                    &mut self.answers.purpose,
                    purposes.clone(),
                )
            });
            if is_changed {
                // These answers name the nurses and codes of one ward.
                self.answers.people.clear();
                self.answers.meanings.clear();
            }
        }
        ui.push_id("questions", |ui| self.questions(ui));
        section(ui, text!("preview-layout-and-dates"), |ui| self.layout(ui));
        if !self.reading.codes.is_empty() {
            section(ui, text!("preview-what-the-codes-mean"), |ui| self.codes(ui));
        }
        if !self.reading.remarks.is_empty() {
            section(ui, text!("preview-worth-knowing"), |ui| {
                for remark in &self.reading.remarks {
                    widgets::remark(ui, Icon::of(Severity::Wish), Palette::of(ui).muted, remark);
                }
            });
        }
        if !self.reading.names.is_empty() {
            section(ui, text!("preview-who-is-who"), |ui| self.names(ui));
        }
    }

    /// A link to a cell of the sheet.
    fn place(&mut self, ui: &mut Ui, spot: CellRef) {
        if ui.link(spot.to_string()).on_hover_text(text!("preview-show-this-cell")).clicked() {
            *self.spotlight = Some((spot, true));
        }
    }
}

fn section(ui: &mut Ui, title: Text, contents: impl FnOnce(&mut Ui)) {
    let header = widgets::collapsing(&title, theme::strong(&title)).default_open(true);
    header.show_unindented(ui, |ui| {
        ui.spacing_mut().item_spacing.y = space::S;
        contents(ui);
    });
}
