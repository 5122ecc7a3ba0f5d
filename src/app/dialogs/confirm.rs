//! Questions before an edit that she may not have meant.

use egui::Ui;

use crate::app::command::Command;
use crate::app::difference;
use crate::app::outbox::Outbox;
use crate::assist::Weighed;
use crate::document::Edit;
use crate::ward::words::capitalised;
use crate::ward::{Cell, Ward};

const PROBLEMS_TOLD: usize = 6;

/// Before a frozen cell is changed.
pub fn frozen(ui: &mut Ui, ward: &Ward, edit: &Edit, always: &mut bool, out: &mut Outbox) -> bool {
    ui.heading("Change a frozen day?");
    ui.label(format!(
        "The days up to {}, the benchmark day, are frozen. Change them only to record what really \
         happened.",
        ward.say_day(ward.frozen_days() - 1)
    ));
    ui.checkbox(always, "Don't ask again until the benchmark day moves");
    let record = Command::EditFrozen { edit: edit.clone(), always: *always };
    super::offer(ui, [("Record the change", record)], "Cancel", out)
}

/// Before a swap that breaks a Must, or that takes a pinned cell from someone.
pub fn swap(
    ui: &mut Ui,
    ward: &Ward,
    weighed: &Weighed,
    pinned: Option<Cell>,
    out: &mut Outbox,
) -> bool {
    let breaks = weighed.difference.breaks_a_must();
    ui.heading(if breaks {
        "This swap breaks a must-rule"
    } else {
        "This swap changes a pinned cell"
    });
    ui.weak(weighed.swap.say(ward));
    super::body(ui, |ui| {
        if let Some(cell) = pinned {
            ui.label(format!(
                "{} is pinned on {}.",
                ward.nurses[cell.nurse].name,
                ward.say_day(cell.day)
            ));
        }
        difference::sentences(ui, ward, &weighed.difference.worse, false, PROBLEMS_TOLD);
        ui.weak("The swapped cells will be pinned. Re-optimising keeps them, and mends what it can round them.");
    });
    let swap = Command::Edit(Edit::Swap(weighed.codes.clone()), None);
    super::offer(ui, [("Swap anyway", swap)], "Cancel", out)
}

/// Something whose removal takes more with it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Removal {
    pub what: String,
    pub losses: Vec<String>,
    pub after: Ward,
}

pub fn removal(ui: &mut Ui, removal: &Removal, out: &mut Outbox) -> bool {
    ui.heading(format!("Remove {}?", removal.what));
    ui.label("These go too. One Undo brings it all back.");
    super::body(ui, |ui| {
        removal.losses.iter().for_each(|loss| drop(ui.label(format!("•  {}", capitalised(loss)))))
    });
    let remove = Edit::Replace(Box::new(removal.after.clone()), "the removal");
    super::offer(ui, [("Remove it all", Command::Edit(remove, None))], "Cancel", out)
}
