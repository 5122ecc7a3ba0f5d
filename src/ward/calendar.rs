//! The period, and the ward's own weeks, weekends and holidays.

use std::ops::Range;

use jiff::SignedDuration;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Region, Ward, is_default};

/// A day counted from the period's first, which is 0. History is negative.
pub type Day = i32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Period {
    pub first: Date,
    pub last: Date,
}

impl Period {
    pub fn starting(first: Date, days: Day) -> Self {
        let last = Self { first, last: first }.date(days - 1);
        Self { first, last }
    }

    /// Whether it is one whole calendar month.
    pub fn is_month(self) -> bool {
        self.first.day() == 1 && self.last == self.first.last_of_month()
    }

    pub fn len(&self) -> Day {
        self.day(self.last) + 1
    }

    pub fn contains(&self, date: Date) -> bool {
        (self.first..=self.last).contains(&date)
    }

    pub fn days(&self) -> Range<Day> {
        0..self.len()
    }

    pub fn day(&self, date: Date) -> Day {
        (date.duration_since(self.first).as_hours() / 24) as Day
    }

    pub fn date(&self, day: Day) -> Date {
        self.first.saturating_add(SignedDuration::from_hours(24 * i64::from(day)))
    }

    pub fn weekday(&self, day: Day) -> Weekday {
        Weekday::Mon.plus(Day::from(self.first.weekday().to_monday_zero_offset()) + day)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Weekday {
    Mon,
    Tue,
    Wed,
    Thu,
    Fri,
    Sat,
    Sun,
}

impl Weekday {
    pub const ALL: [Self; 7] =
        [Self::Mon, Self::Tue, Self::Wed, Self::Thu, Self::Fri, Self::Sat, Self::Sun];

    pub fn plus(self, days: Day) -> Self {
        Self::ALL[(self as Day + days).rem_euclid(7) as usize]
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Calendar {
    pub week_starts: Weekday,
    /// Days that follow each other, in order.
    pub weekend: Vec<Weekday>,
    /// The code of the country or region whose public holidays the ward keeps.
    #[serde(skip_serializing_if = "is_default")]
    pub region: Option<String>,
    /// The weekday whose cover the region's holidays take.
    #[serde(skip_serializing_if = "is_default")]
    pub holidays_staffed_as: Option<Weekday>,
    /// The ward's own. One on the date of a holiday of the region takes its place.
    #[serde(skip_serializing_if = "is_default")]
    pub holidays: Vec<Holiday>,
    /// Holidays of the region that the ward does not keep.
    #[serde(skip_serializing_if = "is_default")]
    pub not_holidays: Vec<Date>,
    #[serde(skip_serializing_if = "is_default")]
    pub weekend_nights: NightsOf,
    #[serde(skip_serializing_if = "is_default")]
    pub holiday_nights: NightsOf,
    #[serde(skip_serializing_if = "is_default")]
    pub morning_after: MorningAfter,
    /// An IANA name, such as "Europe/London". With none, the clocks never change.
    #[serde(skip_serializing_if = "is_default")]
    pub zone: Option<String>,
}

/// Which nights belong to a day of the weekend, or to a holiday.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum NightsOf {
    /// The one that starts on it: Saturday and Sunday night.
    #[default]
    Starting,
    /// The one that ends on it: Friday and Saturday night.
    Ending,
    Both,
}

/// Whether the day on which a night in one cell ends is a day off, if no shift starts on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum MorningAfter {
    #[default]
    DayOff,
    NoDayOff,
    /// It is a day off unless the night lasts 14 hours or more.
    NoDayOffAfterLongNights,
}

impl Default for Calendar {
    fn default() -> Self {
        Self {
            week_starts: Weekday::Mon,
            weekend: vec![Weekday::Sat, Weekday::Sun],
            region: None,
            holidays_staffed_as: None,
            holidays: Vec::new(),
            not_holidays: Vec::new(),
            weekend_nights: NightsOf::Starting,
            holiday_nights: NightsOf::Starting,
            morning_after: MorningAfter::DayOff,
            zone: None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Holiday {
    pub date: Date,
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: String,
    /// The weekday whose cover this holiday takes.
    #[serde(default, skip_serializing_if = "is_default")]
    pub staffed_as: Option<Weekday>,
}

impl Ward {
    pub fn is_weekend(&self, day: Day) -> bool {
        self.calendar.weekend.contains(&self.period.weekday(day))
    }

    pub fn holiday(&self, day: Day) -> Option<Holiday> {
        let date = self.period.date(day);
        let own = self.calendar.holidays.iter().find(|holiday| holiday.date == date);
        own.cloned().or_else(|| {
            let name = Region::find(self.calendar.region.as_ref()?)?.holidays().get(&date)?;
            let staffed_as = self.calendar.holidays_staffed_as;
            let is_kept = !self.calendar.not_holidays.contains(&date);
            is_kept.then(|| Holiday { date, name: (*name).to_owned(), staffed_as })
        })
    }

    /// The whole calendar months that touch `days`.
    pub fn months(&self, days: Range<Day>) -> Vec<Range<Day>> {
        let month = |day: Day| {
            let date = self.period.date(day);
            self.period.day(date.first_of_month())..self.period.day(date.last_of_month()) + 1
        };
        let months = std::iter::successors(Some(month(days.start)), |last| Some(month(last.end)));
        months.take_while(|month| month.start < days.end && !days.is_empty()).collect()
    }

    /// The whole blocks of so many weeks that touch `days`. One of all the blocks begins on `from`.
    pub fn blocks(&self, weeks: u32, from: Date, days: Range<Day>) -> Vec<Range<Day>> {
        let length = 7 * weeks as Day;
        let first = days.start - (days.start - self.period.day(from)).rem_euclid(length);
        let starts = (first..days.end).step_by(length as usize).filter(|_| !days.is_empty());
        starts.map(|start| start..start + length).collect()
    }

    /// The whole weeks that touch `days`.
    pub fn weeks(&self, days: Range<Day>) -> Vec<Range<Day>> {
        self.weekly_spans(self.calendar.week_starts, 7, days)
    }

    /// The whole weekends that touch `days`.
    pub fn weekends(&self, days: Range<Day>) -> Vec<Range<Day>> {
        let weekend = &self.calendar.weekend;
        let spans = |&first: &Weekday| self.weekly_spans(first, weekend.len() as Day, days);
        weekend.first().map(spans).unwrap_or_default()
    }

    pub(super) fn weekly_spans(
        &self,
        first: Weekday,
        length: Day,
        days: Range<Day>,
    ) -> Vec<Range<Day>> {
        if days.is_empty() {
            return Vec::new();
        }
        (days.start - length + 1..days.end)
            .filter(|&day| self.period.weekday(day) == first)
            .map(|day| day..day + length)
            .collect()
    }
}
