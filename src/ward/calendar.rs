//! The period, and the ward's own weeks, weekends and holidays.

use std::ops::Range;

use jiff::SignedDuration;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Ward, is_default};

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
    #[serde(skip_serializing_if = "is_default")]
    pub holidays: Vec<Holiday>,
}

impl Default for Calendar {
    fn default() -> Self {
        Self {
            week_starts: Weekday::Mon,
            weekend: vec![Weekday::Sat, Weekday::Sun],
            holidays: Vec::new(),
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

    pub fn holiday(&self, day: Day) -> Option<&Holiday> {
        let date = self.period.date(day);
        self.calendar.holidays.iter().find(|holiday| holiday.date == date)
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

    fn weekly_spans(&self, first: Weekday, length: Day, days: Range<Day>) -> Vec<Range<Day>> {
        if days.is_empty() {
            return Vec::new();
        }
        (days.start - length + 1..days.end)
            .filter(|&day| self.period.weekday(day) == first)
            .map(|day| day..day + length)
            .collect()
    }
}
