//! Narrowing the list to a nurse, a day or a rule.

use std::collections::BTreeSet;

use egui::Ui;

use crate::app::theme::space;
use crate::app::widgets;
use crate::document::Sheet;
use crate::model::Origin;
use crate::score::Violation;
use crate::text::say;
use crate::ward::{Day, Ward};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Filter {
    nurse: Option<usize>,
    day: Option<Day>,
    /// A rule's title.
    rule: Option<String>,
}

impl Filter {
    pub fn admits(&self, ward: &Ward, violation: &Violation) -> bool {
        let is_hers = |nurse: usize| violation.nurses.contains(&nurse);
        // A total over the whole period says nothing about one day of it.
        let is_then = |day: Day| {
            violation.days.contains(&day) && !(violation.is_total && violation.days.len() > 7)
        };
        self.nurse.is_none_or(is_hers)
            && self.day.is_none_or(is_then)
            && self
                .rule
                .as_ref()
                .is_none_or(|rule| *rule == say::heading(ward, violation.origin).to_string())
    }

    pub fn show(&mut self, ui: &mut Ui, sheet: &Sheet) {
        let ward = &sheet.ward;
        ui.spacing_mut().item_spacing.x = space::S;
        ui.columns_const(|[nurses, days, rules]| {
            let name = |&nurse: &usize| ward.nurses[nurse].name.clone();
            pick(nurses, "Nurse", &mut self.nurse, || (0..ward.nurses.len()).collect(), name);
            let date = |&day: &Day| ward.say_day_briefly(day);
            pick(days, "Day", &mut self.day, || ward.period.days().collect(), date);
            let titles = || {
                let origins: BTreeSet<Origin> =
                    sheet.problems.all.iter().map(|v| v.origin).collect();
                let titles: BTreeSet<String> =
                    origins.iter().map(|&origin| say::heading(ward, origin).to_string()).collect();
                titles.into_iter().collect()
            };
            pick(rules, "Rule", &mut self.rule, titles, String::clone);
        });
    }
}

fn pick<T: PartialEq>(
    ui: &mut Ui,
    what: &str,
    chosen: &mut Option<T>,
    all: impl FnOnce() -> Vec<T>,
    say: impl Fn(&T) -> String,
) {
    let any = format!("Any {}", what.to_lowercase());
    let shown = chosen.as_ref().map_or_else(|| any.clone(), &say);
    let list = widgets::combo(what, shown).width(ui.available_width()).truncate();
    let list = list.show_ui(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.selectable_value(chosen, None, any);
        for value in all() {
            let label = say(&value);
            ui.selectable_value(chosen, Some(value), label);
        }
    });
    list.response.accessible_name(format!("Filter by {}", what.to_lowercase()));
}
