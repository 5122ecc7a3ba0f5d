//! Why a ward is refused.

use std::fmt;

use crate::text::{Text, text};
use crate::ward::{
    FORMAT, Fault, Figure, MAX_DAYS, Named, OFF, Region, Section, ValidationError, ValueError,
};

/// What is wrong and the remedy, after the place in the ward file.
pub fn invalid(error: &ValidationError) -> Text {
    let (section, fault) = (error.section.field(), fault(error));
    match error.entry {
        Some(entry) => text!("invalid-entry", section, entry = entry + 1, fault),
        None => text!("invalid-section", section, fault),
    }
}

/// What is wrong and the remedy, for where the place is plain to see.
pub fn fault(error: &ValidationError) -> Text {
    of_fault(&error.fault, error.section)
}

fn of_fault(fault: &Fault, section: Section) -> Text {
    let iso = Text::verbatim;
    match fault.clone() {
        Fault::TooMany { count, limit } => {
            text!("fault-too-many", section = section.field(), count, limit)
        }
        Fault::TooManyChoices { nurses, days, shifts, limit } => {
            text!("fault-too-many-choices", nurses, days, shifts, limit)
        }
        Fault::TooManyDaysAsked { limit } => text!("fault-too-many-days-asked", limit),
        Fault::TooMuchToCheck => text!("fault-too-much-to-check"),
        Fault::ScoreOverflows => text!("fault-score-overflows"),
        Fault::YearOutOfRange(first) => text!("fault-year", first = iso(first)),
        Fault::PeriodTooLong(days) => text!("fault-period-too-long", days, limit = MAX_DAYS),
        Fault::DatesOutOfOrder { first, last } => {
            text!("fault-dates-out-of-order", first = iso(first), last = iso(last))
        }
        Fault::OutsidePeriod(date, period) => outside_period(date, period),
        Fault::BrokenWeekend => text!("fault-weekend"),
        Fault::RepeatsNever => text!("fault-repeats-never"),
        Fault::UnknownZone(zone) => text!("fault-unknown-zone", zone),
        Fault::UnknownRegion(region) => text!("fault-unknown-region", region),
        Fault::HolidaysUnknown(date) => {
            let (first, last) = Region::years().into_inner();
            text!("fault-holidays-unknown", year = date.year(), first, last)
        }
        Fault::HoursOwedOutOfRange(hours) => text!("fault-hours-owed", hours),
        Fault::NoFullTime => text!("fault-no-full-time"),
        Fault::PercentAndHours => text!("fault-percent-and-hours"),
        Fault::NoPaidTime(code) => text!("fault-no-paid-time", code),
        Fault::PartWithoutTime => text!("fault-part-without-time"),
        Fault::PartsOverlap => text!("fault-parts-overlap"),
        Fault::BreakOutOfRange(length) => text!("fault-break", length),
        Fault::CreditForWork(code) => text!("fault-credit-for-work", code),
        Fault::BadSecondCell { code, second } => text!("fault-second-cell", code, second),
        Fault::HalvesOverlap { code, second } => text!("fault-halves-overlap", code, second),
        Fault::NoRoomForMorningAfter => text!("fault-no-room-for-morning-after"),
        Fault::MixedRunTooLong { longest } => text!("fault-mixed-run", longest),
        Fault::TwoAdjustments(date) => text!("fault-two-adjustments", date = iso(date)),
        Fault::AdjustedDayOff => text!("fault-adjusted-day-off"),
        Fault::NotAnAbsence(code) => text!("fault-not-an-absence", code),
        Fault::Unknown { kind, name, nearest } => unknown(kind, &name, nearest),
        Fault::Blank(field) => text!("fault-blank", field),
        Fault::UsedTwice(field, name) => text!("fault-used-twice", field, name),
        Fault::BadCode(code) => text!("fault-bad-code", code, off = OFF),
        Fault::PaidOutOfRange { code, paid } => text!("fault-paid", code, paid),
        Fault::WeeklyHoursOutOfRange(hours) => text!("fault-weekly-hours", hours),
        Fault::NeedsClockTimes(code) => text!("fault-needs-clock-times", code),
        Fault::NotCover(code) => text!("fault-not-cover", code),
        Fault::AboveIdealWithoutIdeal => text!("fault-above-ideal"),
        Fault::MinimumAboveMaximum { min, max } => text!("fault-min-above-max", min, max),
        Fault::NoLimit => text!("fault-no-limit"),
        Fault::NoTolerance => text!("fault-no-tolerance"),
        Fault::LeastAboveMost { least, most } => text!("fault-least-above-most", least, most),
        Fault::NegativeHours(hours) => text!("fault-negative-hours", hours),
        Fault::OutOfRange { figure, value, low, high } => match figure {
            Figure::Field(field) => text!("fault-field-range", field, value, low, high),
            Figure::PatternLength => text!("fault-pattern-length", value, low, high),
            Figure::BlockLength => text!("fault-block-length", value, low, high),
        },
        Fault::RestOutOfRange { hours, longest } => text!("fault-rest", hours, longest),
        Fault::NoWardShift => text!("fault-no-ward-shift"),
        Fault::CodeOutsideBlock { block, code } => text!("fault-code-outside-block", block, code),
        Fault::TwoCosts(name) => text!("fault-two-costs", name),
        Fault::PinTooLong => text!("fault-pin-too-long", limit = MAX_DAYS),
        Fault::TwoPins { nurse, codes: [one, other], date } => {
            text!("fault-two-pins", nurse, one, other, date = iso(date))
        }
        Fault::TwoNotes(date) => text!("fault-two-notes", date = iso(date)),
        Fault::TwoRows(nurse) => text!("fault-two-rows", nurse),
        Fault::HistoryTooLong => text!("fault-history-too-long", limit = MAX_DAYS),
        Fault::RowLength { days, period } => text!("fault-row-length", days, period, off = OFF),
        Fault::EmptyVersion => text!("fault-empty-version"),
        Fault::IssueZero => text!("fault-issue-zero"),
        Fault::Within(error) => invalid(&error),
    }
}

pub fn outside_period(date: jiff::civil::Date, period: crate::ward::Period) -> Text {
    let [date, first, last] = [date, period.first, period.last].map(Text::verbatim);
    text!("fault-outside-period", date, first, last)
}

fn unknown(kind: Named, name: &str, nearest: Option<String>) -> Text {
    let correct = match nearest {
        Some(nearest) => text!("fault-correct-it-to", nearest),
        None => text!("fault-correct-it"),
    };
    match kind {
        Named::Nurse => text!("fault-unknown-nurse", name, correct),
        Named::Code => text!("fault-unknown-code", name, correct),
        Named::Group => text!("fault-unknown-group", name, correct),
        Named::Contract => text!("fault-unknown-contract", name, correct),
        Named::Team => text!("fault-unknown-team", name, correct),
        Named::Skill => text!("fault-unknown-skill", name, correct),
    }
}

impl From<ValidationError> for Text {
    fn from(error: ValidationError) -> Self {
        invalid(&error)
    }
}

impl From<ValueError> for Text {
    fn from(error: ValueError) -> Self {
        match error {
            ValueError::Duration(text) => text!("value-duration", text),
            ValueError::Clock(text) => text!("value-clock", text),
            ValueError::Percent(text) => text!("value-percent", text),
            ValueError::Colour(text) => text!("value-colour", text),
            ValueError::Balance { amount, largest } => {
                let [amount, largest] = [amount, largest].map(Self::verbatim);
                text!("value-balance", amount, largest)
            }
            ValueError::Format(0) => text!("value-format-zero", newest = FORMAT),
            ValueError::Format(format) => text!("value-format-newer", format, newest = FORMAT),
            ValueError::SpellingTwice(text) => text!("value-spelling-twice", text),
        }
    }
}

impl fmt::Display for ValidationError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        invalid(self).fmt(f)
    }
}

/// Serde takes an error only as words, so these are worded while the file is read.
impl fmt::Display for ValueError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Text::from(self.clone()).fmt(f)
    }
}
