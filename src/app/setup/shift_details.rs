//! What few shifts need: a second part, a second cell, and how an absence is credited.

use egui::{Popup, PopupCloseBehavior, Ui};

use super::SetupPage;
use crate::app::theme::{Icon, space};
use crate::app::{form, widgets};
use crate::text::{Text, say, text};
use crate::ward::{Clock, Code, Credit, MAX_SHIFTS, Named, Shift, ShiftKind, Ward};

/// The hours between the parts of a shift that has just been split, and the length of its second.
const GAP_AND_PART: i64 = 3 * 60;

#[derive(Clone, Copy, PartialEq, Eq)]
enum SecondCell {
    None,
    New,
    Code(Code),
}

/// A button that opens the details of a shift on the ward.
pub(super) fn button(ui: &mut Ui, page: &mut SetupPage<'_>, index: usize) {
    let shift = &page.ward.shifts[index];
    let name = text!("setup-rule-more", title = shift.title());
    let button = ui.add_enabled(shift.kind.is_working(), widgets::icon_button(Icon::SETTINGS));
    let button = button.accessible_name(name).on_hover_text(text!("setup-shift-more"));
    Popup::menu(&button).close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
        ui.spacing_mut().item_spacing.y = space::S;
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        split(ui, &mut page.ward.shifts[index]);
        second_cell(ui, page.ward, Code(index as u8 + 1));
    });
}

fn split(ui: &mut Ui, shift: &mut Shift) {
    let mut is_split = shift.second_part.is_some();
    let tick = egui::Checkbox::new(&mut is_split, text!("setup-split-shift"));
    if ui.add_enabled(shift.time.is_some(), tick).changed() {
        shift.second_part = shift.span().filter(|_| is_split).map(|(_, end)| {
            let [start, end] =
                [1, 2].map(|steps| Clock::after_midnight(end + steps * GAP_AND_PART));
            (start, end)
        });
    }
}

fn second_cell(ui: &mut Ui, ward: &mut Ward, first: Code) {
    let shift = ward.shifts[first.index() - 1].clone();
    let is_second = ward.second_cells_of(ward.written_codes()).contains(first);
    if is_second || !(shift.is_night() || shift.second_cell.is_some()) {
        return;
    }
    let before =
        ward.second_cells_of(first.into()).single().map_or(SecondCell::None, SecondCell::Code);
    let mut chosen = before;
    ui.separator();
    ui.radio_value(&mut chosen, SecondCell::None, text!("setup-in-one-cell"));
    if before == SecondCell::None && ward.all_codes().len() <= MAX_SHIFTS {
        ui.radio_value(&mut chosen, SecondCell::New, text!("setup-in-two-cells-new"));
    }
    let others = ward.codes_where(|it| it.kind == ShiftKind::Work && it.second_cell.is_none())
        - first.into();
    for code in others.iter() {
        let label = text!("setup-in-two-cells-with", shift = say::code(ward, code));
        ui.radio_value(&mut chosen, SecondCell::Code(code), label);
    }
    if chosen == before {
        return;
    }
    ward.part_night(first);
    match chosen {
        SecondCell::None => {}
        SecondCell::Code(second) => ward.join_night(first, second),
        SecondCell::New => {
            let code =
                ward.fresh_name(Named::Code, &text!("document-new-night-end-code").to_string());
            let name = text!("document-new-night-end").to_string();
            ward.shifts.push(Shift { code, name, colour: ward.colour(first), ..Shift::default() });
            ward.join_night(first, Code(ward.shifts.len() as u8));
        }
    }
}

/// What a day with this code counts: for an absence, how it is credited too.
pub(super) fn paid(ui: &mut Ui, shift: &mut Shift, named: &impl Fn(Text) -> Text) {
    if !shift.kind.is_working() {
        let options = [
            (Credit::Contract, text!("setup-credit-contract")),
            (Credit::Planned, text!("setup-credit-planned")),
            (Credit::Fixed, text!("setup-credit-fixed")),
        ];
        form::pick(ui, named(text!("setup-credit")), &mut shift.credit, options);
    }
    if shift.credit == Credit::Fixed {
        let by_the_clock = shift.paid_by_the_clock();
        form::hours_or(ui, named(text!("setup-paid-hours")), &mut shift.paid, by_the_clock);
        if shift.time.is_some() && shift.paid() != by_the_clock {
            let usual = say::duration(by_the_clock.get());
            ui.weak(text!("setup-typed")).on_hover_text(text!("setup-typed-in-place-of", usual));
        }
    }
}
