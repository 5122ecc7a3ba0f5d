//! The contents of a cell, and sets of them: by name for the ward, as bits for scoring.

use std::ops::{BitAnd, BitOr, Sub};

use serde::{Deserialize, Serialize};

use super::{Shift, ShiftKind, Ward};

/// How a day off is written wherever a code is expected.
pub const OFF: &str = "-";

/// The shift group that totals and fairness take for nights.
pub const NIGHTS: &str = "nights";

/// A day off, or the position of a shift counted from 1. One more code may follow the shifts: see
/// [`Ward::morning_after`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Code(pub u8);

impl Code {
    pub const OFF: Self = Self(0);

    pub fn index(self) -> usize {
        self.0.into()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct CodeSet(u128);

impl CodeSet {
    pub const EMPTY: Self = Self(0);

    /// The day off and the codes after it, `count` in all.
    pub fn first(count: usize) -> Self {
        (0..count).map(|code| Code(code as u8)).collect()
    }

    pub fn contains(self, code: Code) -> bool {
        self.0 >> code.0 & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn is_subset(self, other: Self) -> bool {
        (self - other).is_empty()
    }

    pub fn meets(self, other: Self) -> bool {
        !(self & other).is_empty()
    }

    /// The only member, if there is exactly one.
    pub fn single(self) -> Option<Code> {
        self.iter().next().filter(|_| self.len() == 1)
    }

    pub fn iter(self) -> impl Iterator<Item = Code> + Clone {
        let mut rest = self.0;
        std::iter::from_fn(move || {
            let code = (rest != 0).then(|| Code(rest.trailing_zeros() as u8))?;
            rest &= rest - 1;
            Some(code)
        })
    }
}

impl From<Code> for CodeSet {
    fn from(code: Code) -> Self {
        Self(1 << code.0)
    }
}

impl FromIterator<Code> for CodeSet {
    fn from_iter<I: IntoIterator<Item = Code>>(codes: I) -> Self {
        codes.into_iter().fold(Self::EMPTY, |set, code| set | code.into())
    }
}

impl BitOr for CodeSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for CodeSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for CodeSet {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

/// A set of codes as rules and requests name it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Codes {
    Any,
    /// Any shift or study day, and the morning after a night where that is no day off.
    #[default]
    Work,
    /// Anything but `Work`: a day off, leave or sickness.
    Off,
    Leave,
    /// One code. `"-"` is a plain day off.
    Shift(String),
    Shifts(Vec<String>),
    Group(String),
    Not(Box<Codes>),
}

impl Codes {
    pub fn nights() -> Self {
        Self::Group(NIGHTS.to_owned())
    }

    pub fn negated(self) -> Self {
        Self::Not(Box::new(self))
    }

    pub fn resolve(&self, ward: &Ward) -> CodeSet {
        match self {
            Self::Any => ward.all_codes(),
            Self::Work => {
                let morning: CodeSet = ward.morning_after().into_iter().collect();
                ward.codes_where(|shift| shift.kind.is_working()) | morning
            }
            Self::Off => ward.all_codes() - Self::Work.resolve(ward),
            Self::Leave => ward.codes_where(|shift| shift.kind == ShiftKind::Leave),
            Self::Shift(code) => ward.code(code).into_iter().collect(),
            Self::Shifts(codes) => codes.iter().filter_map(|code| ward.code(code)).collect(),
            Self::Group(group) => {
                // A night in two cells is one night.
                let members = ward.codes_where(|shift| shift.groups.contains(group));
                members - ward.second_cells_of(members)
            }
            Self::Not(codes) => ward.all_codes() - codes.resolve(ward),
        }
    }
}

impl Ward {
    /// The code written as `text`.
    pub fn code(&self, text: &str) -> Option<Code> {
        if text == OFF {
            return Some(Code::OFF);
        }
        let position = self.shifts.iter().position(|shift| shift.code == text)?;
        Some(Code(position as u8 + 1))
    }

    pub fn code_text(&self, code: Code) -> &str {
        self.shift(code).map_or(OFF, |shift| &shift.code)
    }

    /// The shift behind a code; none for a day off.
    pub fn shift(&self, code: Code) -> Option<&Shift> {
        self.shifts.get(code.index().checked_sub(1)?)
    }

    pub fn is_absence(&self, code: Code) -> bool {
        self.shift(code).is_some_and(Shift::is_absence)
    }

    pub fn paid(&self, code: Code) -> i64 {
        self.shift(code).map_or(0, |shift| shift.paid().get())
    }

    pub fn all_codes(&self) -> CodeSet {
        self.written_codes() | self.morning_after().into_iter().collect()
    }

    /// The codes that a person can write in a cell: the day off and the shifts.
    pub fn written_codes(&self) -> CodeSet {
        self.codes_where(|_| true) | Code::OFF.into()
    }

    /// The shifts that count as cover.
    pub fn ward_shifts(&self) -> CodeSet {
        self.codes_where(|shift| shift.kind == ShiftKind::Work)
    }

    /// The codes that a method may hand out.
    pub fn free_codes(&self) -> CodeSet {
        self.all_codes() - self.codes_where(Shift::needs_pin)
    }

    pub fn codes_where(&self, test: impl Fn(&Shift) -> bool) -> CodeSet {
        let numbered = self.shifts.iter().zip(1..);
        numbered.filter(|(shift, _)| test(shift)).map(|(_, code)| Code(code)).collect()
    }

    /// The shifts that last from `start` to `end`, in minutes from their date's midnight.
    pub fn shifts_spanning(&self, start: i64, end: i64) -> CodeSet {
        let spans = |shift: &Shift| shift.times().is_some_and(|times| times.cover(start, end));
        self.codes_where(spans) & self.ward_shifts()
    }
}
