//! A sheet, or the same sheet with its rows and columns swapped. So one piece of code finds nurses
//! that run down and nurses that run across.

use rustc_hash::FxHashSet;

use crate::io::import::content::{CellContent, likeness};
use crate::io::import::{Answers, CellRef, SheetLine, Worksheet};

/// A `line` holds the dates or one nurse, and `at` is a position along it.
#[derive(Clone, Copy)]
pub struct OrientedSheet<'a> {
    pub table: &'a Worksheet,
    pub answers: &'a Answers,
    /// The `likeness` of each of the open ward's names.
    pub known: &'a FxHashSet<String>,
    pub is_transposed: bool,
}

impl<'a> OrientedSheet<'a> {
    pub fn lines(self) -> usize {
        if self.is_transposed { self.table.width() } else { self.table.height() }
    }

    pub fn length(self) -> usize {
        self.transposed().lines()
    }

    pub fn transposed(self) -> Self {
        Self { is_transposed: !self.is_transposed, ..self }
    }

    pub fn line(self, line: usize) -> SheetLine {
        if self.is_transposed { SheetLine::Column(line) } else { SheetLine::Row(line) }
    }

    /// The line that crosses the others at `at`.
    pub fn cross(self, at: usize) -> SheetLine {
        self.transposed().line(at)
    }

    /// None if it runs the other way.
    pub fn index(self, line: SheetLine) -> Option<usize> {
        let (SheetLine::Row(index) | SheetLine::Column(index)) = line;
        (self.line(index) == line).then_some(index)
    }

    pub fn cell_ref(self, line: usize, at: usize) -> CellRef {
        if self.is_transposed {
            CellRef { row: at, column: line }
        } else {
            CellRef { row: line, column: at }
        }
    }

    /// Whether the user has said to read a line (true) or to skip it (false).
    pub fn wanted(self, line: usize) -> Option<bool> {
        self.answers.lines.get(&self.line(line)).copied()
    }

    pub fn is_skipped_at(self, at: usize) -> bool {
        self.transposed().wanted(at) == Some(false)
    }

    pub fn cells(self, line: usize) -> impl Iterator<Item = (usize, &'a CellContent)> {
        self.table.cells(self.line(line))
    }

    pub fn content(self, line: usize, at: usize) -> Option<&'a CellContent> {
        self.table.content(self.cell_ref(line, at))
    }

    /// What shows in a cell, unless it spills in from a merged cell that begins before `from`.
    pub fn shown(self, line: usize, at: usize, from: usize) -> Option<&'a CellContent> {
        let origin = self.table.origin(self.cell_ref(line, at));
        let begins = if self.is_transposed { origin.row } else { origin.column };
        self.table.content(origin).filter(|_| begins >= from)
    }

    pub fn text(self, line: usize) -> String {
        self.cells(line).map(|(_, content)| &*content.text).collect::<Vec<&str>>().join(" ")
    }

    /// Whether a line only numbers the sheet's columns, as official forms do.
    pub fn counts_places(self, line: usize) -> bool {
        let numbers =
            self.cells(line).take(4).filter(|(at, content)| content.key.parse() == Ok(at + 1));
        numbers.map(|(at, _)| at).eq(0..4)
    }

    pub fn knows(self, name: &str) -> bool {
        !self.known.is_empty() && self.known.contains(&likeness(name))
    }
}
