//! The period and the week.

use egui::Ui;

use super::{SetupPage, subheading};
use crate::app::form;
use crate::text::{say, text};
use crate::ward::{Day, Section, Weekday};

pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>) {
    subheading(ui, text!("setup-period"));
    ui.add_enabled_ui(page.error.is_none(), |ui| form::sentence(ui, |ui| period(ui, page)));
    page.error_at(ui, Section::Period, None);
    week(ui, page);
    page.error_at(ui, Section::Calendar, None);
}

fn period(ui: &mut Ui, page: &mut SetupPage<'_>) {
    let mut period = page.ward.period;
    if form::with_blanks(ui, &text!("setup-period-is"), |ui, _| form::period(ui, &mut period)) {
        let mut after = page.ward.clone();
        after.set_period(period);
        let question = text!("setup-remove-days-question", period = say::period(after.period));
        page.change_or_ask(after, question);
    }
    ui.weak(text!("setup-next-period-hint"));
}

fn week(ui: &mut Ui, page: &mut SetupPage<'_>) {
    let calendar = &mut page.ward.calendar;
    let weekdays = || Weekday::ALL.map(|day| (day, say::weekday(day)));
    let mut first = calendar.weekend.first().copied().unwrap_or(Weekday::Sat);
    let mut length = calendar.weekend.len();
    let before = (first, length);
    let sentence = text!("setup-week-is");
    form::fill_in(ui, &sentence, |ui, blank| match blank {
        "start" => form::pick(
            ui,
            text!("setup-first-day-of-the-week"),
            &mut calendar.week_starts,
            weekdays(),
        ),
        "length" => {
            let lengths = (0..=6).map(|count| (count, text!("days", count)));
            form::pick(ui, text!("setup-length-of-the-weekend"), &mut length, lengths)
        }
        "weekend" => {
            form::pick(ui, text!("setup-first-day-of-the-weekend"), &mut first, weekdays())
        }
        _ => false,
    });
    if (first, length) != before {
        calendar.weekend = (0..length as Day).map(|day| first.plus(day)).collect();
    }
}
