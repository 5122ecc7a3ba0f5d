//! Leave and other pins, entered and listed as ranges of dates.

use egui::Ui;
use jiff::civil::Date;

use super::{Page, remove_button, subheading};
use crate::app::command::Command;
use crate::app::{form, widgets};
use crate::document::Edit;
use crate::ward::words::capitalised;
use crate::ward::{Cell, Code, Day, MAX_DAYS, OFF, Pin, ShiftKind, Ward};

pub struct LeaveForm {
    /// The id of the only nurse whose entries are listed.
    pub only: Option<String>,
    nurse: String,
    code: String,
    first: Date,
    last: Date,
    spares_weekends: bool,
}

impl LeaveForm {
    pub fn new(ward: &Ward) -> Self {
        let leave = ward.shifts.iter().find(|shift| shift.kind == ShiftKind::Leave);
        let (code, first) = (leave.map_or(OFF, |shift| &shift.code).to_owned(), ward.period.first);
        Self { only: None, nurse: String::new(), code, first, last: first, spares_weekends: true }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, page: &mut Page<'_>) {
        let ward = &page.sheet.ward;
        let nurses = || ward.nurses.iter().map(|nurse| (nurse.id.clone(), nurse.name.as_str()));
        self.only.take_if(|id| nurses().all(|(other, _)| other != *id));
        form::sentence(ui, |ui| {
            ui.label("Show");
            let choices =
                [(None, "everyone")].into_iter().chain(nurses().map(|(id, name)| (Some(id), name)));
            if form::pick(ui, "Show", &mut self.only, choices) {
                self.nurse = self.only.clone().unwrap_or_default();
            }
        });
        subheading(ui, "Leave and pins");
        widgets::card(ui, |ui| form::sentence(ui, |ui| self.entry(ui, page)));
        let pins: Vec<&Pin> = ward
            .pins
            .iter()
            .filter(|pin| self.only.as_ref().is_none_or(|id| pin.nurse == *id))
            .collect();
        let list = egui::CollapsingHeader::new(format!("Already entered ({})", pins.len()))
            .id_salt("pins");
        list.show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            form::long_list(ui, 0..pins.len(), |ui, index| {
                drop(ui.horizontal(|ui| listed(ui, page, pins[index])))
            });
        });
    }

    fn entry(&mut self, ui: &mut Ui, page: &mut Page<'_>) {
        let ward = &page.sheet.ward;
        if !ward.nurses.iter().any(|nurse| nurse.id == self.nurse) {
            self.nurse = ward.nurses.first().map(|nurse| nurse.id.clone()).unwrap_or_default();
        }
        form::pick(
            ui,
            "Nurse",
            &mut self.nurse,
            ward.nurses.iter().map(|nurse| (nurse.id.clone(), &nurse.name)),
        );
        ui.label("has");
        let codes = ward
            .all_codes()
            .iter()
            .map(|code| (ward.code_text(code).to_owned(), ward.say_code(code)));
        form::pick(ui, "Code", &mut self.code, codes);
        ui.label("between");
        form::date_range(ui, &mut self.first, &mut self.last);
        let code = ward.code(&self.code).unwrap_or_default();
        let is_absence = ward.is_absence(code);
        if is_absence {
            let hint = "Weekend days are pinned as days off, and so count no hours";
            ui.checkbox(&mut self.spares_weekends, "weekends are days off").on_hover_text(hint);
        }
        let days = ward.period.day(self.first)..ward.period.day(self.last) + 1;
        let nurse = ward
            .nurses
            .iter()
            .position(|nurse| nurse.id == self.nurse)
            .filter(|_| days.len() <= MAX_DAYS as usize);
        if ui.add_enabled(nurse.is_some(), widgets::primary(ui, None, "Enter")).clicked() {
            let held = |day: Day| {
                if is_absence && self.spares_weekends && ward.is_weekend(day) {
                    Code::OFF
                } else {
                    code
                }
            };
            let cells = nurse
                .into_iter()
                .flat_map(|nurse| days.clone().map(move |day| Cell { nurse, day }));
            page.out.edit(Edit::Book(cells.map(|cell| (cell, Some(held(cell.day)))).collect()));
            // For a frozen day she has yet to be asked.
            if days.start >= ward.frozen_days() || ward.frozen_days() == 0 {
                let (what, when) = (capitalised(ward.say_code(code)), ward.say_days(days));
                page.out.send(Command::Tell(format!("{what} entered for {when}.")));
            }
        }
    }
}

fn listed(ui: &mut Ui, page: &mut Page<'_>, pin: &Pin) {
    let ward = &page.sheet.ward;
    let Some(nurse) = ward.nurses.iter().position(|nurse| nurse.id == pin.nurse) else { return };
    let days = ward.period.day(pin.date)..ward.period.day(pin.until.unwrap_or(pin.date)) + 1;
    let what = ward.say_code(ward.code(&pin.code).unwrap_or_default());
    let text = format!("{} has {what}, {}", ward.nurses[nurse].name, ward.say_days(days.clone()));
    if remove_button(ui, &format!("Remove: {text}")) {
        page.out.edit(Edit::Book(days.map(|day| (Cell { nurse, day }, None)).collect()));
    }
    ui.label(text);
}
