//! Selecting and painting with the mouse.

use std::time::Duration;

use egui::{CursorIcon, Modifiers, Popup, Pos2, Response, Ui};

use super::geometry::{Geometry, GridPart};
use super::{Drag, RosterGrid, last_cell};
use crate::app::action::EditAction;
use crate::app::command::{Command, Tool};
use crate::app::outbox::Outbox;
use crate::document::{CellRange, Edit, ScoredWard, Selection};
use crate::ward::{Cell, Day};

/// The pace at which a drag past the edge scrolls, a cell at a time.
const SCROLL_STEP: Duration = Duration::from_millis(40);

impl RosterGrid {
    pub(super) fn read_pointer(
        &mut self,
        ui: &Ui,
        response: &Response,
        scored: &ScoredWard,
        geometry: &Geometry,
        out: &mut Outbox,
    ) {
        let (pointer, modifiers) = ui.input(|input| (input.pointer.clone(), input.modifiers));
        let Some(position) = pointer.interact_pos() else { return };
        let origin = pointer.press_origin().unwrap_or(position);
        let part = geometry.part_at(origin).filter(|_| response.contains_pointer());
        if self.pending_swap.is_some() && self.drag.is_none() {
            return self.point_swap(&pointer, part, out);
        }
        if let Some(part) = part {
            let grabs = self.grabs(scored, part, modifiers, out);
            if pointer.primary_pressed() && !Popup::is_any_open(ui) {
                response.request_focus();
                self.finish_typing(scored, out);
                match grabs {
                    Some(cell) => self.grab(scored, cell),
                    None => self.press(ui, scored, part, modifiers),
                }
            } else if pointer.secondary_pressed() {
                self.finish_typing(scored, out);
                self.select_for_menu(scored, part);
            }
            match (self.tool, part) {
                (Tool::Paint(_), GridPart::Cell(_)) => ui.set_cursor_icon(CursorIcon::Crosshair),
                (_, GridPart::AboveDate(_)) => ui.set_cursor_icon(CursorIcon::PointingHand),
                _ if response.double_clicked() => self.open_what_is_there(scored, part, out),
                _ if grabs.is_some() => ui.set_cursor_icon(CursorIcon::Grab),
                _ => {}
            }
        }
        self.decide_drag(scored, geometry, position - origin, position);
        self.drag_to(ui, scored, geometry, position, out);
        if !pointer.primary_down() {
            self.let_go(scored, geometry.part_at(position), out);
        }
    }

    fn let_go(&mut self, scored: &ScoredWard, part: Option<GridPart>, out: &mut Outbox) {
        match (self.drag.take(), part) {
            (Some(Drag::Swap | Drag::Grip(_)), Some(GridPart::Cell(cell))) => {
                if self.pending_swap.as_ref().is_some_and(|pending| pending.grip == Some(cell)) {
                    self.select(scored, cell);
                }
                self.finish_swap(out);
            }
            (Some(Drag::Swap | Drag::Grip(_)), _) => self.cancel_swap(),
            (Some(Drag::Benchmark { clears: true, .. }), _) => out.edit(Edit::Benchmark(None)),
            _ => {}
        }
    }

    fn press(&mut self, ui: &Ui, scored: &ScoredWard, part: GridPart, modifiers: Modifiers) {
        let stroke = ui.cumulative_pass_nr();
        if let GridPart::AboveDate(day) = part {
            return self.drag =
                Some(Drag::Benchmark { stroke, clears: day + 1 == scored.ward.frozen_days() });
        }
        let Some((range, drag)) = range_of(scored, part) else { return };
        self.drag = drag;
        if let (Tool::Paint(code), GridPart::Cell(cell)) = (self.tool, part) {
            self.drag = Some(Drag::Paint { code, stroke, last: None });
            self.select(scored, cell);
        } else if modifiers.shift {
            self.selection.active.reach = range.reach;
        } else if modifiers.command {
            self.selection.add(range);
        } else {
            self.selection = Selection::of(range);
            let problems = super::descriptions::problems(scored, part);
            self.focus = problems.first().map(|&index| (index, scored.revision));
        }
    }

    /// A right click inside the selection keeps it. Elsewhere it selects what was clicked.
    fn select_for_menu(&mut self, scored: &ScoredWard, part: GridPart) {
        if let Some((range, _)) = range_of(scored, part)
            && !(self.selection.contains(range.anchor) && self.selection.contains(range.reach))
        {
            self.selection = Selection::of(range);
        }
    }

    fn open_what_is_there(&self, scored: &ScoredWard, part: GridPart, out: &mut Outbox) {
        match part {
            GridPart::Date(0..) => out.ask(EditAction::DayNote),
            GridPart::Cell(cell) if scored.marks.at(cell).noted => out.ask(EditAction::Note),
            GridPart::Cell(cell) if scored.marks.at(cell).request.is_some() => {
                out.ask(EditAction::Request)
            }
            _ => {}
        }
    }

    fn drag_to(
        &mut self,
        ui: &Ui,
        scored: &ScoredWard,
        geometry: &Geometry,
        position: Pos2,
        out: &mut Outbox,
    ) {
        let Some(drag) = &mut self.drag else { return };
        let cell = geometry.nearest(geometry.body.expand2(geometry.cell / 2.0).clamp(position));
        let cell = Cell { day: cell.day.max(0), ..cell };
        let active = &mut self.selection.active;
        let last = last_cell(scored);
        let (mut follows_x, mut follows_y) = (true, true);
        match drag {
            Drag::Cells => active.reach = cell,
            Drag::Rows => {
                active.anchor.day = 0;
                active.reach = Cell { nurse: cell.nurse, ..last };
                follows_x = false;
            }
            Drag::Days => {
                active.anchor.nurse = 0;
                active.reach = Cell { day: cell.day, ..last };
                follows_y = false;
            }
            Drag::Paint { code, stroke, last } if *last != Some(cell) => {
                let cells = line(last.replace(cell).unwrap_or(cell), cell);
                out.send(Command::Edit(Edit::Paint(cells, *code), Some(*stroke)));
                *active = CellRange::of(cell);
            }
            Drag::Paint { .. } | Drag::Grip(_) => {}
            Drag::Swap => {
                self.pending_swap.iter_mut().for_each(|pending| pending.point_at(cell));
                ui.set_cursor_icon(CursorIcon::Grabbing);
            }
            Drag::Benchmark { stroke, clears } => {
                if cell.day + 1 != scored.ward.frozen_days() {
                    out.send(Command::Edit(Edit::Benchmark(Some(cell.day)), Some(*stroke)));
                    *clears = false;
                }
                follows_y = false;
            }
        }
        let past_x = follows_x && !geometry.body.x_range().contains(position.x);
        let past_y = follows_y && !geometry.body.y_range().contains(position.y);
        if past_x || past_y {
            let middle = geometry.nearest(geometry.body.center());
            let nurse = if past_y { cell.nurse } else { middle.nurse };
            self.reveal = vec![GridPart::Cell(Cell {
                nurse,
                day: if past_x { cell.day } else { middle.day },
            })];
            ui.request_repaint_after(SCROLL_STEP);
        }
    }
}

/// The cells that a press on this part selects, and the kind of drag that it starts.
fn range_of(scored: &ScoredWard, part: GridPart) -> Option<(CellRange, Option<Drag>)> {
    let (first, last) = (Cell::default(), last_cell(scored));
    let (anchor, reach, drag) = match part {
        GridPart::Cell(cell @ Cell { day: 0.., .. }) => (cell, cell, Some(Drag::Cells)),
        GridPart::Name(nurse) | GridPart::Totals(nurse) => {
            (Cell { nurse, ..first }, Cell { nurse, ..last }, Some(Drag::Rows))
        }
        GridPart::Date(day @ 0..) | GridPart::AboveDate(day) => {
            (Cell { day, ..first }, Cell { day, ..last }, Some(Drag::Days))
        }
        GridPart::Corner => (first, last, None),
        GridPart::Cell(_) | GridPart::Date(_) | GridPart::Cover(..) => return None,
    };
    Some((CellRange { anchor, reach }, drag))
}

/// The cells on a straight line after `from`, up to `to`, so that a quick stroke leaves no gaps.
fn line(from: Cell, to: Cell) -> Vec<Cell> {
    let (down, across) = (to.nurse as f32 - from.nurse as f32, (to.day - from.day) as f32);
    let steps = down.abs().max(across.abs()) as usize;
    let at = |step: usize| {
        let part = step as f32 / steps as f32;
        let nurse = (from.nurse as f32 + down * part).round() as usize;
        Cell { nurse, day: from.day + (across * part).round() as Day }
    };
    (1..steps).map(at).chain([to]).collect()
}
