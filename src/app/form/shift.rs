//! The parts of a shift.

use egui::Ui;

use super::{clock, pick};
use crate::app::theme::space;
use crate::text::{Text, text};
use crate::ward::{Clock, ShiftKind};

const KINDS: [(ShiftKind, Text); 4] = [
    (ShiftKind::Work, text!("form-kind-work")),
    (ShiftKind::Study, text!("form-kind-study")),
    (ShiftKind::Leave, text!("form-kind-leave")),
    (ShiftKind::Sick, text!("form-kind-sick")),
];

pub fn office_hours() -> (Clock, Clock) {
    (Clock::after_midnight(9 * 60), Clock::after_midnight(17 * 60))
}

pub fn shift_kind(ui: &mut Ui, name: Text, kind: &mut ShiftKind) -> bool {
    pick(ui, name, kind, KINDS)
}

/// A tick box with `label`, then the start and the end. `named` turns "Start" into the field's name
/// for screen readers, such as "Start of shift 2".
pub fn shift_times(
    ui: &mut Ui,
    label: Text,
    named: impl Fn(Text) -> Text,
    time: &mut Option<(Clock, Clock)>,
) -> bool {
    let before = *time;
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = space::S;
        if ui
            .checkbox(&mut time.is_some(), label)
            .accessible_name(named(text!("form-times")))
            .changed()
        {
            *time = time.xor(Some(office_hours()));
        }
        if let Some((start, end)) = time {
            clock(ui, named(text!("form-start")), start);
            clock(ui, named(text!("form-end")), end);
        }
    });
    *time != before
}
