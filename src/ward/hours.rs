//! The hours that a nurse owes: for a week, and for the period.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::time::{exact_hours, plain};
use super::{Day, Minutes, Nurse, ValueError, Ward, is_default};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct HourSettings {
    /// The hours a week that 100% stands for. With none, those of the longest contract.
    #[serde(skip_serializing_if = "is_default")]
    pub full_time: Option<Minutes>,
    #[serde(skip_serializing_if = "is_default")]
    pub owed: Owed,
    /// What a full-timer owes in this period, where that is typed. Others owe their share of it.
    #[serde(skip_serializing_if = "is_default")]
    pub typed: Option<Minutes>,
    /// Whether a night on which the clocks change is paid an hour more or less.
    #[serde(skip_serializing_if = "is_default")]
    pub pay_elapsed_time: bool,
    /// Whether the hours owed have a column beside the roster.
    #[serde(skip_serializing_if = "is_default")]
    pub show_owed: bool,
}

/// Which days owe hours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Owed {
    /// Each day owes a seventh of the week.
    #[default]
    CalendarDays,
    /// The days outside the weekend share the week's hours, and a holiday among them owes none.
    WorkingDays,
}

/// A share of full time, to a hundredth of a per cent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "f64", into = "f64")]
pub struct Percent(u16);

impl From<Percent> for f64 {
    fn from(Percent(hundredths): Percent) -> Self {
        Self::from(hundredths) / 100.0
    }
}

impl TryFrom<f64> for Percent {
    type Error = ValueError;

    fn try_from(percent: f64) -> Result<Self, ValueError> {
        match (1.0..=150.0).contains(&percent) {
            true => Ok(Self((percent * 100.0).round() as u16)),
            false => Err(ValueError::Percent(percent.to_string())),
        }
    }
}

/// How much a nurse works, as a person types it: `37:30`, `30.8`, `30,8`, `28.875` or `75%`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Workload {
    Hours(Minutes),
    Percent(Percent),
}

impl Workload {
    /// Hours that are no whole number of minutes become the percentage of `full_time` that they
    /// are, if that is a whole one. So 28.875 of 38:30 is 75%, and no half minute is lost.
    pub fn read(text: &str, full_time: Option<Minutes>) -> Result<Self, ValueError> {
        let is_whole = |number: f64| (number - number.round()).abs() < 1e-6;
        let minutes = exact_hours(&plain(text)).map(|hours| hours * 60.0);
        let odd = minutes.filter(|&minutes| !is_whole(minutes)).zip(full_time);
        let percent = odd.map(|(minutes, full_time)| 100.0 * minutes / f64::from(full_time.0));
        let percent = percent.filter(|&it| is_whole(it)).and_then(|it| it.try_into().ok());
        percent.map_or_else(|| text.parse(), |percent| Ok(Self::Percent(percent)))
    }
}

impl FromStr for Workload {
    type Err = ValueError;

    fn from_str(text: &str) -> Result<Self, ValueError> {
        let Some(figure) = plain(text).strip_suffix('%').map(|it| it.trim().parse::<f64>()) else {
            return Minutes::try_from(text.to_owned()).map(Self::Hours);
        };
        let percent = figure.ok().and_then(|figure| figure.try_into().ok());
        percent.map(Self::Percent).ok_or_else(|| ValueError::Percent(text.trim().to_owned()))
    }
}

impl fmt::Display for Workload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Hours(hours) => hours.fmt(f),
            Self::Percent(percent) => write!(f, "{}%", f64::from(percent)),
        }
    }
}

impl Nurse {
    /// None where the contract's hours apply.
    pub fn workload(&self) -> Option<Workload> {
        self.percent.map(Workload::Percent).or(self.weekly_hours.map(Workload::Hours))
    }

    pub fn set_workload(&mut self, workload: Option<Workload>) {
        (self.weekly_hours, self.percent) = match workload {
            Some(Workload::Hours(hours)) => (Some(hours), None),
            Some(Workload::Percent(percent)) => (None, Some(percent)),
            None => (None, None),
        };
    }
}

impl Ward {
    pub fn full_time(&self) -> Option<Minutes> {
        let contracts = self.contracts.iter().filter_map(|contract| contract.weekly_hours);
        self.hours.full_time.or_else(|| contracts.max()).filter(|hours| hours.0 > 0)
    }

    /// Keeps what a percentage means, where that came from a contract that `before` had.
    pub fn keep_full_time_of(&mut self, before: &Self) {
        if self.full_time() != before.full_time()
            && (self.hours.typed.is_some() || self.nurses.iter().any(|it| it.percent.is_some()))
        {
            self.hours.full_time = before.full_time();
        }
    }

    /// To the nearest minute.
    pub fn weekly_hours(&self, nurse: &Nurse) -> Option<Minutes> {
        self.weekly_minutes(nurse).map(|minutes| Minutes(minutes.round() as i32))
    }

    /// Exact, since a percentage may leave part of a minute.
    pub fn weekly_minutes(&self, nurse: &Nurse) -> Option<f64> {
        if let Some(percent) = nurse.percent {
            return Some(f64::from(self.full_time()?.0) * f64::from(percent) / 100.0);
        }
        let contract = self.contracts.iter().find(|it| nurse.contract.as_ref() == Some(&it.name));
        Some(nurse.weekly_hours.or(contract.and_then(|it| it.weekly_hours))?.0.into())
    }

    /// The minutes owed, less those that were worked ahead in earlier periods.
    pub fn minutes_due(&self, nurse: &Nurse) -> Option<i64> {
        Some((self.minutes_owed(nurse)? - nurse.carried.hours.get()).max(0))
    }

    /// For the days of the period on which the nurse is on the staff.
    pub fn minutes_owed(&self, nurse: &Nurse) -> Option<i64> {
        if let Some(typed) = nurse.hours_owed {
            return Some(typed.get());
        }
        let weeks = self.weeks_owed(self.employed(nurse));
        Some((self.weekly_minutes(nurse)? * weeks).round() as i64)
    }

    /// How many weeks' hours some days owe.
    pub fn weeks_owed(&self, days: std::ops::Range<Day>) -> f64 {
        let owing = |days: std::ops::Range<Day>| days.filter(|&day| self.owes_hours(day)).count();
        let typed = self.hours.typed.zip(self.full_time());
        let days_a_week = match typed.filter(|(typed, _)| typed.0 > 0) {
            Some((typed, full_time)) => {
                owing(self.period.days()).max(1) as f64 * f64::from(full_time.0)
                    / f64::from(typed.0)
            }
            None if typed.is_some() => return 0.0,
            None if self.hours.owed == Owed::CalendarDays => 7.0,
            None => (7 - self.calendar.weekend.len()) as f64,
        };
        owing(days) as f64 / days_a_week
    }

    fn owes_hours(&self, day: Day) -> bool {
        self.hours.owed == Owed::CalendarDays
            || !(self.is_weekend(day) || self.holiday(day).is_some())
    }
}
