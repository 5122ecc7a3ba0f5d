//! The list of nurses.

use std::sync::Arc;

use egui::{Button, Frame, Label, Panel, ScrollArea, Sense, Ui};
use egui_extras::{Column, TableBuilder};

use super::{SetupPage, add_button, nurse};
use crate::app::command::Command;
use crate::app::theme::{self, CONTROL_HEIGHT, Icon, Palette, space};
use crate::app::{form, widgets};
use crate::text::{Joiner, Text, say, text};
use crate::ward::{Nurse, Ward, Workload};

#[derive(Default)]
pub struct StaffPage {
    /// The ids of the chosen nurses.
    chosen: Vec<String>,
    /// The row from which Shift extends the choice.
    anchor: usize,
    shows_last: bool,
}

impl StaffPage {
    pub(super) fn show(&mut self, ui: &mut Ui, page: &mut SetupPage<'_>) {
        let frame = Frame::new()
            .fill(Palette::of(ui).surface)
            .inner_margin(theme::margin(space::L, space::M));
        Panel::right("nurse").frame(frame).resizable(false).exact_size(400.0).show(ui, |ui| {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                ui.push_id(&self.chosen, |ui| nurse::show(ui, page, &self.positions(page.ward)));
            });
        });
        Frame::new().inner_margin(theme::margin(space::L, space::M)).show(ui, |ui| {
            page.heading(ui, text!("action-view-staff"), text!("setup-staff-hint"));
            ui.horizontal_wrapped(|ui| self.tools(ui, page));
            self.table(ui, page.ward);
        });
    }

    fn positions(&self, ward: &Ward) -> Vec<usize> {
        ward.nurses_where(|nurse| self.chosen.contains(&nurse.id))
    }

    fn tools(&mut self, ui: &mut Ui, page: &mut SetupPage<'_>) {
        if add_button(ui, text!("setup-add-a-nurse")) {
            let contract = page.ward.contracts.first().map(|contract| contract.name.clone());
            page.ward.add_nurse(Nurse {
                name: text!("setup-new-nurse").to_string(),
                contract,
                ..Nurse::default()
            });
            self.chosen =
                page.ward.nurses.last().map(|nurse| nurse.id.clone()).into_iter().collect();
            self.shows_last = true;
            form::focus_next_field(ui);
        }
        if ui.button(text!("setup-paste-names")).clicked() {
            page.out.send(Command::AskForNames);
        }
        let chosen = self.positions(page.ward);
        let count = page.ward.nurses.len();
        if ui
            .add_enabled(
                chosen.first().is_some_and(|&first| first > 0),
                Button::new(text!("setup-move-up")),
            )
            .clicked()
        {
            chosen.iter().for_each(|&at| Arc::make_mut(&mut page.ward.nurses).swap(at, at - 1));
        }
        if ui
            .add_enabled(
                chosen.last().is_some_and(|&last| last + 1 < count),
                Button::new(text!("setup-move-down")),
            )
            .clicked()
        {
            chosen
                .iter()
                .rev()
                .for_each(|&at| Arc::make_mut(&mut page.ward.nurses).swap(at, at + 1));
        }
        let remove = ui.add_enabled(
            !chosen.is_empty(),
            widgets::flat(Some(Icon::REMOVE), text!("window-remove")),
        );
        if remove.accessible_name(text!("setup-remove-from-the-staff")).clicked() {
            let what = if chosen.len() > 3 {
                text!("nurses", count = chosen.len())
            } else {
                say::nurses(page.ward, &chosen, Joiner::And)
            };
            page.remove(&what, |ward| {
                Arc::make_mut(&mut ward.nurses).retain(|nurse| !self.chosen.contains(&nurse.id))
            });
        }
    }

    fn table(&mut self, ui: &mut Ui, ward: &Ward) {
        let modifiers = ui.input(|input| input.modifiers);
        let ids =
            |nurses: &[Nurse]| nurses.iter().map(|nurse| nurse.id.clone()).collect::<Vec<String>>();
        ui.spacing_mut().item_spacing.y = 0.0;
        let width = (ui.available_width() - CONTROL_HEIGHT - 7.0 * space::M) / 12.0;
        let mut table = TableBuilder::new(ui)
            .sense(Sense::CLICK)
            .auto_shrink(false)
            .column(Column::exact(CONTROL_HEIGHT));
        for share in [3.0, 1.5, 1.5, 2.0, 1.5, 2.5] {
            table = table.column(Column::exact(share * width).clip(true));
        }
        if std::mem::take(&mut self.shows_last) {
            table = table.scroll_to_row(ward.nurses.len().saturating_sub(1), None);
        }
        let table = table.cell_layout(egui::Layout::left_to_right(egui::Align::Center)).header(
            CONTROL_HEIGHT,
            |mut row| {
                row.col(|ui| {
                    let mut all =
                        !ward.nurses.is_empty() && self.positions(ward).len() == ward.nurses.len();
                    if ui
                        .checkbox(&mut all, "")
                        .accessible_name(text!("setup-choose-everyone"))
                        .changed()
                    {
                        self.chosen = if all { ids(&ward.nurses) } else { Vec::new() };
                    }
                });
                for title in [
                    text!("setup-name"),
                    text!("setup-team"),
                    text!("setup-grade"),
                    text!("setup-contract"),
                    text!("setup-hours"),
                    text!("setup-skills"),
                ] {
                    row.col(|ui| drop(ui.label(theme::strong(title))));
                }
            },
        );
        table.body(|body| {
            body.rows(CONTROL_HEIGHT, ward.nurses.len(), |mut row| {
                let index = row.index();
                let nurse = &ward.nurses[row.index()];
                let is_chosen = self.chosen.contains(&nurse.id);
                let mut is_toggled = false;
                row.set_selected(is_chosen);
                row.col(|ui| {
                    let tick = ui.checkbox(&mut { is_chosen }, "");
                    is_toggled = tick
                        .accessible_name(text!("setup-choose-nurse", name = &nurse.name))
                        .changed();
                });
                let hours = nurse
                    .workload()
                    .or(ward.weekly_hours(nurse).map(Workload::Hours))
                    .map(|it| it.to_string())
                    .unwrap_or_default();
                let contract = nurse.contract.clone().unwrap_or_default();
                for text in [
                    &nurse.name,
                    &nurse.team,
                    &nurse.grade,
                    &contract,
                    &hours,
                    &Text::list(&nurse.skills, Joiner::Commas).to_string(),
                ] {
                    row.col(|ui| drop(ui.add(Label::new(text).truncate())));
                }
                let is_clicked = row.response().clicked();
                if is_toggled || (is_clicked && modifiers.command) {
                    self.chosen.retain(|id| *id != nurse.id);
                    self.chosen.extend((!is_chosen).then(|| nurse.id.clone()));
                } else if is_clicked {
                    self.anchor = if modifiers.shift {
                        self.anchor.min(ward.nurses.len() - 1)
                    } else {
                        index
                    };
                    self.chosen =
                        ids(&ward.nurses[self.anchor.min(index)..=self.anchor.max(index)]);
                }
            });
        });
    }
}
