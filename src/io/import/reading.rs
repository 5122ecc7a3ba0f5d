//! How a spreadsheet has been understood, for the user to check.

use jiff::civil::Date;
use rustc_hash::FxHashMap;

use super::{Arrangement, CellRef, ImportPurpose, Meaning, Person, PinPolicy, SheetLine};
use crate::text::Text;
use crate::ward::{DateOrder, Nurse, OFF, Period, Shift, Ward};

#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub purpose: ImportPurpose,
    /// The position in `Book::tables` of the sheet that was read.
    pub sheet: usize,
    /// None if no roster was found.
    pub layout: Option<Layout>,
    /// In order, each once. Empty while they are in question.
    pub dates: Vec<Date>,
    /// How dates such as 03/04/2027 were read, if the sheet has any.
    pub order: Option<DateOrder>,
    /// A new ward's period, or the open ward's.
    pub period: Option<Period>,
    /// The roster's rows, in the sheet's order.
    pub names: Vec<SeenName>,
    /// Each distinct text, in the order of first use.
    pub codes: Vec<SeenCode>,
    /// What was ignored or taken for granted, in sentences.
    pub remarks: Vec<Text>,
    pub questions: Vec<ImportQuestion>,
    pub(super) roles: FxHashMap<CellRef, Role>,
    /// A new ward's name.
    pub(super) title: String,
    pub(super) promises: Option<PinPolicy>,
    /// The date order, if the user gave it.
    pub(super) specified_order: Option<DateOrder>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub shape: Arrangement,
    /// The line of dates. If the sheet has several, the first.
    pub dates: SheetLine,
    pub names: SheetLine,
    /// A list's column of shifts.
    pub shifts: Option<SheetLine>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Ignored,
    /// A title, a column's heading or a weekday.
    Heading,
    Date,
    Name,
    /// A grade, a team, a staff number or contract hours.
    Detail,
    /// A nurse's day, empty or not.
    Code,
    Legend,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SeenName {
    /// The name. If another nurse before has the same, with `#2` after it, and so on.
    pub key: String,
    /// The name, grade, team and hours as the sheet gives them. The id is a staff number, or empty.
    pub nurse: Nurse,
    pub first: CellRef,
    /// None while it is in question.
    pub person: Option<Person>,
    /// Ids of the ward's nurses with a name like it, the likeliest first.
    pub suggestions: Vec<String>,
    /// For each of `Reading::dates`, a position in `Reading::codes`. None where the sheet has no
    /// cell for this nurse on that day.
    pub days: Vec<Option<usize>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SeenCode {
    /// Empty for an empty cell.
    pub text: String,
    pub count: usize,
    pub first: CellRef,
    /// None while it is in question.
    pub meaning: Option<Meaning>,
    /// What it would be as a new shift, with a code that no other shift has.
    pub as_new: Shift,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ImportQuestion {
    pub about: About,
    pub spot: Option<CellRef>,
    /// What is unclear and where, in whole sentences. It names no button or flag.
    pub sentence: Text,
}

/// What a question is about. Each comment begins with the fields of `Answers` that settle it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum About {
    /// `sheet`: these all hold a roster.
    Sheet(Vec<usize>),
    /// `sheet`, `shape`, `dates` and `names`: no roster was found.
    Layout,
    /// `lines`: whether to read it.
    Line(SheetLine),
    /// `lines`: its date is impossible or out of place, so it can only be skipped.
    Date(SheetLine),
    /// `start`, with a likely one.
    Start(Option<Date>),
    /// `order`.
    Order,
    /// `purpose`, `sheet` or `start`: the dates are of no use to this ward.
    Period,
    /// `meanings`, for this position in `Reading::codes`.
    Code(usize),
    /// `people`, for this position in `Reading::names`.
    Name(usize),
    /// `people`: the second of these two positions in `Reading::names` may be the first again.
    Twin(usize, usize),
    /// `promises`.
    PinPolicy,
}

impl Reading {
    pub fn role(&self, cell_ref: CellRef) -> Role {
        self.roles.get(&cell_ref).copied().unwrap_or_default()
    }

    /// For each name, the position of the ward's nurse that it means, if it means one.
    pub(super) fn positions(&self, ward: &Ward) -> Vec<Option<usize>> {
        let positions = ward.nurse_positions();
        let position = |person: &Option<Person>| match person {
            Some(Person::Nurse(id)) => positions.get(id.as_str()).copied(),
            _ => None,
        };
        self.names.iter().map(|seen| position(&seen.person)).collect()
    }

    pub(super) fn ask(&mut self, about: About, cell_ref: Option<CellRef>, sentence: Text) {
        self.questions.push(ImportQuestion::new(about, cell_ref, sentence));
    }
}

impl ImportQuestion {
    pub(super) fn new(about: About, cell_ref: Option<CellRef>, sentence: Text) -> Self {
        Self { about, spot: cell_ref, sentence }
    }
}

impl SeenCode {
    pub(super) fn new_shift(&self) -> Option<&Shift> {
        if let Some(Meaning::New(shift)) = &self.meaning { Some(shift) } else { None }
    }

    /// The code that it means, as the ward writes it.
    pub(super) fn code(&self) -> Option<&str> {
        match self.meaning.as_ref()? {
            Meaning::Off => Some(OFF),
            Meaning::Code(code) => Some(code),
            Meaning::New(shift) => Some(&shift.code),
            Meaning::LeftOut => None,
        }
    }
}
