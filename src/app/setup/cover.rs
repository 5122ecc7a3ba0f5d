//! How many nurses are needed, and when.

use std::sync::Arc;

use egui::Ui;

use super::{SetupPage, add_button, entry_card, put, remove_button};
use crate::app::form;
use crate::app::theme::space;
use crate::text::{Text, say, text};
use crate::ward::{Clock, Cover, Duty, Level, Named, Priority, Section, Ward};

pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>) {
    let hint = text!("setup-cover-hint");
    page.frame(ui, text!("action-view-cover"), hint, |page, ui| {
        let is_added = add_button(ui, text!("setup-add-a-line-of-cover"));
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
                removed =
                    removed.or(remove_button(ui, text!("setup-remove-this-line")).then_some(index))
            };
            entry_card(ui, tools, |ui| {
                subject(ui, page.ward, &mut line);
                form::sentence(ui, |ui| levels(ui, &mut line));
                page.error_at(ui, Section::Cover, Some(index));
            });
            put(&mut page.ward.cover, index, Some(line));
        });
        removed.into_iter().for_each(|index| put(&mut page.ward.cover, index, None));
        form::show_end(ui, is_added);
    });
}

fn duties(ward: &Ward) -> Vec<(Duty, Text)> {
    let shifts = ward
        .ward_shifts()
        .iter()
        .map(|code| (Duty::Shift(ward.code_text(code).to_owned()), say::code(ward, code)));
    let groups = ward.names(Named::Group).into_iter().map(|group| {
        (Duty::Group(group.clone()), text!("setup-cover-group", group = say::group(&group)))
    });
    shifts.chain([(Duty::AnyShift, text!("setup-all-shifts-together"))]).chain(groups).collect()
}

fn subject(ui: &mut Ui, ward: &Ward, line: &mut Cover) {
    let (start, end) = match line.of {
        Duty::Hours(start, end) | Duty::Throughout(start, end) => (start, end),
        _ => (Clock::after_midnight(7 * 60), Clock::after_midnight(19 * 60)),
    };
    let timed = [
        (Duty::Hours(start, end), text!("setup-cover-every-moment")),
        (Duty::Throughout(start, end), text!("setup-cover-throughout")),
    ];
    let sentence = match line.of {
        Duty::Hours(..) | Duty::Throughout(..) => text!("setup-cover-line-with-times"),
        Duty::AnyShift | Duty::Shift(_) | Duty::Group(_) => text!("setup-cover-line"),
    };
    form::fill_in(ui, &sentence, |ui, blank| match (blank, &mut line.of) {
        ("duty", duty) => form::pick(
            ui,
            text!("setup-shift"),
            duty,
            duties(ward).into_iter().chain(timed.clone()),
        ),
        ("start", Duty::Hours(start, _) | Duty::Throughout(start, _)) => {
            form::clock(ui, text!("form-start"), start)
        }
        ("end", Duty::Hours(_, end) | Duty::Throughout(_, end)) => {
            form::clock(ui, text!("form-end"), end)
        }
        ("days", _) => form::days(ui, ward, &mut line.on),
        ("skill", _) => {
            let skills = ward
                .names(Named::Skill)
                .into_iter()
                .map(|skill| (Some(skill.clone()), text!("setup-cover-only-skill", skill)));
            let options = [(None, text!("setup-cover-all-nurses"))].into_iter().chain(skills);
            form::pick(ui, text!("setup-skill"), &mut line.skill, options)
        }
        _ => false,
    });
}

fn levels(ui: &mut Ui, line: &mut Cover) {
    let least = [text!("setup-cover-least"), text!("setup-cover-least-priority")];
    form::with_blanks(ui, &text!("setup-cover-least-is"), |ui, blank| {
        level(ui, blank, &least, &mut line.min, Priority::Must)
    });
    ui.add_space(space::L);

    let ideal = [text!("setup-cover-ideal"), text!("setup-cover-ideal-priority")];
    let sentence = match line.ideal {
        Some(_) => text!("setup-cover-ideal-is"),
        None => text!("setup-cover-no-ideal-is"),
    };
    form::with_blanks(ui, &sentence, |ui, blank| match (blank, line.ideal) {
        ("above", Some(Level(_, below))) => {
            let mut above = line.above_ideal.unwrap_or(below);
            let is_changed = form::priority(ui, text!("setup-cover-above-priority"), &mut above);
            if is_changed {
                line.above_ideal = (above != below).then_some(above);
            }
            is_changed
        }
        _ => level(ui, blank, &ideal, &mut line.ideal, Priority::Normal),
    });
    line.above_ideal = line.above_ideal.filter(|_| line.ideal.is_some());
    ui.add_space(space::L);

    let most = [text!("setup-cover-most"), text!("setup-cover-most-priority")];
    form::with_blanks(ui, &text!("setup-cover-most-is"), |ui, blank| {
        level(ui, blank, &most, &mut line.max, Priority::High)
    });
}

/// Draws the blank for a level's count or its priority. A level that is new gets `usual`.
fn level(
    ui: &mut Ui,
    blank: &str,
    [count_name, priority_name]: &[Text; 2],
    level: &mut Option<Level>,
    usual: Priority,
) -> bool {
    match (blank, level) {
        ("count", level) => {
            let mut count = level.map(|Level(count, _)| count);
            let is_changed = form::optional_number(ui, count_name, &mut count, 0..=2000);
            let priority = level.map_or(usual, |Level(_, priority)| priority);
            *level = count.map(|count| Level(count, priority));
            is_changed
        }
        ("priority", Some(Level(_, priority))) => form::priority(ui, priority_name, priority),
        _ => false,
    }
}
