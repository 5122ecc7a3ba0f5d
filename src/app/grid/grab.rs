//! Aiming a swap with the mouse.

use egui::{Modifiers, PointerState, Pos2, Vec2};

use super::aim::Aim;
use super::geometry::{Geometry, Place};
use super::{Drag, Grid};
use crate::app::action::ReplanAction;
use crate::app::command::Tool;
use crate::app::outbox::Outbox;
use crate::document::{Selection, Sheet};
use crate::ward::Cell;

impl Grid {
    /// The cell that a press here would pick up, to swap it.
    pub(super) fn grabs(
        &self,
        sheet: &Sheet,
        place: Place,
        modifiers: Modifiers,
        out: &Outbox,
    ) -> Option<Cell> {
        let Place::Cell(cell @ Cell { day: 0.., .. }) = place else { return None };
        let is_absent = sheet.ward.is_absence(sheet.roster[cell]);
        let takes = match self.tool {
            Tool::Swap => true,
            Tool::Select => self.is_in_a_lone_run(cell) && !is_absent,
            Tool::Paint(_) => false,
        };
        (takes && modifiers.is_none() && out.allows(ReplanAction::Swap)).then_some(cell)
    }

    fn is_in_a_lone_run(&self, cell: Cell) -> bool {
        let block = self.selection.active;
        self.selection == Selection::of(block)
            && block.nurses().count() == 1
            && block.contains(cell)
    }

    pub(super) fn grab(&mut self, sheet: &Sheet, cell: Cell) {
        if !self.is_in_a_lone_run(cell) {
            self.select(sheet, cell);
        }
        let days = self.selection.active.days();
        self.aim = Some(Aim::new(cell.nurse, *days.start()..days.end() + 1, Some(cell)));
        self.drag = Some(if self.tool == Tool::Swap { Drag::Swap } else { Drag::Grip(cell) });
    }

    /// Up or down is a swap with another nurse. Sideways selects, as it does in a spreadsheet.
    pub(super) fn settle_grip(
        &mut self,
        sheet: &Sheet,
        geometry: &Geometry,
        way: Vec2,
        position: Pos2,
    ) {
        match self.drag {
            Some(Drag::Grip(cell)) if geometry.cell_rect(cell).contains(position) => {}
            Some(Drag::Grip(_)) if way.y.abs() > way.x.abs() => self.drag = Some(Drag::Swap),
            Some(Drag::Grip(cell)) => {
                self.select(sheet, cell);
                (self.drag, self.aim) = (Some(Drag::Cells), None);
            }
            _ => {}
        }
    }

    /// Aims a swap that began from a menu or a key.
    pub(super) fn point_swap(
        &mut self,
        pointer: &PointerState,
        place: Option<Place>,
        out: &mut Outbox,
    ) {
        let is_stirring = pointer.delta() != Vec2::ZERO || pointer.primary_pressed();
        match (&mut self.aim, place) {
            (Some(aim), Some(Place::Cell(cell))) if is_stirring && !pointer.secondary_pressed() => {
                aim.point_at(cell);
                if pointer.primary_pressed() {
                    self.finish_swap(out);
                }
            }
            _ if pointer.any_pressed() => self.cancel_swap(),
            _ => {}
        }
    }
}
