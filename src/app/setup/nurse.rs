//! The form for one nurse, or for several at once.

use std::sync::Arc;

use egui::{Checkbox, Grid, Ui};

use super::{Page, subheading};
use crate::app::form;
use crate::app::theme::space;
use crate::document::clipboard;
use crate::ward::words::counted;
use crate::ward::{Named, Nurse, Row, Section, Tenths, Ward};

const WIDTH: f32 = 210.0;

/// `chosen` are positions.
pub(super) fn show(ui: &mut Ui, page: &mut Page<'_>, chosen: &[usize]) {
    let mut nurses: Vec<Nurse> =
        chosen.iter().map(|&nurse| page.ward.nurses[nurse].clone()).collect();
    match &nurses[..] {
        [] => return drop(ui.weak("Choose a nurse in the list, or add one.")),
        [nurse] => ui.heading(&nurse.name),
        many => ui.heading(counted(many.len(), "nurse")),
    };
    chosen.iter().for_each(|&nurse| page.error_at(ui, Section::Nurses, Some(nurse)));
    let table = |name: &str| {
        Grid::new(name).num_columns(2).min_col_width(130.0).spacing([space::M, space::S])
    };
    table("post").show(ui, |ui| post(ui, page.ward, &mut nurses));
    subheading(ui, "Skills");
    skills(ui, page.ward, &mut nurses);
    subheading(ui, "Carried from the last period");
    ui.weak("Start next period fills these in. Above her share is plus, below it minus.");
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

/// One row of the form. Where the nurses differ it shows blank, and a change sets them all.
fn row<T: Clone + PartialEq + Default>(
    ui: &mut Ui,
    label: &str,
    nurses: &mut [Nurse],
    part: fn(&mut Nurse) -> &mut T,
    field: impl FnOnce(&mut Ui, &str, &mut T) -> bool,
) {
    let first = part(&mut nurses[0]).clone();
    let is_alike = nurses.iter_mut().all(|nurse| *part(nurse) == first);
    let mut value = if is_alike { first } else { T::default() };
    ui.label(label);
    ui.horizontal(|ui| {
        if field(ui, label, &mut value) {
            nurses.iter_mut().for_each(|nurse| part(nurse).clone_from(&value));
        }
        if !is_alike {
            ui.weak("varies");
        }
    });
    ui.end_row();
}

fn post(ui: &mut Ui, ward: &Ward, nurses: &mut [Nurse]) {
    let (near, width) = (ward.period.first, if nurses.len() == 1 { WIDTH } else { WIDTH - 50.0 });
    let text = |ui: &mut Ui, name: &str, text: &mut String| form::text(ui, name, width, text);
    if nurses.len() == 1 {
        row(ui, "Name", nurses, |nurse| &mut nurse.name, text);
    }
    row(ui, "Team", nurses, |nurse| &mut nurse.team, text);
    row(ui, "Grade", nurses, |nurse| &mut nurse.grade, text);
    row(
        ui,
        "Contract",
        nurses,
        |nurse| &mut nurse.contract,
        |ui, name, contract| {
            let named =
                ward.names(Named::Contract).into_iter().map(|name| (Some(name.clone()), name));
            form::pick(ui, name, contract, named.chain([(None, "None".to_owned())]))
        },
    );
    row(
        ui,
        "Own hours a week",
        nurses,
        |nurse| &mut nurse.weekly_hours,
        |ui, name, hours| {
            let changed = form::optional_hours(ui, name, hours);
            ui.weak("if not her contract's");
            changed
        },
    );
    row(
        ui,
        "Joins",
        nurses,
        |nurse| &mut nurse.joins,
        |ui, name, date| form::optional_date(ui, name, date, "Already here", near),
    );
    row(
        ui,
        "Last day",
        nurses,
        |nurse| &mut nurse.leaves,
        |ui, name, date| form::optional_date(ui, name, date, "Staying", near),
    );
    row(
        ui,
        "Bank or agency",
        nurses,
        |nurse| &mut nurse.bank_cost,
        |ui, name, cost| {
            let toggled = ui.checkbox(&mut cost.is_some(), "").accessible_name(name).changed();
            if toggled {
                *cost = cost.xor(Some(20));
            }
            let Some(cost) = cost else { return toggled };
            ui.label("penalty a shift");
            form::number(ui, "Penalty a shift", cost, 0..=1_000_000) || toggled
        },
    );
    row(
        ui,
        "Supernumerary",
        nurses,
        |nurse| &mut nurse.supernumerary,
        |ui, name, is_extra| {
            ui.checkbox(is_extra, "not counted as cover").accessible_name(name).changed()
        },
    );
}

fn skills(ui: &mut Ui, ward: &Ward, nurses: &mut [Nurse]) {
    if ward.skills.is_empty() {
        ui.weak("The ward has no skills yet. Add them under Ward, or go by grades.");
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
        let codes: Result<Vec<&str>, String> =
            text.split_whitespace().map(|text| Ok(ward.code_text(code(text)?))).collect();
        Ok(codes?.join(" "))
    };
    ui.label("Last days").on_hover_text(
        "Her codes up to the eve of the period, with spaces between, as in E E - - N",
    );
    if form::parsed(ui, "Last days", WIDTH, &mut days, String::clone, read) {
        ward.history.retain(|row| row.0 != id);
        ward.history.extend((!days.is_empty()).then(|| Row(id.to_owned(), days.into())));
    }
    ui.end_row();
}

fn carried(ui: &mut Ui, nurses: &mut [Nurse]) {
    let count = |ui: &mut Ui, name: &str, count: &mut Tenths| {
        let read = |text: &str| {
            text.trim()
                .replace(',', ".")
                .parse::<f64>()
                .map_err(|_| "Give a number, as in -1.5.".to_owned())?
                .try_into()
                .map_err(|error: crate::ward::ValueError| error.to_string())
        };
        form::parsed(ui, name, 62.0, count, |&count| f64::from(count).to_string(), read)
    };
    row(
        ui,
        "Hours",
        nurses,
        |nurse| &mut nurse.carried.hours,
        |ui, name, hours| form::hours(ui, name, hours),
    );
    row(ui, "Nights", nurses, |nurse| &mut nurse.carried.nights, count);
    row(ui, "Weekends", nurses, |nurse| &mut nurse.carried.weekends, count);
    row(ui, "Holidays", nurses, |nurse| &mut nurse.carried.holidays, count);
    row(
        ui,
        "Refused requests",
        nurses,
        |nurse| &mut nurse.carried.refused,
        |ui, name, count| form::number(ui, name, count, 0..=999),
    );
}
