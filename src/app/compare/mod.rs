//! The Compare view: several methods on the open ward.

mod entry;
mod plot;
mod results;

use egui::{CentralPanel, Frame, Panel, ProgressBar, ScrollArea, Ui};

use super::action::{Action, CompareAction};
use super::outbox::Outbox;
use super::theme::{self, Icon, Palette, SCROLL_BAR, space};
use super::widgets;
use crate::document::{Held, Settings, Sheet};
use crate::score::Severity;
use crate::solve;
use crate::text::text;

const ENTRY_WIDTH: f32 = 290.0;
const LOWEST_PLOT: f32 = 150.0;

pub fn show(
    ui: &mut Ui,
    held: Option<&Held>,
    sheet: &Sheet,
    settings: &Settings,
    out: &mut Outbox,
) {
    let palette = Palette::of(ui);
    let frame = Frame::new().inner_margin(theme::margin(space::L, space::M));
    let side = Panel::left("entrants").frame(frame.fill(palette.chrome)).resizable(false);
    side.exact_size(ENTRY_WIDTH).show(ui, |ui| entry::show(ui, settings, out));
    CentralPanel::no_frame().frame(frame.fill(palette.surface)).show(ui, |ui| {
        ui.heading(text!("comparing-title"));
        let Some(held) = held else {
            ui.weak(text!("comparing-instructions"));
            return;
        };
        let is_current = held.is_of(sheet);
        run_state(ui, held, is_current, out);
        let room = ui.available_height() - results::height(&held.contest);
        ScrollArea::both().auto_shrink(false).show(ui, |ui| {
            ui.set_max_width(ui.available_width() - SCROLL_BAR);
            plot::show(ui, held, room.max(LOWEST_PLOT));
            results::show(ui, &held.contest, is_current, out);
        });
    });
}

fn run_state(ui: &mut Ui, held: &Held, is_current: bool, out: &mut Outbox) {
    let (contest, palette) = (&held.contest, Palette::of(ui));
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
                Action::from(CompareAction::Export).entry().label(),
            ));
            out.button(ui, CompareAction::Export, export);
        }
    });
    if !is_current {
        let text = text!("comparing-outdated");
        widgets::remark(ui, Icon::of(Severity::Serious), palette.serious, text);
    }
}
