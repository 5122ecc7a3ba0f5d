//! The period that a sheet's dates make, or how they lie to the open ward's.

use std::collections::BTreeSet;

use jiff::civil::Date;

use super::dates::{Dated, say};
use super::layout::some_of;
use super::{About, Purpose, Reading};
use crate::ward::words::counted;
use crate::ward::{Day, MAX_DAYS, Period, Ward};

/// By how many days a new ward's period may begin before the sheet's first date.
const EARLIEST_START: Day = 14;

pub fn settle_new(dated: &Dated, reading: &mut Reading) {
    let (Some(&first), Some(&last)) = (reading.dates.first(), reading.dates.last()) else { return };
    let period = Period { first: dated.start, last };
    let range = say_range(first, last);
    if period.first > last || period.day(first) > EARLIEST_START {
        let sentence = format!(
            "The sheet covers {range}, so its roster cannot begin on {}.",
            say(period.first)
        );
        return reading.ask(About::Start(Some(first)), None, sentence);
    }
    if period.len() > MAX_DAYS {
        let sentence =
            format!("The sheet covers {range}, and a period has at most {MAX_DAYS} days.");
        return reading.ask(About::Start(Some(last.first_of_month())), None, sentence);
    }
    reading.period = Some(period);
    remark_on_days(reading, |date| date < period.first, "before the period, and kept as history");
    remark_on_missing_days(period, reading, "Everyone is off then");
}

pub fn fit_to_ward(ward: &Ward, reading: &mut Reading) {
    let (Some(&first), Some(&last)) = (reading.dates.first(), reading.dates.last()) else { return };
    let period = ward.period;
    let known = ward.history.iter().map(|row| row.1.split_whitespace().count()).max().unwrap_or(0);
    let need = match reading.purpose {
        Purpose::History if first >= period.first || period.day(last) < -1 - known as Day => {
            Some(format!("history has to reach {}", say(period.date(-1))))
        }
        Purpose::Roster if !reading.dates.iter().any(|&date| ward.period.contains(date)) => {
            Some(format!("this ward's period is {}", ward.say_period()))
        }
        Purpose::Requests if last < period.first => {
            Some(format!("this ward's period is {}", ward.say_period()))
        }
        _ => None,
    };
    if let Some(need) = need {
        return reading.ask(
            About::Period,
            None,
            format!("The sheet covers {}, but {need}.", say_range(first, last)),
        );
    }
    let (is_before, is_after) = (|date: Date| date < period.first, |date: Date| date > period.last);
    match reading.purpose {
        Purpose::History => {
            remark_on_days(reading, |date| !is_before(date), "not before the period, and left out")
        }
        Purpose::Requests => {
            remark_on_days(reading, is_before, "before the period, and left out");
            remark_on_days(reading, is_after, "after the period, and kept for later");
        }
        Purpose::Roster | Purpose::NewWard => {
            remark_on_days(reading, is_before, "before the period, and kept as history");
            remark_on_days(reading, is_after, "after the period, and left out");
            remark_on_missing_days(period, reading, "The roster stays as it is then");
        }
    }
}

fn remark_on_days(reading: &mut Reading, test: impl Fn(Date) -> bool, verdict: &str) {
    let dates: Vec<Date> = reading.dates.iter().copied().filter(|&date| test(date)).collect();
    if let (Some(&first), Some(&last)) = (dates.first(), dates.last()) {
        let verb = if first == last { "is" } else { "are" };
        reading.remarks.push(format!("{} {verb} {verdict}.", say_range(first, last)));
    }
}

fn remark_on_missing_days(period: Period, reading: &mut Reading, verdict: &str) {
    let present: BTreeSet<Day> = reading.dates.iter().map(|&date| period.day(date)).collect();
    let missing: Vec<Day> = period.days().filter(|day| !present.contains(day)).collect();
    let runs = missing
        .chunk_by(|a, b| a + 1 == *b)
        .map(|run| say_range(period.date(run[0]), period.date(run[run.len() - 1])));
    if !missing.is_empty() {
        reading.remarks.push(format!(
            "The sheet lacks {} of the period: {}. {verdict}.",
            counted(missing.len(), "day"),
            some_of(runs)
        ));
    }
}

fn say_range(first: Date, last: Date) -> String {
    if first == last { say(first) } else { Ward::new("", Period { first, last }).say_period() }
}
