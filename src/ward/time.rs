//! Lengths of time and times of day, exact to the minute.

use std::fmt;

use serde::{Deserialize, Serialize};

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
        let (sign, size) = match text.trim().strip_prefix('-') {
            Some(size) => (-1, size),
            None => (1, text.trim()),
        };
        hours_and_minutes(size).map(|size| Self(sign * size)).ok_or(ValueError::Duration(text))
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
        match hours_and_minutes(text.trim()).map(i64::from) {
            Some(minutes @ 0..=MINUTES_A_DAY) => Ok(Self::after_midnight(minutes)),
            _ => Err(ValueError::Clock(text)),
        }
    }
}

/// Reads `7` or `7:30`. `7.5` and `7:5` are refused, since each has two readings.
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
        for text in ["7.5", "7:5", "7:60", "", "7,5", "99999999999", "--1"] {
            assert!(Minutes::try_from(text.to_owned()).is_err(), "{text}");
        }
        assert!(Clock::try_from("24:01".to_owned()).is_err());
    }
}
