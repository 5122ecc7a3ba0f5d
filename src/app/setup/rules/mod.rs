//! The ward's rules, each as a sentence with blanks.

mod catalogue;
pub mod sentence;
mod tables;

use std::collections::HashMap;

use egui::{Frame, Panel, Ui};

use super::{Page, entry_card, put, remove_button};
use crate::app::command::Command;
use crate::app::theme::{self, Icon, Palette, space};
use crate::app::{form, widgets};
use crate::document::Sheet;
use crate::model::Origin;

use crate::ward::{Priority, Rule, Section, Shape, Ward};

pub use catalogue::Catalogue;

pub(super) fn show(ui: &mut Ui, page: &mut Page<'_>, catalogue: &mut Catalogue) {
    let count = page.ward.rules.len();
    let frame =
        Frame::new().fill(Palette::of(ui).surface).inner_margin(theme::margin(space::L, space::M));
    let width = (ui.available_width() / 4.0).clamp(240.0, 340.0);
    Panel::right("catalogue")
        .frame(frame)
        .resizable(false)
        .exact_size(width)
        .show(ui, |ui| catalogue.show(ui, page.ward));

    let mut broken: HashMap<Origin, Vec<usize>> = HashMap::new();
    for (at, violation) in
        page.sheet.problems.all.iter().enumerate().filter(|_| page.error.is_none())
    {
        broken.entry(violation.origin).or_default().push(at);
    }
    let hint = "A Must comes before all else. The other rules are weighed against each other: Low 1, Normal 10, High 100, Almost a must 1000.";
    page.frame(ui, "Rules", hint, |page, ui| {
        if page.ward.rules.is_empty() {
            ui.label("There are no rules yet. Add some from the right.");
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

/// Returns whether it is to be removed.
fn card(ui: &mut Ui, page: &mut Page<'_>, index: usize, problems: &[usize]) -> bool {
    let mut rule = page.ward.rules[index].clone();
    let (title, id) = (crate::text::say::rule_title(&rule), ui.make_persistent_id("details"));
    let was_open = ui.data(|data| data.get_temp(id)).unwrap_or(false);
    let (mut is_open, mut is_removed, mut is_on) = (was_open, false, !rule.switched_off);
    let (ward, sheet, mut is_asked) = (&*page.ward, page.sheet, false);
    let tools = |ui: &mut Ui| {
        is_removed = remove_button(ui, &format!("Remove {title}"));
        let more = widgets::flat(Some(Icon::SETTINGS), "")
            .selected(was_open)
            .frame_when_inactive(was_open);
        is_open ^= ui
            .add(more)
            .accessible_name(format!("More about {title}"))
            .on_hover_text("Exceptions and more")
            .clicked();
        ui.checkbox(&mut is_on, "On").accessible_name(format!("{title} is on"));
        is_asked = standing(ui, sheet, problems, is_on);
    };
    entry_card(ui, tools, |ui| {
        if rule.switched_off {
            ui.multiply_opacity(0.55);
        }
        sentence::show(ui, ward, &mut rule);
        if was_open {
            details(ui, ward, &mut rule);
        } else {
            aside(ui, ward, &rule);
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

/// How often the roster breaks it. Returns whether she asks to see where.
fn standing(ui: &mut Ui, sheet: &Sheet, problems: &[usize], is_on: bool) -> bool {
    let size = egui::vec2(112.0, theme::CONTROL_HEIGHT);
    let shown =
        ui.allocate_ui_with_layout(size, egui::Layout::right_to_left(egui::Align::Center), |ui| {
            ui.set_min_size(size);
            ui.add_space(space::M);
            let Some(&first) = problems.first() else {
                if sheet.has_roster() && is_on {
                    ui.colored_label(Palette::of(ui).good, "Met");
                }
                return false;
            };
            let colour = Palette::of(ui).severity(sheet.problems.all[first].severity());
            let times = match problems.len() {
                1 => "Broken once".to_owned(),
                times => format!("Broken {times} times"),
            };
            let text = egui::RichText::new(times).color(colour);
            ui.link(text).on_hover_text("Show where").clicked()
        });
    shown.inner
}

fn details(ui: &mut Ui, ward: &Ward, rule: &mut Rule) {
    ui.separator();
    form::sentence(ui, |ui| {
        ui.label("Except");
        let nurses: Vec<(String, String)> =
            ward.nurses.iter().map(|n| (n.id.clone(), n.name.clone())).collect();
        form::several(ui, "Except", "nobody", &mut rule.except, &nurses);
        ui.checkbox(&mut rule.unless_asked, "Unless she asked for it");
    });
    form::sentence(ui, |ui| {
        ui.label("Our name for it");
        form::text(ui, "Our name for it", 200.0, &mut rule.label);
        if rule.priority != Priority::Must {
            ui.label("A breach counts");
            let shapes = [
                (Shape::PerUnit, "by its size"),
                (Shape::Squared, "by its size squared"),
                (Shape::Once, "once"),
            ];
            form::pick(ui, "A breach counts", &mut rule.charged, shapes);
        }
    });
}

/// What the details say, where they are not on show.
fn aside(ui: &mut Ui, ward: &Ward, rule: &Rule) {
    let except = ward.nurses_where(|nurse| rule.except.contains(&nurse.id));
    let parts = [
        (!rule.label.is_empty()).then(|| rule.label.clone()),
        (!except.is_empty()).then(|| format!("Except {}", ward.say_nurses(&except, "and"))),
        rule.unless_asked.then(|| "Unless she asked for it".to_owned()),
    ];
    if let Some(text) = parts.into_iter().flatten().reduce(|a, b| format!("{a}  ·  {b}")) {
        ui.weak(text);
    }
}
