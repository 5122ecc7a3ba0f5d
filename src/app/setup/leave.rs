//! Leave and other pins, entered and listed as ranges of dates.

use egui::Ui;
use jiff::civil::Date;

use super::{SetupPage, remove_button, subheading};
use crate::app::command::Command;
use crate::app::{form, widgets};
use crate::document::Edit;
use crate::text::{say, text};
use crate::ward::{Cell, Code, Credit, Day, MAX_DAYS, OFF, Pin, ShiftKind, Ward};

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
        let code = leave.map_or(OFF, |shift| &shift.code).to_owned();
        let first = ward.period.first;
        Self { only: None, nurse: String::new(), code, first, last: first, spares_weekends: true }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, page: &mut SetupPage<'_>) {
        let ward = &page.scored.ward;
        self.only.take_if(|id| ward.nurses.iter().all(|nurse| nurse.id != *id));
        let is_filtered = form::fill_in(ui, &text!("setup-show-nurse"), |ui, _| {
            let nurses = form::nurse_options(ward).into_iter().map(|(id, name)| (Some(id), name));
            let options = [(None, text!("everyone"))].into_iter().chain(nurses);
            form::pick(ui, text!("setup-show"), &mut self.only, options)
        });
        if is_filtered {
            self.nurse = self.only.clone().unwrap_or_default();
        }
        subheading(ui, text!("setup-leave-and-pins"));
        widgets::card(ui, |ui| form::sentence(ui, |ui| self.entry(ui, page)));
        let pins: Vec<&Pin> = ward
            .pins
            .iter()
            .filter(|pin| self.only.as_ref().is_none_or(|id| pin.nurse == *id))
            .collect();
        let list = widgets::collapsing("pins", text!("setup-pins-entered", count = pins.len()));
        list.show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            form::long_list(ui, 0..pins.len(), |ui, index| {
                drop(ui.horizontal(|ui| listed(ui, page, pins[index])))
            });
        });
    }

    fn entry(&mut self, ui: &mut Ui, page: &mut SetupPage<'_>) {
        let ward = &page.scored.ward;
        if !ward.nurses.iter().any(|nurse| nurse.id == self.nurse) {
            self.nurse = ward.nurses.first().map(|nurse| nurse.id.clone()).unwrap_or_default();
        }
        form::with_blanks(ui, &text!("setup-pin-is"), |ui, blank| match blank {
            "nurse" => {
                form::pick(ui, text!("form-nurse"), &mut self.nurse, form::nurse_options(ward))
            }
            "code" => {
                let codes = ward
                    .written_codes()
                    .iter()
                    .map(|code| (ward.code_text(code).to_owned(), say::code(ward, code)));
                form::pick(ui, text!("setup-code"), &mut self.code, codes)
            }
            "dates" => form::date_range(ui, &mut self.first, &mut self.last),
            _ => false,
        });
        let code = ward.code(&self.code).unwrap_or_default();
        // Leave that goes by the nurse credits a week rightly however many of its days are entered.
        let is_absence =
            ward.shift(code).is_some_and(|it| it.is_absence() && it.credit == Credit::Fixed);
        if is_absence {
            let hint = text!("setup-weekends-off-hint");
            ui.checkbox(&mut self.spares_weekends, text!("setup-weekends-are-days-off"))
                .on_hover_text(hint);
        }
        let days = ward.period.day(self.first)..ward.period.day(self.last) + 1;
        let nurse = ward
            .nurses
            .iter()
            .position(|nurse| nurse.id == self.nurse)
            .filter(|_| days.len() <= MAX_DAYS as usize);
        if ui
            .add_enabled(nurse.is_some(), widgets::primary(ui, None, text!("setup-enter")))
            .clicked()
        {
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
            // An edit to frozen days still has to be confirmed, so it is not announced as done.
            if days.start >= ward.frozen_days() || ward.frozen_days() == 0 {
                let code = say::code(ward, code);
                let days = say::days(ward, days);
                page.out.send(Command::Notify(text!("setup-pin-entered", code, days)));
            }
        }
    }
}

fn listed(ui: &mut Ui, page: &mut SetupPage<'_>, pin: &Pin) {
    let ward = &page.scored.ward;
    let Some(nurse) = ward.nurses.iter().position(|nurse| nurse.id == pin.nurse) else { return };
    let days = ward.period.day(pin.date)..ward.period.day(pin.until.unwrap_or(pin.date)) + 1;
    let what = say::code(ward, ward.code(&pin.code).unwrap_or_default());
    let text = text!(
        "setup-pin",
        name = say::nurse(ward, nurse),
        code = what,
        days = say::days(ward, days.clone())
    );
    if remove_button(ui, text!("window-remove-entry", entry = &text)) {
        page.out.edit(Edit::Book(days.map(|day| (Cell { nurse, day }, None)).collect()));
    }
    ui.label(text);
}
