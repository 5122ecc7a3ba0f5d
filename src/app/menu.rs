//! The menu bar, with the open ward's name.

use egui::{Align, Label, Layout, MenuBar, RichText, Ui};

use super::action::{Action, ENTRIES, Entry, FileAction, HelpAction, Tab, ViewAction};
use super::command::{Command, Destination};
use super::desk::Desk;
use super::outbox::Outbox;
use super::theme::{self, space};
use super::widgets;
use super::words::file_name;
use crate::document::Settings;
use crate::samples;
use crate::text::{say, text};

pub fn show(ui: &mut Ui, desk: Option<&Desk>, settings: &Settings, out: &mut Outbox) {
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.spacing_mut().button_padding.x = space::M;
        for entries in ENTRIES.chunk_by(|a, b| a.action.menu() == b.action.menu()) {
            if let Some(title) = entries[0].action.menu() {
                ui.menu_button(title, |ui| menu(ui, entries, settings, out));
            }
        }
        let Some(desk) = desk else { return };
        let ward = &desk.document.sheet().ward;
        ui.add_space(space::L);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            out.tool(ui, ViewAction::Problems);
            out.tool(ui, HelpAction::Legend);
            ui.add_space(space::M);
            tabs(ui, desk, out);
            ui.add_space(space::M);
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let mut title = egui::text::LayoutJob::default();
                let period = RichText::new(say::period(ward.period)).weak();
                for text in [theme::strong(&ward.name), RichText::new("   "), period] {
                    text.append_to(
                        &mut title,
                        ui.style(),
                        egui::FontSelection::Default,
                        Align::Center,
                    );
                }
                let title = (ui.available_width() > space::XL)
                    .then(|| ui.add(Label::new(title).truncate()));
                title
                    .filter(|_| !ward.about.is_empty())
                    .map(|title| title.on_hover_text(&ward.about));
            });
        });
    });
}

/// From the right.
fn tabs(ui: &mut Ui, desk: &Desk, out: &mut Outbox) {
    let accent = theme::Palette::of(ui).accent;
    let current = desk.tab;
    for entry in ENTRIES.iter().rev() {
        let Action::Go(tab) = entry.action else { continue };
        // Most head nurses never compare methods, and the bar is short of room.
        if tab == Tab::Compare && tab != current && desk.held.is_none() {
            continue;
        }
        let label = RichText::new(&entry.name);
        let button = ui.button(if tab == current { label.color(accent) } else { label });
        if tab == current {
            ui.painter().hline(
                button.rect.x_range().shrink(space::S),
                button.rect.bottom() - 1.0,
                (2.0, accent),
            );
        }
        if button.accessible_name(text!("window-view-tab", name = &entry.name)).clicked() {
            out.ask(tab);
        }
    }
}

fn menu(ui: &mut Ui, entries: &[Entry], settings: &Settings, out: &mut Outbox) {
    widgets::tighten_menu(ui);
    for entry in entries {
        if entry.starts_group {
            ui.separator();
        }
        out.menu_item(ui, entry.action);
        if entry.action == FileAction::Open.into() {
            other_wards(ui, settings, out);
        }
    }
}

fn other_wards(ui: &mut Ui, settings: &Settings, out: &mut Outbox) {
    ui.add_enabled_ui(!settings.recent.is_empty(), |ui| {
        ui.menu_button(text!("window-open-recent"), |ui| {
            widgets::tighten_menu(ui);
            for file in &settings.recent {
                if ui.button(file_name(file)).on_hover_text(file.display().to_string()).clicked() {
                    out.send(Command::Leave(Destination::File(file.clone())));
                }
            }
        });
    });
    ui.menu_button(text!("window-open-a-sample"), |ui| {
        widgets::tighten_menu(ui);
        for (index, sample) in samples::ALL.iter().enumerate() {
            if sample.from_paper && samples::ALL[..index].iter().all(|other| !other.from_paper) {
                ui.separator();
                ui.weak(text!("window-from-research-papers"));
            }
            if ui.button(&sample.title).clicked() {
                out.send(Command::Leave(Destination::Sample(index)));
            }
        }
    });
}
