//! The chosen method's variants and settings, and its plot.

use egui::Ui;
use egui_plot::{AxisHints, Line, Plot};

use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Palette, space};
use crate::app::{form, widgets};
use crate::document::Settings;
use crate::solve::{self, Fitness, Parameter, Solver};
use crate::text::{Text, text};

const PLOT_HEIGHT: f32 = 130.0;
const TITLE_WIDTH: f32 = 124.0;

pub fn show(ui: &mut Ui, fitness: &[Fitness], settings: &Settings, out: &mut Outbox) {
    let solver = settings.solver();
    let family = solve::family_of(settings.solver());
    let mut chosen = solver.name();
    let variants = family.methods.iter().map(|method| (method.name(), method.title()));
    if family.methods.len() > 1 && form::pick(ui, text!("panel-variant"), &mut chosen, variants) {
        out.send(Command::Method(chosen));
    }
    ui.label(solver.about());
    for each in solver.parameters() {
        parameter(ui, solver, each, settings, out);
        explain(ui, &each.about);
    }
    let mut seed = settings.seed;
    ui.horizontal(|ui| {
        widgets::label_of_width(ui, text!("panel-seed"), TITLE_WIDTH);
        if form::optional_number(ui, text!("panel-seed"), &mut seed, 0..=u32::MAX) {
            out.send(Command::Seed(seed));
        }
    });
    explain(ui, text!("panel-seed-about"));
    if solver.tracks_fitness() {
        plots(ui, fitness);
    }
}

pub fn parameter(
    ui: &mut Ui,
    solver: &dyn Solver,
    parameter: &Parameter,
    settings: &Settings,
    out: &mut Outbox,
) {
    let Parameter { name, ref title, default, .. } = *parameter;
    let mut value = settings.parameters_of(solver).get(name).copied().unwrap_or(default);
    form::sentence(ui, |ui| {
        widgets::label_of_width(ui, title, TITLE_WIDTH).on_hover_text(&parameter.about);
        if form::number(ui, title, &mut value, parameter.range.clone()) {
            out.send(Command::Parameter(solver.name(), name, value));
        }
        if value != default && ui.link(text!("panel-back-to-default", default)).clicked() {
            out.send(Command::Parameter(solver.name(), name, default));
        }
    });
}

fn explain(ui: &mut Ui, text: impl Into<Text>) {
    ui.add_space(-space::S);
    ui.label(egui::RichText::new(text.into()).small().weak());
}

fn plots(ui: &mut Ui, fitness: &[Fitness]) {
    let palette = Palette::of(ui);
    let Some(latest) = fitness.last() else {
        ui.weak(text!("panel-fitness-about"));
        return;
    };
    let mean: fn(&Fitness) -> f64 = |point| point.mean;
    let series = [
        (text!("panel-mean-fitness"), mean, palette.accent),
        (text!("panel-deviation"), |point| point.deviation, palette.serious),
    ];
    for (name, value, colour) in series {
        ui.add_space(space::S);
        ui.label(theme::strong(text!(
            "panel-fitness-now",
            name = &name,
            value = Text::decimal(value(latest), 1)
        )));
        let points: Vec<[f64; 2]> =
            fitness.iter().map(|point| [point.generation as f64, value(point)]).collect();
        let plot = Plot::new(&name)
            .height(PLOT_HEIGHT)
            .include_y(0.0)
            .allow_scroll(false)
            .allow_drag(false)
            .allow_zoom(false);
        let plot = plot.custom_x_axes(vec![AxisHints::new_x().label_spacing(20.0..=24.0)]);
        let plot = plot.custom_y_axes(vec![AxisHints::new_y().label_spacing(10.0..=12.0)]);
        let plot =
            plot.show(ui, |plot| plot.line(Line::new(&name, points).color(colour).width(1.5)));
        plot.response.accessible_name(text!("panel-plot", name));
    }
    ui.weak(text!("panel-generations", generation = latest.generation));
}
