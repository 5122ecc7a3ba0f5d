//! The ward's name, contracts and skills.

use egui::Ui;

use super::{Page, add_button, calendar, remove_button, subheading};
use crate::app::form;
use crate::ward::{Contract, Minutes, Named, Section, SkillGroup};

const NAME_WIDTH: f32 = 200.0;

pub(super) fn show(ui: &mut Ui, page: &mut Page<'_>) {
    page.frame(
        ui,
        "Ward",
        "Its period and calendar, and the contracts and skills that its nurses can have.",
        |page, ui| {
            form::sentence(ui, |ui| {
                ui.label("Name");
                form::text(ui, "Name of the ward", NAME_WIDTH, &mut page.ward.name);
                ui.label("About");
                form::text(ui, "About the ward", 2.0 * NAME_WIDTH, &mut page.ward.about);
            });
            calendar::show(ui, page);
            contracts(ui, page);
            skills(ui, page);
            skill_groups(ui, page);
        },
    );
}

/// A row for each entry of a list that the rows themselves may shorten.
pub(super) fn rows(
    ui: &mut Ui,
    page: &mut Page<'_>,
    name: &str,
    count: fn(&Page<'_>) -> usize,
    row: fn(&mut Ui, &mut Page<'_>, usize),
) {
    subheading(ui, name);
    let mut index = 0;
    while index < count(page) {
        ui.push_id((name, index), |ui| form::sentence(ui, |ui| row(ui, page, index)));
        index += 1;
    }
}

fn contracts(ui: &mut Ui, page: &mut Page<'_>) {
    rows(
        ui,
        page,
        "Contracts",
        |page| page.ward.contracts.len(),
        |ui, page, index| {
            let mut contract = page.ward.contracts[index].clone();
            page.name_field(
                ui,
                "Name of the contract",
                NAME_WIDTH,
                Named::Contract,
                &mut contract.name,
            );
            form::optional_hours(ui, "Hours a week", &mut contract.weekly_hours);
            ui.label("hours a week");
            page.ward.contracts[index] = contract.clone();
            if remove_button(ui, &format!("Remove {}", contract.name)) {
                page.remove(&contract.name, |ward| drop(ward.contracts.remove(index)));
            }
            page.error_at(ui, Section::Contracts, Some(index));
        },
    );
    if add_button(ui, "Add a contract") {
        let name = page.ward.fresh_name(Named::Contract, "Part time");
        page.ward.contracts.push(Contract { name, weekly_hours: Some(Minutes::hours(30)) });
    }
}

fn skills(ui: &mut Ui, page: &mut Page<'_>) {
    rows(
        ui,
        page,
        "Skills",
        |page| page.ward.skills.len(),
        |ui, page, index| {
            let mut skill = page.ward.skills[index].clone();
            page.name_field(ui, "Name of the skill", NAME_WIDTH, Named::Skill, &mut skill);
            page.ward.skills[index].clone_from(&skill);
            if remove_button(ui, &format!("Remove {skill}")) {
                page.remove(&skill, |ward| drop(ward.skills.remove(index)));
            }
        },
    );
    if add_button(ui, "Add a skill") {
        page.ward.skills.push(page.ward.fresh_name(Named::Skill, "New skill"));
    }
}

fn skill_groups(ui: &mut Ui, page: &mut Page<'_>) {
    rows(
        ui,
        page,
        "Groups of skills and grades",
        |page| page.ward.skill_groups.len(),
        |ui, page, index| {
            let mut group = page.ward.skill_groups[index].clone();
            page.name_field(ui, "Name of the group", NAME_WIDTH, Named::Skill, &mut group.name);
            ui.label("is any of");
            let members =
                page.ward.names(Named::Skill).into_iter().skip(page.ward.skill_groups.len());
            let members: Vec<(String, String)> = members.map(|name| (name.clone(), name)).collect();
            form::several(ui, "Members", "nothing yet", &mut group.any_of, &members);
            page.ward.skill_groups[index] = group.clone();
            if remove_button(ui, &format!("Remove {}", group.name)) {
                page.remove(&group.name, |ward| drop(ward.skill_groups.remove(index)));
            }
            page.error_at(ui, Section::SkillGroups, Some(index));
        },
    );
    if add_button(ui, "Add a group") {
        let name = page.ward.fresh_name(Named::Skill, "Senior");
        page.ward.skill_groups.push(SkillGroup { name, any_of: Vec::new() });
    }
}
