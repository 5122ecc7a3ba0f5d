//! How many nurses are needed, and when.

use std::sync::Arc;

use egui::Ui;

use super::{Page, add_button, entry_card, put, remove_button};
use crate::app::form;
use crate::app::theme::space;
use crate::ward::words::capitalised;
use crate::ward::{Clock, Cover, Duty, Level, Named, Priority, Section, Ward};

pub(super) fn show(ui: &mut Ui, page: &mut Page<'_>) {
    let hint = "How many nurses each shift needs. A line for certain days replaces the general one on those days. Leave a number blank for no limit.";
    page.frame(ui, "Cover", hint, |page, ui| {
        let is_added = add_button(ui, "Add a line of cover");
        if is_added {
            let mut duties = duties(page.ward).into_iter().map(|(duty, _)| duty);
            let of = duties
                .find(|duty| page.ward.cover.iter().all(|line| line.of != *duty))
                .unwrap_or_default();
            let line = Cover { of, min: Some(Level(1, Priority::Must)), ..Cover::default() };
            Arc::make_mut(&mut page.ward.cover).push(line);
        }
        let mut removed = None;
        form::long_list(ui, 0..page.ward.cover.len(), |ui, index| {
            let mut line = page.ward.cover[index].clone();
            let tools = |ui: &mut Ui| {
                removed = removed.or(remove_button(ui, "Remove this line").then_some(index))
            };
            entry_card(ui, tools, |ui| {
                form::sentence(ui, |ui| subject(ui, page.ward, &mut line));
                form::sentence(ui, |ui| levels(ui, &mut line));
                page.error_at(ui, Section::Cover, Some(index));
            });
            put(&mut page.ward.cover, index, Some(line));
        });
        removed.into_iter().for_each(|index| put(&mut page.ward.cover, index, None));
        form::show_end(ui, is_added);
    });
}

fn duties(ward: &Ward) -> Vec<(Duty, String)> {
    let shifts = ward
        .ward_shifts()
        .iter()
        .map(|code| (Duty::Shift(ward.code_text(code).to_owned()), ward.say_code(code).to_owned()));
    let groups = ward
        .names(Named::Group)
        .into_iter()
        .map(|group| (Duty::Group(group.clone()), format!("{} together", capitalised(&group))));
    shifts.chain([(Duty::AnyShift, "All shifts together".to_owned())]).chain(groups).collect()
}

fn subject(ui: &mut Ui, ward: &Ward, line: &mut Cover) {
    let (start, end) = match line.of {
        Duty::Hours(start, end) | Duty::Throughout(start, end) => (start, end),
        _ => (Clock::after_midnight(7 * 60), Clock::after_midnight(19 * 60)),
    };
    let timed = [
        (Duty::Hours(start, end), "At every moment from"),
        (Duty::Throughout(start, end), "On one shift all the way from"),
    ];
    form::pick(
        ui,
        "Shift",
        &mut line.of,
        duties(ward).into_iter().chain(timed.map(|(duty, words)| (duty, words.to_owned()))),
    );
    if let Duty::Hours(start, end) | Duty::Throughout(start, end) = &mut line.of {
        form::clock(ui, "Start", start);
        ui.label("to");
        form::clock(ui, "End", end);
    }
    form::days(ui, ward, &mut line.on);
    ui.label("counting");
    let skills = ward
        .names(Named::Skill)
        .into_iter()
        .map(|skill| (Some(skill.clone()), format!("only {skill} nurses")));
    form::pick(
        ui,
        "Skill",
        &mut line.skill,
        [(None, "all nurses".to_owned())].into_iter().chain(skills),
    );
}

fn levels(ui: &mut Ui, line: &mut Cover) {
    level(ui, "At least", &mut line.min, Priority::Must);
    level(ui, "Ideally", &mut line.ideal, Priority::Normal);
    match line.ideal {
        None => line.above_ideal = None,
        Some(Level(_, below)) => {
            let mut above = line.above_ideal.unwrap_or(below);
            ui.label("and no more");
            if form::priority(ui, "Priority of not exceeding the ideal", &mut above) {
                line.above_ideal = (above != below).then_some(above);
            }
            ui.add_space(space::L);
        }
    }
    level(ui, "At most", &mut line.max, Priority::High);
}

fn level(ui: &mut Ui, name: &str, level: &mut Option<Level>, usual: Priority) {
    let mut count = level.map(|Level(count, _)| count);
    ui.label(name);
    if form::optional_number(ui, name, &mut count, 0..=2000) {
        *level =
            count.map(|count| Level(count, level.map_or(usual, |Level(_, priority)| priority)));
    }
    if let Some(Level(_, priority)) = level {
        form::priority(ui, &format!("Priority of {}", name.to_lowercase()), priority);
    }
    if name != "Ideally" || level.is_none() {
        ui.add_space(space::L);
    }
}
