//! Starting the next period.

use egui::Ui;
use jiff::civil::Date;

use crate::app::command::{Command, Destination};
use crate::app::outbox::Outbox;
use crate::app::theme::{Icon, Palette};
use crate::app::{form, widgets};
use crate::document::{Heading, Sheet, extent};
use crate::report::{following, next_period};
use crate::score::Severity;
use crate::ward::words::{counted, duration};
use crate::ward::{MAX_DAYS, Period};

/// In minutes.
const LARGE_BALANCE: i64 = 24 * 60;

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
    doubts(sheet)
        .for_each(|doubt| widgets::remark(ui, Icon::of(Severity::Serious), palette.serious, doubt));
    widgets::footer(ui, |ui| {
        let is_started = super::confirm(ui, "Start it");
        if is_started {
            let ward = Box::new(next_period(&sheet.ward, &sheet.model, *last));
            out.send(Command::Leave(Destination::NextPeriod(ward)));
        }
        ui.button("Cancel").clicked() || is_started
    })
}

/// Signs that the roster is not what was really worked.
fn doubts(sheet: &Sheet) -> impl Iterator<Item = String> {
    let broken = sheet.problems.under(Heading::Open(Severity::Must)).len();
    let broken =
        (broken > 0).then(|| format!("This roster still breaks {}.", counted(broken, "must-rule")));
    let changed = sheet.issued.iter().filter(|issued| !issued.changes.is_empty()).map(|issued| {
        format!(
            "{} changed since publishing. The next period goes on from the roster on screen.",
            extent(&issued.changes)
        )
    });
    let balances = sheet
        .totals
        .iter()
        .zip(sheet.ward.nurses.iter())
        .filter_map(|(totals, nurse)| Some((totals.balance?, nurse)));
    let large = balances.filter(|(minutes, _)| minutes.abs() > LARGE_BALANCE).take(3).map(
        |(minutes, nurse)| {
            let way = if minutes < 0 { "under" } else { "over" };
            format!(
                "{} will start {} {way} her hours. You can change that under Staff.",
                nurse.name,
                duration(minutes.abs())
            )
        },
    );
    broken.into_iter().chain(changed).chain(large).filter(|_| sheet.has_roster())
}
