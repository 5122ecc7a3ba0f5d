//! The menu bar, with the open ward's name.

use egui::{Align, Label, Layout, MenuBar, RichText, Ui};

use super::action::{ACTIONS, Action, ActionInfo, FileAction, HelpAction, Tab, ViewAction};
use super::command::{Command, Destination};
use super::outbox::Outbox;
use super::theme::{self, space};
use super::widgets;
use super::words::file_name;
use super::workspace::Workspace;
use crate::document::Settings;
use crate::samples;
use crate::text::{say, text};

pub fn show(ui: &mut Ui, workspace: Option<&Workspace>, settings: &Settings, out: &mut Outbox) {
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.spacing_mut().button_padding.x = space::M;
        for actions in ACTIONS.chunk_by(|a, b| a.action.menu() == b.action.menu()) {
            if let Some(title) = actions[0].action.menu() {
                ui.menu_button(title, |ui| menu(ui, actions, settings, out));
            }
        }
        let Some(workspace) = workspace else { return };
        let ward = &workspace.document.scored().ward;
        ui.add_space(space::L);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            out.tool(ui, ViewAction::Problems);
            out.tool(ui, HelpAction::Legend);
            ui.add_space(space::M);
            tabs(ui, workspace, out);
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

/// The tabs of the views, laid out from right to left.
fn tabs(ui: &mut Ui, workspace: &Workspace, out: &mut Outbox) {
    let accent = theme::Palette::of(ui).accent;
    let current = workspace.tab;
    for info in ACTIONS.iter().rev() {
        let Action::Go(tab) = info.action else { continue };
        // Most head nurses never compare methods, and the bar is short of room.
        if tab == Tab::Compare && tab != current && workspace.method_comparison.is_none() {
            continue;
        }
        let label = RichText::new(&info.name);
        let button = ui.button(if tab == current { label.color(accent) } else { label });
        if tab == current {
            ui.painter().hline(
                button.rect.x_range().shrink(space::S),
                button.rect.bottom() - 1.0,
                (2.0, accent),
            );
        }
        if button.accessible_name(text!("window-view-tab", name = &info.name)).clicked() {
            out.ask(tab);
        }
    }
}

fn menu(ui: &mut Ui, actions: &[ActionInfo], settings: &Settings, out: &mut Outbox) {
    widgets::tighten_menu(ui);
    for info in actions {
        if info.starts_group {
            ui.separator();
        }
        out.menu_item(ui, info.action);
        if info.action == FileAction::Open.into() {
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
