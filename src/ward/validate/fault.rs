//! What can be wrong with a ward.

use jiff::civil::Date;

use super::ValidationError;
use crate::ward::{Day, Minutes, Named, Period};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    // Size.
    TooMany {
        count: usize,
        limit: usize,
    },
    TooManyChoices {
        nurses: usize,
        days: Day,
        shifts: usize,
        limit: usize,
    },
    TooManyDaysAsked {
        limit: usize,
    },
    TooMuchToCheck,
    ScoreOverflows,

    // Dates.
    YearOutOfRange(Date),
    PeriodTooLong(Day),
    DatesOutOfOrder {
        first: Date,
        last: Date,
    },
    OutsidePeriod(Date, Period),
    BrokenWeekend,
    RepeatsNever,
    UnknownZone(String),
    UnknownRegion(String),
    HolidaysUnknown(Date),

    // Names.
    /// With a known name that is much like it, if there is one.
    Unknown {
        kind: Named,
        name: String,
        nearest: Option<String>,
    },
    /// The field of the ward file that is blank.
    Blank(&'static str),
    UsedTwice(&'static str, String),
    BadCode(String),

    // Shifts, staff and cover.
    PaidOutOfRange {
        code: String,
        paid: Minutes,
    },
    WeeklyHoursOutOfRange(Minutes),
    HoursOwedOutOfRange(Minutes),
    NoFullTime,
    PercentAndHours,
    NoPaidTime(String),
    PartWithoutTime,
    PartsOverlap,
    BreakOutOfRange(Minutes),
    CreditForWork(String),
    /// A night and its second cell are not two shifts on the ward, or one is part of another night.
    BadSecondCell {
        code: String,
        second: String,
    },
    HalvesOverlap {
        code: String,
        second: String,
    },
    NoRoomForMorningAfter,
    NeedsClockTimes(String),
    NotCover(String),
    AboveIdealWithoutIdeal,
    MinimumAboveMaximum {
        min: u32,
        max: u32,
    },

    // Rules.
    NoLimit,
    NoTolerance,
    /// As the ward file spells them.
    LeastAboveMost {
        least: String,
        most: String,
    },
    NegativeHours(Minutes),
    OutOfRange {
        figure: Figure,
        value: i64,
        low: i64,
        high: i64,
    },
    RestOutOfRange {
        hours: Minutes,
        longest: Minutes,
    },
    NoWardShift,
    MixedRunTooLong {
        longest: u32,
    },
    CodeOutsideBlock {
        block: String,
        code: String,
    },
    TwoCosts(String),

    // Cells and rosters.
    PinTooLong,
    TwoPins {
        nurse: String,
        codes: [String; 2],
        date: Date,
    },
    TwoAdjustments(Date),
    AdjustedDayOff,
    NotAnAbsence(String),
    TwoNotes(Date),
    TwoRows(String),
    HistoryTooLong,
    RowLength {
        days: Day,
        period: Day,
    },
    EmptyVersion,
    IssueZero,
    /// In the roster or the pins of a version or of the published issue.
    Within(Box<ValidationError>),
}

/// A number in a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Figure {
    /// By its name in the ward file.
    Field(&'static str),
    PatternLength,
    BlockLength,
}

/// Why a value in a ward file or in a field cannot be read.
#[derive(Clone, Debug, PartialEq)]
pub enum ValueError {
    Duration(String),
    Clock(String),
    Percent(String),
    Colour(String),
    Balance { amount: f64, largest: f64 },
    Format(u32),
    SpellingTwice(String),
}
