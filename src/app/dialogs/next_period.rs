//! Starting the next period.

use egui::Ui;
use jiff::civil::Date;

use crate::advice::{following, next_period};
use crate::app::command::{Command, Destination, Outbox};
use crate::app::theme::{Icon, Palette};
use crate::app::{form, widgets};
use crate::document::Sheet;
use crate::ward::{MAX_DAYS, Period};

const CARRIED: [&str; 4] = [
    "Staff, shifts, cover and rules",
    "Recurring requests, and leave and requests already entered for then",
    "The last days worked, so that rules see across the join",
    "Each nurse's balance of hours, nights, weekends, holidays and refused requests",
];

pub fn show(ui: &mut Ui, sheet: &Sheet, last: &mut Date, out: &mut Outbox) -> bool {
    let (first, palette) = (following(sheet.ward.period).first, Palette::of(ui));
    ui.heading("Start the next period");
    form::sentence(ui, |ui| {
        ui.label(format!("From {} to", first.strftime("%A %-d %B %Y")));
        if form::date(ui, "Last day", last) {
            *last = Period::starting(first, Period { first, last: *last }.len().clamp(1, MAX_DAYS))
                .last;
        }
    });
    ui.label("It is a new file, and this one stays as it is. These come along:");
    for carried in &CARRIED[..if sheet.has_roster() { 4 } else { 2 }] {
        widgets::remark(ui, Icon::TICK, palette.good, *carried);
    }
    if !sheet.has_roster() {
        ui.colored_label(
            palette.serious,
            "This period has no roster, so the next will have no history.",
        );
    }
    widgets::footer(ui, |ui| {
        let is_started = super::confirm(ui, "Start it");
        if is_started {
            let ward = Box::new(next_period(&sheet.ward, &sheet.model, *last));
            out.send(Command::Leave(Destination::New { ward, makes_roster: false }));
        }
        ui.button("Cancel").clicked() || is_started
    })
}
