//! The parts of a shift.

use egui::Ui;

use super::{clock, pick};
use crate::app::theme::space;
use crate::text::{Text, text};
use crate::ward::{Clock, Credit, Minutes, Shift, ShiftKind};

const KINDS: [(ShiftKind, Text); 4] = [
    (ShiftKind::Work, text!("form-kind-work")),
    (ShiftKind::Study, text!("form-kind-study")),
    (ShiftKind::Leave, text!("form-kind-leave")),
    (ShiftKind::Sick, text!("form-kind-sick")),
];

pub fn office_hours() -> (Clock, Clock) {
    (Clock::after_midnight(9 * 60), Clock::after_midnight(17 * 60))
}

/// A code that changes its kind is credited as that kind usually is.
pub fn shift_kind(ui: &mut Ui, name: Text, shift: &mut Shift) -> bool {
    let before = shift.kind;
    let is_changed = pick(ui, name, &mut shift.kind, KINDS);
    if shift.kind != before {
        shift.credit = Credit::usual(shift.kind);
        shift.second_cell = None;
    }
    is_changed
}

/// A tick box with `label`, then the start and the end. `named` turns "Start" into the field's name
/// for screen readers, such as "Start of shift 2".
pub fn shift_times(
    ui: &mut Ui,
    label: Text,
    named: impl Fn(Text) -> Text,
    shift: &mut Shift,
) -> bool {
    let before = shift.clone();
    let Shift { time, second_part, .. } = shift;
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
        if let Some((start, end)) = second_part {
            ui.label("+");
            clock(ui, named(text!("form-second-start")), start);
            clock(ui, named(text!("form-second-end")), end);
        }
    });
    if shift.time.is_none() && before.time.is_some() {
        // It goes on counting what it did.
        *shift = Shift {
            time: None,
            second_part: None,
            unpaid_break: Minutes(0),
            paid: Some(before.paid()),
            ..before.clone()
        };
    }
    *shift != before
}
