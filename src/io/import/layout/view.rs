//! A sheet seen so that nurses run down, whichever way they run in it.

use rustc_hash::FxHashSet;

use crate::io::import::names::likeness;
use crate::io::import::text::Word;
use crate::io::import::{Answers, Line, Spot, Table};

/// A `line` holds the dates or one nurse, and `at` is a position along it.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub table: &'a Table,
    pub answers: &'a Answers,
    /// The open ward's names.
    pub known: &'a FxHashSet<String>,
    pub is_turned: bool,
}

impl<'a> View<'a> {
    pub fn lines(self) -> usize {
        if self.is_turned { self.table.width() } else { self.table.height() }
    }

    pub fn length(self) -> usize {
        self.turned().lines()
    }

    pub fn turned(self) -> Self {
        Self { is_turned: !self.is_turned, ..self }
    }

    pub fn line(self, line: usize) -> Line {
        if self.is_turned { Line::Column(line) } else { Line::Row(line) }
    }

    /// The line that crosses the others at `at`.
    pub fn cross(self, at: usize) -> Line {
        self.turned().line(at)
    }

    /// None if it runs the other way.
    pub fn index(self, line: Line) -> Option<usize> {
        let (Line::Row(index) | Line::Column(index)) = line;
        (self.line(index) == line).then_some(index)
    }

    pub fn spot(self, line: usize, at: usize) -> Spot {
        if self.is_turned { Spot { row: at, column: line } } else { Spot { row: line, column: at } }
    }

    /// Whether she has said to read a line or to skip it.
    pub fn wanted(self, line: usize) -> Option<bool> {
        self.answers.lines.get(&self.line(line)).copied()
    }

    pub fn is_skipped_at(self, at: usize) -> bool {
        self.turned().wanted(at) == Some(false)
    }

    pub fn cells(self, line: usize) -> impl Iterator<Item = (usize, &'a Word)> {
        self.table.cells(self.line(line))
    }

    pub fn word(self, line: usize, at: usize) -> Option<&'a Word> {
        self.table.word(self.spot(line, at))
    }

    /// What shows in a cell, unless it spills in from a merged cell that begins before `from`.
    pub fn shown(self, line: usize, at: usize, from: usize) -> Option<&'a Word> {
        let origin = self.table.origin(self.spot(line, at));
        let begins = if self.is_turned { origin.row } else { origin.column };
        self.table.word(origin).filter(|_| begins >= from)
    }

    pub fn text(self, line: usize) -> String {
        self.cells(line).map(|(_, word)| &*word.text).collect::<Vec<&str>>().join(" ")
    }

    /// Whether a line only numbers the sheet's columns, as official forms do.
    pub fn counts_places(self, line: usize) -> bool {
        let numbers = self.cells(line).take(4).filter(|(at, word)| word.key.parse() == Ok(at + 1));
        numbers.map(|(at, _)| at).eq(0..4)
    }

    pub fn knows(self, name: &str) -> bool {
        !self.known.is_empty() && self.known.contains(&likeness(name))
    }
}
