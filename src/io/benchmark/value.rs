//! Single values as the benchmarks spell them. The caller adds the place to each error.

use jiff::civil::Date;

use super::keywords::WEEKDAYS;
use crate::io::error::quoted;
use crate::text::{Text, text};
use crate::ward::{Clock, Day, Minutes, Period, Priority, Weekday};

/// Nineteen years: more than any period holds, and few enough to be written in the ward file.
pub const MOST_MINUTES: u32 = 10_000_000;

/// A whole number that also fits an `i32`.
pub fn number(text: &str) -> Result<u32, Text> {
    up_to(text, i32::MAX.unsigned_abs())
}

/// A whole number from 0 to `most`. A sign is accepted, since published files write "-0".
pub fn up_to(text: &str, most: u32) -> Result<u32, Text> {
    let number = text.parse::<i64>().ok().and_then(|number| u32::try_from(number).ok());
    number
        .filter(|&number| number <= most)
        .ok_or_else(|| text!("benchmark-not-a-number", text = quoted(text), most))
}

pub fn minutes(text: &str) -> Result<Minutes, Text> {
    up_to(text, MOST_MINUTES).map(|minutes| Minutes(minutes.cast_signed()))
}

/// A weight as a priority: a named one, such as High, if one has exactly that weight.
pub fn weight(text: &str) -> Result<Priority, Text> {
    let weight = number(text)?;
    let named = Priority::NAMED.into_iter().find(|named| named.weight() == Some(weight));
    Ok(named.unwrap_or(Priority::Weight(weight)))
}

pub fn boolean(text: &str) -> Result<bool, Text> {
    match text.to_ascii_lowercase().as_str() {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err(text!("benchmark-not-a-boolean", text = quoted(text))),
    }
}

pub fn weekday(text: &str) -> Result<Weekday, Text> {
    let named = WEEKDAYS.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
    named
        .map(|(_, weekday)| weekday)
        .ok_or_else(|| text!("benchmark-not-a-weekday", text = quoted(text)))
}

pub fn date(text: &str) -> Result<Date, Text> {
    text.parse().map_err(|_| text!("benchmark-not-a-date", text = quoted(text)))
}

/// The date of a day's number, counted from 0. It may lie after the period.
pub fn numbered(period: Period, text: &str) -> Result<Date, Text> {
    up_to(text, u16::MAX.into()).map(|day| period.date(day as Day))
}

pub fn inside(period: Period, date: Date) -> Result<Date, Text> {
    let Period { first, last } = period;
    (first..=last).contains(&date).then_some(date).ok_or_else(|| {
        text!(
            "benchmark-outside-period",
            day = period.day(date),
            date = Text::verbatim(date),
            first = Text::verbatim(first),
            last_day = period.day(last),
            last = Text::verbatim(last)
        )
    })
}

/// `07:30:00`, `07:30` or `7:0`.
pub fn clock(text: &str) -> Result<Clock, Text> {
    let parts: Option<Vec<u8>> = text.split(':').map(|part| part.parse::<u8>().ok()).collect();
    match parts.as_deref() {
        Some(&([hour, minute] | [hour, minute, 0])) if minute < 60 && (hour, minute) <= (24, 0) => {
            Ok(Clock::after_midnight(i64::from(hour) * 60 + i64::from(minute)))
        }
        _ => Err(text!("benchmark-not-a-time", text = quoted(text))),
    }
}

/// What a file declares by name, and then refers to.
#[derive(Clone, Copy)]
pub enum Declared {
    Shift,
    ShiftGroup,
    Skill,
    SkillGroup,
    Contract,
    Employee,
    Nurse,
}

impl Declared {
    /// `name`, if it is among the `known` names of this kind.
    pub fn find<'a>(
        self,
        mut known: impl Iterator<Item = &'a String>,
        name: &str,
    ) -> Result<String, Text> {
        known.find(|known| *known == name).cloned().ok_or_else(|| self.missing(name))
    }

    pub fn missing(self, name: &str) -> Text {
        let name = quoted(name);
        match self {
            Self::Shift => text!("benchmark-no-shift", name),
            Self::ShiftGroup => text!("benchmark-no-shift-group", name),
            Self::Skill => text!("benchmark-no-skill", name),
            Self::SkillGroup => text!("benchmark-no-skill-group", name),
            Self::Contract => text!("benchmark-no-contract", name),
            Self::Employee => text!("benchmark-no-employee", name),
            Self::Nurse => text!("benchmark-no-nurse", name),
        }
    }
}
