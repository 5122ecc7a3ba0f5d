//! What titles say of the dates below them.

use jiff::civil::Date;

use super::calendar::month;
use super::lexicon::{MONTH_LABELS, WRITTEN};
use super::normalise::fold;
use super::partial_date::{PartialDate, year};
use super::tokens::{DateToken, tokens};

use crate::ward::DateOrder;

/// The most tokens between a word of `WRITTEN` and its date: "Issue 2 of", "Printed on Monday".
const LEAD_TOKENS: usize = 2;
/// The most tokens in a date: "1st of March 2027", "2027年3月1日".
const DATE_TOKENS: usize = 6;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DateHints {
    pub months: Vec<i8>,
    pub years: Vec<i16>,
    /// Whole dates, in each reading that they have.
    pub dates: Vec<Date>,
}

impl DateHints {
    /// A month that is named by itself is preferred to that of a whole date, which may be the date
    /// of printing.
    pub fn of<S: AsRef<str>>(titles: impl IntoIterator<Item = S>) -> Self {
        let (mut named, mut dated) = (Self::default(), Self::default());
        for title in titles {
            let key = fold(title.as_ref());
            let tokens = tokens(&key);
            let mut line = Self::default();
            let mut at = 0;
            while at < tokens.len() {
                let length = date_of_writing(&tokens[at..]).max(line.take_date(&tokens[at..]));
                if length == 0 {
                    line.take_part(&tokens, at, &key);
                }
                at += length.max(1);
            }
            // "27 February to 31 March 2027" is a range of dates as a whole.
            let is_range = !line.dates.is_empty() && !line.months.is_empty();
            line.months.extend(line.dates.iter().map(|date| date.month()));
            line.years.extend(line.dates.iter().map(|date| date.year()));
            let into = if line.dates.is_empty() || is_range { &mut named } else { &mut dated };
            into.months.extend(line.months);
            into.years.extend(line.years);
            dated.dates.extend(line.dates);
        }
        named.or(dated)
    }

    /// Fills in from `other` what these lack.
    pub fn or(self, other: Self) -> Self {
        fn either<T: Ord>(first: Vec<T>, second: Vec<T>) -> Vec<T> {
            let mut list = if first.is_empty() { second } else { first };
            list.sort_unstable();
            list.dedup();
            list
        }
        Self {
            months: either(self.months, other.months),
            years: either(self.years, other.years),
            dates: either(self.dates, other.dates),
        }
    }

    /// Records a whole date at the front of `tokens`, and returns how many tokens it takes: 0 if
    /// there is none.
    fn take_date(&mut self, tokens: &[DateToken]) -> usize {
        for length in (3..=DATE_TOKENS.min(tokens.len())).rev() {
            let (first, last) = (tokens[0], tokens[length - 1]);
            let is_part = |token: DateToken| token.number.is_some() || month(token.text).is_some();
            // In "Ward 7, March 2027" and "Station 3 - 03/2027" the first number is no day.
            let is_joined = first.number.is_none()
                || !tokens[1].gap.contains([',', ':', '(']) && tokens[1].gap != " - ";
            if !is_part(first) || !is_joined || !(is_part(last) || "日일".contains(last.text)) {
                continue;
            }
            let rest = tokens[1..length].iter().flat_map(|token| [token.gap, token.text]);
            let text: String = [first.text].into_iter().chain(rest).collect();
            let is_spaced = length == 3
                && tokens[..3].iter().all(|token| token.number.is_some())
                && tokens[1].gap != tokens[2].gap;
            let Some(partial_date) = PartialDate::parse(&text).filter(|_| !is_spaced) else {
                continue;
            };
            // "1-31 March 2027" is neither the 31st of January nor in 2031.
            let named = tokens[..length].iter().position(|token| month(token.text).is_some());
            let days = tokens[..named.unwrap_or(0)].iter().filter(|token| token.number.is_some());
            if !partial_date.weekdays.is_empty()
                || named.is_some() && partial_date.is_either_way
                || days.count() > 1
            {
                continue;
            }
            let readings = [DateOrder::DayFirst, DateOrder::MonthFirst]
                .map(|order| partial_date.in_order(order));
            let dates = readings.iter().filter_map(|partial_date| {
                Date::new(partial_date.year?, partial_date.month?, partial_date.day).ok()
            });
            let before = self.dates.len();
            self.dates.extend(dates);
            if self.dates.len() > before {
                return length;
            }
        }
        0
    }

    fn take_part(&mut self, tokens: &[DateToken], at: usize, key: &str) {
        let token = tokens[at];
        let (before, after) = (at.checked_sub(1).map(|at| tokens[at]), tokens.get(at + 1).copied());
        let is_before = |words: &[&str]| after.is_some_and(|next| words.contains(&next.text));
        let is_year = |token: DateToken| {
            token.text.len() == 4
                && token.number.is_some_and(|n| matches!(n, 1990..2100 | 2540..2640))
        };
        let Some(number) = token.number else {
            // A short form counts only beside a number, since "set" and "out" are also words.
            let is_sure = token.text.len() > 3
                || tokens.len() == 1
                || token.text.starts_with('m')
                || [before, after]
                    .iter()
                    .flatten()
                    .any(|near| near.number.is_some() || month(near.text).is_some());
            self.months.extend(month(token.text).filter(|_| is_sure));
            return;
        };
        // Japan's era by its initial: "R9.3", "R9年3月".
        if token.gap.is_empty() && number < 100 && before.is_some_and(|word| word.text == "r") {
            let month = after.filter(|next| next.gap == ".").and_then(|next| next.number);
            let month = month.filter(|month| (1..=12).contains(month));
            if month.is_some() || is_before(&["年"]) {
                self.years.extend(year(token, "令和"));
                return self.months.extend(month.map(|month| month as i8));
            }
        }
        let follows_month = before.is_some_and(|word| month(word.text).is_some());
        let is_short_year = token.text.len() == 2
            && follows_month
            && (number > 31
                || token.gap.contains(['-', '\''])
                || number > 23 && after.is_none() && at < 2);
        if is_year(token) || is_before(&["年", "년"]) || is_short_year {
            let year = year(token, key);
            self.years.extend(year);
            // A Japanese business year runs on to March of the next.
            self.years.extend(year.filter(|_| key.contains("年度")).map(|year| year + 1));
        }
        let joins = |gap: &str| ["-", "/", ".", "_"].contains(&gap);
        let is_month = is_before(&["月", "월"])
            || before.is_some_and(|word| {
                MONTH_LABELS.split(' ').any(|label| label == word.text)
                    || is_year(word) && joins(token.gap)
            })
            || after.is_some_and(|next| is_year(next) && joins(next.gap));
        if is_month && (1..=12).contains(&number) {
            self.months.push(number as i8);
        }
    }
}

/// How many tokens at the front say when the sheet was written: "Updated 15 Feb".
fn date_of_writing(tokens: &[DateToken]) -> usize {
    if !WRITTEN.split_whitespace().any(|word| word == tokens[0].text) {
        return 0;
    }
    let whole = (1..tokens.len().min(2 + LEAD_TOKENS)).find_map(|lead| {
        let length = DateHints::default().take_date(&tokens[lead..]);
        (length > 0).then_some(lead + length)
    });
    whole.unwrap_or_else(|| match tokens {
        [_, day, name, ..] if day.number.is_some() && month(name.text).is_some() => 3,
        _ => 0,
    })
}
