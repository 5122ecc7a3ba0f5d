//! Lengths of time and times of day, exact to the minute.

use std::fmt;

use serde::{Deserialize, Serialize};

use unicode_normalization::UnicodeNormalization;

use super::ValueError;

pub const MINUTES_A_DAY: i64 = 24 * 60;

/// A length of time, written as `"7:30"`.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize,
)]
#[serde(try_from = "String", into = "String")]
pub struct Minutes(pub i32);

impl Minutes {
    pub const fn hours(hours: i32) -> Self {
        Self(hours * 60)
    }

    pub fn get(self) -> i64 {
        self.0.into()
    }
}

impl fmt::Display for Minutes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.0 < 0 { "-" } else { "" };
        let size = self.0.unsigned_abs();
        write!(f, "{sign}{}:{:02}", size / 60, size % 60)
    }
}

impl From<Minutes> for String {
    fn from(minutes: Minutes) -> Self {
        minutes.to_string()
    }
}

impl TryFrom<String> for Minutes {
    type Error = ValueError;

    fn try_from(text: String) -> Result<Self, ValueError> {
        let plain = plain(&text);
        let (sign, size) = plain.strip_prefix('-').map_or((1, &*plain), |size| (-1, size));
        hours_and_minutes(size)
            .or_else(|| decimal_hours(size))
            .map(|size| Self(sign * size))
            .ok_or(ValueError::Duration(text))
    }
}

/// A time of day, written as `"07:30"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Clock(u16);

impl Clock {
    /// The time on the clock this long after midnight.
    pub fn after_midnight(minutes: i64) -> Self {
        Self(minutes.rem_euclid(MINUTES_A_DAY) as u16)
    }

    /// Minutes from midnight to `self` and to `end`. An end at or before the start is tomorrow's.
    pub fn until(self, end: Self) -> (i64, i64) {
        let (start, end) = (i64::from(self.0), i64::from(end.0));
        (start, if end > start { end } else { end + MINUTES_A_DAY })
    }
}

impl fmt::Display for Clock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.0 / 60, self.0 % 60)
    }
}

impl From<Clock> for String {
    fn from(clock: Clock) -> Self {
        clock.to_string()
    }
}

impl TryFrom<String> for Clock {
    type Error = ValueError;

    fn try_from(text: String) -> Result<Self, ValueError> {
        // A time of day is never a decimal, so 7.30, 7h30 and 0730 all mean 07:30.
        let mut plain = plain(&text).replace(['.', 'h'], ":");
        if (3..=4).contains(&plain.len()) && plain.bytes().all(|byte| byte.is_ascii_digit()) {
            plain.insert(plain.len() - 2, ':');
        }
        match hours_and_minutes(&plain).map(i64::from) {
            Some(minutes @ 0..=MINUTES_A_DAY) => Ok(Self::after_midnight(minutes)),
            _ => Err(ValueError::Clock(text)),
        }
    }
}

/// When a duty is worked: from a start to an end, and for a split shift once more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Times {
    pub first: (Clock, Clock),
    pub second: Option<(Clock, Clock)>,
}

impl Times {
    /// The start and end of each part, in minutes from the midnight that begins its date.
    pub fn parts(self) -> impl Iterator<Item = (i64, i64)> + Clone {
        let first = self.first.0.until(self.first.1);
        let second = self.second.map(|(start, end)| {
            let (start, end) = start.until(end);
            let midnight = if start < first.1 { MINUTES_A_DAY } else { 0 };
            (start + midnight, end + midnight)
        });
        [first].into_iter().chain(second)
    }

    pub fn span(self) -> (i64, i64) {
        self.parts().reduce(|first, second| (first.0, second.1)).unwrap_or_default()
    }

    /// By the clock on the wall.
    pub fn length(self) -> i64 {
        self.parts().map(|(start, end)| end - start).sum()
    }

    /// Whether one of its parts lasts from `start` to `end`.
    pub fn cover(self, start: i64, end: i64) -> bool {
        self.parts().any(|part| part.0 <= start && end <= part.1)
    }
}

/// A figure as it was typed, with full-width signs, a decimal comma and a minus sign made plain.
pub(super) fn plain(text: &str) -> String {
    text.nfkc().collect::<String>().trim().replace(',', ".").replace('−', "-")
}

/// Reads `30.8` or `28.875`, to the nearest minute.
fn decimal_hours(text: &str) -> Option<i32> {
    exact_hours(text).map(|hours| (hours * 60.0).round() as i32)
}

/// Two decimals that could as well be minutes, as in `7.30`, are refused. A quarter and a half are
/// taken as such, since few weeks have 25 or 50 odd minutes.
pub(super) fn exact_hours(text: &str) -> Option<f64> {
    let (whole, part) = text.split_once('.')?;
    let is_figure = |digits: &str| {
        (1..=6).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    let may_be_minutes = part.len() == 2 && part < "60" && !["00", "25", "50"].contains(&part);
    (is_figure(whole) && is_figure(part) && !may_be_minutes).then(|| text.parse().ok())?
}

/// Reads `7` or `7:30`. `7:5` is refused, since it has two readings.
fn hours_and_minutes(text: &str) -> Option<i32> {
    let (hours, minutes) = text.split_once(':').unwrap_or((text, "00"));
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    if !digits(hours) || !digits(minutes) || hours.len() > 6 || minutes.len() != 2 {
        return None;
    }
    let (hours, minutes): (i32, i32) = (hours.parse().ok()?, minutes.parse().ok()?);
    (minutes < 60).then_some(hours * 60 + minutes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_read_back_as_written() {
        for minutes in [0, 5, 643, -30, -450, 112_320].map(Minutes) {
            assert_eq!(Minutes::try_from(minutes.to_string()), Ok(minutes));
        }
    }

    #[test]
    fn ambiguous_and_impossible_times_are_refused() {
        for text in ["7.30", "7:5", "7:60", "", "7,30", "99999999999", "--1"] {
            assert!(Minutes::try_from(text.to_owned()).is_err(), "{text}");
        }
        assert!(Clock::try_from("24:01".to_owned()).is_err());
    }
}
