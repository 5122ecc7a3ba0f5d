//! Narrowing the list to a nurse, a day or a rule.

use std::collections::{BTreeMap, BTreeSet};

use egui::Ui;

use crate::app::theme::space;
use crate::app::widgets;
use crate::document::ScoredWard;
use crate::model::Origin;
use crate::score::Violation;
use crate::text::{Text, say, text};
use crate::ward::Day;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ProblemFilter {
    nurse: Option<usize>,
    day: Option<Day>,
    /// A rule's title.
    rule: Option<Text>,
}

impl ProblemFilter {
    /// The positions of the problems that pass.
    pub fn apply(&self, scored: &ScoredWard) -> Vec<usize> {
        let all = &scored.problems.all;
        let origins = self.rule.as_ref().map(|title| origins_titled(scored, title));
        let passes = |violation: &Violation| {
            // A total over the whole period says nothing about one day of it.
            let is_on = |day: Day| {
                violation.days.contains(&day) && !(violation.is_total && violation.days.len() > 7)
            };
            self.nurse.is_none_or(|nurse| violation.nurses.contains(&nurse))
                && self.day.is_none_or(is_on)
                && origins.as_ref().is_none_or(|origins| origins.contains(&violation.origin))
        };
        (0..all.len()).filter(|&index| passes(&all[index])).collect()
    }

    pub fn show(&mut self, ui: &mut Ui, scored: &ScoredWard) {
        let ward = &scored.ward;
        ui.spacing_mut().item_spacing.x = space::S;
        ui.columns_const(|[nurses, days, rules]| {
            let labels = [text!("problems-filter-by-nurse"), text!("problems-any-nurse")];
            let name = |&nurse: &usize| say::nurse(ward, nurse);
            pick(nurses, labels, &mut self.nurse, || (0..ward.nurses.len()).collect(), name);
            let labels = [text!("problems-filter-by-day"), text!("problems-any-day")];
            let date = |&day: &Day| say::day_briefly(ward, day);
            pick(days, labels, &mut self.day, || ward.period.days().collect(), date);
            let labels = [text!("problems-filter-by-rule"), text!("problems-any-rule")];
            let titles = || headings(scored).into_values().map(|(title, _)| title).collect();
            pick(rules, labels, &mut self.rule, titles, Text::clone);
        });
    }
}

/// The headings of the problems by their wording, each with the origins that it stands for.
/// Two rules of one kind have titles that read the same, though their figures differ.
fn headings(scored: &ScoredWard) -> BTreeMap<String, (Text, BTreeSet<Origin>)> {
    let origins: BTreeSet<Origin> = scored.problems.all.iter().map(|it| it.origin).collect();
    let mut by_title: BTreeMap<Text, Vec<Origin>> = BTreeMap::new();
    for origin in origins {
        by_title.entry(say::heading(&scored.ward, origin)).or_default().push(origin);
    }
    let mut by_wording = BTreeMap::new();
    for (title, origins) in by_title {
        by_wording.entry(title.to_string()).or_insert((title, BTreeSet::new())).1.extend(origins);
    }
    by_wording
}

fn origins_titled(scored: &ScoredWard, title: &Text) -> BTreeSet<Origin> {
    headings(scored).remove(&title.to_string()).map(|(_, origins)| origins).unwrap_or_default()
}

/// A list named `name`, whose first entry, `any`, lets everything pass.
fn pick<T: PartialEq>(
    ui: &mut Ui,
    [name, any]: [Text; 2],
    chosen: &mut Option<T>,
    all: impl FnOnce() -> Vec<T>,
    title: impl Fn(&T) -> Text,
) {
    let shown = chosen.as_ref().map_or_else(|| any.clone(), &title);
    let list = widgets::combo(&name, shown).width(ui.available_width()).truncate();
    let list = list.show_ui(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.selectable_value(chosen, None, any);
        for value in all() {
            let label = title(&value);
            ui.selectable_value(chosen, Some(value), label);
        }
    });
    list.response.accessible_name(name);
}
