//! Selecting and painting with the mouse.

use std::time::Duration;

use egui::{CursorIcon, Modifiers, Popup, Pos2, Response, Ui};

use super::geometry::{Geometry, Place};
use super::{Drag, Grid, last_cell};
use crate::app::action::EditAction;
use crate::app::command::{Command, Tool};
use crate::app::outbox::Outbox;
use crate::document::{Block, Edit, Selection, Sheet};
use crate::ward::{Cell, Day};

/// The pace at which a drag past the edge scrolls, a cell at a time.
const SCROLL_STEP: Duration = Duration::from_millis(40);

impl Grid {
    pub(super) fn read_pointer(
        &mut self,
        ui: &Ui,
        response: &Response,
        sheet: &Sheet,
        geometry: &Geometry,
        out: &mut Outbox,
    ) {
        let (pointer, modifiers) = ui.input(|input| (input.pointer.clone(), input.modifiers));
        let Some(position) = pointer.interact_pos() else { return };
        let origin = pointer.press_origin().unwrap_or(position);
        let place = geometry.place_at(origin).filter(|_| response.contains_pointer());
        if self.aim.is_some() && self.drag.is_none() {
            return self.point_swap(&pointer, place, out);
        }
        if let Some(place) = place {
            let grabs = self.grabs(sheet, place, modifiers, out);
            if pointer.primary_pressed() && !Popup::is_any_open(ui) {
                response.request_focus();
                self.finish_typing(sheet, out);
                match grabs {
                    Some(cell) => self.grab(sheet, cell),
                    None => self.press(ui, sheet, place, modifiers),
                }
            } else if pointer.secondary_pressed() {
                self.finish_typing(sheet, out);
                self.aim_menu(sheet, place);
            }
            match (self.tool, place) {
                (Tool::Paint(_), Place::Cell(_)) => ui.set_cursor_icon(CursorIcon::Crosshair),
                (_, Place::AboveDate(_)) => ui.set_cursor_icon(CursorIcon::PointingHand),
                _ if response.double_clicked() => self.open_what_is_there(sheet, place, out),
                _ if grabs.is_some() => ui.set_cursor_icon(CursorIcon::Grab),
                _ => {}
            }
        }
        self.settle_grip(sheet, geometry, position - origin, position);
        self.drag_to(ui, sheet, geometry, position, out);
        if !pointer.primary_down() {
            self.let_go(sheet, geometry.place_at(position), out);
        }
    }

    fn let_go(&mut self, sheet: &Sheet, place: Option<Place>, out: &mut Outbox) {
        match (self.drag.take(), place) {
            (Some(Drag::Swap | Drag::Grip(_)), Some(Place::Cell(cell))) => {
                if self.aim.as_ref().is_some_and(|aim| aim.grip == Some(cell)) {
                    self.select(sheet, cell);
                }
                self.finish_swap(out);
            }
            (Some(Drag::Swap | Drag::Grip(_)), _) => self.cancel_swap(),
            (Some(Drag::Benchmark { clears: true, .. }), _) => out.edit(Edit::Benchmark(None)),
            _ => {}
        }
    }

    fn press(&mut self, ui: &Ui, sheet: &Sheet, place: Place, modifiers: Modifiers) {
        let stroke = ui.cumulative_pass_nr();
        if let Place::AboveDate(day) = place {
            return self.drag =
                Some(Drag::Benchmark { stroke, clears: day + 1 == sheet.ward.frozen_days() });
        }
        let Some((block, drag)) = block_of(sheet, place) else { return };
        self.drag = drag;
        if let (Tool::Paint(code), Place::Cell(cell)) = (self.tool, place) {
            self.drag = Some(Drag::Paint { code, stroke, last: None });
            self.select(sheet, cell);
        } else if modifiers.shift {
            self.selection.active.reach = block.reach;
        } else if modifiers.command {
            self.selection.add(block);
        } else {
            self.selection = Selection::of(block);
            let problems = super::telling::problems(sheet, place);
            self.focus = problems.first().map(|&index| (index, sheet.revision));
        }
    }

    /// A right click acts on the selection if it lands in it.
    fn aim_menu(&mut self, sheet: &Sheet, place: Place) {
        if let Some((block, _)) = block_of(sheet, place)
            && !(self.selection.contains(block.anchor) && self.selection.contains(block.reach))
        {
            self.selection = Selection::of(block);
        }
    }

    fn open_what_is_there(&self, sheet: &Sheet, place: Place, out: &mut Outbox) {
        match place {
            Place::Date(0..) => out.ask(EditAction::DayNote),
            Place::Cell(cell) if sheet.marks.at(cell).noted => out.ask(EditAction::Note),
            Place::Cell(cell) if sheet.marks.at(cell).request.is_some() => {
                out.ask(EditAction::Request)
            }
            _ => {}
        }
    }

    fn drag_to(
        &mut self,
        ui: &Ui,
        sheet: &Sheet,
        geometry: &Geometry,
        position: Pos2,
        out: &mut Outbox,
    ) {
        let Some(drag) = &mut self.drag else { return };
        let cell = geometry.nearest(geometry.body.expand2(geometry.cell / 2.0).clamp(position));
        let cell = Cell { day: cell.day.max(0), ..cell };
        let active = &mut self.selection.active;
        let last = last_cell(sheet);
        let (mut follows_x, mut follows_y) = (true, true);
        match drag {
            Drag::Cells => active.reach = cell,
            Drag::Rows => {
                (active.anchor.day, active.reach) = (0, Cell { nurse: cell.nurse, ..last });
                follows_x = false;
            }
            Drag::Days => {
                (active.anchor.nurse, active.reach) = (0, Cell { day: cell.day, ..last });
                follows_y = false;
            }
            Drag::Paint { code, stroke, last } if *last != Some(cell) => {
                let cells = line(last.replace(cell).unwrap_or(cell), cell);
                out.send(Command::Edit(Edit::Paint(cells, *code), Some(*stroke)));
                *active = Block::of(cell);
            }
            Drag::Paint { .. } | Drag::Grip(_) => {}
            Drag::Swap => {
                self.aim.iter_mut().for_each(|aim| aim.point_at(cell));
                ui.set_cursor_icon(CursorIcon::Grabbing);
            }
            Drag::Benchmark { stroke, clears } => {
                if cell.day + 1 != sheet.ward.frozen_days() {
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
            self.reveal =
                vec![Place::Cell(Cell { nurse, day: if past_x { cell.day } else { middle.day } })];
            ui.request_repaint_after(SCROLL_STEP);
        }
    }
}

/// What pressing on a place selects, and how dragging from there goes on.
fn block_of(sheet: &Sheet, place: Place) -> Option<(Block, Option<Drag>)> {
    let (first, last) = (Cell::default(), last_cell(sheet));
    let (anchor, reach, drag) = match place {
        Place::Cell(cell @ Cell { day: 0.., .. }) => (cell, cell, Some(Drag::Cells)),
        Place::Name(nurse) | Place::Totals(nurse) => {
            (Cell { nurse, ..first }, Cell { nurse, ..last }, Some(Drag::Rows))
        }
        Place::Date(day @ 0..) | Place::AboveDate(day) => {
            (Cell { day, ..first }, Cell { day, ..last }, Some(Drag::Days))
        }
        Place::Corner => (first, last, None),
        Place::Cell(_) | Place::Date(_) | Place::Cover(..) => return None,
    };
    Some((Block { anchor, reach }, drag))
}

/// The cells on the way from one to another, so that a quick stroke leaves no gaps.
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
