//! The period, the week and public holidays.

use egui::Ui;

use super::{SetupPage, add_button, entry_rows, remove_button, subheading};
use crate::app::form;
use crate::text::{say, text};
use crate::ward::{Day, Holiday, Section, Weekday};

pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>) {
    subheading(ui, text!("setup-period"));
    ui.add_enabled_ui(page.error.is_none(), |ui| form::sentence(ui, |ui| period(ui, page)));
    page.error_at(ui, Section::Period, None);
    week(ui, page);
    entry_rows(
        ui,
        page,
        text!("setup-public-holidays"),
        |page| page.ward.calendar.holidays.len(),
        holiday,
    );
    if add_button(ui, text!("setup-add-a-holiday")) {
        let staffed_as = page.ward.calendar.weekend.last().copied();
        page.ward.calendar.holidays.push(Holiday {
            date: page.ward.period.first,
            name: String::new(),
            staffed_as,
        });
    }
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

fn holiday(ui: &mut Ui, page: &mut SetupPage<'_>, index: usize) {
    let holiday = &mut page.ward.calendar.holidays[index];
    let sentence = text!("setup-holiday-is");
    form::with_blanks(ui, &sentence, |ui, blank| match blank {
        "date" => form::date(ui, text!("setup-date-of-the-holiday"), &mut holiday.date),
        "name" => {
            form::text_field(ui, text!("setup-name-of-the-holiday"), 200.0, &mut holiday.name)
        }
        "weekday" => {
            let weekdays = Weekday::ALL.map(|day| {
                (Some(day), text!("setup-staffed-as-weekday", weekday = say::weekday(day)))
            });
            let options = [(None, text!("setup-staffed-as-itself"))].into_iter().chain(weekdays);
            form::pick(ui, text!("setup-staffed-as"), &mut holiday.staffed_as, options)
        }
        _ => false,
    });
    if remove_button(ui, text!("setup-remove-this-holiday")) {
        page.ward.calendar.holidays.remove(index);
    }
}
