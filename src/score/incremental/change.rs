//! New codes for some cells.

use crate::ward::{Cell, Code};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellChange {
    pub cell: Cell,
    pub code: Code,
}

/// Each nurse's cells are listed together, in the order of their days, and no cell is listed twice.
#[derive(Clone, Debug, Default)]
pub struct RosterChange {
    edits: Vec<CellChange>,
}

impl RosterChange {
    pub fn clear(&mut self) {
        self.edits.clear();
    }

    pub fn is_empty(&self) -> bool {
        self.edits.is_empty()
    }

    pub fn set(&mut self, cell: Cell, code: Code) {
        debug_assert!(self.may_follow(cell), "{cell:?} is out of order in {self:?}");
        self.edits.push(CellChange { cell, code });
    }

    pub fn edits(&self) -> &[CellChange] {
        &self.edits
    }

    /// Each nurse with the edits of that row.
    pub fn rows(&self) -> impl Iterator<Item = (usize, &[CellChange])> {
        let rows = self.edits.chunk_by(|a, b| a.cell.nurse == b.cell.nurse);
        rows.map(|edits| (edits[0].cell.nurse, edits))
    }

    fn may_follow(&self, cell: Cell) -> bool {
        match self.edits.last() {
            Some(last) if last.cell.nurse == cell.nurse => last.cell.day < cell.day,
            _ => self.edits.iter().all(|edit| edit.cell.nurse != cell.nurse),
        }
    }
}
