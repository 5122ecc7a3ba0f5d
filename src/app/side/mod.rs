//! What takes the place of the list of problems while she is at one task.

mod answer;
mod changes;
mod issued;
pub mod method;
mod partners;
mod sick;
mod versions;

use egui::{Align, Layout, ScrollArea, Ui};

use super::command::Command;
use super::outbox::Outbox;
use super::theme::{Icon, SCROLL_BAR};
use super::widgets;
use crate::document::{Background, Document, Panicked, Settings, Standing};
use crate::solve;
use crate::ward::{Cell, Code};

pub use answer::{Question, finding};
pub use partners::Partners;
pub use sick::Sickness;
pub use versions::Versions;

const LOOK_AGAIN: std::time::Duration = std::time::Duration::from_millis(80);

pub enum Side {
    Partners(Partners),
    Sickness(Box<Sickness>),
    Versions(Box<Versions>),
    Question(Box<Question>),
    Review,
    Issued,
    Method,
}

/// The change that the pointer is on, for the grid to show.
pub type Proposal = Vec<(Cell, Code)>;

impl Side {
    /// Catches up with the document, and says whether there is still anything to show.
    pub fn follow(&mut self, document: &Document) -> bool {
        let revision = document.sheet().revision;
        match self {
            Self::Partners(partners) => partners.revision == revision,
            Self::Sickness(sickness) => sickness.revision == revision,
            Self::Question(question) => question.revision == revision,
            Self::Versions(versions) => {
                versions.follow(document.sheet());
                true
            }
            Self::Review => document.findings().review.is_some(),
            Self::Issued => document.sheet().issued.is_some(),
            Self::Method => true,
        }
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        document: &Document,
        settings: &Settings,
        out: &mut Outbox,
    ) -> Proposal {
        let title = match self {
            Self::Partners(_) => "Who could take this?",
            Self::Sickness(_) => "Cover for an absence",
            Self::Versions(_) => "Versions",
            Self::Question(question) => question.title(),
            Self::Review => "What changed",
            Self::Issued => "Since publishing",
            Self::Method => &solve::family_of(settings.solver()).title.to_string(),
        };
        if heading(ui, title, "Close the panel", |_| {}) {
            out.send(Command::CloseSide);
        }
        let (sheet, mut proposal) = (document.sheet(), Proposal::new());
        ScrollArea::vertical().id_salt(title).auto_shrink(false).show(ui, |ui| {
            ui.set_max_width(ui.available_width() - SCROLL_BAR);
            match self {
                Self::Partners(partners) => partners.show(ui, sheet, &mut proposal, out),
                Self::Sickness(sickness) => sickness.show(ui, sheet, &mut proposal, out),
                Self::Question(question) => question.show(ui, sheet, &mut proposal, out),
                Self::Versions(versions) => versions.show(ui, sheet, out),
                Self::Review => {
                    let review = document.findings().review.iter();
                    review.for_each(|review| {
                        changes::show(ui, &sheet.ward, review, ["Before", "After"], out)
                    });
                }
                Self::Issued => issued::show(ui, sheet, out),
                Self::Method => method::show(ui, document.fitness(), settings, out),
            }
        });
        proposal
    }
}

/// A panel's title, with `extra` beside its close button. Returns whether that was pressed.
pub fn heading(ui: &mut Ui, title: &str, close: &str, extra: impl FnOnce(&mut Ui)) -> bool {
    let row = |ui: &mut Ui| {
        let closed = ui.add(widgets::flat(Some(Icon::CLOSE), "")).accessible_name(close).clicked();
        extra(ui);
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(egui::Label::new(egui::RichText::new(title).heading()).truncate())
        });
        closed
    };
    ui.horizontal(|ui| ui.with_layout(Layout::right_to_left(Align::Center), row).inner).inner
}

/// The answer of some background work, or in its place a line on how that stands.
fn awaited<'a, T: Send + 'static>(
    ui: &mut Ui,
    work: &'a mut Background<T>,
    out: &mut Outbox,
) -> Option<&'a T> {
    match work.poll() {
        Standing::Done(answer) => return Some(answer),
        Standing::Failed => drop(ui.label(Panicked.to_string())),
        Standing::Working => {
            ui.weak("Working it out…");
            ui.request_repaint_after(LOOK_AGAIN);
            if ui.button("Cancel").clicked() {
                out.send(Command::CloseSide);
            }
        }
    }
    None
}
