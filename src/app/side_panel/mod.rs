//! The panels that take the place of the list of problems for the length of one task.

mod absence;
mod changes;
mod last_issue;
pub mod method;
mod partners;
mod versions;
mod why;

use egui::{Align, Layout, ScrollArea, Ui};

use super::command::Command;
use super::outbox::Outbox;
use super::theme::{Icon, SCROLL_BAR};
use super::widgets;
use crate::document::{Background, BackgroundState, Document, Panicked, Settings};
use crate::solve;
use crate::text::{Text, text};
use crate::ward::{Cell, Code};

pub use absence::AbsencePanel;
pub use partners::PartnersPanel;
pub use versions::VersionsPanel;
pub use why::{WhyPanel, finding};

const LOOK_AGAIN: std::time::Duration = std::time::Duration::from_millis(80);

pub enum SidePanel {
    Partners(PartnersPanel),
    Absence(Box<AbsencePanel>),
    Versions(Box<VersionsPanel>),
    Why(Box<WhyPanel>),
    Review,
    LastIssue,
    Method,
}

/// The change that the pointer is on, for the grid to show.
pub type Proposal = Vec<(Cell, Code)>;

impl SidePanel {
    /// Brings the panel up to date, and returns whether it can stay open. One that holds violations
    /// or cells of an earlier revision cannot.
    pub fn follow(&mut self, document: &Document) -> bool {
        let revision = document.scored().revision;
        match self {
            Self::Partners(partners) => partners.revision == revision,
            Self::Absence(absence) => absence.revision == revision,
            Self::Why(question) => question.revision == revision,
            Self::Versions(versions) => {
                versions.follow(document.scored());
                true
            }
            Self::Review => document.search_summary().review.is_some(),
            Self::LastIssue => document.scored().last_issue.is_some(),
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
            Self::Partners(_) => text!("action-find-partners"),
            Self::Absence(_) => text!("panel-cover-for-an-absence"),
            Self::Versions(_) => text!("action-versions"),
            Self::Why(question) => question.title(),
            Self::Review => text!("panel-what-changed"),
            Self::LastIssue => text!("panel-since-publishing"),
            Self::Method => solve::family_of(settings.solver()).title.clone(),
        };
        if heading(ui, title.clone(), text!("panel-close"), |_| {}) {
            out.send(Command::CloseSidePanel);
        }
        let scored = document.scored();
        let mut proposal = Proposal::new();
        ScrollArea::vertical().id_salt(title).auto_shrink(false).show(ui, |ui| {
            ui.set_max_width(ui.available_width() - SCROLL_BAR);
            match self {
                Self::Partners(partners) => partners.show(ui, scored, &mut proposal, out),
                Self::Absence(absence) => absence.show(ui, scored, &mut proposal, out),
                Self::Why(question) => question.show(ui, scored, &mut proposal, out),
                Self::Versions(versions) => versions.show(ui, scored, out),
                Self::Review => {
                    let review = document.search_summary().review.iter();
                    review.for_each(|review| {
                        changes::show(
                            ui,
                            &scored.ward,
                            review,
                            [text!("panel-before"), text!("panel-after")],
                            out,
                        )
                    });
                }
                Self::LastIssue => last_issue::show(ui, scored, out),
                Self::Method => method::show(ui, document.fitness(), settings, out),
            }
        });
        proposal
    }
}

/// A panel's title, with `extra` beside its close button. Returns whether that was pressed.
pub fn heading(ui: &mut Ui, title: Text, close: Text, extra: impl FnOnce(&mut Ui)) -> bool {
    let row = |ui: &mut Ui| {
        let closed = ui.add(widgets::icon_button(Icon::CLOSE)).accessible_name(close).clicked();
        extra(ui);
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(egui::Label::new(egui::RichText::new(title).heading()).truncate())
        });
        closed
    };
    ui.horizontal(|ui| ui.with_layout(Layout::right_to_left(Align::Center), row).inner).inner
}

/// The result of background work. Until there is one, this shows that it is running or has failed.
fn awaited<'a, T: Send + 'static>(
    ui: &mut Ui,
    work: &'a mut Background<T>,
    out: &mut Outbox,
) -> Option<&'a T> {
    match work.poll() {
        BackgroundState::Done(answer) => return Some(answer),
        BackgroundState::Failed => drop(ui.label(Text::from(Panicked))),
        BackgroundState::Working => {
            ui.weak(text!("panel-working"));
            ui.request_repaint_after(LOOK_AGAIN);
            if ui.button(text!("window-cancel")).clicked() {
                out.send(Command::CloseSidePanel);
            }
        }
    }
    None
}
