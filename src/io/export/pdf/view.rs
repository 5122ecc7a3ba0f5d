//! The roster as its readers may see it. Pages learn what a cell holds only from here, so that
//! nothing on them can depend on a reason that is kept back.

use std::collections::BTreeMap;
use std::ops::Range;

use super::pen::{Area, Pen, Type};
use crate::io::export::edition::{Edition, times};
use crate::io::export::style;
use crate::ward::{Cell, Code, Colour, Day, Minutes, Ward};

pub const CORNER: f32 = 2.2;

/// The frame of a changed cell. Its weight shows where its colour does not.
pub const CHANGED: (f32, Colour) = (1.4, style::ACCENT);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Entry {
    Shift(Code),
    /// Any absence.
    Away,
    Off,
}

pub struct View<'a> {
    pub edition: &'a Edition<'a>,
    pub ward: &'a Ward,
    has_reasons: bool,
    /// By code.
    fills: Vec<Colour>,
}

pub struct Change {
    pub day: Day,
    pub was: Entry,
    pub now: Entry,
}

impl<'a> View<'a> {
    pub fn new(edition: &'a Edition<'a>, has_reasons: bool) -> Self {
        let ward = edition.ward;
        let fills = ward.all_codes().iter().map(|code| style::fill(ward, code)).collect();
        Self { edition, ward, has_reasons, fills }
    }

    pub fn at(&self, cell: Cell) -> Entry {
        self.entry(self.edition.roster[cell])
    }

    /// What the issue before showed, if that was something else.
    pub fn was(&self, cell: Cell) -> Option<Entry> {
        self.edition.was(cell).map(|was| self.entry(was)).filter(|&was| was != self.at(cell))
    }

    fn entry(&self, code: Code) -> Entry {
        match code {
            Code::OFF => Entry::Off,
            _ if self.ward.is_absence(code) && !self.has_reasons => Entry::Away,
            _ => Entry::Shift(code),
        }
    }

    pub fn changes(&self, nurse: usize, days: Range<Day>) -> Vec<Change> {
        let change = |day: Day| {
            let cell = Cell { nurse, day };
            Some(Change { day, was: self.was(cell)?, now: self.at(cell) })
        };
        days.filter_map(change).collect()
    }

    /// How often each entry but a day off occurs.
    pub fn tally(&self, nurses: Range<usize>, days: &Range<Day>) -> BTreeMap<Entry, usize> {
        let mut tally = BTreeMap::new();
        for cell in nurses.flat_map(|nurse| days.clone().map(move |day| Cell { nurse, day })) {
            *tally.entry(self.at(cell)).or_default() += 1;
        }
        tally.remove(&Entry::Off);
        tally
    }

    /// Days away count nothing, since what each is credited with would tell them apart.
    pub fn hours(&self, nurse: usize, days: Range<Day>) -> Minutes {
        let paid = |day: Day| match self.at(Cell { nurse, day }) {
            Entry::Shift(code) => self.ward.paid(code),
            Entry::Away | Entry::Off => 0,
        };
        Minutes(days.map(paid).sum::<i64>() as i32)
    }

    pub fn fill(&self, entry: Entry) -> Colour {
        match entry {
            Entry::Shift(code) => self.fills[code.index()],
            Entry::Away => style::AWAY,
            Entry::Off => style::PAPER,
        }
    }

    /// "Early", "Away".
    pub fn name(&self, entry: Entry) -> &str {
        match entry {
            Entry::Shift(code) => self.ward.say_code(code),
            Entry::Away => "Away",
            Entry::Off => "Off",
        }
    }

    pub fn times(&self, entry: Entry) -> Option<String> {
        let Entry::Shift(code) = entry else { return None };
        times(self.ward.shift(code)?)
    }

    /// An entry's code on its colour.
    pub fn chip(&self, pen: &mut Pen, entry: Entry, area: Area, size: f32) {
        let (text, face) = match entry {
            Entry::Shift(code) => (self.ward.code_text(code), Type::of(size).bold()),
            Entry::Away | Entry::Off => (self.name(entry), Type::of(0.85 * size)),
        };
        match entry {
            Entry::Off => pen.outline(area, CORNER, (0.5, style::LINE)),
            _ => pen.fill(area, CORNER, self.fill(entry)),
        }
        pen.write(text, area.inset(0.5, 0.0), face.centred());
    }
}
