//! Dialogs. Each draws itself, sends commands, and says whether it is done.

mod browser;
mod confirm;
mod help;
mod legend;
mod names;
mod new_ward;
mod next_period;
mod note;
mod output;
mod own_hours;
mod request;
mod saving;
mod upgrade;

use std::path::PathBuf;

use egui::{Context, Frame, Id, Key, Modal, ScrollArea, Ui};

use super::command::{Command, Destination, Removal};
use super::outbox::Outbox;
use super::theme::{self, Icon, Palette, space};
use super::widgets;
use crate::assist::Weighed;
use crate::document::{Edit, ScoredWard};
use crate::io::export::Written;
use crate::io::recovery::Abandoned;
use crate::score::Severity;
use crate::text::{Text, text};
use crate::ward::Cell;

pub use browser::FileBrowser;

pub use note::NoteForm;
pub use output::{CopyForm, PublishForm};
pub use own_hours::OwnHoursForm;
pub use request::RequestForm;
pub use upgrade::{UpgradeForm, upgrade_banner};

pub enum Dialog {
    Error {
        title: Text,
        text: Text,
    },
    Unsaved(Destination),
    NotSaved {
        reason: Text,
        then: Option<Destination>,
    },
    /// Someone else has changed `file`. `copy` is a free name beside it.
    ChangedOnDisk {
        file: PathBuf,
        copy: PathBuf,
        then: Option<Destination>,
    },
    Damaged {
        reason: Text,
        backup: PathBuf,
    },
    Recover(Abandoned),
    Frozen {
        edit: Edit,
        always: bool,
    },
    Swap {
        weighed: Box<Weighed>,
        /// A pinned cell that it would change.
        pinned: Option<Cell>,
        /// The revision of the ward on which it was weighed. Its violations can be worded for no
        /// other.
        revision: u64,
    },
    Removal(Box<Removal>),
    NewWard(Box<new_ward::NewWard>),
    /// Holds the last day of the new period.
    NextPeriod(jiff::civil::Date),
    Names(String),
    FileBrowser(FileBrowser),
    Request(RequestForm),
    Note(NoteForm),
    OwnHours(OwnHoursForm),
    Upgrade(UpgradeForm),
    /// Holds the remarks on how the spreadsheet was read.
    Imported(Vec<Text>),
    Publish(PublishForm),
    Copy(CopyForm),
    Written {
        written: Written,
        is_issue: bool,
    },
    Legend,
    Keys,
    About,
}

impl Dialog {
    /// Returns whether it is done.
    pub fn show(&mut self, ctx: &Context, scored: Option<&ScoredWard>, out: &mut Outbox) -> bool {
        let width: f32 = match self {
            Self::Legend | Self::Keys => 700.0,
            Self::FileBrowser(_) | Self::Request(_) | Self::NewWard(_) | Self::Upgrade(_) => 560.0,
            Self::Publish(_) | Self::Copy(_) | Self::Written { .. } => 540.0,
            _ => 460.0,
        };
        let id = Id::unique(("dialog", std::mem::discriminant(self), width as u32));
        let frame =
            Frame::popup(&ctx.global_style()).inner_margin(theme::margin(space::L, space::L));
        let holds_work = matches!(self, Self::NewWard(form) if form.is_under_way());
        let is_escaped = !holds_work
            && !egui::Popup::is_any_open(ctx)
            && ctx.input(|input| input.key_pressed(Key::Escape));
        let modal = Modal::new(id).frame(frame).show(ctx, |ui| {
            ui.set_width(width.min(ctx.content_rect().width() - 2.0 * space::XL));
            self.contents(ui, scored, out)
        });
        // A stray click beside a form must not throw away what was entered.
        let dismissed = matches!(self, Self::Legend | Self::Keys | Self::About)
            && modal.backdrop_response.clicked();
        modal.inner || dismissed || is_escaped
    }

    fn contents(&mut self, ui: &mut Ui, scored: Option<&ScoredWard>, out: &mut Outbox) -> bool {
        match (self, scored) {
            (Self::Error { title, text }, _) => error(ui, title, text),
            (Self::NotSaved { reason, then }, _) => saving::not_saved(ui, reason, then, out),
            (Self::ChangedOnDisk { file, copy, then }, _) => {
                saving::changed_on_disk(ui, file, copy, then, out)
            }
            (Self::Damaged { reason, backup }, _) => saving::damaged(ui, reason, backup, out),
            (Self::Recover(work), _) => saving::recover(ui, work, out),
            (Self::FileBrowser(browser), _) => browser.show(ui, out),
            (Self::Keys, _) => page(ui, text!("action-keyboard-and-mouse"), help::keys),
            (Self::About, _) => page(ui, text!("action-about-wardrota"), help::about),
            (Self::NewWard(form), _) => form.show(ui, out),
            (Self::Removal(removal), _) => confirm::removal(ui, removal, out),
            (Self::Written { written, is_issue }, _) => {
                output::written(ui, written, *is_issue, out)
            }
            (Self::Imported(remarks), _) => page(ui, text!("dialog-imported"), |ui| {
                let icon = Icon::of(Severity::Wish);
                let colour = Palette::of(ui).muted;
                remarks.iter().for_each(|remark| widgets::remark(ui, icon, colour, remark));
            }),
            (_, None) => true,
            (Self::Publish(form), Some(scored)) => form.show(ui, scored, out),
            (Self::Copy(form), Some(scored)) => form.show(ui, scored, out),
            (Self::NextPeriod(last), Some(scored)) => next_period::show(ui, scored, last, out),
            (Self::Names(text), Some(scored)) => names::show(ui, &scored.ward, text, out),
            (Self::Legend, Some(scored)) => {
                page(ui, text!("action-legend"), |ui| legend::show(ui, &scored.ward))
            }
            (Self::Unsaved(destination), Some(scored)) => {
                saving::unsaved(ui, scored, destination, out)
            }
            (Self::Frozen { edit, always }, Some(scored)) => {
                confirm::frozen(ui, &scored.ward, edit, always, out)
            }
            (Self::Swap { weighed, pinned, revision }, Some(scored)) => {
                *revision != scored.revision
                    || confirm::swap(ui, &scored.ward, weighed, *pinned, out)
            }
            (Self::Request(form), Some(scored)) => form.show(ui, scored, out),
            (Self::OwnHours(form), Some(scored)) => form.show(ui, &scored.ward, out),
            (Self::Upgrade(form), Some(scored)) => form.show(ui, &scored.ward, out),
            (Self::Note(form), Some(scored)) => form.show(ui, &scored.ward, out),
        }
    }
}

/// The part of a dialog that scrolls if the window is small.
fn body(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let height = ui.content_rect().height() - 5.5 * space::XL;
    ScrollArea::vertical()
        .max_height(height)
        .min_scrolled_height(height)
        .auto_shrink([false, true])
        .show(ui, contents);
}

/// The main button. Enter presses it, unless the keyboard is on another button. It is disabled
/// while a field holds invalid text.
fn confirm(ui: &mut Ui, label: Text) -> bool {
    let is_free = ui.memory(|memory| memory.focused().is_none());
    let button = ui.add_enabled(!super::form::has_mistake(ui), widgets::primary(ui, None, label));
    button.clicked()
        || (is_free && button.enabled() && ui.input(|input| input.key_pressed(Key::Enter)))
}

/// A footer whose buttons each send a command. The first is the main one, and `neither` only closes
/// the dialog.
fn offer<const N: usize>(
    ui: &mut Ui,
    choices: [(Text, Command); N],
    neither: Text,
    out: &mut Outbox,
) -> bool {
    widgets::footer(ui, |ui| {
        let mut is_done = false;
        for (at, (label, command)) in choices.into_iter().enumerate() {
            if if at == 0 { confirm(ui, label) } else { ui.button(label).clicked() } {
                out.send(command);
                is_done = true;
            }
        }
        ui.button(neither).clicked() || is_done
    })
}

fn page(ui: &mut Ui, title: Text, contents: impl FnOnce(&mut Ui)) -> bool {
    ui.heading(title);
    body(ui, contents);
    widgets::footer(ui, |ui| confirm(ui, text!("dialog-close")))
}

fn error(ui: &mut Ui, title: &Text, text: &Text) -> bool {
    error_heading(ui, title, text);
    widgets::footer(ui, |ui| confirm(ui, text!("dialog-ok")))
}

fn error_heading(ui: &mut Ui, title: &Text, text: &Text) {
    ui.heading(title);
    body(ui, |ui| {
        ui.style_mut().interaction.selectable_labels = true;
        widgets::remark(ui, Icon::of(Severity::Must), Palette::of(ui).must, text);
    });
}
