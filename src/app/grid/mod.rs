//! The roster grid.
//!
//! It is painted directly, since it keeps all four edges in view: names, dates, totals and cover.
//! Only what is in view is touched, so a frame costs the same on any size of ward.

mod aim;
mod canvas;
mod cells;
mod cover;
mod dates;
mod geometry;
mod grab;
mod keys;
pub mod marks;
mod menu;
mod names;
mod overlay;
mod pointer;
mod telling;
mod totals;
mod typing;

use egui::{Id, Response, Role, ScrollArea, Sense, Ui, UiBuilder, Vec2, WidgetInfo};

use super::command::Tool;
use super::outbox::Outbox;
use super::theme::Palette;
use crate::document::{Block, Gesture, Selection, Sheet};
use crate::text::text;
use crate::ward::{Cell, Code};
use aim::Aim;
use canvas::Canvas;
use geometry::{Geometry, Place};

use typing::Typing;

pub use canvas::Overlay;

/// What the pointer is doing while its button is down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Drag {
    Cells,
    Rows,
    Days,
    Paint {
        code: Code,
        stroke: Gesture,
        last: Option<Cell>,
    },
    /// A press on the selection. The direction in which it moves decides whether it swaps or selects.
    Grip(Cell),
    Swap,
    Benchmark {
        stroke: Gesture,
        /// Whether letting go clears the benchmark day: the press was on it, and has not moved it.
        clears: bool,
    },
}

#[derive(Default)]
pub struct Grid {
    pub selection: Selection,
    pub tool: Tool,
    aim: Option<Aim>,
    /// The problem that stands out, and the revision of the sheet that it belongs to.
    focus: Option<(usize, u64)>,
    /// What to scroll into view.
    reveal: Vec<Place>,
    offset: Vec2,
    drag: Option<Drag>,
    typing: Typing,
    hovered: Option<Place>,
}

impl Grid {
    pub fn focus(&self, sheet: &Sheet) -> Option<usize> {
        self.focus.filter(|&(_, revision)| revision == sheet.revision).map(|(index, _)| index)
    }

    pub fn select_all(&mut self, sheet: &Sheet) {
        self.selection = Selection::of(Block { anchor: Cell::default(), reach: last_cell(sheet) });
    }

    /// Scrolls to a problem, makes it stand out and puts the cursor on it.
    pub fn show_problem(&mut self, sheet: &Sheet, index: usize) {
        let Some(violation) = sheet.problems.all.get(index) else { return };
        let on_grid = |cell: Cell| Cell { day: cell.day.max(0), ..cell };
        let nurse = violation.nurses.first().copied().unwrap_or(self.selection.cursor().nurse);
        let first =
            violation.cells.first().copied().unwrap_or(Cell { nurse, day: violation.days.start });
        self.selection = Selection::of(Block::of(on_grid(first)));
        self.focus = Some((index, sheet.revision));
        self.reveal =
            violation.cells.last().into_iter().chain([&first]).map(|&c| Place::Cell(c)).collect();
        self.reveal
            .extend(sheet.cover.row_of(violation.origin).map(|row| Place::Cover(row, first.day)));
    }

    pub fn show_cell(&mut self, cell: Cell) {
        self.selection = Selection::of(Block::of(cell));
        self.reveal = vec![Place::Cell(cell)];
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        sheet: &Sheet,
        overlay: Overlay<'_>,
        is_blocked: bool,
        out: &mut Outbox,
    ) {
        if sheet.ward.nurses.is_empty() {
            ui.centered_and_justified(|ui| ui.weak(text!("grid-no-nurses")));
            return;
        }
        let mut geometry = Geometry::new(ui, sheet, self.offset);
        let id = Id::unique("roster-grid");
        if is_blocked {
            (self.drag, self.aim) = (None, None);
        } else {
            self.read_keys(ui, id, sheet, &geometry, out);
        }
        let reveal = std::mem::take(&mut self.reveal);
        reveal.iter().for_each(|&place| geometry.reveal(place));

        let area =
            ScrollArea::both().id_salt("rows").auto_shrink(false).scroll_offset(geometry.offset);
        let area = area.min_scrolled_height(0.0).animated(false).scroll_bar_rect(geometry.body);
        ui.scope_builder(UiBuilder::new().max_rect(geometry.scrolled), |ui| {
            let output = area.show_viewport(ui, |ui, viewport| {
                ui.set_min_size(geometry.content);
                geometry.offset = viewport.min.to_vec2();
                let response = ui.interact(geometry.scrolled, id, Sense::click_and_drag());
                response.widget_info(|| WidgetInfo::labeled(Role::Grid, true, text!("grid-name")));
                self.read_pointer(ui, &response, sheet, &geometry, out);
                response.context_menu(|ui| menu::show(ui, sheet, &self.selection, out));
                self.rows(ui, &response, sheet, &geometry, overlay);
            });
            self.offset = output.state.clamped_offset();
        });
        self.cover(ui, sheet, &geometry, overlay, &reveal);
    }

    fn rows(
        &mut self,
        ui: &Ui,
        response: &Response,
        sheet: &Sheet,
        geometry: &Geometry,
        overlay: Overlay<'_>,
    ) {
        let pointed = response.hover_pos().filter(|_| self.drag.is_none() && self.aim.is_none());
        let hovered = pointed.and_then(|position| geometry.place_at(position));
        if std::mem::replace(&mut self.hovered, hovered) != hovered {
            ui.request_repaint();
        }
        self.aim.iter_mut().for_each(|aim| aim.weigh(sheet));
        let aim = self.aim.as_ref().filter(|aim| aim.grip.is_none() || aim.swap().is_some());

        let canvas = self.canvas(ui, sheet, geometry, overlay);
        cells::paint(&canvas, self.typing.unfinished());
        overlay::paint(&canvas, aim);
        dates::paint(&canvas, hovered);
        names::paint(&canvas);
        totals::paint(&canvas);
        telling::label_rows(ui, response.id, &canvas);
        hovered.into_iter().for_each(|place| telling::tooltip(ui, &canvas, place));
        aim.into_iter().for_each(|aim| aim.card(ui, sheet, geometry));
    }

    fn canvas<'a>(
        &'a self,
        ui: &Ui,
        sheet: &'a Sheet,
        geometry: &'a Geometry,
        overlay: Overlay<'a>,
    ) -> Canvas<'a> {
        let focus =
            overlay.problem.or(self.focus(sheet)).and_then(|index| sheet.problems.all.get(index));
        let painter = ui.painter().clone();
        let palette = Palette::of(ui);
        Canvas { painter, palette, sheet, geometry, selection: &self.selection, focus, overlay }
    }

    /// Puts the cursor on a cell, and lets its gravest problem stand out.
    fn select(&mut self, sheet: &Sheet, cell: Cell) {
        self.selection = Selection::of(Block::of(cell));
        self.focus = sheet.problems.at(cell).next().map(|(index, _)| (index, sheet.revision));
    }
}

fn last_cell(sheet: &Sheet) -> Cell {
    Cell { nurse: sheet.ward.nurses.len().saturating_sub(1), day: sheet.model.days - 1 }
}
