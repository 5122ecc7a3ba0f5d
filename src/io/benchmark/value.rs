//! Single values as the benchmarks spell them. Each error is a message that awaits its place.

use jiff::civil::Date;

use crate::io::error::quoted;
use crate::ward::{Clock, Day, Minutes, Period, Priority, Weekday};

/// Nineteen years: more than any period holds, and short enough for the ward file to spell.
pub const MOST_MINUTES: u32 = 10_000_000;

/// A whole number that also fits an `i32`.
pub fn number(text: &str) -> Result<u32, String> {
    up_to(text, i32::MAX.unsigned_abs())
}

/// Read with a sign, since published files write "-0".
pub fn up_to(text: &str, most: u32) -> Result<u32, String> {
    let number = text.parse::<i64>().ok().and_then(|number| u32::try_from(number).ok());
    number.filter(|&number| number <= most).ok_or_else(|| {
        format!("{} cannot be used here. Give a whole number from 0 to {most}.", quoted(text))
    })
}

pub fn minutes(text: &str) -> Result<Minutes, String> {
    up_to(text, MOST_MINUTES).map(|minutes| Minutes(minutes.cast_signed()))
}

/// A weight, by its name where it has one.
pub fn weight(text: &str) -> Result<Priority, String> {
    let weight = number(text)?;
    let named = Priority::NAMED.into_iter().find(|named| named.weight() == Some(weight));
    Ok(named.unwrap_or(Priority::Weight(weight)))
}

pub fn boolean(text: &str) -> Result<bool, String> {
    match text.to_ascii_lowercase().as_str() {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err(format!("{} cannot be used here. Write true or false.", quoted(text))),
    }
}

pub fn weekday(text: &str) -> Result<Weekday, String> {
    let named = Weekday::ALL.into_iter().find(|day| day.name().eq_ignore_ascii_case(text));
    named.ok_or_else(|| {
        format!("{} is not a day of the week. Write it in full, as in Monday.", quoted(text))
    })
}

pub fn date(text: &str) -> Result<Date, String> {
    text.parse().map_err(|_| {
        format!("{} is not a date. Write year, month and day, as in 2027-03-01.", quoted(text))
    })
}

/// A day's number, counted from 0, whether or not the period lasts that long.
pub fn numbered(period: Period, text: &str) -> Result<Date, String> {
    up_to(text, u16::MAX.into()).map(|day| period.date(day as Day))
}

pub fn inside(period: Period, date: Date) -> Result<Date, String> {
    let Period { first, last } = period;
    (first..=last).contains(&date).then_some(date).ok_or_else(|| {
        format!(
            "Day {} ({date}) is outside the period. Give day 0 ({first}) to day {} ({last}).",
            period.day(date),
            period.day(last)
        )
    })
}

/// `07:30:00`, `07:30` or `7:0`.
pub fn clock(text: &str) -> Result<Clock, String> {
    let parts: Option<Vec<u8>> = text.split(':').map(|part| part.parse::<u8>().ok()).collect();
    match parts.as_deref() {
        Some(&([hour, minute] | [hour, minute, 0])) if minute < 60 && (hour, minute) <= (24, 0) => {
            Ok(Clock::after_midnight(i64::from(hour) * 60 + i64::from(minute)))
        }
        _ => Err(format!(
            "{} is not a time of day in whole minutes. Use the 24-hour clock, as in 21:30:00.",
            quoted(text)
        )),
    }
}

/// `name`, if it is among the `known` names of its kind.
pub fn declared<'a>(
    what: &str,
    mut known: impl Iterator<Item = &'a String>,
    name: &str,
) -> Result<String, String> {
    known.find(|known| *known == name).cloned().ok_or_else(|| undeclared(what, name))
}

pub fn undeclared(what: &str, name: &str) -> String {
    format!("There is no {what} {}. Correct the name, or add the {what}.", quoted(name))
}
