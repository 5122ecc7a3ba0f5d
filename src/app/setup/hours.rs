//! How the hours that staff owe are worked out.

use egui::Ui;

use super::{SetupPage, subheading};
use crate::app::form;
use crate::text::{say, text};
use crate::ward::{HourSettings, Minutes, Owed, Section, Ward};

pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>) {
    subheading(ui, text!("setup-hours-owed"));
    let ward = &mut *page.ward;
    form::fill_in(ui, &text!("setup-full-time-is"), |ui, _| {
        let mut hours = ward.full_time();
        let is_changed = form::optional_hours(ui, text!("new-ward-full-time-hours"), &mut hours);
        if is_changed {
            ward.hours.full_time = hours;
        }
        is_changed
    });
    if ward.nurses.iter().any(|nurse| ward.minutes_owed(nurse).is_some()) {
        form::fill_in(ui, &text!("setup-owed-is"), |ui, _| {
            let options = [
                (Owed::WorkingDays, text!("setup-owed-working-days")),
                (Owed::CalendarDays, text!("setup-owed-calendar-days")),
            ];
            form::pick(ui, text!("setup-owed-basis"), &mut ward.hours.owed, options)
        });
        this_period(ui, ward);
        ui.checkbox(&mut ward.hours.show_owed, text!("setup-show-owed"));
    }
    page.error_at(ui, Section::Hours, None);
}

/// What a full-timer owes in the period, which may be typed over.
fn this_period(ui: &mut Ui, ward: &mut Ward) {
    let Some(full_time) = ward.full_time() else { return };
    let untyped =
        Ward { hours: HourSettings { typed: None, ..ward.hours.clone() }, ..ward.clone() };
    let usual =
        Minutes((f64::from(full_time.0) * untyped.weeks_owed(ward.period.days())).round() as i32);
    form::sentence(ui, |ui| {
        form::with_blanks(ui, &text!("setup-owed-in-period-is"), |ui, _| {
            form::hours_or(ui, text!("setup-owed-in-period"), &mut ward.hours.typed, usual)
        });
        if ward.hours.typed.is_some() {
            ui.weak(text!("setup-typed-in-place-of", usual = say::duration(usual.get())));
        }
    });
}
