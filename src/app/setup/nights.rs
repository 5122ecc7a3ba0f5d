//! Which day a night belongs to, and the ward's clocks.

use egui::Ui;

use super::{SetupPage, subheading};
use crate::app::form;
use crate::text::{Joiner, Text, say, text};
use crate::ward::{ClockChanges, Day, MorningAfter, NightsOf, Ward};

const CHOICES: [NightsOf; 3] = [NightsOf::Ending, NightsOf::Starting, NightsOf::Both];

pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>) {
    let ward = &mut *page.ward;
    let nights = ward.overnight_shifts();
    subheading(
        ui,
        if nights.is_empty() { text!("setup-clocks") } else { text!("setup-nights-and-clocks") },
    );
    if !nights.is_empty() {
        weekend(ui, ward);
        holiday(ui, ward);
    }
    if nights.iter().filter_map(|code| ward.shift(code)).any(|shift| shift.second_cell.is_none()) {
        morning_after(ui, &mut ward.calendar.morning_after);
    }
    form::fill_in(ui, &text!("setup-zone-is"), |ui, _| form::zone(ui, &mut ward.calendar.zone));
    if !nights.is_empty() && ClockChanges::of(ward) != ClockChanges::default() {
        form::fill_in(ui, &text!("setup-clock-pay-is"), |ui, _| {
            let options =
                [(false, text!("setup-clock-pay-usual")), (true, text!("setup-clock-pay-elapsed"))];
            form::pick(ui, text!("setup-clock-pay"), &mut ward.hours.pay_elapsed_time, options)
        });
    }
}

fn weekend(ui: &mut Ui, ward: &mut Ward) {
    let Some(&first) = ward.calendar.weekend.first() else { return };
    let length = ward.calendar.weekend.len() as Day;
    let options = CHOICES.map(|choice| {
        let evenings = match choice {
            NightsOf::Starting => 0..length,
            NightsOf::Ending => -1..length - 1,
            NightsOf::Both => -1..length,
        };
        let weekdays = Text::list(evenings.map(|day| say::weekday(first.plus(day))), Joiner::And);
        (choice, text!("setup-nights-of", weekdays))
    });
    form::fill_in(ui, &text!("setup-weekend-nights-are"), |ui, _| {
        form::pick(
            ui,
            text!("setup-weekend-nights"),
            &mut ward.calendar.weekend_nights,
            options.clone(),
        )
    });
}

fn holiday(ui: &mut Ui, ward: &mut Ward) {
    let calendar = &mut ward.calendar;
    if calendar.region.is_none() && calendar.holidays.is_empty() {
        return;
    }
    let options = CHOICES.map(|choice| {
        let words = match choice {
            NightsOf::Starting => text!("setup-holiday-night-starting"),
            NightsOf::Ending => text!("setup-holiday-night-ending"),
            NightsOf::Both => text!("setup-holiday-night-both"),
        };
        (choice, words)
    });
    form::fill_in(ui, &text!("setup-holiday-nights-are"), |ui, _| {
        form::pick(ui, text!("setup-holiday-nights"), &mut calendar.holiday_nights, options.clone())
    });
}

fn morning_after(ui: &mut Ui, value: &mut MorningAfter) {
    let options = [
        (MorningAfter::DayOff, text!("setup-morning-day-off")),
        (MorningAfter::NoDayOff, text!("setup-morning-no-day-off")),
        (MorningAfter::NoDayOffAfterLongNights, text!("setup-morning-unless-long")),
    ];
    form::fill_in(ui, &text!("setup-morning-after-is"), |ui, _| {
        form::pick(ui, text!("setup-morning-after"), value, options.clone())
    });
}
