//! The toolbar: a row for the search, and a row for working by hand.

mod by_hand;
mod method;
mod search;

use egui::{Response, Sense, Ui, vec2};

use super::action::{OutputAction, ReplanAction};
use super::command::Tool;
use super::outbox::Outbox;
use super::theme::{CONTROL_HEIGHT, space};
use super::widgets;
use crate::document::{Document, Settings};
use crate::text::Text;

/// Below this width, some tools move to the second row so that the first does not wrap.
const NARROW: f32 = 1040.0;

pub fn show(ui: &mut Ui, document: &Document, tool: Tool, settings: &Settings, out: &mut Outbox) {
    let ward = &document.scored().ward;
    ui.spacing_mut().item_spacing = vec2(space::S, space::S);
    let is_narrow = ui.content_rect().width() < NARROW;
    ui.horizontal_wrapped(|ui| {
        search::show(ui, ward, settings, is_narrow, out);
        if !is_narrow {
            results(ui, out);
        }
    });
    ui.horizontal_wrapped(|ui| {
        by_hand::show(ui, ward, tool, out);
        if is_narrow {
            results(ui, out);
        }
    });
}

fn results(ui: &mut Ui, out: &mut Outbox) {
    divider(ui);
    out.tool(ui, ReplanAction::Versions);
    out.tool(ui, OutputAction::Publish);
}

fn divider(ui: &mut Ui) {
    let (rect, _) = ui.allocate_exact_size(vec2(space::M + 1.0, CONTROL_HEIGHT), Sense::hover());
    let stroke = ui.visuals().widgets.inactive.bg_stroke;
    ui.painter().vline(rect.center().x, rect.y_range().shrink(space::S), stroke);
}

/// A drop-down list that wraps to the next line if it does not fit, which egui's does not.
fn list(
    ui: &mut Ui,
    name: Text,
    shown: Text,
    is_enabled: bool,
    items: impl FnOnce(&mut Ui),
) -> Response {
    let font = egui::TextStyle::Button.resolve(ui.style());
    let width = widgets::one_line(ui.painter(), &shown, font, f32::INFINITY).size().x
        + space::XL
        + space::S;
    if width > ui.available_size_before_wrap().x {
        ui.end_row();
    }
    let list = ui.add_enabled_ui(is_enabled, |ui| {
        widgets::combo(&name, shown).width(0.0).wrap_mode(egui::TextWrapMode::Extend).show_ui(
            ui,
            |ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                items(ui);
            },
        )
    });
    list.inner.response.accessible_name(name)
}
