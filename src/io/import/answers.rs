//! What she can say about a spreadsheet. Whatever she leaves unsaid is found out, or asked.

use std::collections::BTreeMap;

use jiff::civil::Date;

use super::Line;
use crate::ward::{DateOrder, Shift};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Answers {
    pub purpose: Purpose,
    /// A position in `Book::tables`.
    pub sheet: Option<usize>,
    pub shape: Option<Shape>,
    pub dates: Option<Line>,
    /// The line of names or, where names fill the grid, of shifts.
    pub names: Option<Line>,
    /// A list's column of shifts.
    pub shifts: Option<Line>,
    /// Lines to read (true) or to skip (false), whatever they look like.
    pub lines: BTreeMap<Line, bool>,
    /// The roster's first day. It supplies a missing month or year, and in a new ward the days
    /// before it become history.
    pub start: Option<Date>,
    pub order: Option<DateOrder>,
    /// By `SeenCode::text`.
    pub meanings: BTreeMap<String, Meaning>,
    /// By `SeenName::key`.
    pub people: BTreeMap<String, Person>,
    pub promises: Option<Promises>,
}

/// All but the first need an open ward.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Purpose {
    #[default]
    NewWard,
    Roster,
    History,
    /// Absences are pinned, and any other entry becomes a request.
    Requests,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Shape {
    /// A row for each nurse and a column for each day
    NursesDown,
    /// A column for each nurse and a row for each day
    NursesAcross,
    /// A row for each shift and a column for each day, with names in the cells
    ShiftsDown,
    /// A column for each shift and a row for each day, with names in the cells
    ShiftsAcross,
    /// A name, a date and a shift in each row
    List,
}

/// What a cell's text stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Meaning {
    Off,
    /// A code of the ward, or of a `New` shift that another text brings.
    Code(String),
    New(Shift),
    /// Such cells change nothing.
    LeftOut,
}

/// Whom a name stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Person {
    /// The ward's nurse with this id.
    Nurse(String),
    New,
    /// Whoever the name with this key is. Their lines are read as one.
    SameAs(String),
    LeftOut,
}

/// Who wins where the sheet differs from a pinned cell or a frozen day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Promises {
    /// The ward's cell stays
    Keep,
    /// The sheet's cell takes its place
    Replace,
}

impl Purpose {
    pub const ALL: [Self; 4] = [Self::NewWard, Self::Roster, Self::History, Self::Requests];

    pub fn title(self) -> &'static str {
        match self {
            Self::NewWard => "A new ward",
            Self::Roster => "This ward's roster",
            Self::History => "The days before this period",
            Self::Requests => "Requests and leave",
        }
    }
}

impl Shape {
    pub const ALL: [Self; 5] =
        [Self::NursesDown, Self::NursesAcross, Self::ShiftsDown, Self::ShiftsAcross, Self::List];

    pub fn title(self) -> &'static str {
        match self {
            Self::NursesDown => "A row for each nurse",
            Self::NursesAcross => "A column for each nurse",
            Self::ShiftsDown => "A row for each shift",
            Self::ShiftsAcross => "A column for each shift",
            Self::List => "A list of name, date and shift",
        }
    }
}
