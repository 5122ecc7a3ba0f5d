//! A date as a cell gives it, which may be only a part of one.

use jiff::civil::{Date, date};

use super::calendar::{Weekdays, month, without_weekday_affixes};
use super::normalise::has_digit;
use super::tokens::{DateToken, tokens};
use crate::ward::{DateOrder, Period};

/// Words that may stand in a date, and are skipped.
const FILLERS: [&str; 11] = ["st", "nd", "rd", "th", "er", "o", "de", "del", "of", "г", "den"];
/// Excel's numbers for the days from 2000 to 2099.
const SERIALS: std::ops::Range<i32> = 36_526..73_051;
const LONGEST: usize = 60;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PartialDate {
    pub year: Option<i16>,
    pub month: Option<i8>,
    /// 0 where only the weekday is known.
    pub day: i8,
    /// Day and month are two bare numbers, held here as if the day came first.
    pub is_either_way: bool,
    /// The month's name is also a weekday's, as "mar" is.
    pub is_month_doubtful: bool,
    pub weekdays: Weekdays,
}

impl PartialDate {
    pub fn parse(key: &str) -> Option<Self> {
        if key.len() > LONGEST || !has_digit(key) {
            return None;
        }
        let key = without_weekday_affixes(without_time(key));
        let tokens = tokens(&key);
        let mut partial_date = Self::default();
        let mut numbers = Vec::new();
        let mut months: Vec<DateToken> = Vec::new();
        for (at, &token) in tokens.iter().enumerate() {
            let is_suffix = at > 0 && tokens[at - 1].number.is_some() && token.gap.is_empty();
            match token.text {
                _ if token.number.is_some() => numbers.push(token),
                "年" | "년" if is_suffix => partial_date.year = Some(year(numbers.pop()?, &key)?),
                "月" | "월" if is_suffix && partial_date.day == 0 && at + 1 < tokens.len() => {
                    partial_date.month = Some(small(numbers.pop()?)?);
                }
                "日" | "일" | "号" if is_suffix && partial_date.day == 0 => {
                    partial_date.day = small(numbers.pop()?)?
                }
                "令" | "和" | "民" | "國" => {}
                word if FILLERS.contains(&word) && at > 0 => {}
                word if month(word).is_some() => months.push(token),
                word => {
                    partial_date.weekdays =
                        Some(Weekdays::named(word)).filter(|days| !days.is_empty())?
                }
            }
        }
        // Beside a month in figures, "mar" is a Tuesday.
        let has_figures = numbers.len() == 3 || (numbers.len() == 2 && numbers[1].gap == "/");
        if let Some(name) = months.pop().filter(|_| !has_figures) {
            partial_date.month = month(name.text);
            partial_date.is_month_doubtful =
                numbers.len() == 1 && !Weekdays::named(name.text).is_empty();
        }
        let partial_date = partial_date.with_numbers(&numbers, &key)?;
        let most = if partial_date.is_either_way { 31 } else { 12 };
        (partial_date.day > 0 && partial_date.month.is_none_or(|month| month <= most))
            .then_some(partial_date)
    }

    fn with_numbers(mut self, numbers: &[DateToken], key: &str) -> Option<Self> {
        let is_year = |token: DateToken| token.text.len() > 2;
        match (self.month, numbers) {
            (_, []) => {}
            (None, &[only]) if is_year(only) => return Self::packed(only.number?),
            (_, &[day]) => self.day = small(day)?,
            (Some(_), &[first, second]) => {
                let (day, last) = if is_year(first) { (second, first) } else { (first, second) };
                (self.day, self.year) = (small(day)?, Some(year(last, key)?));
            }
            (None, &[first, month, day]) if is_year(first) => {
                (self.year, self.month) = (Some(year(first, key)?), Some(small(month)?));
                self.day = small(day)?;
            }
            (None, &[day, month, ref rest @ ..])
                if rest.len() < 2 && !month.gap.contains([':', ',']) =>
            {
                (self.day, self.month, self.is_either_way) =
                    (small(day)?, Some(small(month)?), true);
                if let Some(&last) = rest.first() {
                    self.year = Some(year(last, key)?);
                }
            }
            _ => return None,
        }
        Some(self)
    }

    /// 20270301, or a date cell that has lost its format.
    fn packed(number: i32) -> Option<Self> {
        let date = if SERIALS.contains(&number) {
            Period::starting(date(1899, 12, 30), 1).date(number)
        } else {
            let year =
                i16::try_from(number / 10_000).ok().filter(|year| (1990..2100).contains(year))?;
            Date::new(year, (number / 100 % 100) as i8, (number % 100) as i8).ok()?
        };
        Some(Self {
            year: Some(date.year()),
            month: Some(date.month()),
            day: date.day(),
            ..Self::default()
        })
    }

    pub fn in_order(self, order: DateOrder) -> Self {
        match self.month {
            Some(month) if self.is_either_way && order == DateOrder::MonthFirst => {
                Self { day: month, month: Some(self.day), ..self }
            }
            _ => self,
        }
    }

    /// The fewest days by which `next` may come after it, if that is at most a week.
    pub fn step_to(self, next: Self) -> Option<i32> {
        if self.day == 0 || next.day == 0 {
            return None;
        }
        let step = |order: DateOrder| {
            let (from, to) = (self.in_order(order), next.in_order(order));
            let days = i32::from(to.day - from.day);
            let is_next_month = |a: i8, b: i8| a <= 12 && b == a % 12 + 1;
            let wraps = match (from.month, to.month) {
                (Some(a), Some(b)) if a == b && a <= 12 => false,
                (Some(a), Some(b)) if is_next_month(a, b) => true,
                (Some(_), Some(_)) => return None,
                _ => days < 0,
            };
            let step = if wraps { i32::from(from.day.max(28)) + days } else { days };
            (1..=7).contains(&step).then_some(step)
        };
        [DateOrder::DayFirst, DateOrder::MonthFirst].into_iter().filter_map(step).min()
    }
}

/// What comes before "07:30" or "T00:00:00".
fn without_time(key: &str) -> &str {
    let before = key
        .split_once(':')
        .map(|(before, _)| before.trim_end_matches(|c: char| c.is_ascii_digit()));
    before.and_then(|before| before.strip_suffix([' ', 't'])).unwrap_or(key)
}

fn small(token: DateToken) -> Option<i8> {
    token
        .number
        .filter(|number| (1..=31).contains(number) && token.text.len() <= 2)
        .map(|n| n as i8)
}

/// A year of the common era, from one that may have two digits or be in the era of Japan, Taiwan or
/// Thailand.
pub fn year(token: DateToken, key: &str) -> Option<i16> {
    let year = match (token.number?, token.text.len()) {
        (year, 1..=2) if key.contains("令和") => 2018 + year,
        (year, 2) => 2000 + year,
        (year @ 100..=150, 3) => 1911 + year,
        (year @ 2540..=2640, 4) => year - 543,
        (year @ 1900..=2999, 4) => year,
        _ => return None,
    };
    Some(year as i16)
}
