//! The preview of a spreadsheet, in which she corrects its reading before anything changes.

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
use super::{menu, widgets};
use crate::document::Background;
use crate::io::import::{self, About, Answers, Book, Imported, Person, Purpose, Reading, Spot};
use crate::score::Severity;
use crate::ward::Ward;
use crate::ward::words::counted;

const PANEL_WIDTH: f32 = 480.0;

pub struct Import {
    file: PathBuf,
    loading: Option<Background<Result<Book, crate::io::Error>>>,
    preview: Option<Preview>,
}

struct Preview {
    book: Book,
    /// Of a text file that does not say which it has.
    encoding: Option<&'static Encoding>,
    answers: Answers,
    reading: Reading,
    /// The cell that she has asked to see, and whether the table has yet to scroll there.
    spotlight: Option<(Spot, bool)>,
}

/// What the parts of the preview share. They change the answers, and the reading follows.
struct Form<'a> {
    book: &'a Book,
    reading: &'a Reading,
    /// The open ward, unless a new one is being made.
    ward: Option<&'a Ward>,
    answers: &'a mut Answers,
    encoding: &'a mut Option<&'static Encoding>,
    spotlight: &'a mut Option<(Spot, bool)>,
}

impl Import {
    pub fn open(file: PathBuf) -> Self {
        Self { loading: Some(load(&file, None)), file, preview: None }
    }

    /// Takes in the file once it has been read, and says whether that is still to come.
    pub fn poll(&mut self, ward: Option<&Ward>) -> Result<bool, String> {
        let Some(loaded) = self.loading.as_mut().and_then(Background::take) else {
            return Ok(self.loading.is_some());
        };
        self.loading = None;
        let book = loaded.map_err(|failed| failed.to_string())?.map_err(|e| e.to_string())?;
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

    pub fn finish(&self, ward: Option<&Ward>) -> Option<(Purpose, Result<Imported, String>)> {
        let reading = &self.preview.as_ref()?.reading;
        Some((reading.purpose, reading.apply(ward).map_err(|reason| reason.to_string())))
    }

    pub fn show(&mut self, ui: &mut Ui, ward: Option<&Ward>, out: &mut Outbox) {
        let palette = Palette::of(ui);
        let bar = Frame::new().fill(palette.chrome).inner_margin(theme::margin(space::L, space::M));
        let reading = self.preview.as_ref().map(|preview| &preview.reading);
        Panel::top("import").frame(bar).show(ui, |ui| heading(ui, &self.file, reading, out));
        let Some(Preview { book, encoding, answers, reading, spotlight }) = &mut self.preview
        else {
            CentralPanel::no_frame().frame(bar).show(ui, |ui| ui.weak("Reading the file…"));
            return;
        };
        let (answered, chosen_encoding) = (answers.clone(), *encoding);
        let into = ward.filter(|_| reading.purpose != Purpose::NewWard);
        let mut form = Form { book, reading, ward: into, answers, encoding, spotlight };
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

/// A sheet with the open ward's dates and most of its names is likely its roster.
fn first_answers(book: &Book, ward: Option<&Ward>) -> Answers {
    let with = |purpose: Purpose| Answers { purpose, ..Answers::default() };
    let fits = |answers: &Answers| {
        let Reading { names, questions, .. } = import::read(book, answers, ward);
        let known = names.iter().filter(|name| matches!(name.person, Some(Person::Nurse(_))));
        2 * known.count() > names.len() && questions.iter().all(|each| each.about != About::Period)
    };
    let likely = [Purpose::Roster, Purpose::History].map(with);
    likely.into_iter().filter(|_| ward.is_some()).find(fits).unwrap_or_default()
}

fn heading(ui: &mut Ui, file: &Path, reading: Option<&Reading>, out: &mut Outbox) {
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let label = match reading.map_or(Purpose::NewWard, |reading| reading.purpose) {
                Purpose::NewWard => "Make the ward",
                Purpose::Roster => "Import the roster",
                Purpose::History => "Import the last days",
                Purpose::Requests => "Import the requests",
            };
            let is_ready = reading.is_some_and(|reading| reading.questions.is_empty());
            let finish = ui.add_enabled(is_ready, widgets::primary(ui, None, label));
            if finish.on_disabled_hover_text("Answer the questions first").clicked() {
                out.send(Command::FinishImport);
            }
            if ui.button("Cancel").clicked() {
                out.send(Command::CancelImport);
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let title = egui::RichText::new(menu::file_name(file)).heading();
                ui.add(Label::new(title).truncate());
                if let Some(found) = reading.and_then(found) {
                    ui.add(Label::new(egui::RichText::new(found).weak()).truncate());
                }
            });
        });
    });
}

/// "6 nurses, 1 Mar to 31 Mar 2027".
fn found(reading: &Reading) -> Option<String> {
    let (first, last) = (reading.dates.first()?, reading.dates.last()?);
    let is_read = |name: &&import::SeenName| {
        !matches!(name.person, Some(Person::LeftOut | Person::SameAs(_)))
    };
    let nurses = counted(reading.names.iter().filter(is_read).count(), "nurse");
    Some(format!("{nurses}, {} to {}", first.strftime("%-d %B"), last.strftime("%-d %B %Y")))
}

impl Form<'_> {
    fn panel(&mut self, ui: &mut Ui, has_ward: bool) {
        if has_ward {
            super::form::sentence(ui, |ui| {
                ui.label(theme::strong("Use it as"));
                let purposes = Purpose::ALL.map(|purpose| (purpose, purpose.title()));
                if super::form::pick(ui, "Use it as", &mut self.answers.purpose, purposes) {
                    // They name the nurses and codes of one ward.
                    self.answers.people.clear();
                    self.answers.meanings.clear();
                }
            });
        }
        ui.push_id("questions", |ui| self.questions(ui));
        section(ui, "Layout and dates", |ui| self.layout(ui));
        if !self.reading.codes.is_empty() {
            section(ui, "What the codes mean", |ui| self.codes(ui));
        }
        if !self.reading.remarks.is_empty() {
            section(ui, "Worth knowing", |ui| {
                for remark in &self.reading.remarks {
                    widgets::remark(ui, Icon::of(Severity::Wish), Palette::of(ui).muted, remark);
                }
            });
        }
        if !self.reading.names.is_empty() {
            section(ui, "Who is who", |ui| self.names(ui));
        }
    }

    /// A link to a cell of the sheet.
    fn place(&mut self, ui: &mut Ui, spot: Spot) {
        if ui.link(spot.to_string()).on_hover_text("Show this cell").clicked() {
            *self.spotlight = Some((spot, true));
        }
    }
}

fn section(ui: &mut Ui, title: &str, contents: impl FnOnce(&mut Ui)) {
    let header = egui::CollapsingHeader::new(theme::strong(title)).default_open(true);
    header.show_unindented(ui, |ui| {
        ui.spacing_mut().item_spacing.y = space::S;
        contents(ui);
    });
}
