//! The chosen method's variants and settings, and its plot.

use egui::Ui;
use egui_plot::{AxisHints, Line, Plot};

use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Palette, space};
use crate::app::{form, widgets};
use crate::document::Settings;
use crate::solve::{self, Fitness, Parameter, Solver};

const PLOT_HEIGHT: f32 = 130.0;
const TITLE_WIDTH: f32 = 124.0;

pub fn show(ui: &mut Ui, fitness: &[Fitness], settings: &Settings, out: &mut Outbox) {
    let (solver, family) = (settings.solver(), solve::family_of(settings.solver()));
    let mut chosen = solver.name();
    let variants = family.methods.iter().map(|method| (method.name(), method.title().to_string()));
    if family.methods.len() > 1 && form::pick(ui, "Variant", &mut chosen, variants) {
        out.send(Command::Method(chosen));
    }
    ui.label(solver.about().to_string());
    for each in solver.parameters() {
        parameter(ui, solver, each, settings, out);
        explain(ui, &each.about.to_string());
    }
    let mut seed = settings.seed;
    ui.horizontal(|ui| {
        widgets::label_of_width(ui, "Seed", TITLE_WIDTH);
        if form::optional_number(ui, "Seed", &mut seed, 0..=u32::MAX) {
            out.send(Command::Seed(seed));
        }
    });
    explain(ui, "It fixes the random choices. Left empty, every run makes new ones.");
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
    let Parameter { name, default, .. } = *parameter;
    let title = &parameter.title.to_string();
    let mut value = settings.parameters_of(solver).get(name).copied().unwrap_or(default);
    form::sentence(ui, |ui| {
        widgets::label_of_width(ui, title, TITLE_WIDTH).on_hover_text(parameter.about.to_string());
        if form::number(ui, title, &mut value, parameter.range.clone()) {
            out.send(Command::Parameter(solver.name(), name, value));
        }
        if value != default && ui.link(format!("Back to {default}")).clicked() {
            out.send(Command::Parameter(solver.name(), name, default));
        }
    });
}

fn explain(ui: &mut Ui, text: &str) {
    ui.add_space(-space::S);
    ui.label(egui::RichText::new(text).small().weak());
}

fn plots(ui: &mut Ui, fitness: &[Fitness]) {
    let palette = Palette::of(ui);
    let Some(latest) = fitness.last() else {
        ui.weak("While it runs, the nurses' fitness is plotted here. A nurse's fitness is 0 when nothing is wrong with her row.");
        return;
    };
    let mean: fn(&Fitness) -> f64 = |point| point.mean;
    let series = [
        ("Mean fitness", mean, palette.accent),
        ("Deviation", |point| point.deviation, palette.serious),
    ];
    for (name, value, colour) in series {
        ui.add_space(space::S);
        ui.label(theme::strong(format!("{name}: {:.1}", value(latest))));
        let points: Vec<[f64; 2]> =
            fitness.iter().map(|point| [point.generation as f64, value(point)]).collect();
        let plot = Plot::new(name)
            .height(PLOT_HEIGHT)
            .include_y(0.0)
            .allow_scroll(false)
            .allow_drag(false)
            .allow_zoom(false);
        let plot = plot.custom_x_axes(vec![AxisHints::new_x().label_spacing(20.0..=24.0)]);
        let plot = plot.custom_y_axes(vec![AxisHints::new_y().label_spacing(10.0..=12.0)]);
        let plot =
            plot.show(ui, |plot| plot.line(Line::new(name, points).color(colour).width(1.5)));
        plot.response.accessible_name(format!("Plot: {name}"));
    }
    ui.weak(format!(
        "By generation, up to {}. The nearer both are to 0, the better.",
        latest.generation
    ));
}
