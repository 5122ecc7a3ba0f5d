//! The Compare view: several methods on the open ward.

mod plot;
mod results;
mod selection;

use egui::{CentralPanel, Frame, Panel, ProgressBar, ScrollArea, Ui};

use super::action::{Action, CompareAction};
use super::outbox::Outbox;
use super::theme::{self, Icon, Palette, SCROLL_BAR, space};
use super::widgets;
use crate::document::{MethodComparison, ScoredWard, Settings};
use crate::score::Severity;
use crate::solve;
use crate::text::text;

const SELECTION_WIDTH: f32 = 290.0;
const LOWEST_PLOT: f32 = 150.0;

pub fn show(
    ui: &mut Ui,
    method_comparison: Option<&MethodComparison>,
    scored: &ScoredWard,
    settings: &Settings,
    out: &mut Outbox,
) {
    let palette = Palette::of(ui);
    let frame = Frame::new().inner_margin(theme::margin(space::L, space::M));
    let side = Panel::left("entrants").frame(frame.fill(palette.chrome)).resizable(false);
    side.exact_size(SELECTION_WIDTH).show(ui, |ui| selection::show(ui, settings, out));
    CentralPanel::no_frame().frame(frame.fill(palette.surface)).show(ui, |ui| {
        ui.heading(text!("comparing-title"));
        let Some(method_comparison) = method_comparison else {
            ui.weak(text!("comparing-instructions"));
            return;
        };
        let is_current = method_comparison.is_valid_for(scored);
        run_state(ui, method_comparison, is_current, out);
        let room = ui.available_height() - results::height(&method_comparison.contest);
        ScrollArea::both().auto_shrink(false).show(ui, |ui| {
            ui.set_max_width(ui.available_width() - SCROLL_BAR);
            plot::show(ui, method_comparison, room.max(LOWEST_PLOT));
            results::show(ui, &method_comparison.contest, is_current, out);
        });
    });
}

fn run_state(
    ui: &mut Ui,
    method_comparison: &MethodComparison,
    is_current: bool,
    out: &mut Outbox,
) {
    let contest = &method_comparison.contest;
    let palette = Palette::of(ui);
    ui.horizontal(|ui| match contest.running() {
        Some((index, _)) => {
            let bar = ProgressBar::new(contest.progress()).fill(palette.accent);
            ui.add(bar.desired_width(140.0).desired_height(space::M))
                .accessible_name(text!("window-progress"));
            ui.label(text!(
                "comparing-running",
                method = solve::full_title(contest.entrants[index].solver)
            ));
        }
        None => {
            let export = egui::Button::new((
                Icon::EXPORT.text(),
                Action::from(CompareAction::Export).info().label(),
            ));
            out.button(ui, CompareAction::Export, export);
        }
    });
    if !is_current {
        let text = text!("comparing-outdated");
        widgets::remark(ui, Icon::of(Severity::Serious), palette.serious, text);
    }
}
