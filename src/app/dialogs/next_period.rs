//! Starting the next period.

use egui::Ui;
use jiff::civil::Date;

use crate::app::command::{Command, Destination};
use crate::app::outbox::Outbox;
use crate::app::theme::{Icon, Palette};
use crate::app::{form, widgets};
use crate::document::{ProblemGroup, ScoredWard, count_changes};
use crate::report::{following, next_period};
use crate::score::Severity;
use crate::text::{DateStyle, Text, say, text};
use crate::ward::{MAX_DAYS, Period};

/// A balance of more minutes than this gets a warning.
const LARGE_BALANCE: i64 = 24 * 60;

const CARRIED: [Text; 4] = [
    text!("next-period-carries-setup"),
    text!("next-period-carries-requests"),
    text!("next-period-carries-history"),
    text!("next-period-carries-balances"),
];

pub fn show(ui: &mut Ui, scored: &ScoredWard, last: &mut Date, out: &mut Outbox) -> bool {
    let first = following(scored.ward.period).first;
    let palette = Palette::of(ui);
    ui.heading(text!("next-period-title"));
    let dates = text!("next-period-dates", first = Text::date(first, DateStyle::Full));
    if form::fill_in(ui, &dates, |ui, _| form::date(ui, text!("form-last-day"), last)) {
        *last =
            Period::starting(first, Period { first, last: *last }.len().clamp(1, MAX_DAYS)).last;
    }
    ui.label(text!("next-period-carries"));
    for carried in &CARRIED[..if scored.has_roster() { 4 } else { 2 }] {
        widgets::remark(ui, Icon::TICK, palette.good, carried);
    }
    if !scored.has_roster() {
        ui.colored_label(palette.serious, text!("next-period-no-roster"));
    }
    doubts(scored)
        .for_each(|doubt| widgets::remark(ui, Icon::of(Severity::Serious), palette.serious, doubt));
    widgets::footer(ui, |ui| {
        let is_started = super::confirm(ui, text!("next-period-start-it"));
        if is_started {
            let ward = Box::new(next_period(&scored.ward, &scored.model, *last));
            out.send(Command::Leave(Destination::NextPeriod(ward)));
        }
        ui.button(text!("window-cancel")).clicked() || is_started
    })
}

/// Warnings that the roster may not be what was really worked.
fn doubts(scored: &ScoredWard) -> impl Iterator<Item = Text> {
    let broken = scored.problems.under(ProblemGroup::Open(Severity::Must)).len();
    let broken = (broken > 0).then(|| text!("next-period-musts-broken", count = broken));
    let changed = scored.last_issue.iter().filter(|last_issue| !last_issue.changes.is_empty()).map(
        |last_issue| text!("next-period-changed", changes = count_changes(&last_issue.changes)),
    );
    let balances = scored
        .totals
        .iter()
        .zip(scored.ward.nurses.iter())
        .filter_map(|(totals, nurse)| Some((totals.balance?, nurse)));
    let large = balances.filter(|(minutes, _)| minutes.abs() > LARGE_BALANCE).take(3).map(
        |(minutes, nurse)| {
            let name = &nurse.name;
            let hours = say::duration(minutes.abs());
            text!("next-period-balance", name, hours, is_under = minutes < 0)
        },
    );
    broken.into_iter().chain(changed).chain(large).filter(|_| scored.has_roster())
}
