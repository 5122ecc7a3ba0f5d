//! The guided start.

use egui::{Grid, Ui};

use crate::app::command::{Command, Destination};
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Palette, space};
use crate::app::{form, widgets};
use crate::document::{Blueprint, Pattern, Preset};
use crate::report::following;
use crate::ward::Period;
use crate::ward::words::duration;

const STEPS: [&str; 4] = ["Period and shifts", "Nurses", "Cover", "Rules"];

pub struct NewWard {
    blueprint: Blueprint,
    step: usize,
    /// The blueprint for which cover was last suggested.
    suggested_for: Option<(Pattern, f64)>,
    is_new: bool,
}

impl Default for NewWard {
    fn default() -> Self {
        let today = jiff::ZonedDateTime::now().date();
        let period =
            following(Period { first: today.first_of_month(), last: today.last_of_month() });
        Self { blueprint: Blueprint::new(period), step: 0, suggested_for: None, is_new: true }
    }
}

impl NewWard {
    pub fn is_under_way(&self) -> bool {
        self.step > 0 || !self.blueprint.staff.is_empty()
    }

    pub fn show(&mut self, ui: &mut Ui, out: &mut Outbox) -> bool {
        ui.heading(format!("New ward: {}", STEPS[self.step].to_lowercase()));
        ui.weak(format!(
            "Step {} of {}. All of this can be changed later.",
            self.step + 1,
            STEPS.len()
        ));
        let mut is_ready = true;
        super::body(ui, |ui| match self.step {
            0 => self.basics(ui),
            1 => is_ready = super::names::field(ui, &mut self.blueprint.staff).is_some(),
            2 => self.cover(ui),
            _ => self.rules(ui),
        });
        widgets::footer(ui, |ui| {
            let is_last = self.step + 1 == STEPS.len();
            let label = if is_last { "Make the roster" } else { "Next" };
            let goes_on = ui.add_enabled_ui(is_ready, |ui| super::confirm(ui, label)).inner;
            if self.step > 0 && ui.button("Back").clicked() {
                self.step -= 1;
            }
            if goes_on && !is_last {
                self.step += 1;
                ui.request_repaint();
            }
            ui.button("Cancel").clicked() || (goes_on && is_last && self.finish(out))
        })
    }

    /// Returns whether the ward could be made.
    fn finish(&self, out: &mut Outbox) -> bool {
        let made = self.blueprint.ward().map(Box::new);
        let is_made = made.is_ok();
        out.send(made.map_or_else(Command::Tell, |ward| Command::Leave(Destination::New(ward))));
        is_made
    }

    fn basics(&mut self, ui: &mut Ui) {
        if !ui.is_sizing_pass() && std::mem::take(&mut self.is_new) {
            form::focus_next_field(ui);
        }
        let blueprint = &mut self.blueprint;
        form::sentence(ui, |ui| {
            ui.label("It is called");
            form::text(ui, "Name of the ward", 220.0, &mut blueprint.name);
        });
        form::sentence(ui, |ui| {
            ui.label("The roster runs between");
            form::period(ui, &mut blueprint.period);
        });
        form::sentence(ui, |ui| {
            ui.label("Full time is");
            form::weekly_hours(ui, "Full-time hours", &mut blueprint.full_time);
            ui.label("hours a week");
        });
        ui.label(theme::strong("Shifts"));
        for pattern in Pattern::ALL {
            let times = pattern
                .shifts()
                .into_iter()
                .filter_map(|s| s.time.map(|(start, end)| format!("{} {start} to {end}", s.name)));
            option(
                ui,
                &mut blueprint.pattern,
                pattern,
                pattern.title(),
                &times.collect::<Vec<String>>().join(", "),
            );
        }
    }

    fn cover(&mut self, ui: &mut Ui) {
        let blueprint = &mut self.blueprint;
        let basis = Some((blueprint.pattern, blueprint.weekly_minutes().1));
        if std::mem::replace(&mut self.suggested_for, basis) != basis {
            blueprint.suggest_cover();
        }
        ui.label(
            "The fewest nurses that each shift needs. These figures suit the size of your staff.",
        );
        Grid::new("cover").spacing([space::L, space::S]).show(ui, |ui| {
            ["", "Weekdays", "Weekends"]
                .into_iter()
                .for_each(|title| drop(ui.label(theme::strong(title))));
            ui.end_row();
            for (shift, counts) in blueprint.pattern.shifts().iter().zip(&mut blueprint.cover) {
                ui.label(&shift.name);
                for (count, days) in counts.iter_mut().zip(["weekdays", "weekends"]) {
                    ui.horizontal(|ui| {
                        form::number(ui, &format!("{} on {days}", shift.name), count, 0..=500)
                    });
                }
                ui.end_row();
            }
        });
        let (needed, given) = blueprint.weekly_minutes();
        let text = format!(
            "This needs {} a week, and the contracts give {}.",
            duration(needed as i64),
            duration(given as i64)
        );
        if needed > given {
            ui.colored_label(Palette::of(ui).must, format!("{text} Expect overtime or gaps."));
        } else {
            ui.weak(text);
        }
    }

    fn rules(&mut self, ui: &mut Ui) {
        let usual = "11 hours' rest, at most 6 days in a row, contract hours, whole weekends, and fair shares of nights, weekends and holidays.";
        option(ui, &mut self.blueprint.preset, None, "The usual rules", usual);
        for preset in Preset::ALL {
            option(
                ui,
                &mut self.blueprint.preset,
                Some(preset),
                &format!("Those, and: {}", preset.title()),
                preset.about(),
            );
        }
        ui.weak(Preset::CAVEAT);
    }
}

fn option<T: PartialEq>(ui: &mut Ui, current: &mut T, value: T, title: &str, about: &str) {
    widgets::explained(ui, about, |ui| ui.radio_value(current, value, title));
}
