//! Dates, picked from a month.

use egui::{Button, Ui, vec2};
use jiff::ToSpan;
use jiff::civil::Date;

use super::blank;
use crate::app::theme::{self, CONTROL_HEIGHT};
use crate::text::{DateStyle, Text, say, text};
use crate::ward::Weekday;

const DAY_WIDTH: f32 = 32.0;

pub fn date(ui: &mut Ui, name: impl Into<Text>, value: &mut Date) -> bool {
    blank(ui, name, full_date(*value), |ui| {
        month(ui, *value).map(|picked| *value = picked).is_some()
    })
}

/// A date that may be left out. Without one, the field shows `none` and its calendar opens at
/// `near`.
pub fn optional_date(
    ui: &mut Ui,
    name: impl Into<Text>,
    value: &mut Option<Date>,
    none: impl Into<Text>,
    near: Date,
) -> bool {
    let before = *value;
    let none: Text = none.into();
    blank(ui, name, value.map_or(none.clone(), full_date), |ui| {
        *value = month(ui, value.unwrap_or(near)).or(*value);
        if ui.selectable_label(value.is_none(), &none).clicked() {
            *value = None;
            ui.close();
        }
        *value != before
    })
}

fn full_date(date: Date) -> Text {
    Text::date(date, DateStyle::ShortFull)
}

fn month(ui: &mut Ui, chosen: Date) -> Option<Date> {
    let id = ui.make_persistent_id(("month", chosen));
    let mut first: Date = ui.data(|data| data.get_temp(id)).unwrap_or(chosen.first_of_month());
    let size = vec2(DAY_WIDTH, CONTROL_HEIGHT);
    ui.spacing_mut().item_spacing = vec2(0.0, 0.0);
    ui.horizontal(|ui| {
        let mut step = |ui: &mut Ui, sign: &str, name: Text, months: i32| {
            if ui.add_sized(size, Button::new(sign)).accessible_name(name).clicked() {
                first = first.saturating_add(months.months());
            }
            first
        };
        let title = Text::date(step(ui, "←", text!("form-month-before"), -1), DateStyle::MonthYear);
        ui.add_sized(vec2(5.0 * DAY_WIDTH, size.y), egui::Label::new(theme::strong(title)));
        step(ui, "→", text!("form-month-after"), 1);
    });
    ui.data_mut(|data| data.insert_temp(id, first));
    ui.horizontal(|ui| {
        for day in Weekday::ALL {
            ui.add_sized(
                size,
                egui::Label::new(egui::RichText::new(say::weekday_initials(day)).weak()),
            );
        }
    });
    let monday = first.saturating_sub(i32::from(first.weekday().to_monday_zero_offset()).days());
    let mut picked = None;
    for week in 0..6 {
        ui.horizontal(|ui| {
            for date in (0..7).map(|day: i32| monday.saturating_add((7 * week + day).days())) {
                let number = egui::RichText::new(date.day().to_string());
                let number = if date.month() == first.month() { number } else { number.weak() };
                let day = ui.add_sized(size, Button::selectable(date == chosen, number));
                if day.accessible_name(full_date(date)).clicked() {
                    picked = Some(date);
                    ui.close();
                }
            }
        });
    }
    picked
}
