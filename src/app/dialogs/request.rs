//! Adding a request on the selection, and removing those that are there.

use egui::{Ui, vec2};

use crate::app::form;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, space};
use crate::app::widgets::{self, choice};
use crate::document::{Edit, RequestTemplate, ScoredWard};
use crate::text::{Text, say, text};
use crate::ward::{Cell, Code, Codes, Days, Priority, Request, Ward, Weekday, Wish};

/// The most requests that the form lists.
const LISTED: usize = 8;

pub struct RequestForm {
    cells: Vec<Cell>,
    template: RequestTemplate,
}

impl RequestForm {
    /// `cells` must be sorted, and not empty.
    pub fn new(cells: Vec<Cell>) -> Self {
        Self { cells, template: RequestTemplate::default() }
    }

    pub fn show(&mut self, ui: &mut Ui, scored: &ScoredWard, out: &mut Outbox) -> bool {
        let ward = &scored.ward;
        ui.heading(text!("request-title"));
        ui.weak(say::cells(ward, &self.cells));
        super::body(ui, |ui| {
            self.wishes(ui, ward);
            group(ui, text!("form-priority"), |ui| self.priorities(ui));
            group(ui, text!("request-repeat"), |ui| {
                let repeats = [
                    (None, text!("request-only-these-days")),
                    (Some(1), text!("request-every-week")),
                    (Some(2), text!("request-every-other-week")),
                ];
                for (weeks, label) in repeats {
                    choice(ui, &mut self.template.every_weeks, weeks, label);
                }
            });
            self.existing(ui, ward, out);
        });
        widgets::footer(ui, |ui| {
            let add = super::confirm(ui, text!("request-add"));
            if add {
                out.edit(Edit::Request(self.cells.clone(), self.template.clone()));
            }
            ui.button(text!("window-cancel")).clicked() || add
        })
    }

    fn wishes(&mut self, ui: &mut Ui, ward: &Ward) {
        let shifts = || ward.codes_where(|shift| !shift.needs_pin()).iter();
        let only = |code: Code| Codes::Shift(ward.code_text(code).to_owned());
        let wish = &mut self.template.wish;
        group(ui, text!("request-would-like"), |ui| {
            choice(ui, wish, Wish::For(Codes::Off), text!("request-a-day-off"));
            choice(ui, wish, Wish::For(Codes::Work), text!("request-any-shift"));
            for code in shifts() {
                choice(ui, wish, Wish::For(only(code)), say::code(ward, code));
            }
        });
        group(ui, text!("request-or-would-rather-avoid"), |ui| {
            for code in shifts() {
                choice(
                    ui,
                    wish,
                    Wish::Against(only(code)),
                    text!("request-not-shift", shift = say::code(ward, code)),
                );
            }
        });
    }

    fn priorities(&mut self, ui: &mut Ui) {
        let chosen = &mut self.template.priority;
        for priority in Priority::NAMED {
            choice(ui, chosen, priority, say::priority(priority));
        }
        if let Some(mut weight) = chosen.weight() {
            ui.add_space(space::S);
            let is_changed = form::with_blanks(ui, &text!("request-weighs"), |ui, _| {
                let field = egui::DragValue::new(&mut weight).range(1..=100_000);
                ui.add(field).accessible_name(text!("form-weight")).changed()
            });
            if is_changed {
                let named =
                    Priority::NAMED.into_iter().find(|named| named.weight() == Some(weight));
                *chosen = named.unwrap_or(Priority::Weight(weight));
            }
        }
    }

    fn existing(&self, ui: &mut Ui, ward: &Ward, out: &mut Outbox) {
        let positions = ward.nurse_positions();
        let is_here = |(_, request): &(usize, &Request)| {
            let nurse = positions[&*request.nurse];
            request
                .days(ward)
                .into_iter()
                .any(|day| self.cells.binary_search(&Cell { nurse, day }).is_ok())
        };
        let here: Vec<(usize, &Request)> =
            ward.requests.iter().enumerate().filter(is_here).collect();
        if !here.is_empty() {
            ui.separator();
            ui.label(theme::strong(text!("request-already-asked")));
        }
        for &(index, request) in here.iter().take(LISTED) {
            let text = text!(
                "request-existing",
                name = say::nurse(ward, positions[&*request.nurse]),
                wish = say::wish(ward, &request.wish),
                when = when(ward, &request.on),
                priority = say::priority(request.priority)
            );
            ui.horizontal(|ui| {
                if ui
                    .button(text!("window-remove"))
                    .accessible_name(text!("window-remove-entry", entry = &text))
                    .clicked()
                {
                    out.edit(Edit::RemoveRequest(index));
                }
                ui.add(egui::Label::new(&text).wrap());
            });
        }
        if here.len() > LISTED {
            ui.weak(text!("request-more", count = here.len() - LISTED));
        }
    }
}

fn group(ui: &mut Ui, title: Text, choices: impl FnOnce(&mut Ui)) {
    ui.add_space(space::XS);
    ui.label(theme::strong(title));
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = vec2(space::S, space::S);
        choices(ui);
    });
}

fn when(ward: &Ward, on: &Days) -> Text {
    let day = |date: &jiff::civil::Date| ward.period.day(*date);
    let named = |days: &[Weekday]| Text::and(days.iter().copied().map(say::weekday));
    match on {
        Days::Daily => text!("request-daily"),
        Days::Weekends => text!("request-at-weekends"),
        Days::Holidays => text!("request-on-holidays"),
        Days::Date(date) => text!("during-day", day = say::day(ward, day(date))),
        Days::Between(first, last) => {
            text!("during-days", days = say::days(ward, day(first)..day(last) + 1))
        }
        Days::Every(days) | Days::Repeating { days, weeks: 1, .. } => {
            text!("request-weekly", weekdays = named(days))
        }
        Days::Repeating { days, weeks, .. } => {
            text!("request-repeating", weekdays = named(days), weeks = *weeks)
        }
    }
}
