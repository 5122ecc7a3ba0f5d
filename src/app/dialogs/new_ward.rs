//! The New ward dialog, in four steps.

use egui::{Grid, Ui};

use crate::app::command::{Command, Destination};
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Palette, space};
use crate::app::{form, widgets};
use crate::document::{NewWardSpec, Preset, ShiftSystem};
use crate::report::following;
use crate::text::{Joiner, Text, say, text};
use crate::ward::Period;

const STEPS: [Text; 4] = [
    text!("new-ward-step-basics"),
    text!("new-ward-step-nurses"),
    text!("new-ward-step-cover"),
    text!("new-ward-step-rules"),
];

pub struct NewWard {
    spec: NewWardSpec,
    step: usize,
    /// The shift system and the staff's weekly minutes for which cover was last suggested.
    suggested_for: Option<(ShiftSystem, f64)>,
    is_new: bool,
}

impl Default for NewWard {
    fn default() -> Self {
        let today = jiff::ZonedDateTime::now().date();
        let period =
            following(Period { first: today.first_of_month(), last: today.last_of_month() });
        Self { spec: NewWardSpec::new(period), step: 0, suggested_for: None, is_new: true }
    }
}

impl NewWard {
    pub fn is_under_way(&self) -> bool {
        self.step > 0 || !self.spec.staff.is_empty()
    }

    pub fn show(&mut self, ui: &mut Ui, out: &mut Outbox) -> bool {
        ui.heading(&STEPS[self.step]);
        ui.weak(text!("new-ward-step", step = self.step + 1, steps = STEPS.len()));
        let mut is_ready = true;
        super::body(ui, |ui| match self.step {
            0 => self.basics(ui),
            1 => {
                is_ready = super::names::field(ui, &mut self.spec.staff, Some(self.spec.full_time))
                    .is_some()
            }
            2 => self.cover(ui),
            _ => self.rules(ui),
        });
        widgets::footer(ui, |ui| {
            let is_last = self.step + 1 == STEPS.len();
            let label =
                if is_last { text!("new-ward-make-the-roster") } else { text!("new-ward-next") };
            let goes_on = ui.add_enabled_ui(is_ready, |ui| super::confirm(ui, label)).inner;
            if self.step > 0 && ui.button(text!("new-ward-back")).clicked() {
                self.step -= 1;
            }
            if goes_on && !is_last {
                self.step += 1;
                ui.request_repaint();
            }
            ui.button(text!("window-cancel")).clicked() || (goes_on && is_last && self.finish(out))
        })
    }

    /// Returns whether the ward could be made.
    fn finish(&self, out: &mut Outbox) -> bool {
        let made = self.spec.ward().map(Box::new);
        let is_made = made.is_ok();
        out.send(made.map_or_else(Command::Notify, |ward| Command::Leave(Destination::New(ward))));
        is_made
    }

    fn basics(&mut self, ui: &mut Ui) {
        if !ui.is_sizing_pass() && std::mem::take(&mut self.is_new) {
            form::focus_next_field(ui);
        }
        let spec = &mut self.spec;
        form::fill_in(ui, &text!("new-ward-name-is"), |ui, _| {
            form::text_field(ui, text!("form-ward-name"), 220.0, &mut spec.name)
        });
        form::fill_in(ui, &text!("new-ward-period-is"), |ui, _| form::period(ui, &mut spec.period));
        form::fill_in(ui, &text!("new-ward-full-time-is"), |ui, _| {
            form::weekly_hours(ui, text!("new-ward-full-time-hours"), &mut spec.full_time)
        });
        form::fill_in(ui, &text!("setup-region-is"), |ui, _| form::region(ui, &mut spec.region));
        ui.label(theme::strong(text!("new-ward-shifts")));
        for shift_system in ShiftSystem::ALL {
            let times = shift_system.shifts().into_iter().filter_map(|shift| {
                let (start, end) = shift.time?;
                Some(text!(
                    "new-ward-shift-times",
                    name = shift.name,
                    times = say::times(start, end)
                ))
            });
            option(
                ui,
                &mut spec.shift_system,
                shift_system,
                shift_system.title(),
                Text::list(times, Joiner::Commas),
            );
        }
    }

    fn cover(&mut self, ui: &mut Ui) {
        let spec = &mut self.spec;
        let basis = Some((spec.shift_system, spec.weekly_minutes().1));
        if std::mem::replace(&mut self.suggested_for, basis) != basis {
            spec.suggest_cover();
        }
        ui.label(text!("new-ward-cover-hint"));
        Grid::new("cover").spacing([space::L, space::S]).show(ui, |ui| {
            [Text::default(), text!("new-ward-weekdays"), text!("new-ward-weekends")]
                .into_iter()
                .for_each(|title| drop(ui.label(theme::strong(title))));
            ui.end_row();
            for (shift, counts) in spec.shift_system.shifts().iter().zip(&mut spec.cover) {
                ui.label(&shift.name);
                let names = [
                    text!("new-ward-needed-on-weekdays", shift = &shift.name),
                    text!("new-ward-needed-at-weekends", shift = &shift.name),
                ];
                for (count, name) in counts.iter_mut().zip(names) {
                    ui.horizontal(|ui| form::number(ui, name, count, 0..=500));
                }
                ui.end_row();
            }
        });
        let (needed, given) = spec.weekly_minutes();
        let text = text!(
            "new-ward-hours-needed",
            needed = say::duration(needed as i64),
            given = say::duration(given as i64)
        );
        if needed > given {
            ui.colored_label(
                Palette::of(ui).must,
                Text::sentences([text, text!("new-ward-too-few-hours")]),
            );
        } else {
            ui.weak(text);
        }
    }

    fn rules(&mut self, ui: &mut Ui) {
        let usual = text!("new-ward-usual-rules-about");
        option(ui, &mut self.spec.preset, None, text!("new-ward-the-usual-rules"), usual);
        for preset in Preset::ALL {
            option(
                ui,
                &mut self.spec.preset,
                Some(preset),
                text!("new-ward-usual-rules-and", preset = preset.title()),
                preset.about(),
            );
        }
        ui.weak(Preset::CAVEAT);
    }
}

fn option<T: PartialEq>(ui: &mut Ui, current: &mut T, value: T, title: Text, about: Text) {
    widgets::explained(ui, about, |ui| ui.radio_value(current, value, title));
}
