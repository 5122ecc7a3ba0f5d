//! The chosen method's own settings, and its plot.

use egui::Ui;
use egui_plot::{AxisHints, Line, Plot};

use crate::app::command::{Command, Outbox};
use crate::app::form;
use crate::app::theme::{self, Palette, space};
use crate::document::Settings;
use crate::solve::Fitness;

const PLOT_HEIGHT: f32 = 130.0;

pub fn show(ui: &mut Ui, fitness: &[Fitness], settings: &Settings, out: &mut Outbox) {
    let (solver, chosen) = (settings.solver(), settings.chosen_parameters());
    ui.label(solver.about());
    if solver.parameters().is_empty() {
        ui.weak("This method needs no settings.");
    }
    for parameter in solver.parameters() {
        let mut value = chosen.get(parameter.name).copied().unwrap_or(parameter.default);
        ui.horizontal(|ui| {
            ui.label(theme::strong(parameter.title));
            if form::number(ui, parameter.title, &mut value, parameter.range.clone()) {
                out.send(Command::Parameter(parameter.name, value));
            }
            if value != parameter.default
                && ui.link(format!("Back to {}", parameter.default)).clicked()
            {
                out.send(Command::Parameter(parameter.name, parameter.default));
            }
        });
        ui.add_space(-space::M);
        ui.label(egui::RichText::new(parameter.about).small().weak());
    }
    if solver.tracks_fitness() {
        plots(ui, fitness);
    }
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
