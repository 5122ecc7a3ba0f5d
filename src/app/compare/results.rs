//! The table of a comparison's results, from which a roster can be taken.

use egui::{Align, Grid, Layout, RichText, Sense, TextStyle, TextWrapMode, Ui};
use egui::{WidgetInfo, WidgetText};

use super::plot;
use crate::app::command::Command;
use crate::app::form;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, CONTROL_HEIGHT, Palette, space};
use crate::solve::compare::{COLUMNS, Contest, Entrant, Trial};
use crate::solve::{self, Status};
use crate::text::{Text, text};

type Figures = [Text; COLUMNS.len()];

const ROW_HEIGHT: f32 = CONTROL_HEIGHT + space::S;

const MEANINGS: [Text; COLUMNS.len()] = [
    text!("comparing-about-method"),
    text!("comparing-about-best"),
    text!("comparing-about-mean"),
    text!("comparing-about-deviation"),
    text!("comparing-about-runs"),
    text!("comparing-about-valid-runs"),
    text!("comparing-about-time"),
    text!("comparing-about-bound"),
];

/// The height that the table and the plot's caption need.
pub fn height(contest: &Contest) -> f32 {
    (contest.entrants.len() + 3) as f32 * ROW_HEIGHT
}

pub fn show(ui: &mut Ui, contest: &Contest, is_current: bool, out: &mut Outbox) {
    let palette = Palette::of(ui);
    let rows: Vec<Figures> = contest.entrants.iter().map(Entrant::figures).collect();
    let widths: [f32; COLUMNS.len()] = std::array::from_fn(|column| width(ui, &rows, column));
    let grid = Grid::new("results").striped(true).min_row_height(CONTROL_HEIGHT);
    grid.spacing([space::L, space::S]).show(ui, |ui| {
        ui.label("");
        for (column, (title, meaning)) in COLUMNS.iter().zip(MEANINGS).enumerate() {
            let title = theme::strong(title);
            let label =
                if column == 0 { ui.label(title) } else { figure(ui, widths[column], title) };
            label.on_hover_text(meaning);
        }
        ui.end_row();
        for (index, (entrant, figures)) in contest.entrants.iter().zip(&rows).enumerate() {
            // This column comes first, so that a narrow window does not hide it.
            ui.add_enabled_ui(is_current && !entrant.trials.is_empty(), |ui| {
                rosters(ui, entrant, out);
            });
            ui.horizontal(|ui| {
                ui.colored_label(palette.series(index), plot::sign(index).to_string());
                ui.label(solve::full_title(entrant.solver));
                ui.weak(&figures[0]);
            });
            let is_broken = entrant.summary().is_some_and(|summary| summary.feasible == 0);
            for (column, text) in figures.iter().enumerate().skip(1) {
                let text = RichText::new(text);
                let text = if is_broken { text.color(palette.must) } else { text };
                let spoken = text!(
                    "comparing-figure",
                    method = &figures[0],
                    column = &COLUMNS[column],
                    figure = &figures[column]
                );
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
            ui.colored_label(
                palette.serious,
                text!("comparing-declined", method = title, reason = excuse),
            );
        } else if entrant.summary().is_some_and(|summary| summary.feasible == 0) {
            ui.colored_label(palette.must, text!("comparing-always-broken", method = title));
        }
    }
}

/// The width of a column's heading or of its longest figure, whichever is greater.
fn width(ui: &Ui, rows: &[Figures], column: usize) -> f32 {
    let figures = rows.iter().map(|row| RichText::new(&row[column]));
    let measure = |text: RichText| {
        let mode = Some(TextWrapMode::Extend);
        WidgetText::from(text).into_galley(ui, mode, f32::INFINITY, TextStyle::Body).size().x
    };
    figures.map(measure).fold(measure(theme::strong(&COLUMNS[column])), f32::max)
}

/// A label that is aligned to the right of its column.
fn figure(ui: &mut Ui, width: f32, text: RichText) -> egui::Response {
    let size = egui::vec2(width, CONTROL_HEIGHT);
    let to_the_right = Layout::right_to_left(Align::Center);
    ui.allocate_ui_with_layout(size, to_the_right, |ui| {
        ui.set_min_size(size);
        ui.label(text)
    })
    .inner
}

/// A list of a method's runs, the best first. A click takes that run's roster.
fn rosters(ui: &mut Ui, entrant: &Entrant, out: &mut Outbox) {
    form::blank(ui, entrant.solver.name(), text!("comparing-use"), |ui| {
        let mut trials: Vec<&Trial> = entrant.trials.iter().collect();
        trials.sort_by_key(|trial| trial.outcome.score);
        for Trial { seed, outcome, .. } in trials {
            let penalty = outcome.score.penalty;
            let seed = *seed;
            let label = match outcome.status {
                _ if !outcome.score.keeps_every_must() => {
                    text!("comparing-run-broken", penalty, seed)
                }
                Status::Optimal => text!("comparing-run-optimal", penalty, seed),
                _ => text!("comparing-run-result", penalty, seed),
            };
            if ui.selectable_label(false, label).clicked() {
                out.send(Command::Adopt(outcome.roster.clone()));
                ui.close();
            }
        }
        false
    });
}
