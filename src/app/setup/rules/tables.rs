//! The rules that have a table under their sentence. Patterns and blocks are built by clicking.

use egui::Ui;

use crate::app::setup::{add_button, remove_button};
use crate::app::theme::Icon;
use crate::app::{form, widgets};
use crate::ward::{Code, CodeSet, Codes, DayPattern, Days, Field, Ward};

pub fn show(ui: &mut Ui, ward: &Ward, field: &mut Field<'_>) {
    match field {
        Field::Patterns(patterns) => {
            rows(ui, patterns, "pattern", |ui, entry| pattern(ui, ward, entry));
            if add_button(ui, "Add a pattern") {
                patterns.push(DayPattern {
                    days: vec![Codes::Work],
                    starts: Days::Daily,
                    counts: 1,
                });
            }
        }
        Field::BlockCosts(costs, of) => {
            let codes = of.resolve(ward);
            rows(ui, costs, "block", |ui, entry| block(ui, ward, codes, entry));
            if let Some(code) = codes.iter().next().filter(|_| add_button(ui, "Add a block")) {
                let mut runs = (1..).map(|length| vec![ward.code_text(code); length].join(" "));
                costs.extend(
                    runs.find(|run| costs.iter().all(|(block, _)| block != run))
                        .map(|run| (run, 0)),
                );
            }
        }
        Field::ShiftCosts(costs) => form::sentence(ui, |ui| {
            ward.all_codes().iter().skip(1).for_each(|code| cost(ui, ward, code, costs));
        }),
        _ => {}
    }
}

fn rows<T>(ui: &mut Ui, entries: &mut Vec<T>, noun: &str, mut row: impl FnMut(&mut Ui, &mut T)) {
    let mut number = 0;
    entries.retain_mut(|entry| {
        let mut is_kept = true;
        number += 1;
        ui.push_id(number, |ui| {
            form::sentence(ui, |ui| {
                is_kept = !remove_button(ui, &format!("Remove {noun} {number}"));
                row(ui, entry);
            });
        });
        is_kept
    });
}

/// The chips that lengthen a sequence, and the button that shortens it.
fn builder(ui: &mut Ui, ward: &Ward, codes: CodeSet, length: usize) -> (Option<Code>, bool) {
    let shorten = ui.add_enabled(length > 1, widgets::flat(Some(Icon::BACKSPACE), ""));
    let is_shortened = shorten
        .accessible_name("Take off the last day")
        .on_hover_text("Take off the last day")
        .clicked();
    ui.weak("then");
    let mut added = None;
    for code in codes.iter() {
        let name = format!("Then {}", ward.say_code(code));
        if ui
            .add(widgets::chip(ui, ward, code, false))
            .accessible_name(&name)
            .on_hover_text(name)
            .clicked()
        {
            added = Some(code);
        }
    }
    (added, is_shortened)
}

fn pattern(ui: &mut Ui, ward: &Ward, pattern: &mut DayPattern) {
    for (day, codes) in (1..).zip(&mut pattern.days) {
        form::codes(ui, &format!("Day {day}"), ward, codes);
    }
    let (added, is_shortened) =
        builder(ui, ward, ward.ward_shifts() | Code::OFF.into(), pattern.days.len());
    pattern.days.truncate(pattern.days.len() - usize::from(is_shortened));
    let step = |code: Code| {
        if code == Code::OFF { Codes::Off } else { Codes::Shift(ward.code_text(code).to_owned()) }
    };
    pattern.days.extend(added.map(step));
    ui.label("starting");
    form::days(ui, ward, &mut pattern.starts);
    ui.label("counts");
    form::number(ui, "Counts", &mut pattern.counts, -1_000_000..=1_000_000);
}

fn block(ui: &mut Ui, ward: &Ward, codes: CodeSet, (spelling, cost): &mut (String, u32)) {
    ui.label(crate::app::theme::strong(&*spelling));
    let mut days: Vec<&str> = spelling.split_whitespace().collect();
    let (added, is_shortened) = builder(ui, ward, codes, days.len());
    if added.is_some() || is_shortened {
        days.truncate(days.len() - usize::from(is_shortened));
        days.extend(added.map(|code| ward.code_text(code)));
        *spelling = days.join(" ");
    }
    ui.label("costs");
    form::number(ui, "Cost", cost, 0..=1_000_000);
}

fn cost(ui: &mut Ui, ward: &Ward, code: Code, costs: &mut Vec<(String, u32)>) {
    let text = ward.code_text(code);
    let mut cost = costs.iter().find(|(code, _)| code == text).map(|&(_, cost)| cost);
    ui.label(ward.say_code(code));
    if form::optional_number(ui, &format!("Cost of {text}"), &mut cost, 0..=1_000_000) {
        costs.retain(|(code, _)| code != text);
        costs.extend(cost.map(|cost| (text.to_owned(), cost)));
    }
}
