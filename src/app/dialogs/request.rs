//! Adding a request on the selection, and removing those that are there.

use egui::{Ui, vec2};

use crate::app::outbox::Outbox;
use crate::app::theme::{self, space};
use crate::app::widgets::{self, choice};
use crate::document::{Asking, Edit, Sheet};
use crate::ward::words::{capitalised, listed};
use crate::ward::{Cell, Code, Codes, Days, Priority, Request, Ward, Weekday, Wish};

/// The most requests that the form lists.
const LISTED: usize = 8;

pub struct RequestForm {
    cells: Vec<Cell>,
    asking: Asking,
}

impl RequestForm {
    /// `cells` are in order, and there is at least one.
    pub fn new(cells: Vec<Cell>) -> Self {
        Self { cells, asking: Asking::default() }
    }

    pub fn show(&mut self, ui: &mut Ui, sheet: &Sheet, out: &mut Outbox) -> bool {
        let ward = &sheet.ward;
        ui.heading("Request");
        ui.weak(ward.say_cells(&self.cells));
        super::body(ui, |ui| {
            self.wishes(ui, ward);
            group(ui, "Priority", |ui| self.priorities(ui));
            group(ui, "Repeat", |ui| {
                let repeats = [
                    (None, "Only these days"),
                    (Some(1), "Every week"),
                    (Some(2), "Every other week"),
                ];
                for (weeks, label) in repeats {
                    choice(ui, &mut self.asking.every_weeks, weeks, label);
                }
            });
            self.existing(ui, ward, out);
        });
        widgets::footer(ui, |ui| {
            let add = super::confirm(ui, "Add request");
            if add {
                out.edit(Edit::Request(self.cells.clone(), self.asking.clone()));
            }
            ui.button("Cancel").clicked() || add
        })
    }

    fn wishes(&mut self, ui: &mut Ui, ward: &Ward) {
        let shifts = || ward.codes_where(|shift| !shift.needs_pin()).iter();
        let only = |code: Code| Codes::Shift(ward.code_text(code).to_owned());
        let wish = &mut self.asking.wish;
        group(ui, "Would like", |ui| {
            choice(ui, wish, Wish::For(Codes::Off), "A day off");
            choice(ui, wish, Wish::For(Codes::Work), "Any shift");
            for code in shifts() {
                choice(ui, wish, Wish::For(only(code)), ward.say_code(code));
            }
        });
        group(ui, "Or would rather avoid", |ui| {
            for code in shifts() {
                choice(ui, wish, Wish::Against(only(code)), &format!("No {}", ward.say_code(code)));
            }
        });
    }

    fn priorities(&mut self, ui: &mut Ui) {
        let chosen = &mut self.asking.priority;
        for priority in Priority::NAMED {
            choice(ui, chosen, priority, &priority.name());
        }
        if let Some(mut weight) = chosen.weight() {
            ui.weak("  weighs");
            let field = egui::DragValue::new(&mut weight).range(1..=100_000);
            if ui.add(field).accessible_name("Weight").changed() {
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
            ui.label(theme::strong("Already asked"));
        }
        for &(index, request) in here.iter().take(LISTED) {
            let (name, wish) =
                (&ward.nurses[positions[&*request.nurse]].name, ward.say_wish(&request.wish));
            let text = format!(
                "{name} asked {wish} {}. Priority: {}.",
                when(ward, &request.on),
                request.priority.name()
            );
            ui.horizontal(|ui| {
                if ui.button("Remove").accessible_name(format!("Remove: {text}")).clicked() {
                    out.edit(Edit::RemoveRequest(index));
                }
                ui.add(egui::Label::new(capitalised(&text)).wrap());
            });
        }
        if here.len() > LISTED {
            ui.weak(format!("And {} more. Select fewer cells to see them.", here.len() - LISTED));
        }
    }
}

fn group(ui: &mut Ui, title: &str, choices: impl FnOnce(&mut Ui)) {
    ui.add_space(space::XS);
    ui.label(theme::strong(title));
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = vec2(space::S, space::S);
        choices(ui);
    });
}

fn when(ward: &Ward, on: &Days) -> String {
    let day = |date: &jiff::civil::Date| ward.period.day(*date);
    let named = |days: &[Weekday]| listed(days.iter().map(|day| day.name()), "and");
    match on {
        Days::Daily => "every day".to_owned(),
        Days::Weekends => "at weekends".to_owned(),
        Days::Holidays => "on holidays".to_owned(),
        Days::Date(date) => format!("on {}", ward.say_day(day(date))),
        Days::Between(first, last) => format!("from {}", ward.say_days(day(first)..day(last) + 1)),
        Days::Every(days) | Days::Repeating { days, weeks: 1, .. } => {
            format!("every {}", named(days))
        }
        Days::Repeating { days, weeks, .. } => format!("on {} every {weeks} weeks", named(days)),
    }
}
