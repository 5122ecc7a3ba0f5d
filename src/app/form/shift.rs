//! The parts of a shift.

use egui::Ui;

use super::{clock, pick};
use crate::app::theme::space;
use crate::ward::{Clock, ShiftKind};

const KINDS: [(ShiftKind, &str); 4] = [
    (ShiftKind::Work, "On the ward"),
    (ShiftKind::Study, "Study"),
    (ShiftKind::Leave, "Leave"),
    (ShiftKind::Sick, "Sickness"),
];

pub fn office_hours() -> (Clock, Clock) {
    (Clock::after_midnight(9 * 60), Clock::after_midnight(17 * 60))
}

pub fn shift_kind(ui: &mut Ui, name: &str, kind: &mut ShiftKind) -> bool {
    pick(ui, name, kind, KINDS)
}

/// A tick box with `label`, then the start and the end. `named` makes each field's name.
pub fn shift_times(
    ui: &mut Ui,
    label: &str,
    named: impl Fn(&str) -> String,
    time: &mut Option<(Clock, Clock)>,
) -> bool {
    let before = *time;
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = space::S;
        if ui.checkbox(&mut time.is_some(), label).accessible_name(named("Times")).changed() {
            *time = time.xor(Some(office_hours()));
        }
        if let Some((start, end)) = time {
            clock(ui, &named("Start"), start);
            clock(ui, &named("End"), end);
        }
    });
    *time != before
}
