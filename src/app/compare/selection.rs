//! Choosing what to compare.

use egui::{Frame, Panel, ScrollArea, Ui, vec2};

use crate::app::action::{Action, CompareAction};
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::side_panel::method;
use crate::app::theme::{self, CONTROL_HEIGHT, Icon, space};
use crate::app::{form, widgets};
use crate::document::Settings;
use crate::solve::{self, FAMILIES, Family, Solver};
use crate::text::text;

pub fn show(ui: &mut Ui, settings: &Settings, out: &mut Outbox) {
    let frame = Frame::new().inner_margin(theme::margin(0.0, space::M));
    Panel::bottom("run").frame(frame).show(ui, |ui| effort(ui, settings, out));
    ui.label(theme::strong(text!("comparing-methods")));
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        FAMILIES.iter().for_each(|each| family(ui, each, settings, out));
    });
}

/// A family of methods. Its tick box selects the first, and its arrow shows all the variants.
fn family(ui: &mut Ui, family: &'static Family, settings: &Settings, out: &mut Outbox) {
    let id = ui.make_persistent_id(family.methods[0].name());
    let mut is_open = ui.data(|data| data.get_temp(id)).unwrap_or(false);
    let chosen = || family.methods.iter().copied().filter(|&method| settings.is_compared(method));
    ui.horizontal(|ui| {
        let mut is_on = chosen().next().is_some();
        if ui.checkbox(&mut is_on, &family.title).on_hover_text(&family.about).changed() {
            let changed = if is_on { vec![family.methods[0]] } else { chosen().collect() };
            changed.iter().for_each(|method| out.send(Command::Compared(method.name(), is_on)));
        }
        if chosen().count() > 1 {
            ui.weak(text!("window-times", count = chosen().count()));
        }
        if family.methods.len() > 1 || !family.methods[0].parameters().is_empty() {
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                ui.add_space(space::M);
                let more = widgets::icon_button(Icon::MORE).selected(is_open);
                let more = ui
                    .add(more)
                    .accessible_name(text!("comparing-variants-of", family = &family.title));
                is_open ^= more.on_hover_text(text!("comparing-variants")).clicked();
            });
        }
    });
    ui.data_mut(|data| data.insert_temp(id, is_open));
    if is_open {
        ui.indent(id, |ui| {
            family.methods.iter().for_each(|&each| variant(ui, each, settings, out))
        });
    }
}

fn variant(ui: &mut Ui, solver: &'static dyn Solver, settings: &Settings, out: &mut Outbox) {
    let mut is_on = settings.is_compared(solver);
    let tick = ui.checkbox(&mut is_on, solver.title()).accessible_name(solve::full_title(solver));
    if tick.on_hover_text(solver.about()).changed() {
        out.send(Command::Compared(solver.name(), is_on));
    }
    if is_on && !solver.parameters().is_empty() {
        ui.indent(solver.name(), |ui| {
            ui.spacing_mut().item_spacing.y = space::XS;
            for parameter in solver.parameters() {
                method::parameter(ui, solver, parameter, settings, out);
            }
        });
    }
}

fn effort(ui: &mut Ui, settings: &Settings, out: &mut Outbox) {
    let mut runs = settings.runs;
    let mut seconds = settings.run_seconds;
    let sentence = text!("comparing-effort", runs, seconds);
    form::fill_in(ui, &sentence, |ui, blank| match blank {
        "runs" => form::number(ui, text!("comparing-runs-of-each-method"), &mut runs, 1..=100),
        "seconds" => {
            form::number(ui, text!("comparing-seconds-for-each-run"), &mut seconds, 1..=3600)
        }
        _ => false,
    });
    if runs != settings.runs {
        out.send(Command::Runs(runs));
    }
    if seconds != settings.run_seconds {
        out.send(Command::RunSeconds(seconds));
    }
    let methods = settings.entrants().count();
    ui.weak(match methods as u64 * u64::from(runs) * u64::from(seconds) {
        0 => text!("comparing-none-ticked"),
        count @ ..120 => text!("comparing-takes-seconds", count),
        total => text!("comparing-takes-minutes", count = total.div_ceil(60)),
    });
    let (action, label) = match out.allows(CompareAction::Stop) {
        true => (CompareAction::Stop, text!("comparing-stop")),
        false => (CompareAction::Run, text!("comparing-run")),
    };
    let button = widgets::primary(ui, Action::from(action).info().icon, label);
    out.button(ui, action, button.min_size(vec2(ui.available_width(), CONTROL_HEIGHT)));
}
