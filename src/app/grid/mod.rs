//! The roster grid.
//!
//! It is painted directly, since it keeps all four edges in view: names, dates, totals and cover.
//! Only the cells in view are painted, so a frame costs the same for any size of ward.

mod canvas;
mod cells;
mod cover;
mod dates;
mod descriptions;
mod geometry;
mod grab;
mod keys;
pub mod marks;
mod menu;
mod names;
mod overlay;
mod pending_swap;
mod pointer;
mod totals;
mod typing;

use egui::{Id, Response, Role, ScrollArea, Sense, Ui, UiBuilder, Vec2, WidgetInfo};

use super::command::Tool;
use super::outbox::Outbox;
use super::theme::Palette;
use crate::document::{CellRange, Gesture, ScoredWard, Selection};
use crate::text::text;
use crate::ward::{Cell, Code};
use canvas::GridCanvas;
use geometry::{Geometry, GridPart};
use pending_swap::PendingSwap;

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
pub struct RosterGrid {
    pub selection: Selection,
    pub tool: Tool,
    pending_swap: Option<PendingSwap>,
    /// The position of the highlighted problem, and the revision of the ward in which it has that
    /// position.
    focus: Option<(usize, u64)>,
    /// What to scroll into view.
    reveal: Vec<GridPart>,
    offset: Vec2,
    drag: Option<Drag>,
    typing: Typing,
    hovered: Option<GridPart>,
}

impl RosterGrid {
    pub fn focus(&self, scored: &ScoredWard) -> Option<usize> {
        self.focus.filter(|&(_, revision)| revision == scored.revision).map(|(index, _)| index)
    }

    pub fn select_all(&mut self, scored: &ScoredWard) {
        self.selection =
            Selection::of(CellRange { anchor: Cell::default(), reach: last_cell(scored) });
    }

    /// Scrolls to a problem, highlights it and puts the cursor on it.
    pub fn show_problem(&mut self, scored: &ScoredWard, index: usize) {
        let Some(violation) = scored.problems.all.get(index) else { return };
        let on_grid = |cell: Cell| Cell { day: cell.day.max(0), ..cell };
        let nurse = violation.nurses.first().copied().unwrap_or(self.selection.cursor().nurse);
        let first =
            violation.cells.first().copied().unwrap_or(Cell { nurse, day: violation.days.start });
        self.selection = Selection::of(CellRange::of(on_grid(first)));
        self.focus = Some((index, scored.revision));
        self.reveal = violation
            .cells
            .last()
            .into_iter()
            .chain([&first])
            .map(|&c| GridPart::Cell(c))
            .collect();
        self.reveal.extend(
            scored.cover.row_of(violation.origin).map(|row| GridPart::Cover(row, first.day)),
        );
    }

    pub fn show_cell(&mut self, cell: Cell) {
        self.selection = Selection::of(CellRange::of(cell));
        self.reveal = vec![GridPart::Cell(cell)];
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        scored: &ScoredWard,
        overlay: Overlay<'_>,
        is_blocked: bool,
        out: &mut Outbox,
    ) {
        if scored.ward.nurses.is_empty() {
            ui.centered_and_justified(|ui| ui.weak(text!("grid-no-nurses")));
            return;
        }
        let mut geometry = Geometry::new(ui, scored, self.offset);
        let id = Id::unique("roster-grid");
        if is_blocked {
            self.drag = None;
            self.pending_swap = None;
        } else {
            self.read_keys(ui, id, scored, &geometry, out);
        }
        let reveal = std::mem::take(&mut self.reveal);
        reveal.iter().for_each(|&part| geometry.reveal(part));

        let area =
            ScrollArea::both().id_salt("rows").auto_shrink(false).scroll_offset(geometry.offset);
        let area = area.min_scrolled_height(0.0).animated(false).scroll_bar_rect(geometry.body);
        ui.scope_builder(UiBuilder::new().max_rect(geometry.scrolled), |ui| {
            let output = area.show_viewport(ui, |ui, viewport| {
                ui.set_min_size(geometry.content);
                geometry.offset = viewport.min.to_vec2();
                let response = ui.interact(geometry.scrolled, id, Sense::click_and_drag());
                response.widget_info(|| WidgetInfo::labeled(Role::Grid, true, text!("grid-name")));
                self.read_pointer(ui, &response, scored, &geometry, out);
                response.context_menu(|ui| menu::show(ui, scored, &self.selection, out));
                self.rows(ui, &response, scored, &geometry, overlay);
            });
            self.offset = output.state.clamped_offset();
        });
        self.cover(ui, scored, &geometry, overlay, &reveal);
    }

    fn rows(
        &mut self,
        ui: &Ui,
        response: &Response,
        scored: &ScoredWard,
        geometry: &Geometry,
        overlay: Overlay<'_>,
    ) {
        let pointed =
            response.hover_pos().filter(|_| self.drag.is_none() && self.pending_swap.is_none());
        let hovered = pointed.and_then(|position| geometry.part_at(position));
        if std::mem::replace(&mut self.hovered, hovered) != hovered {
            ui.request_repaint();
        }
        self.pending_swap.iter_mut().for_each(|pending| pending.weigh(scored));
        let pending = self
            .pending_swap
            .as_ref()
            .filter(|pending| pending.grip.is_none() || pending.swap().is_some());

        let canvas = self.canvas(ui, scored, geometry, overlay);
        cells::paint(&canvas, self.typing.unfinished());
        overlay::paint(&canvas, pending);
        dates::paint(&canvas, hovered);
        names::paint(&canvas);
        totals::paint(&canvas);
        descriptions::label_rows(ui, response.id, &canvas);
        hovered.into_iter().for_each(|part| descriptions::tooltip(ui, &canvas, part));
        pending.into_iter().for_each(|pending| pending.card(ui, scored, geometry));
    }

    fn canvas<'a>(
        &'a self,
        ui: &Ui,
        scored: &'a ScoredWard,
        geometry: &'a Geometry,
        overlay: Overlay<'a>,
    ) -> GridCanvas<'a> {
        let focus =
            overlay.problem.or(self.focus(scored)).and_then(|index| scored.problems.all.get(index));
        let painter = ui.painter().clone();
        let palette = Palette::of(ui);
        GridCanvas {
            painter,
            palette,
            scored,
            geometry,
            selection: &self.selection,
            focus,
            overlay,
        }
    }

    /// Puts the cursor on a cell, and highlights its most severe problem.
    fn select(&mut self, scored: &ScoredWard, cell: Cell) {
        self.selection = Selection::of(CellRange::of(cell));
        self.focus = scored.problems.at(cell).next().map(|(index, _)| (index, scored.revision));
    }
}

fn last_cell(scored: &ScoredWard) -> Cell {
    Cell { nurse: scored.ward.nurses.len().saturating_sub(1), day: scored.model.days - 1 }
}
