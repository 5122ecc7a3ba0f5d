//! The shifts, and the codes for leave, study and sickness.

use egui::{Grid, Ui};

use super::{Page, add_button, remove_button};
use crate::app::form;
use crate::app::theme::{self, Palette, space};
use crate::ward::{Code, Colour, MAX_SHIFTS, Minutes, NIGHTS, Named, Section, Shift};

const TITLES: [(&str, &str); 9] = [
    ("Colour", ""),
    ("Code", "What a cell shows, and what you type"),
    ("Name", ""),
    ("Kind", "Only shifts on the ward count as cover. The others are entered by hand."),
    ("From and to", "Rules on rest go by these. A shift belongs to the date on which it starts."),
    ("Paid hours", "What counts towards her contract, as in 7:30"),
    ("Night", "Counts as a night in totals and fair shares"),
    (
        "Other groups",
        "Names, with commas between, by which rules and cover can speak of several shifts",
    ),
    ("By hand only", "Making a roster never hands it out"),
];

pub(super) fn show(ui: &mut Ui, page: &mut Page<'_>) {
    let hint = "Everything that a cell can hold. A double shift, or half a day's leave, is a code of its own.";
    page.frame(ui, "Shifts", hint, |page, ui| {
        Grid::new("shifts").spacing([space::M, space::S]).show(ui, |ui| {
            for (title, hint) in TITLES {
                let label = ui.label(theme::strong(title));
                if !hint.is_empty() {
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
        if page.ward.shifts.len() < MAX_SHIFTS && add_button(ui, "Add a shift") {
            let (code, name) = (page.ward.fresh_name(Named::Code, "X"), "New shift".to_owned());
            page.ward.shifts.push(Shift {
                code,
                name,
                time: Some(form::office_hours()),
                paid: Minutes(450),
                ..Shift::default()
            });
        }
    });
}

fn row(ui: &mut Ui, page: &mut Page<'_>, index: usize) {
    let mut shift = page.ward.shifts[index].clone();
    let named = |field: &str| format!("{field} of shift {}", index + 1);
    let [red, green, blue, _] =
        Palette::of(ui).own_colour(page.ward, Code(index as u8 + 1)).to_array();
    let mut colour = [red, green, blue];
    if ui.color_edit_button_srgb(&mut colour).accessible_name(named("Colour")).changed() {
        shift.colour = Some(Colour(colour));
    }
    ui.horizontal(|ui| page.name_field(ui, &named("Code"), 50.0, Named::Code, &mut shift.code));
    ui.horizontal(|ui| form::text(ui, &named("Name"), 150.0, &mut shift.name));
    form::shift_kind(ui, &named("Kind"), &mut shift.kind);
    form::shift_times(ui, "", named, &mut shift.time);
    ui.horizontal(|ui| form::hours(ui, &named("Paid hours"), &mut shift.paid));
    groups(ui, &mut shift.groups, &named);
    ui.add_enabled(!shift.is_absence(), egui::Checkbox::without_text(&mut shift.by_hand))
        .accessible_name(named("By hand"));
    page.ward.shifts[index] = shift.clone();
    if remove_button(ui, &format!("Remove {}", shift.title())) {
        page.remove(shift.title(), |ward| drop(ward.shifts.remove(index)));
    }
    ui.end_row();
}

fn groups(ui: &mut Ui, groups: &mut Vec<String>, named: &impl Fn(&str) -> String) {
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
    let toggled = ui.checkbox(&mut is_night, "").accessible_name(named("Night")).changed();
    let typed = ui.horizontal(|ui| {
        form::parsed(ui, &named("Groups"), 130.0, &mut others, |names| names.join(", "), read)
    });
    if toggled || typed.inner {
        *groups = is_night.then(|| NIGHTS.to_owned()).into_iter().chain(others).collect();
    }
}
