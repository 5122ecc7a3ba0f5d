//! The ward's rules, each as a sentence with blanks.

mod picker;
pub mod sentence;
mod tables;

use std::collections::HashMap;

use egui::{Frame, Panel, Ui};

use super::{SetupPage, entry_card, put, remove_button};
use crate::app::command::Command;
use crate::app::theme::{self, Icon, Palette, space};
use crate::app::{form, widgets};
use crate::document::ScoredWard;
use crate::model::Origin;
use crate::text::{Joiner, Text, say, text};

use crate::ward::{Charged, Priority, Rule, Section, Ward};

pub use picker::RulePicker;

pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>, picker: &mut RulePicker) {
    let count = page.ward.rules.len();
    let frame =
        Frame::new().fill(Palette::of(ui).surface).inner_margin(theme::margin(space::L, space::M));
    let width = (ui.available_width() / 4.0).clamp(240.0, 340.0);
    Panel::right("catalogue")
        .frame(frame)
        .resizable(false)
        .exact_size(width)
        .show(ui, |ui| picker.show(ui, page.ward));

    let mut broken: HashMap<Origin, Vec<usize>> = HashMap::new();
    for (at, violation) in
        page.scored.problems.all.iter().enumerate().filter(|_| page.error.is_none())
    {
        broken.entry(violation.origin).or_default().push(at);
    }
    let hint = text!("setup-rules-hint");
    page.frame(ui, text!("action-view-rules"), hint, |page, ui| {
        if page.ward.rules.is_empty() {
            ui.label(text!("setup-no-rules"));
        }
        let mut removed = None;
        form::long_list(ui, 0..page.ward.rules.len(), |ui, index| {
            let problems = broken.get(&Origin::Rule(index)).map_or(&[][..], Vec::as_slice);
            removed = removed.or(card(ui, page, index, problems).then_some(index));
        });
        removed.into_iter().for_each(|index| put(&mut page.ward.rules, index, None));
        form::show_end(ui, page.ward.rules.len() > count);
    });
}

/// One rule's card. Returns whether the rule is to be removed.
fn card(ui: &mut Ui, page: &mut SetupPage<'_>, index: usize, problems: &[usize]) -> bool {
    let mut rule = page.ward.rules[index].clone();
    let title = say::rule_title(&rule);
    let id = ui.make_persistent_id("details");
    let was_open = ui.data(|data| data.get_temp(id)).unwrap_or(false);
    let mut is_open = was_open;
    let mut is_on = !rule.switched_off;
    let mut is_removed = false;
    let mut is_asked = false;
    let ward = &*page.ward;
    let scored = page.scored;
    let tools = |ui: &mut Ui| {
        is_removed = remove_button(ui, text!("window-remove-named", name = &title));
        let more =
            widgets::icon_button(Icon::SETTINGS).selected(was_open).frame_when_inactive(was_open);
        is_open ^= ui
            .add(more)
            .accessible_name(text!("setup-rule-more", title = &title))
            .on_hover_text(text!("setup-exceptions-and-more"))
            .clicked();
        ui.checkbox(&mut is_on, text!("setup-rule-on"))
            .accessible_name(text!("setup-rule-is-on", title = &title));
        is_asked = breach_count(ui, scored, problems, is_on);
    };
    entry_card(ui, tools, |ui| {
        if rule.switched_off {
            ui.multiply_opacity(0.55);
        }
        sentence::show(ui, ward, &mut rule);
        if was_open {
            details(ui, ward, &mut rule);
        } else {
            details_summary(ui, ward, &rule);
        }
        page.error_at(ui, Section::Rules, Some(index));
    });
    problems
        .first()
        .filter(|_| is_asked)
        .into_iter()
        .for_each(|&at| page.out.send(Command::ShowProblem(at)));
    ui.data_mut(|data| data.insert_temp(id, is_open));
    put(&mut page.ward.rules, index, Some(Rule { switched_off: !is_on, ..rule }));
    is_removed
}

/// Shows how often the roster breaks a rule. Returns whether the user asked to see where.
fn breach_count(ui: &mut Ui, scored: &ScoredWard, problems: &[usize], is_on: bool) -> bool {
    let size = egui::vec2(112.0, theme::CONTROL_HEIGHT);
    let shown =
        ui.allocate_ui_with_layout(size, egui::Layout::right_to_left(egui::Align::Center), |ui| {
            ui.set_min_size(size);
            ui.add_space(space::M);
            let Some(&first) = problems.first() else {
                if scored.has_roster() && is_on {
                    ui.colored_label(Palette::of(ui).good, text!("setup-rule-met"));
                }
                return false;
            };
            let colour = Palette::of(ui).severity(scored.problems.all[first].severity());
            let times = text!("setup-rule-broken", count = problems.len());
            let text = egui::RichText::new(times).color(colour);
            ui.link(text).on_hover_text(text!("setup-show-where")).clicked()
        });
    shown.inner
}

fn details(ui: &mut Ui, ward: &Ward, rule: &mut Rule) {
    ui.separator();
    form::sentence(ui, |ui| {
        form::with_blanks(ui, &text!("setup-rule-except-is"), |ui, _| {
            form::several(
                ui,
                text!("setup-except"),
                text!("nobody"),
                &mut rule.except,
                &form::nurse_options(ward),
            )
        });
        ui.checkbox(&mut rule.unless_asked, text!("setup-rule-unless-asked"));
    });
    form::sentence(ui, |ui| {
        form::with_blanks(ui, &text!("setup-rule-label-is"), |ui, _| {
            form::text_field(ui, text!("setup-rule-label"), 200.0, &mut rule.label)
        });
        if rule.priority != Priority::Must {
            let shapes = [
                (Charged::PerUnit, text!("setup-rule-shape-linear")),
                (Charged::Squared, text!("setup-rule-shape-squared")),
                (Charged::EachOnce, text!("setup-rule-shape-each-once")),
                (Charged::Once, text!("setup-rule-shape-once")),
            ];
            form::with_blanks(ui, &text!("setup-rule-shape-is"), |ui, _| {
                form::pick(ui, text!("setup-rule-shape"), &mut rule.charged, shapes.clone())
            });
        }
    });
}

/// A line that sums up the details while they are folded away.
fn details_summary(ui: &mut Ui, ward: &Ward, rule: &Rule) {
    let except = ward.nurses_where(|nurse| rule.except.contains(&nurse.id));
    let parts = [
        (!rule.label.is_empty()).then(|| Text::from(&rule.label)),
        (!except.is_empty())
            .then(|| text!("setup-rule-except", names = say::nurses(ward, &except, Joiner::And))),
        rule.unless_asked.then(|| text!("setup-rule-unless-asked")),
    ];
    if parts.iter().any(Option::is_some) {
        ui.weak(Text::list(parts.into_iter().flatten(), Joiner::Dots));
    }
}
