//! What the user can say about a spreadsheet. Whatever is left unsaid is worked out, or asked.

use std::collections::BTreeMap;

use jiff::civil::Date;

use super::SheetLine;
use crate::text::{Text, text};
use crate::ward::{DateOrder, Shift};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Answers {
    pub purpose: ImportPurpose,
    /// A position in `Book::tables`.
    pub sheet: Option<usize>,
    pub shape: Option<Arrangement>,
    pub dates: Option<SheetLine>,
    /// The row or column of names. In a grid that has names in its cells, that of the shifts.
    pub names: Option<SheetLine>,
    /// A list's column of shifts.
    pub shifts: Option<SheetLine>,
    /// Lines to read (true) or to skip (false), whatever they look like.
    pub lines: BTreeMap<SheetLine, bool>,
    /// The roster's first day. It supplies a missing month or year, and in a new ward the days
    /// before it become history.
    pub start: Option<Date>,
    pub order: Option<DateOrder>,
    /// By `SeenCode::text`.
    pub meanings: BTreeMap<String, Meaning>,
    /// By `SeenName::key`.
    pub people: BTreeMap<String, Person>,
    pub promises: Option<PinPolicy>,
}

/// All but the first need an open ward.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ImportPurpose {
    #[default]
    NewWard,
    Roster,
    History,
    /// Absences are pinned, and any other entry becomes a request.
    Requests,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrangement {
    /// A row for each nurse and a column for each day.
    NursesDown,
    /// A column for each nurse and a row for each day.
    NursesAcross,
    /// A row for each shift and a column for each day, with names in the cells.
    ShiftsDown,
    /// A column for each shift and a row for each day, with names in the cells.
    ShiftsAcross,
    /// A name, a date and a shift in each row.
    List,
}

/// What a cell's text stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Meaning {
    Off,
    /// A code of the ward, or of the `New` shift that another text means.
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
    /// The same nurse as the name with this key. Their lines are read as one.
    SameAs(String),
    LeftOut,
}

/// What to do where the sheet differs from a pinned cell or a frozen day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PinPolicy {
    /// The ward's cell stays.
    Keep,
    /// The sheet's cell takes its place.
    Replace,
}

impl ImportPurpose {
    pub const ALL: [Self; 4] = [Self::NewWard, Self::Roster, Self::History, Self::Requests];

    pub fn title(self) -> Text {
        match self {
            Self::NewWard => text!("import-purpose-new-ward"),
            Self::Roster => text!("import-purpose-roster"),
            Self::History => text!("import-purpose-history"),
            Self::Requests => text!("import-purpose-requests"),
        }
    }
}

impl Arrangement {
    pub const ALL: [Self; 5] =
        [Self::NursesDown, Self::NursesAcross, Self::ShiftsDown, Self::ShiftsAcross, Self::List];

    pub fn title(self) -> Text {
        match self {
            Self::NursesDown => text!("import-nurses-down"),
            Self::NursesAcross => text!("import-nurses-across"),
            Self::ShiftsDown => text!("import-shifts-down"),
            Self::ShiftsAcross => text!("import-shifts-across"),
            Self::List => text!("import-list"),
        }
    }
}
