//! The ways to say "on these days".

use std::ops::Range;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Day, Ward, Weekday, is_default};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Days {
    #[default]
    Daily,
    Every(Vec<Weekday>),
    Weekends,
    Holidays,
    Date(Date),
    /// Both dates included.
    Between(Date, Date),
    /// On `days`, in every `weeks`th stretch of seven days counted from `from`.
    Repeating {
        days: Vec<Weekday>,
        weeks: u8,
        from: Date,
        #[serde(default, skip_serializing_if = "is_default")]
        until: Option<Date>,
    },
}

impl Days {
    /// One date, or a range if the two differ.
    pub fn span(first: Date, last: Date) -> Self {
        if first == last { Self::Date(first) } else { Self::Between(first, last) }
    }

    /// The last date that is meant, if there is a last.
    pub fn last(&self) -> Option<Date> {
        match *self {
            Self::Date(last) | Self::Between(_, last) => Some(last),
            Self::Repeating { until, .. } => until,
            Self::Daily | Self::Every(_) | Self::Weekends | Self::Holidays => None,
        }
    }

    /// The days of `range` that are meant, in order.
    pub fn within(&self, ward: &Ward, range: Range<Day>) -> Vec<Day> {
        let period = ward.period;
        let dated = |first: Date, last: Date| {
            period.day(first).max(range.start)..(period.day(last) + 1).min(range.end)
        };
        let one_of = |days: &[Weekday], day: Day| days.contains(&period.weekday(day));
        match self {
            Self::Daily => range.collect(),
            Self::Every(days) => range.filter(|&day| one_of(days, day)).collect(),
            Self::Weekends => range.filter(|&day| ward.is_weekend(day)).collect(),
            Self::Holidays => range.filter(|&day| ward.holiday(day).is_some()).collect(),
            Self::Date(date) => dated(*date, *date).collect(),
            Self::Between(first, last) => dated(*first, *last).collect(),
            Self::Repeating { days, weeks, from, until } => {
                let due = |day: Day| (day - period.day(*from)) / 7 % Day::from(*weeks) == 0;
                dated(*from, until.unwrap_or(Date::MAX))
                    .filter(|&day| due(day) && one_of(days, day))
                    .collect()
            }
        }
    }
}
