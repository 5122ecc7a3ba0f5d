//! The shifts, and the codes for leave, study and sickness.

use egui::{Grid, Ui};

use super::{SetupPage, add_button, remove_button, shift_details};
use crate::app::form;
use crate::app::theme::{self, Palette, space};
use crate::text::{Text, text};
use crate::ward::{Code, Colour, MAX_SHIFTS, Minutes, NIGHTS, Named, Section, Shift};

const TITLES: [(Text, Option<Text>); 10] = [
    (text!("setup-colour"), None),
    (text!("setup-code"), Some(text!("setup-code-hint"))),
    (text!("setup-name"), None),
    (text!("setup-kind"), Some(text!("setup-kind-hint"))),
    (text!("setup-from-and-to"), Some(text!("setup-times-hint"))),
    (text!("setup-break"), Some(text!("setup-break-hint"))),
    (text!("setup-paid-hours"), Some(text!("setup-paid-hours-hint"))),
    (text!("setup-night"), Some(text!("setup-night-hint"))),
    (text!("setup-other-groups"), Some(text!("setup-groups-hint"))),
    (text!("setup-by-hand-only"), Some(text!("setup-by-hand-hint"))),
];

pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>) {
    let hint = text!("setup-shifts-hint");
    page.frame(ui, text!("action-view-shifts"), hint, |page, ui| {
        Grid::new("shifts").spacing([space::M, space::S]).show(ui, |ui| {
            for (title, hint) in TITLES {
                let label = ui.label(theme::strong(title));
                if let Some(hint) = hint {
                    label.on_hover_text(hint);
                }
            }
            ui.end_row();
            let mut index = 0;
            while index < page.ward.shifts.len() {
                row(ui, page, index);
                index += 1;
            }
        });
        (0..page.ward.shifts.len())
            .for_each(|index| page.error_at(ui, Section::Shifts, Some(index)));
        for first in page.ward.shifts.iter() {
            if let Some(second) = &first.second_cell {
                ui.weak(text!("setup-two-cells-are-one-night", first = &first.code, second));
            }
        }
        if page.ward.all_codes().len() <= MAX_SHIFTS && add_button(ui, text!("setup-add-a-shift")) {
            let code =
                page.ward.fresh_name(Named::Code, &text!("setup-new-shift-code").to_string());
            let name = text!("setup-new-shift").to_string();
            page.ward.shifts.push(Shift {
                code,
                name,
                time: Some(form::office_hours()),
                unpaid_break: Minutes(30),
                ..Shift::default()
            });
        }
    });
}

fn row(ui: &mut Ui, page: &mut SetupPage<'_>, index: usize) {
    let mut shift = page.ward.shifts[index].clone();
    let named = |field: Text| text!("setup-field-of-shift", field, number = index + 1);
    let [red, green, blue, _] =
        Palette::of(ui).own_colour(page.ward, Code(index as u8 + 1)).to_array();
    let mut colour = Colour([red, green, blue]);
    if form::colour(ui, named(text!("setup-colour")), &mut colour) {
        shift.colour = Some(colour);
    }
    ui.horizontal(|ui| {
        page.name_field(ui, named(text!("setup-code")), 50.0, Named::Code, &mut shift.code)
    });
    ui.horizontal(|ui| form::text_field(ui, named(text!("setup-name")), 150.0, &mut shift.name));
    form::shift_kind(ui, named(text!("setup-kind")), &mut shift);
    form::shift_times(ui, Text::default(), named, &mut shift);
    ui.horizontal(|ui| {
        if shift.time.is_some()
            && form::break_length(ui, named(text!("setup-break")), &mut shift.unpaid_break)
        {
            shift.paid = None;
        }
    });
    ui.horizontal(|ui| shift_details::paid(ui, &mut shift, &named));
    groups(ui, &mut shift.groups, &named);
    ui.add_enabled(!shift.is_absence(), egui::Checkbox::without_text(&mut shift.by_hand))
        .accessible_name(named(text!("setup-by-hand")));
    page.ward.shifts[index] = shift.clone();
    shift_details::button(ui, page, index);
    if remove_button(ui, text!("window-remove-named", name = shift.title())) {
        page.remove(shift.title(), |ward| drop(ward.shifts.remove(index)));
    }
    ui.end_row();
}

fn groups(ui: &mut Ui, groups: &mut Vec<String>, named: &impl Fn(Text) -> Text) {
    let mut is_night = groups.iter().any(|group| group == NIGHTS);
    let mut others: Vec<String> = groups.iter().filter(|group| *group != NIGHTS).cloned().collect();
    let read = |text: &str| {
        Ok(text
            .split(',')
            .map(str::trim)
            .filter(|name| !name.is_empty())
            .map(str::to_owned)
            .collect())
    };
    let toggled =
        ui.checkbox(&mut is_night, "").accessible_name(named(text!("setup-night"))).changed();
    let typed = ui.horizontal(|ui| {
        form::parsed(
            ui,
            named(text!("setup-groups")),
            130.0,
            &mut others,
            |names| names.join(", "),
            read,
        )
    });
    if toggled || typed.inner {
        *groups = is_night.then(|| NIGHTS.to_owned()).into_iter().chain(others).collect();
    }
}
