//! The selected cells.

use std::collections::BTreeSet;
use std::ops::{Range, RangeInclusive};

use crate::ward::{Cell, Day};

/// A rectangle of cells. `anchor` is the corner where it began, and `reach` the one that moves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CellRange {
    pub anchor: Cell,
    pub reach: Cell,
}

impl CellRange {
    pub fn of(cell: Cell) -> Self {
        Self { anchor: cell, reach: cell }
    }

    pub fn nurses(&self) -> RangeInclusive<usize> {
        self.anchor.nurse.min(self.reach.nurse)..=self.anchor.nurse.max(self.reach.nurse)
    }

    pub fn days(&self) -> RangeInclusive<Day> {
        self.anchor.day.min(self.reach.day)..=self.anchor.day.max(self.reach.day)
    }

    /// The top left cell.
    pub fn first(&self) -> Cell {
        Cell { nurse: *self.nurses().start(), day: *self.days().start() }
    }

    pub fn contains(&self, cell: Cell) -> bool {
        self.nurses().contains(&cell.nurse) && self.days().contains(&cell.day)
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        self.nurses().flat_map(move |nurse| self.days().map(move |day| Cell { nurse, day }))
    }
}

/// One range or more. It is never empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    /// The latest range, which the keyboard moves.
    pub active: CellRange,
    earlier: Vec<CellRange>,
}

impl Selection {
    pub fn of(active: CellRange) -> Self {
        Self { active, earlier: Vec::new() }
    }

    /// The cell that typing shows in, and that the arrows move from.
    pub fn cursor(&self) -> Cell {
        self.active.anchor
    }

    pub fn add(&mut self, range: CellRange) {
        self.earlier.push(std::mem::replace(&mut self.active, range));
    }

    pub fn ranges(&self) -> impl Iterator<Item = &CellRange> {
        self.earlier.iter().chain([&self.active])
    }

    pub fn contains(&self, cell: Cell) -> bool {
        self.ranges().any(|range| range.contains(cell))
    }

    /// Each unbroken run of one nurse's days, the one with the cursor first.
    pub fn runs(&self) -> Vec<(usize, Range<Day>)> {
        let cells = self.cells();
        let cursor = self.cursor();
        let runs = cells.chunk_by(|a, b| a.is_eve_of(*b));
        let mut runs: Vec<_> =
            runs.map(|run| (run[0].nurse, run[0].day..run[0].day + run.len() as Day)).collect();
        runs.sort_by_key(|(nurse, days)| *nurse != cursor.nurse || !days.contains(&cursor.day));
        runs
    }

    /// The selected cells without duplicates, sorted by nurse and day.
    pub fn cells(&self) -> Vec<Cell> {
        let cells: BTreeSet<Cell> = self.ranges().flat_map(|range| range.cells()).collect();
        cells.into_iter().collect()
    }
}
