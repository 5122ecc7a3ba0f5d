//! Public holidays: those of a country or region, and the ward's own.

use egui::Ui;
use jiff::ToSpan;

use super::{SetupPage, add_button, remove_button, subheading};
use crate::app::{form, widgets};
use crate::text::{DateStyle, Text, say, text};
use crate::ward::{Holiday, Region, Ward, Weekday};

pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>) {
    subheading(ui, text!("setup-public-holidays"));
    let calendar = &mut page.ward.calendar;
    let had_region = calendar.region.is_some();
    let sentence =
        if had_region { text!("setup-region-and-staffing-is") } else { text!("setup-region-is") };
    form::fill_in(ui, &sentence, |ui, blank| match blank {
        "region" => form::region(ui, &mut calendar.region),
        _ => staffed_as(ui, text!("setup-region-staffed-as"), &mut calendar.holidays_staffed_as),
    });
    if !had_region && calendar.region.is_some() {
        calendar.holidays_staffed_as = calendar.weekend.last().copied();
    }
    of_the_region(ui, page.ward);

    let calendar = &mut page.ward.calendar;
    let mut number = 0;
    calendar.holidays.retain_mut(|holiday| {
        let mut is_kept = true;
        number += 1;
        ui.push_id(("holiday", number), |ui| form::sentence(ui, |ui| is_kept = own(ui, holiday)));
        is_kept
    });
    if add_button(ui, text!("setup-add-a-holiday")) {
        let staffed_as = calendar.weekend.last().copied();
        calendar.holidays.push(Holiday {
            date: page.ward.period.first,
            name: String::new(),
            staffed_as,
        });
    }
}

/// The region's holidays for a year from the period's first day, each with a tick box.
fn of_the_region(ui: &mut Ui, ward: &mut Ward) {
    let Some(region) = ward.calendar.region.as_deref().and_then(Region::find) else { return };
    let first = ward.period.first;
    let last = first.saturating_add(1.year()).max(ward.period.last);
    let years = Region::years();
    if !(years.contains(&first.year()) && years.contains(&ward.period.last.year())) {
        ui.weak(text!(
            "setup-holidays-not-known",
            first = Text::verbatim(years.start()),
            last = Text::verbatim(years.end())
        ));
    }
    let dropped = &mut ward.calendar.not_holidays;
    widgets::collapsing("region", text!("setup-region-holidays")).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (&date, &name) in region.holidays().range(first..=last) {
            let mut is_kept = !dropped.contains(&date);
            let label =
                text!("setup-region-holiday", date = Text::date(date, DateStyle::ShortFull), name);
            if ui.checkbox(&mut is_kept, label).changed() {
                dropped.retain(|other| *other != date);
                dropped.extend((!is_kept).then_some(date));
            }
        }
    });
}

/// Returns whether it is to be kept.
fn own(ui: &mut Ui, holiday: &mut Holiday) -> bool {
    form::with_blanks(ui, &text!("setup-holiday-is"), |ui, blank| match blank {
        "date" => form::date(ui, text!("setup-date-of-the-holiday"), &mut holiday.date),
        "name" => {
            form::text_field(ui, text!("setup-name-of-the-holiday"), 200.0, &mut holiday.name)
        }
        _ => staffed_as(ui, text!("setup-staffed-as"), &mut holiday.staffed_as),
    });
    !remove_button(ui, text!("setup-remove-this-holiday"))
}

fn staffed_as(ui: &mut Ui, name: Text, value: &mut Option<Weekday>) -> bool {
    let weekdays = Weekday::ALL
        .map(|day| (Some(day), text!("setup-staffed-as-weekday", weekday = say::weekday(day))));
    form::pick(
        ui,
        name,
        value,
        [(None, text!("setup-staffed-as-itself"))].into_iter().chain(weekdays),
    )
}
