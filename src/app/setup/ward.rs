//! The ward's name, contracts and skills.

use egui::Ui;

use super::{SetupPage, add_button, calendar, entry_rows, holidays, hours, nights, remove_button};
use crate::app::form;
use crate::text::{Text, text};
use crate::ward::{Contract, Minutes, Named, Section, SkillGroup};

const NAME_WIDTH: f32 = 200.0;

pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>) {
    page.frame(ui, text!("action-view-ward"), text!("setup-ward-hint"), |page, ui| {
        form::fill_in(ui, &text!("setup-ward-is"), |ui, blank| match blank {
            "name" => {
                form::text_field(ui, text!("form-ward-name"), NAME_WIDTH, &mut page.ward.name)
            }
            "about" => form::text_field(
                ui,
                text!("setup-about-the-ward"),
                2.0 * NAME_WIDTH,
                &mut page.ward.about,
            ),
            _ => false,
        });
        calendar::show(ui, page);
        holidays::show(ui, page);
        nights::show(ui, page);
        contracts(ui, page);
        hours::show(ui, page);
        skills(ui, page);
        skill_groups(ui, page);
    });
}

fn contracts(ui: &mut Ui, page: &mut SetupPage<'_>) {
    entry_rows(
        ui,
        page,
        text!("setup-contracts"),
        |page| page.ward.contracts.len(),
        |ui, page, index| {
            let mut contract = page.ward.contracts[index].clone();
            form::with_blanks(ui, &text!("setup-contract-is"), |ui, blank| match blank {
                "name" => page.name_field(
                    ui,
                    text!("setup-name-of-the-contract"),
                    NAME_WIDTH,
                    Named::Contract,
                    &mut contract.name,
                ),
                "hours" => form::optional_hours(
                    ui,
                    text!("setup-hours-a-week"),
                    &mut contract.weekly_hours,
                ),
                _ => false,
            });
            page.ward.contracts[index] = contract.clone();
            if remove_button(ui, text!("window-remove-named", name = &contract.name)) {
                page.remove(&contract.name, |ward| drop(ward.contracts.remove(index)));
            }
            page.error_at(ui, Section::Contracts, Some(index));
        },
    );
    if add_button(ui, text!("setup-add-a-contract")) {
        let name =
            page.ward.fresh_name(Named::Contract, &text!("document-new-part-time").to_string());
        page.ward.contracts.push(Contract { name, weekly_hours: Some(Minutes::hours(30)) });
    }
}

fn skills(ui: &mut Ui, page: &mut SetupPage<'_>) {
    entry_rows(
        ui,
        page,
        text!("setup-skills"),
        |page| page.ward.skills.len(),
        |ui, page, index| {
            let mut skill = page.ward.skills[index].clone();
            page.name_field(
                ui,
                text!("setup-name-of-the-skill"),
                NAME_WIDTH,
                Named::Skill,
                &mut skill,
            );
            page.ward.skills[index].clone_from(&skill);
            if remove_button(ui, text!("window-remove-named", name = &skill)) {
                page.remove(&skill, |ward| drop(ward.skills.remove(index)));
            }
        },
    );
    if add_button(ui, text!("setup-add-a-skill")) {
        page.ward
            .skills
            .push(page.ward.fresh_name(Named::Skill, &text!("setup-new-skill").to_string()));
    }
}

fn skill_groups(ui: &mut Ui, page: &mut SetupPage<'_>) {
    entry_rows(
        ui,
        page,
        text!("setup-groups-of-skills-and-grades"),
        |page| page.ward.skill_groups.len(),
        |ui, page, index| {
            let mut group = page.ward.skill_groups[index].clone();
            form::with_blanks(ui, &text!("setup-group-is"), |ui, blank| match blank {
                "name" => page.name_field(
                    ui,
                    text!("setup-name-of-the-group"),
                    NAME_WIDTH,
                    Named::Skill,
                    &mut group.name,
                ),
                "members" => {
                    let members = page
                        .ward
                        .names(Named::Skill)
                        .into_iter()
                        .skip(page.ward.skill_groups.len());
                    let members: Vec<(String, Text)> =
                        members.map(|name| (name.clone(), name.into())).collect();
                    form::several(
                        ui,
                        text!("setup-members"),
                        text!("setup-nothing-yet"),
                        &mut group.any_of,
                        &members,
                    )
                }
                _ => false,
            });
            page.ward.skill_groups[index] = group.clone();
            if remove_button(ui, text!("window-remove-named", name = &group.name)) {
                page.remove(&group.name, |ward| drop(ward.skill_groups.remove(index)));
            }
            page.error_at(ui, Section::SkillGroups, Some(index));
        },
    );
    if add_button(ui, text!("setup-add-a-group")) {
        let name = page.ward.fresh_name(Named::Skill, &text!("setup-new-skill-group").to_string());
        page.ward.skill_groups.push(SkillGroup { name, any_of: Vec::new() });
    }
}
