//! How a spreadsheet has been understood, for her to look over.

use jiff::civil::Date;
use rustc_hash::FxHashMap;

use super::{Line, Meaning, Person, Promises, Purpose, Shape, Spot};
use crate::ward::{DateOrder, Nurse, Period, Shift};

#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub purpose: Purpose,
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
    pub remarks: Vec<String>,
    pub questions: Vec<Question>,
    pub(super) roles: FxHashMap<Spot, Role>,
    /// A new ward's name.
    pub(super) title: String,
    pub(super) promises: Option<Promises>,
    /// The date order, if she gave it.
    pub(super) told_order: Option<DateOrder>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub shape: Shape,
    /// The first, where blocks follow each other.
    pub dates: Line,
    pub names: Line,
    /// A list's column of shifts.
    pub shifts: Option<Line>,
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
    /// The name, with `#2` after it on its second line, and so on.
    pub key: String,
    /// Her name, grade, team and hours as the sheet gives them. The id is a staff number, or empty.
    pub nurse: Nurse,
    pub first: Spot,
    /// None while it is in question.
    pub person: Option<Person>,
    /// Ids of the ward's nurses with a name like it, the likeliest first.
    pub suggestions: Vec<String>,
    /// For each of `Reading::dates`, a position in `Reading::codes`. None where the sheet has no
    /// cell for her on that day.
    pub days: Vec<Option<usize>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SeenCode {
    /// Empty for an empty cell.
    pub text: String,
    pub count: usize,
    pub first: Spot,
    /// None while it is in question.
    pub meaning: Option<Meaning>,
    /// What it would be as a new shift. Its code is free.
    pub as_new: Shift,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub about: About,
    pub spot: Option<Spot>,
    /// What is unclear and where, in whole sentences. It names no button or flag.
    pub sentence: String,
}

/// Each kind names the field of `Answers` that settles it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum About {
    /// `sheet`: these all hold a roster.
    Sheet(Vec<usize>),
    /// `sheet`, `shape`, `dates` and `names`: no roster was found.
    Layout,
    /// `lines`: whether to read it.
    Line(Line),
    /// `lines`: its date is impossible or out of place, so it can only be skipped.
    Date(Line),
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
    Promises,
}

impl Reading {
    pub fn role(&self, spot: Spot) -> Role {
        self.roles.get(&spot).copied().unwrap_or_default()
    }

    pub(super) fn ask(&mut self, about: About, spot: Option<Spot>, sentence: String) {
        self.questions.push(Question { about, spot, sentence });
    }
}
