//! The rules that have a table under their sentence. Patterns and blocks are built by clicking.

use egui::Ui;

use crate::app::setup::{add_button, remove_button};
use crate::app::theme::{self, Icon};
use crate::app::{form, widgets};
use crate::text::{Text, say, text};
use crate::ward::{Code, CodeSet, Codes, DayPattern, Days, Field, Ward};

pub fn show(ui: &mut Ui, ward: &Ward, field: &mut Field<'_>) {
    match field {
        Field::Patterns(patterns) => {
            let remove = |number: usize| text!("setup-remove-pattern", number);
            rows(ui, patterns, remove, |ui, entry| pattern(ui, ward, entry));
            if add_button(ui, text!("setup-add-a-pattern")) {
                patterns.push(DayPattern {
                    days: vec![Codes::Work],
                    starts: Days::Daily,
                    counts: 1,
                });
            }
        }
        Field::BlockCosts(costs, of) => {
            let codes = of.resolve(ward);
            let remove = |number: usize| text!("setup-remove-block", number);
            rows(ui, costs, remove, |ui, entry| block(ui, ward, codes, entry));
            if let Some(code) =
                codes.iter().next().filter(|_| add_button(ui, text!("setup-add-a-block")))
            {
                let mut runs = (1..).map(|length| vec![ward.code_text(code); length].join(" "));
                costs.extend(
                    runs.find(|run| costs.iter().all(|(block, _)| block != run))
                        .map(|run| (run, 0)),
                );
            }
        }
        Field::ShiftCosts(costs) => form::sentence(ui, |ui| {
            ward.written_codes().iter().skip(1).for_each(|code| cost(ui, ward, code, costs));
        }),
        _ => {}
    }
}

/// `remove` names the button that removes the row with a number.
fn rows<T>(
    ui: &mut Ui,
    entries: &mut Vec<T>,
    remove: impl Fn(usize) -> Text,
    mut row: impl FnMut(&mut Ui, &mut T),
) {
    let mut number = 0;
    entries.retain_mut(|entry| {
        let mut is_kept = true;
        number += 1;
        ui.push_id(number, |ui| {
            form::sentence(ui, |ui| {
                is_kept = !remove_button(ui, remove(number));
                row(ui, entry);
            });
        });
        is_kept
    });
}

/// The button that takes the last day off a sequence of `length` days.
fn shorten_button(ui: &mut Ui, length: usize) -> bool {
    let name = text!("setup-shorten");
    let button = ui.add_enabled(length > 1, widgets::icon_button(Icon::BACKSPACE));
    button.accessible_name(&name).on_hover_text(name).clicked()
}

/// A button for each code that can be added to a sequence. Returns the one that was clicked.
fn append_buttons(ui: &mut Ui, ward: &Ward, codes: CodeSet) -> Option<Code> {
    let mut added = None;
    for code in codes.iter() {
        let name = text!("setup-append", code = say::code(ward, code));
        let chip = ui.add(widgets::chip(ui, ward, code, false));
        if chip.accessible_name(&name).on_hover_text(name).clicked() {
            added = Some(code);
        }
    }
    added
}

fn pattern(ui: &mut Ui, ward: &Ward, pattern: &mut DayPattern) {
    let step = |code: Code| {
        if code == Code::OFF { Codes::Off } else { Codes::Shift(ward.code_text(code).to_owned()) }
    };
    let sentence = text!("setup-pattern-is");
    form::with_blanks(ui, &sentence, |ui, blank| match blank {
        "days" => {
            let mut is_changed = false;
            for (number, codes) in (1..).zip(&mut pattern.days) {
                is_changed |= form::codes(ui, text!("setup-pattern-day", number), ward, codes);
            }
            is_changed
        }
        "shorten" => shorten_button(ui, pattern.days.len()) && pattern.days.pop().is_some(),
        "append" => {
            let added = append_buttons(ui, ward, ward.ward_shifts() | Code::OFF.into());
            pattern.days.extend(added.map(step));
            added.is_some()
        }
        "starts" => form::days(ui, ward, &mut pattern.starts),
        "counts" => {
            form::number(ui, text!("setup-counts"), &mut pattern.counts, -1_000_000..=1_000_000)
        }
        _ => false,
    });
}

fn block(ui: &mut Ui, ward: &Ward, codes: CodeSet, (spelling, cost): &mut (String, u32)) {
    let mut days: Vec<&str> = spelling.split_whitespace().collect();
    let length = days.len();
    let sentence = text!("setup-block-is");
    form::with_blanks(ui, &sentence, |ui, blank| match blank {
        "days" => {
            ui.label(theme::strong(&*spelling));
            false
        }
        "shorten" => shorten_button(ui, length) && days.pop().is_some(),
        "append" => {
            let added = append_buttons(ui, ward, codes);
            days.extend(added.map(|code| ward.code_text(code)));
            added.is_some()
        }
        "cost" => form::number(ui, text!("setup-cost"), cost, 0..=1_000_000),
        _ => false,
    });
    if days.len() != length {
        *spelling = days.join(" ");
    }
}

fn cost(ui: &mut Ui, ward: &Ward, code: Code, costs: &mut Vec<(String, u32)>) {
    let text = ward.code_text(code);
    let mut cost = costs.iter().find(|(code, _)| code == text).map(|&(_, cost)| cost);
    let is_changed =
        form::with_blanks(ui, &text!("setup-cost-is", shift = say::code(ward, code)), |ui, _| {
            form::optional_number(ui, text!("setup-cost-of", code = text), &mut cost, 0..=1_000_000)
        });
    if is_changed {
        costs.retain(|(code, _)| code != text);
        costs.extend(cost.map(|cost| (text.to_owned(), cost)));
    }
}
