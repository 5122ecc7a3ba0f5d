//! Times of day and ranges of them, in folded text: "07:00-15:30", "7h30-15h", "7a-7p",
//! "0700-1500".

use std::ops::Range;

use crate::ward::{Clock, Minutes};

pub type TimeRange = (Clock, Clock);

const DASHES: [&str; 9] = ["-", "~", "〜", "to", "bis", "tot", "till", "a", "から"];
const NOON: i64 = 12 * 60;
/// The likely lengths of a shift, in minutes. Of two lengths that differ by 12 hours, exactly one
/// is in this range.
const LIKELY_LENGTHS: Range<i64> = 61..NOON + 61;

struct Time<'a> {
    minutes: i64,
    /// Neither a leading zero, its size nor "am" or "pm" says which half of the day it is in.
    is_vague: bool,
    /// It has "am" or "pm".
    names_half: bool,
    rest: &'a str,
}

/// A time with its minutes, alone or after a date.
pub fn clock(key: &str) -> Option<Clock> {
    let hour = key.split_once(':')?.0.trim_end_matches(|c: char| c.is_ascii_digit()).len();
    time(&key[hour..])
        .filter(|time| time.rest.is_empty())
        .map(|time| Clock::after_midnight(time.minutes))
}

/// "37.5", "37,5", "37:30" or "8h".
pub fn hours(key: &str) -> Option<Minutes> {
    let text = key.trim_end_matches(['h', ' ']).replace(',', ".");
    let decimal = text.parse::<f64>().ok().map(|hours| Minutes((hours * 60.0).round() as i32));
    decimal.or_else(|| Minutes::try_from(text).ok())
}

/// A text that is a range of times and nothing else.
pub fn span(key: &str) -> Option<TimeRange> {
    find_span(key).filter(|(_, place)| place.len() == key.len()).map(|(span, _)| span)
}

/// The first range of times in a text, and where it stands.
pub fn find_span(key: &str) -> Option<(TimeRange, Range<usize>)> {
    let is_inside =
        |at: usize| key[..at].ends_with(|c: char| c.is_ascii_digit() || ":./-".contains(c));
    let starts = key.match_indices(|c: char| c.is_ascii_digit()).map(|(at, _)| at);
    starts.filter(|&at| !is_inside(at)).find_map(|at| {
        let start = time(&key[at..])?;
        let rest = DASHES.iter().find_map(|dash| start.rest.trim_start().strip_prefix(dash))?;
        let end = time(rest.trim_start().trim_start_matches('翌'))?;
        let (mut from, mut until) = (start.minutes, end.minutes);
        if start.is_vague && end.is_vague {
            // "9-5" begins in the morning, but "3-11" and "11-7" could begin in either half.
            if !(6 * 60..10 * 60).contains(&start.minutes) {
                return None;
            }
            until += if until <= start.minutes + 60 { NOON } else { 0 };
        } else if (start.names_half && end.is_vague || start.is_vague && end.names_half)
            && !LIKELY_LENGTHS.contains(&(until - from).rem_euclid(2 * NOON))
        {
            // "3-11pm" and "7am-3": the bare time is in the other half of the day.
            *(if start.is_vague { &mut from } else { &mut until }) += NOON;
        }
        let span = (Clock::after_midnight(from), Clock::after_midnight(until));
        (!end.rest.starts_with(['-', '/']) || end.rest.contains(':'))
            .then_some((span, at..key.len() - end.rest.len()))
    })
}

fn time(text: &str) -> Option<Time<'_>> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let (figure, mut rest) = text.split_at(digits(text));
    let number: i64 = figure.parse().ok().filter(|_| figure.len() <= 4)?;
    let (mut hour, mut minute) =
        if figure.len() > 2 { (number / 100, number % 100) } else { (number, 0) };
    if let Some(after) = rest.strip_prefix([':', '.', 'h', '時']).filter(|after| digits(after) == 2)
    {
        minute = after[..2].parse().ok()?;
        rest = after[2..].strip_prefix(":00").unwrap_or(&after[2..]);
    }
    let mut is_vague = hour <= 12 && !figure.starts_with('0') && figure.len() <= 2;
    let mut names_half = false;
    for unit in ["am", "pm", "a.m.", "p.m.", "a", "p", "uhr", "h", "時", "分"] {
        let after = if unit.len() > 1 { rest.trim_start() } else { rest }.strip_prefix(unit);
        if let Some(after) =
            after.filter(|after| !after.starts_with(|c: char| c.is_ascii_alphabetic()))
        {
            names_half = unit.starts_with(['a', 'p']);
            if names_half {
                hour = hour % 12 + if unit.starts_with('p') { 12 } else { 0 };
            }
            (rest, is_vague) = (after, false);
            break;
        }
    }
    (hour <= 24 && minute < 60).then_some(Time {
        minutes: hour * 60 + minute,
        is_vague,
        names_half,
        rest,
    })
}

/// Two cells with a start and an end, as one range of times.
pub fn joined_times(from: &str, until: &str) -> Option<String> {
    Some(format!("{}-{}", clock(from)?, clock(until)?))
}
