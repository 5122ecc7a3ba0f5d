//! The form for one nurse, or for several at once.

use std::sync::Arc;

use egui::{Checkbox, Grid, Ui};

use super::{SetupPage, subheading};
use crate::app::form;
use crate::app::theme::space;
use crate::document::clipboard;
use crate::text::{Text, text};
use crate::ward::{Minutes, Named, Nurse, Row, Section, Tenths, ValueError, Ward, Workload};

const WIDTH: f32 = 210.0;

/// `chosen` holds positions in the ward's list of nurses.
pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>, chosen: &[usize]) {
    let mut nurses: Vec<Nurse> =
        chosen.iter().map(|&nurse| page.ward.nurses[nurse].clone()).collect();
    match &nurses[..] {
        [] => return drop(ui.weak(text!("setup-no-nurse-chosen"))),
        [nurse] => ui.heading(&nurse.name),
        many => ui.heading(text!("nurses", count = many.len())),
    };
    chosen.iter().for_each(|&nurse| page.error_at(ui, Section::Nurses, Some(nurse)));
    let table = |name: &str| {
        Grid::new(name).num_columns(2).min_col_width(130.0).spacing([space::M, space::S])
    };
    table("post").show(ui, |ui| post(ui, page.ward, &mut nurses));
    subheading(ui, text!("setup-skills"));
    skills(ui, page.ward, &mut nurses);
    subheading(ui, text!("setup-carried"));
    ui.weak(text!("setup-carried-hint"));
    table("carried").show(ui, |ui| {
        if let [nurse] = &nurses[..] {
            history(ui, page.ward, &nurse.id);
        }
        carried(ui, &mut nurses);
    });
    for (&at, nurse) in chosen.iter().zip(nurses) {
        if page.ward.nurses[at] != nurse {
            Arc::make_mut(&mut page.ward.nurses)[at] = nurse;
        }
    }
}

/// One row of the form. If the nurses' values differ, the field is empty. A change sets it for them
/// all.
fn row<N, T: Clone + PartialEq + Default>(
    ui: &mut Ui,
    label: Text,
    nurses: &mut [N],
    part: fn(&mut N) -> &mut T,
    field: impl FnOnce(&mut Ui, Text, &mut T) -> bool,
) {
    let first = part(&mut nurses[0]).clone();
    let is_alike = nurses.iter_mut().all(|nurse| *part(nurse) == first);
    let mut value = if is_alike { first } else { T::default() };
    ui.label(&label);
    ui.horizontal(|ui| {
        if field(ui, label, &mut value) {
            nurses.iter_mut().for_each(|nurse| part(nurse).clone_from(&value));
        }
        if !is_alike {
            ui.weak(text!("setup-varies"));
        }
    });
    ui.end_row();
}

fn post(ui: &mut Ui, ward: &Ward, nurses: &mut [Nurse]) {
    let near = ward.period.first;
    let width = if nurses.len() == 1 { WIDTH } else { WIDTH - 50.0 };
    let text = |ui: &mut Ui, name: Text, text: &mut String| form::text_field(ui, name, width, text);
    if nurses.len() == 1 {
        row(ui, text!("setup-name"), nurses, |nurse| &mut nurse.name, text);
    }
    row(ui, text!("setup-team"), nurses, |nurse| &mut nurse.team, text);
    row(ui, text!("setup-grade"), nurses, |nurse| &mut nurse.grade, text);
    row(
        ui,
        text!("setup-contract"),
        nurses,
        |nurse| &mut nurse.contract,
        |ui, name, contract| {
            let named = ward
                .names(Named::Contract)
                .into_iter()
                .map(|name| (Some(name.clone()), name.into()));
            form::pick(ui, name, contract, named.chain([(None, text!("setup-no-contract"))]))
        },
    );
    workload(ui, ward, nurses);
    row(
        ui,
        text!("setup-joins"),
        nurses,
        |nurse| &mut nurse.joins,
        |ui, name, date| form::optional_date(ui, name, date, text!("setup-already-here"), near),
    );
    row(
        ui,
        text!("setup-last-day"),
        nurses,
        |nurse| &mut nurse.leaves,
        |ui, name, date| form::optional_date(ui, name, date, text!("setup-staying"), near),
    );
    row(
        ui,
        text!("setup-bank-or-agency"),
        nurses,
        |nurse| &mut nurse.bank_cost,
        |ui, name, cost| {
            let toggled = ui.checkbox(&mut cost.is_some(), "").accessible_name(name).changed();
            if toggled {
                *cost = cost.xor(Some(20));
            }
            let Some(cost) = cost else { return toggled };
            let typed = form::with_blanks(ui, &text!("setup-bank-cost-is"), |ui, _| {
                form::number(ui, text!("setup-bank-cost"), cost, 0..=1_000_000)
            });
            typed || toggled
        },
    );
    row(
        ui,
        text!("setup-supernumerary"),
        nurses,
        |nurse| &mut nurse.supernumerary,
        |ui, name, is_extra| {
            ui.checkbox(is_extra, text!("setup-not-counted-as-cover"))
                .accessible_name(name)
                .changed()
        },
    );
}

fn workload(ui: &mut Ui, ward: &Ward, nurses: &mut [Nurse]) {
    let mut workloads: Vec<Option<Workload>> = nurses.iter().map(Nurse::workload).collect();
    row(
        ui,
        text!("setup-own-hours-a-week"),
        &mut workloads,
        |it| it,
        |ui, name, workload| {
            form::with_blanks(ui, &text!("setup-own-hours-are"), |ui, _| {
                form::workload(ui, name.clone(), workload, ward.full_time())
            })
        },
    );
    nurses.iter_mut().zip(workloads).for_each(|(nurse, workload)| nurse.set_workload(workload));
    let usual = |nurse: &Nurse| ward.minutes_owed(&Nurse { hours_owed: None, ..nurse.clone() });
    let first = usual(&nurses[0]);
    let usual = first.filter(|_| nurses.iter().all(|nurse| usual(nurse) == first));
    row(
        ui,
        text!("setup-owed-this-period"),
        nurses,
        |nurse| &mut nurse.hours_owed,
        |ui, name, owed| match usual {
            Some(usual) => form::hours_or(ui, name, owed, Minutes(usual as i32)),
            None => form::optional_hours(ui, name, owed),
        },
    );
}

fn skills(ui: &mut Ui, ward: &Ward, nurses: &mut [Nurse]) {
    if ward.skills.is_empty() {
        ui.weak(text!("setup-no-skills"));
    }
    ui.horizontal_wrapped(|ui| {
        for skill in &ward.skills {
            let holders = nurses.iter().filter(|nurse| nurse.skills.contains(skill)).count();
            let mut all = holders == nurses.len();
            let tick =
                Checkbox::new(&mut all, skill).indeterminate((1..nurses.len()).contains(&holders));
            if ui.add(tick).changed() {
                for nurse in nurses.iter_mut() {
                    nurse.skills.retain(|own| own != skill);
                    nurse.skills.extend(all.then(|| skill.clone()));
                }
            }
        }
    });
}

fn history(ui: &mut Ui, ward: &mut Ward, id: &str) {
    let mut days = ward
        .history
        .iter()
        .find(|row| row.0 == id)
        .map(|row| row.1.to_string())
        .unwrap_or_default();
    let read = |text: &str| {
        let code = |text: &str| {
            clipboard::read_code(ward, text).ok_or_else(|| clipboard::unknown_code(ward, text))
        };
        let codes: Result<Vec<&str>, Text> =
            text.split_whitespace().map(|text| Ok(ward.code_text(code(text)?))).collect();
        Ok(codes?.join(" "))
    };
    ui.label(text!("setup-last-days")).on_hover_text(text!("setup-last-days-hint"));
    if form::parsed(ui, text!("setup-last-days"), WIDTH, &mut days, String::clone, read) {
        ward.history.retain(|row| row.0 != id);
        ward.history.extend((!days.is_empty()).then(|| Row(id.to_owned(), days.into())));
    }
    ui.end_row();
}

fn carried(ui: &mut Ui, nurses: &mut [Nurse]) {
    let count = |ui: &mut Ui, name: Text, count: &mut Tenths| {
        let read = |text: &str| {
            text.trim()
                .replace(',', ".")
                .parse::<f64>()
                .map_err(|_| text!("setup-not-a-number"))?
                .try_into()
                .map_err(|error: ValueError| Text::from(error))
        };
        form::parsed(ui, name, 62.0, count, |&count| f64::from(count).to_string(), read)
    };
    row(ui, text!("setup-hours"), nurses, |nurse| &mut nurse.carried.hours, form::hours);
    row(ui, text!("setup-nights"), nurses, |nurse| &mut nurse.carried.nights, count);
    row(ui, text!("setup-weekends"), nurses, |nurse| &mut nurse.carried.weekends, count);
    row(ui, text!("setup-holidays"), nurses, |nurse| &mut nurse.carried.holidays, count);
    row(
        ui,
        text!("setup-refused-requests"),
        nurses,
        |nurse| &mut nurse.carried.refused,
        |ui, name, count| form::number(ui, name, count, 0..=999),
    );
}
