//! The roster: as rows of text in the ward, and as a dense grid for everything else.

use std::collections::HashMap;
use std::ops::{Index, IndexMut};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Code, Day, Nights, Ward};

/// A nurse's id, and one code a day with spaces between.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row(pub String, pub Arc<str>);

/// A nurse, by position, on a day.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Cell {
    pub nurse: usize,
    pub day: Day,
}

impl Cell {
    /// Whether `next` is the same nurse's following day.
    pub fn is_eve_of(self, next: Self) -> bool {
        self.nurse == next.nurse && self.day + 1 == next.day
    }
}

/// One code for each nurse and each day of the period.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Roster {
    days: usize,
    cells: Vec<Code>,
}

impl Roster {
    pub fn all_off(nurses: usize, days: Day) -> Self {
        let days = days as usize;
        Self { days, cells: vec![Code::OFF; nurses * days] }
    }

    pub fn row(&self, nurse: usize) -> &[Code] {
        &self.cells[nurse * self.days..][..self.days]
    }

    pub fn row_mut(&mut self, nurse: usize) -> &mut [Code] {
        &mut self.cells[nurse * self.days..][..self.days]
    }

    /// The cells in which another roster differs, with what it has there.
    pub fn changes_to(&self, other: &Self) -> Vec<(Cell, Code)> {
        self.cells()
            .filter(|&cell| self[cell] != other[cell])
            .map(|cell| (cell, other[cell]))
            .collect()
    }

    /// Every cell, row by row.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let days = self.days;
        (0..self.cells.len()).map(move |at| Cell { nurse: at / days, day: (at % days) as Day })
    }
}

impl Index<Cell> for Roster {
    type Output = Code;

    fn index(&self, cell: Cell) -> &Code {
        &self.row(cell.nurse)[cell.day as usize]
    }
}

impl IndexMut<Cell> for Roster {
    fn index_mut(&mut self, cell: Cell) -> &mut Code {
        &mut self.row_mut(cell.nurse)[cell.day as usize]
    }
}

impl Ward {
    /// The roster as it stands: the saved rows, and pins among days off where there is no row.
    pub fn grid(&self) -> Roster {
        let mut roster = Roster::all_off(self.nurses.len(), self.period.len());
        let days = self.period.days();
        for (cell, code) in self.pinned().into_iter().filter(|(cell, _)| days.contains(&cell.day)) {
            roster[cell] = code;
        }
        for (nurse, row) in self.decode(&self.roster).iter().enumerate() {
            roster.row_mut(nurse)[..row.len()].copy_from_slice(row);
        }
        self.mark_mornings(&mut roster);
        roster
    }

    /// The cells that are written differently in `later`, with what it has there.
    pub fn written_changes(&self, earlier: &Roster, later: &Roster) -> Vec<(Cell, Code)> {
        let mut changes = earlier.changes_to(later);
        changes.retain(|&(cell, code)| self.as_written(earlier[cell]) != self.as_written(code));
        changes
    }

    pub fn set_grid(&mut self, roster: &Roster) {
        self.roster = self.rows_of(roster);
    }

    pub(super) fn rows_of(&self, roster: &Roster) -> Vec<Row> {
        let row = |nurse: usize| {
            let codes: Vec<&str> =
                roster.row(nurse).iter().map(|&code| self.code_text(code)).collect();
            Row(self.nurses[nurse].id.clone(), codes.join(" ").into())
        };
        (0..self.nurses.len()).map(row).collect()
    }

    /// Each nurse's known days before the period, oldest first.
    pub fn past(&self) -> Vec<Vec<Code>> {
        let mut past = self.decode(&self.history);
        let nights = Nights::of(self);
        past.iter_mut().for_each(|row| nights.mark_mornings(None, row));
        past
    }

    fn decode(&self, rows: &[Row]) -> Vec<Vec<Code>> {
        let positions = self.nurse_positions();
        let codes: HashMap<&str, Code> =
            self.written_codes().iter().map(|code| (self.code_text(code), code)).collect();
        let mut decoded = vec![Vec::new(); self.nurses.len()];
        for Row(id, text) in rows {
            decoded[positions[id.as_str()]] =
                text.split_whitespace().map(|code| codes[code]).collect();
        }
        decoded
    }
}
