//! The roster as a PDF may show it, with or without the reasons for absences. Pages learn what a
//! cell holds only from here, so that nothing on them can give away a reason that is not to be
//! shown.

use std::collections::BTreeMap;
use std::ops::Range;

use super::canvas::{Area, Canvas, TextStyle};
use crate::io::export::edition::Edition;
use crate::io::export::style;
use crate::text::{Text, say, text};
use crate::ward::{Cell, Code, Colour, Day, Minutes, Ward};

pub const CORNER: f32 = 2.2;

/// The frame of a changed cell. It is thick, so that it also shows on a grey printout.
pub const CHANGED: (f32, Colour) = (1.4, style::ACCENT);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PrintedCode {
    Shift(Code),
    /// Any absence.
    Away,
    Off,
}

pub struct PrintedRoster<'a> {
    pub edition: &'a Edition<'a>,
    pub ward: &'a Ward,
    has_reasons: bool,
    /// By code.
    fills: Vec<Colour>,
}

pub struct PrintedChange {
    pub day: Day,
    pub was: PrintedCode,
    pub now: PrintedCode,
}

impl<'a> PrintedRoster<'a> {
    pub fn new(edition: &'a Edition<'a>, has_reasons: bool) -> Self {
        let ward = edition.ward;
        let fills = ward.all_codes().iter().map(|code| style::fill(ward, code)).collect();
        Self { edition, ward, has_reasons, fills }
    }

    pub fn at(&self, cell: Cell) -> PrintedCode {
        self.entry(self.edition.code(cell))
    }

    /// What the issue before showed, if that was something else.
    pub fn was(&self, cell: Cell) -> Option<PrintedCode> {
        self.edition.was(cell).map(|was| self.entry(was)).filter(|&was| was != self.at(cell))
    }

    fn entry(&self, code: Code) -> PrintedCode {
        match code {
            Code::OFF => PrintedCode::Off,
            _ if self.ward.is_absence(code) && !self.has_reasons => PrintedCode::Away,
            _ => PrintedCode::Shift(code),
        }
    }

    pub fn changes(&self, nurse: usize, days: Range<Day>) -> Vec<PrintedChange> {
        let change = |day: Day| {
            let cell = Cell { nurse, day };
            Some(PrintedChange { day, was: self.was(cell)?, now: self.at(cell) })
        };
        days.filter_map(change).collect()
    }

    /// How often each entry but a day off occurs.
    pub fn tally(&self, nurses: Range<usize>, days: &Range<Day>) -> BTreeMap<PrintedCode, usize> {
        let mut tally = BTreeMap::new();
        for cell in nurses.flat_map(|nurse| days.clone().map(move |day| Cell { nurse, day })) {
            *tally.entry(self.at(cell)).or_default() += 1;
        }
        tally.remove(&PrintedCode::Off);
        tally
    }

    /// Paid hours. An absence whose reason is not shown counts nothing, since its credited hours
    /// could give the reason away.
    pub fn hours(&self, nurse: usize, days: Range<Day>) -> Minutes {
        let paid = |day: Day| {
            let cell = Cell { nurse, day };
            let hours = self.edition.timesheet.hours(cell, self.edition.roster[cell]);
            match self.at(cell) {
                _ if self.has_reasons => hours.total(),
                PrintedCode::Shift(_) => hours.worked,
                PrintedCode::Away | PrintedCode::Off => 0,
            }
        };
        Minutes(days.map(paid).sum::<i64>() as i32)
    }

    pub fn fill(&self, entry: PrintedCode) -> Colour {
        match entry {
            PrintedCode::Shift(code) => self.fills[code.index()],
            PrintedCode::Away => style::AWAY,
            PrintedCode::Off => style::PAPER,
        }
    }

    /// "Early", "Away".
    pub fn name(&self, entry: PrintedCode) -> Text {
        match entry {
            PrintedCode::Shift(code) => say::code(self.ward, code),
            PrintedCode::Away => text!("pdf-away"),
            PrintedCode::Off => text!("pdf-off"),
        }
    }

    pub fn times(&self, entry: PrintedCode) -> Option<Text> {
        let PrintedCode::Shift(code) = entry else { return None };
        self.ward.shift(code)?.times().map(say::times_briefly)
    }

    /// A cell's times, if they are not those of its shift.
    pub fn own_times(&self, cell: Cell) -> Option<Text> {
        self.edition
            .own_times(cell)
            .filter(|_| self.at(cell) != PrintedCode::Away)
            .map(say::times_briefly)
    }

    /// The corner that marks a cell with times of its own.
    pub fn mark_own_times(canvas: &mut Canvas, mut cell: Area) {
        canvas.fill(cell.take_right(3.2).take_top(3.2), 1.6, style::INK);
    }

    /// An entry's code on its colour.
    pub fn chip(&self, canvas: &mut Canvas, entry: PrintedCode, area: Area, size: f32) {
        let (text, face) = match entry {
            PrintedCode::Shift(code) => {
                (self.ward.code_text(code).into(), TextStyle::of(size).bold())
            }
            PrintedCode::Away | PrintedCode::Off => (self.name(entry), TextStyle::of(0.85 * size)),
        };
        match entry {
            PrintedCode::Off => canvas.outline(area, CORNER, (0.5, style::LINE)),
            _ => canvas.fill(area, CORNER, self.fill(entry)),
        }
        canvas.write(text, area.inset(0.5, 0.0), face.centred());
    }
}
