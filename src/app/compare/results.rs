//! The table of a contest, from which a roster can be taken.

use egui::{Align, Grid, Layout, RichText, Sense, TextStyle, TextWrapMode, Ui};
use egui::{WidgetInfo, WidgetText};

use super::plot;
use crate::app::command::Command;
use crate::app::form;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, CONTROL_HEIGHT, Palette, space};
use crate::solve::compare::{COLUMNS, Contest, Entrant, Trial};
use crate::solve::{self, Status};

type Figures = [String; COLUMNS.len()];

const ROW_HEIGHT: f32 = CONTROL_HEIGHT + space::S;

const MEANINGS: [&str; COLUMNS.len()] = [
    "Its name on the command line and in the exported table is in grey",
    "The penalty of its best roster. Lower is better.",
    "The mean penalty of its runs that break no must-rule, or of all if each breaks one",
    "The standard deviation of those penalties",
    "The runs that have ended",
    "The runs that ended with every must-rule met",
    "The mean time at which those runs found their best roster",
    "A penalty that it has proven no roster can go below",
];

/// With the plot's caption.
pub fn height(contest: &Contest) -> f32 {
    (contest.entrants.len() + 3) as f32 * ROW_HEIGHT
}

pub fn show(ui: &mut Ui, contest: &Contest, is_current: bool, out: &mut Outbox) {
    let palette = Palette::of(ui);
    let rows: Vec<Figures> = contest
        .entrants
        .iter()
        .map(|entrant| entrant.figures().map(|figure| figure.to_string()))
        .collect();
    let widths: [f32; COLUMNS.len()] = std::array::from_fn(|column| width(ui, &rows, column));
    let grid = Grid::new("results").striped(true).min_row_height(CONTROL_HEIGHT);
    grid.spacing([space::L, space::S]).show(ui, |ui| {
        ui.label("");
        for (column, (title, meaning)) in COLUMNS.iter().zip(MEANINGS).enumerate() {
            let title = theme::strong(title.to_string());
            let label =
                if column == 0 { ui.label(title) } else { figure(ui, widths[column], title) };
            label.on_hover_text(meaning);
        }
        ui.end_row();
        for (index, (entrant, figures)) in contest.entrants.iter().zip(&rows).enumerate() {
            // First, so that a narrow window does not hide it.
            ui.add_enabled_ui(is_current && !entrant.trials.is_empty(), |ui| {
                rosters(ui, entrant, out);
            });
            ui.horizontal(|ui| {
                ui.colored_label(palette.series(index), plot::sign(index).to_string());
                ui.label(solve::full_title(entrant.solver).to_string());
                ui.weak(&figures[0]);
            });
            let is_broken = entrant.summary().is_some_and(|summary| summary.feasible == 0);
            for (column, text) in figures.iter().enumerate().skip(1) {
                let text = RichText::new(text);
                let text = if is_broken { text.color(palette.must) } else { text };
                let spoken = format!("{}, {}: {}", figures[0], COLUMNS[column], figures[column]);
                let cell = figure(ui, widths[column], text).rect;
                let id = ui.make_persistent_id(("figure", index, column));
                let cell = ui.interact(cell, id, Sense::hover());
                cell.widget_info(|| WidgetInfo::labeled(egui::Role::Cell, true, &spoken));
            }
            ui.end_row();
        }
    });
    for entrant in &contest.entrants {
        let title = solve::full_title(entrant.solver);
        if let Some(excuse) = &entrant.excuse {
            ui.colored_label(palette.serious, format!("{title}. {excuse}"));
        } else if entrant.summary().is_some_and(|summary| summary.feasible == 0) {
            ui.colored_label(palette.must, format!("{title} broke a must-rule in every run."));
        }
    }
}

/// What the heading and the longest figure of a column need.
fn width(ui: &Ui, rows: &[Figures], column: usize) -> f32 {
    let figures = rows.iter().map(|row| RichText::new(&row[column]));
    let measure = |text: RichText| {
        let mode = Some(TextWrapMode::Extend);
        WidgetText::from(text).into_galley(ui, mode, f32::INFINITY, TextStyle::Body).size().x
    };
    figures.map(measure).fold(measure(theme::strong(COLUMNS[column].to_string())), f32::max)
}

/// Set to the right of its column.
fn figure(ui: &mut Ui, width: f32, text: RichText) -> egui::Response {
    let size = egui::vec2(width, CONTROL_HEIGHT);
    let to_the_right = Layout::right_to_left(Align::Center);
    ui.allocate_ui_with_layout(size, to_the_right, |ui| {
        ui.set_min_size(size);
        ui.label(text)
    })
    .inner
}

/// The best first.
fn rosters(ui: &mut Ui, entrant: &Entrant, out: &mut Outbox) {
    form::blank(ui, entrant.solver.name(), "Use", |ui| {
        let mut trials: Vec<&Trial> = entrant.trials.iter().collect();
        trials.sort_by_key(|trial| trial.outcome.score);
        for Trial { seed, outcome, .. } in trials {
            let remark = match outcome.status {
                _ if !outcome.score.keeps_every_must() => ", must-rules broken",
                Status::Optimal => ", proven best",
                _ => "",
            };
            let label = format!("Penalty {}{remark} (seed {seed})", outcome.score.penalty);
            if ui.selectable_label(false, label).clicked() {
                out.send(Command::Adopt(outcome.roster.clone()));
                ui.close();
            }
        }
        false
    });
}
