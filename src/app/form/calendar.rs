//! Dates, picked from a month.

use egui::{Button, Ui, vec2};
use jiff::ToSpan;
use jiff::civil::Date;

use super::blank;
use crate::app::theme::{self, CONTROL_HEIGHT};
use crate::text::Text;
use crate::ward::Weekday;

const DAY_WIDTH: f32 = 32.0;

pub fn date(ui: &mut Ui, name: impl Into<Text>, value: &mut Date) -> bool {
    blank(ui, name, &say(*value), |ui| month(ui, *value).map(|picked| *value = picked).is_some())
}

/// With none chosen, it says `none` and opens at `near`.
pub fn optional_date(
    ui: &mut Ui,
    name: impl Into<Text>,
    value: &mut Option<Date>,
    none: impl Into<Text>,
    near: Date,
) -> bool {
    let before = *value;
    let none = none.into().to_string();
    blank(ui, name, &value.map_or(none.to_owned(), say), |ui| {
        *value = month(ui, value.unwrap_or(near)).or(*value);
        if ui.selectable_label(value.is_none(), &none).clicked() {
            *value = None;
            ui.close();
        }
        *value != before
    })
}

fn say(date: Date) -> String {
    date.strftime("%a %-d %b %Y").to_string()
}

fn month(ui: &mut Ui, chosen: Date) -> Option<Date> {
    let id = ui.make_persistent_id(("month", chosen));
    let mut first: Date = ui.data(|data| data.get_temp(id)).unwrap_or(chosen.first_of_month());
    let size = vec2(DAY_WIDTH, CONTROL_HEIGHT);
    ui.spacing_mut().item_spacing = vec2(0.0, 0.0);
    ui.horizontal(|ui| {
        let mut step = |ui: &mut Ui, sign: &str, name: &str, months: i32| {
            if ui.add_sized(size, Button::new(sign)).accessible_name(name).clicked() {
                first = first.saturating_add(months.months());
            }
            first
        };
        let title = step(ui, "←", "Month before", -1).strftime("%B %Y").to_string();
        ui.add_sized(vec2(5.0 * DAY_WIDTH, size.y), egui::Label::new(theme::strong(title)));
        step(ui, "→", "Month after", 1);
    });
    ui.data_mut(|data| data.insert_temp(id, first));
    ui.horizontal(|ui| {
        for day in Weekday::ALL {
            ui.add_sized(size, egui::Label::new(egui::RichText::new(&day.name()[..2]).weak()));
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
                if day.accessible_name(say(date)).clicked() {
                    picked = Some(date);
                    ui.close();
                }
            }
        });
    }
    picked
}
