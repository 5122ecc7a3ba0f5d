//! The period, the week and public holidays.

use egui::Ui;

use super::{Page, add_button, remove_button, subheading, ward};
use crate::app::command::Command;
use crate::app::dialogs::Removal;
use crate::app::form;
use crate::text::say;
use crate::ward::words::counted;
use crate::ward::{Day, Holiday, Section, Weekday};

pub(super) fn show(ui: &mut Ui, page: &mut Page<'_>) {
    subheading(ui, "Period");
    ui.add_enabled_ui(page.error.is_none(), |ui| form::sentence(ui, |ui| period(ui, page)));
    page.error_at(ui, Section::Period, None);
    form::sentence(ui, |ui| week(ui, page));
    ward::rows(ui, page, "Public holidays", |page| page.ward.calendar.holidays.len(), holiday);
    if add_button(ui, "Add a holiday") {
        let staffed_as = page.ward.calendar.weekend.last().copied();
        page.ward.calendar.holidays.push(Holiday {
            date: page.ward.period.first,
            name: String::new(),
            staffed_as,
        });
    }
}

fn period(ui: &mut Ui, page: &mut Page<'_>) {
    let mut period = page.ward.period;
    ui.label("Between");
    if form::period(ui, &mut period) {
        let mut after = page.ward.clone();
        after.set_period(period);
        match page.ward.losses(&after) {
            losses if losses.is_empty() => *page.ward = after,
            losses => {
                let losses =
                    losses.into_iter().map(|loss| say::loss(page.ward, loss).to_string()).collect();
                let what = format!("the days outside {}", after.say_period());
                page.out.send(Command::AskToRemove(Box::new(Removal { what, losses, after })));
            }
        }
    }
    ui.weak("To go on to the next month, use Start next period in the File menu.");
}

fn week(ui: &mut Ui, page: &mut Page<'_>) {
    let (calendar, weekdays) = (&mut page.ward.calendar, Weekday::ALL.map(|day| (day, day.name())));
    ui.label("The week starts on");
    form::pick(ui, "First day of the week", &mut calendar.week_starts, weekdays);
    let (mut first, mut length) =
        (calendar.weekend.first().copied().unwrap_or(Weekday::Sat), calendar.weekend.len());
    ui.label("and the weekend is");
    let mut changed = form::pick(
        ui,
        "Length of the weekend",
        &mut length,
        (0..=6).map(|days| (days, counted(days, "day"))),
    );
    ui.label("from");
    changed |= form::pick(ui, "First day of the weekend", &mut first, weekdays);
    if changed {
        calendar.weekend = (0..length as Day).map(|day| first.plus(day)).collect();
    }
}

fn holiday(ui: &mut Ui, page: &mut Page<'_>, index: usize) {
    let holiday = &mut page.ward.calendar.holidays[index];
    form::date(ui, "Date of the holiday", &mut holiday.date);
    form::text(ui, "Name of the holiday", 200.0, &mut holiday.name);
    ui.label("is staffed as");
    let weekdays = Weekday::ALL.map(|day| (Some(day), format!("a {}", day.name())));
    form::pick(
        ui,
        "Staffed as",
        &mut holiday.staffed_as,
        [(None, "its own weekday".to_owned())].into_iter().chain(weekdays),
    );
    if remove_button(ui, "Remove this holiday") {
        page.ward.calendar.holidays.remove(index);
    }
}
