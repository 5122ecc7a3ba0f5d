//! Asks for confirmation before an edit that the user may not have meant.

use egui::Ui;

use crate::app::command::{Command, Removal};
use crate::app::difference;
use crate::app::outbox::Outbox;
use crate::assist::Weighed;
use crate::document::Edit;
use crate::text::{say, text};
use crate::ward::{Cell, Ward};

const PROBLEMS_SHOWN: usize = 6;

/// Before a frozen cell is changed.
pub fn frozen(ui: &mut Ui, ward: &Ward, edit: &Edit, always: &mut bool, out: &mut Outbox) -> bool {
    ui.heading(text!("confirm-frozen-title"));
    ui.label(text!("confirm-frozen", day = say::day(ward, ward.frozen_days() - 1)));
    ui.checkbox(always, text!("confirm-frozen-always"));
    let record = Command::EditFrozen { edit: edit.clone(), always: *always };
    super::offer(ui, [(text!("confirm-record-the-change"), record)], text!("window-cancel"), out)
}

/// Before a swap that breaks a Must, or that changes the other nurse's pinned cell.
pub fn swap(
    ui: &mut Ui,
    ward: &Ward,
    weighed: &Weighed,
    pinned: Option<Cell>,
    out: &mut Outbox,
) -> bool {
    let breaks = weighed.difference.breaks_a_must();
    ui.heading(if breaks {
        text!("confirm-swap-breaks-must")
    } else {
        text!("confirm-swap-changes-pin")
    });
    ui.weak(weighed.swap.say(ward));
    super::body(ui, |ui| {
        if let Some(cell) = pinned {
            ui.label(text!(
                "confirm-swap-pinned",
                name = &ward.nurses[cell.nurse].name,
                day = say::day(ward, cell.day)
            ));
        }
        difference::sentences(ui, ward, &weighed.difference.worse, false, PROBLEMS_SHOWN);
        ui.weak(text!("confirm-swap-will-pin"));
    });
    let swap = Command::Edit(Edit::Swap(weighed.codes.clone()), None);
    super::offer(ui, [(text!("confirm-swap-anyway"), swap)], text!("window-cancel"), out)
}

pub fn removal(ui: &mut Ui, removal: &Removal, out: &mut Outbox) -> bool {
    ui.heading(&removal.question);
    ui.label(text!("confirm-removal-also"));
    super::body(ui, |ui| {
        removal.losses.iter().for_each(|loss| drop(ui.label(text!("confirm-removal-loss", loss))))
    });
    let remove = Edit::Replace(Box::new(removal.after.clone()), text!("undo-removal"));
    super::offer(
        ui,
        [(text!("confirm-remove-it-all"), Command::Edit(remove, None))],
        text!("window-cancel"),
        out,
    )
}
