//! Makes a new ward's period from the sheet's dates, or checks them against the open ward's.

use std::collections::BTreeSet;

use jiff::civil::Date;

use super::dates::ResolvedDates;
use super::wording::{say_date, say_range, some_of};
use super::{About, ImportPurpose, Reading};
use crate::text::{Text, say, text};
use crate::ward::{Day, MAX_DAYS, Period, Ward};

/// By how many days a new ward's period may begin before the sheet's first date.
const EARLIEST_START: Day = 14;

pub fn settle_new(dated: &ResolvedDates, reading: &mut Reading) {
    let (Some(&first), Some(&last)) = (reading.dates.first(), reading.dates.last()) else { return };
    let period = Period { first: dated.start, last };
    let range = say_range(first, last);
    if period.first > last || period.day(first) > EARLIEST_START {
        let sentence = text!("import-start-outside", range, date = say_date(period.first));
        return reading.ask(About::Start(Some(first)), None, sentence);
    }
    if period.len() > MAX_DAYS {
        let sentence = text!("import-period-too-long", range, most = MAX_DAYS);
        return reading.ask(About::Start(Some(last.first_of_month())), None, sentence);
    }
    reading.period = Some(period);
    remark_on_days(
        reading,
        |date| date < period.first,
        |range, count| text!("import-days-kept-as-history", range, count),
    );
    remark_on_missing_days(period, reading, |days, count| {
        text!("import-days-missing-off", days, count)
    });
}

pub fn fit_to_ward(ward: &Ward, reading: &mut Reading) {
    let (Some(&first), Some(&last)) = (reading.dates.first(), reading.dates.last()) else { return };
    let period = ward.period;
    let known = ward.history.iter().map(|row| row.1.split_whitespace().count()).max().unwrap_or(0);
    let range = say_range(first, last);
    let other_period =
        || text!("import-other-period", range = &range, period = say::period(period));
    let misfit = match reading.purpose {
        ImportPurpose::History if first >= period.first || period.day(last) < -1 - known as Day => {
            Some(text!("import-history-too-early", range, date = say_date(period.date(-1))))
        }
        ImportPurpose::Roster if !reading.dates.iter().any(|&date| period.contains(date)) => {
            Some(other_period())
        }
        ImportPurpose::Requests if last < period.first => Some(other_period()),
        _ => None,
    };
    if let Some(sentence) = misfit {
        return reading.ask(About::Period, None, sentence);
    }
    let (is_before, is_after) = (|date: Date| date < period.first, |date: Date| date > period.last);
    match reading.purpose {
        ImportPurpose::History => remark_on_days(
            reading,
            |date| !is_before(date),
            |range, count| text!("import-days-not-before", range, count),
        ),
        ImportPurpose::Requests => {
            remark_on_days(reading, is_before, |range, count| {
                text!("import-days-before", range, count)
            });
            remark_on_days(reading, is_after, |range, count| {
                text!("import-days-kept-for-later", range, count)
            });
        }
        ImportPurpose::Roster | ImportPurpose::NewWard => {
            remark_on_days(reading, is_before, |range, count| {
                text!("import-days-kept-as-history", range, count)
            });
            remark_on_days(reading, is_after, |range, count| {
                text!("import-days-after", range, count)
            });
            remark_on_missing_days(period, reading, |days, count| {
                text!("import-days-missing-kept", days, count)
            });
        }
    }
}

/// Remarks on the sheet's dates that pass `test`. `sentence` is given their range and their number.
fn remark_on_days(
    reading: &mut Reading,
    test: impl Fn(Date) -> bool,
    sentence: fn(Text, usize) -> Text,
) {
    let dates: Vec<Date> = reading.dates.iter().copied().filter(|&date| test(date)).collect();
    if let (Some(&first), Some(&last)) = (dates.first(), dates.last()) {
        reading.remarks.push(sentence(say_range(first, last), dates.len()));
    }
}

/// Remarks on the days that the sheet lacks. `sentence` is given their list and their number.
fn remark_on_missing_days(
    period: Period,
    reading: &mut Reading,
    sentence: fn(Text, usize) -> Text,
) {
    let present: BTreeSet<Day> = reading.dates.iter().map(|&date| period.day(date)).collect();
    let missing: Vec<Day> = period.days().filter(|day| !present.contains(day)).collect();
    let runs = missing
        .chunk_by(|a, b| a + 1 == *b)
        .map(|run| say_range(period.date(run[0]), period.date(run[run.len() - 1])));
    if !missing.is_empty() {
        reading.remarks.push(sentence(some_of(runs), missing.len()));
    }
}
