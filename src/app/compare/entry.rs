//! Choosing what to compare.

use egui::{Frame, Panel, ScrollArea, Ui, vec2};

use crate::app::action::{Action, CompareAction};
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::side::method;
use crate::app::theme::{self, CONTROL_HEIGHT, Icon, space};
use crate::app::{form, widgets};
use crate::document::Settings;
use crate::solve::{self, FAMILIES, Family, Solver};
use crate::ward::words::counted;

pub fn show(ui: &mut Ui, settings: &Settings, out: &mut Outbox) {
    let frame = Frame::new().inner_margin(theme::margin(0.0, space::M));
    Panel::bottom("run").frame(frame).show(ui, |ui| effort(ui, settings, out));
    ui.label(theme::strong("Methods"));
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        FAMILIES.iter().for_each(|each| family(ui, each, settings, out));
    });
}

/// The family's tick is that of its usual method, and the arrow opens the rest.
fn family(ui: &mut Ui, family: &'static Family, settings: &Settings, out: &mut Outbox) {
    let id = ui.make_persistent_id(&family.title);
    let mut is_open = ui.data(|data| data.get_temp(id)).unwrap_or(false);
    let chosen = || family.methods.iter().copied().filter(|&method| settings.is_compared(method));
    ui.horizontal(|ui| {
        let mut is_on = chosen().next().is_some();
        if ui
            .checkbox(&mut is_on, family.title.to_string())
            .on_hover_text(family.about.to_string())
            .changed()
        {
            let changed = if is_on { vec![family.methods[0]] } else { chosen().collect() };
            changed.iter().for_each(|method| out.send(Command::Compared(method.name(), is_on)));
        }
        if chosen().count() > 1 {
            ui.weak(format!("× {}", chosen().count()));
        }
        if family.methods.len() > 1 || !family.methods[0].parameters().is_empty() {
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                ui.add_space(space::M);
                let more = widgets::flat(Some(Icon::MORE), "").selected(is_open);
                let more = ui.add(more).accessible_name(format!("Variants of {}", family.title));
                is_open ^= more.on_hover_text("Variants and settings").clicked();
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
    let tick = ui
        .checkbox(&mut is_on, solver.title().to_string())
        .accessible_name(solve::full_title(solver).to_string());
    if tick.on_hover_text(solver.about().to_string()).changed() {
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
    let (mut runs, mut seconds) = (settings.runs, settings.run_seconds);
    form::sentence(ui, |ui| {
        if form::number(ui, "Runs of each method", &mut runs, 1..=100) {
            out.send(Command::Runs(runs));
        }
        ui.label("runs each, of");
        if form::number(ui, "Seconds for each run", &mut seconds, 1..=3600) {
            out.send(Command::RunSeconds(seconds));
        }
        ui.label("seconds");
    });
    let methods = settings.entrants().count();
    ui.weak(match methods as u64 * u64::from(runs) * u64::from(seconds) {
        0 => "Tick at least one method.".to_owned(),
        total @ ..120 => format!("That takes up to {}.", counted(total, "second")),
        total => format!("That takes up to {}.", counted(total.div_ceil(60), "minute")),
    });
    let (action, label) = match out.allows(CompareAction::Stop) {
        true => (CompareAction::Stop, "Stop"),
        false => (CompareAction::Run, "Run"),
    };
    let button = widgets::primary(ui, Action::from(action).entry().icon, label);
    out.button(ui, action, button.min_size(vec2(ui.available_width(), CONTROL_HEIGHT)));
}
