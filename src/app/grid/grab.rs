//! Choosing a swap with the mouse.

use egui::{Modifiers, PointerState, Pos2, Vec2};

use super::geometry::{Geometry, GridPart};
use super::pending_swap::PendingSwap;
use super::{Drag, RosterGrid};
use crate::app::action::ReplanAction;
use crate::app::command::Tool;
use crate::app::outbox::Outbox;
use crate::document::{ScoredWard, Selection};
use crate::ward::Cell;

impl RosterGrid {
    /// The cell that a press here would pick up, to swap it.
    pub(super) fn grabs(
        &self,
        scored: &ScoredWard,
        part: GridPart,
        modifiers: Modifiers,
        out: &Outbox,
    ) -> Option<Cell> {
        let GridPart::Cell(cell @ Cell { day: 0.., .. }) = part else { return None };
        let is_absent = scored.ward.is_absence(scored.roster[cell]);
        let takes = match self.tool {
            Tool::Swap => true,
            Tool::Select => self.is_in_a_lone_run(cell) && !is_absent,
            Tool::Paint(_) => false,
        };
        (takes && modifiers.is_none() && out.allows(ReplanAction::Swap)).then_some(cell)
    }

    fn is_in_a_lone_run(&self, cell: Cell) -> bool {
        let range = self.selection.active;
        self.selection == Selection::of(range)
            && range.nurses().count() == 1
            && range.contains(cell)
    }

    pub(super) fn grab(&mut self, scored: &ScoredWard, cell: Cell) {
        if !self.is_in_a_lone_run(cell) {
            self.select(scored, cell);
        }
        let days = self.selection.active.days();
        self.pending_swap =
            Some(PendingSwap::new(cell.nurse, *days.start()..days.end() + 1, Some(cell)));
        self.drag = Some(if self.tool == Tool::Swap { Drag::Swap } else { Drag::Grip(cell) });
    }

    /// Decides what a drag from the selection does. Up or down, it swaps with another nurse.
    /// Sideways, it selects, as in a spreadsheet.
    pub(super) fn decide_drag(
        &mut self,
        scored: &ScoredWard,
        geometry: &Geometry,
        way: Vec2,
        position: Pos2,
    ) {
        match self.drag {
            Some(Drag::Grip(cell)) if geometry.cell_rect(cell).contains(position) => {}
            Some(Drag::Grip(_)) if way.y.abs() > way.x.abs() => self.drag = Some(Drag::Swap),
            Some(Drag::Grip(cell)) => {
                self.select(scored, cell);
                self.drag = Some(Drag::Cells);
                self.pending_swap = None;
            }
            _ => {}
        }
    }

    /// Lets the pointer choose the target of a swap that was started from a menu or by a key.
    pub(super) fn point_swap(
        &mut self,
        pointer: &PointerState,
        part: Option<GridPart>,
        out: &mut Outbox,
    ) {
        let is_moving = pointer.delta() != Vec2::ZERO || pointer.primary_pressed();
        match (&mut self.pending_swap, part) {
            (Some(pending), Some(GridPart::Cell(cell)))
                if is_moving && !pointer.secondary_pressed() =>
            {
                pending.point_at(cell);
                if pointer.primary_pressed() {
                    self.finish_swap(out);
                }
            }
            _ if pointer.any_pressed() => self.cancel_swap(),
            _ => {}
        }
    }
}
