//! Days, stretches of days and lengths of time.

use std::ops::Range;

use jiff::civil::{Date, DateTime};

use crate::text::{DateStyle, Joiner, Text, text};
use crate::ward::{Clock, Day, Days, Minutes, Period, Region, Times, Ward, Weekday};

/// "Tuesday 2 March".
pub fn day(ward: &Ward, day: Day) -> Text {
    Text::date(ward.period.date(day), DateStyle::WeekdayDayMonth)
}

/// "Tue 2 Mar".
pub fn day_briefly(ward: &Ward, day: Day) -> Text {
    Text::date(ward.period.date(day), DateStyle::ShortWeekdayDayMonth)
}

/// "12 to 19 March", or the one day.
pub fn days(ward: &Ward, days: Range<Day>) -> Text {
    if days.len() <= 1 {
        return day(ward, days.start);
    }
    range(ward.period.date(days.start), ward.period.date(days.end - 1), DateStyle::DayMonth)
}

/// "Tuesday 2 March and 8 to 12 March". The days are in order.
pub fn dates(ward: &Ward, dates: &[Day]) -> Text {
    let runs = dates.chunk_by(|a, b| a + 1 == *b);
    Text::and(runs.map(|run| days(ward, run[0]..run[run.len() - 1] + 1)))
}

/// "in this period", "from 8 to 14 March", "on Tuesday 2 March".
pub fn during(ward: &Ward, stretch: &Range<Day>) -> Text {
    match stretch.len() {
        _ if *stretch == ward.period.days() => text!("during-period"),
        0 | 1 => text!("during-day", day = day(ward, stretch.start)),
        _ => text!("during-days", days = days(ward, stretch.clone())),
    }
}

/// "1 to 31 March 2027".
pub fn period(Period { first, last }: Period) -> Text {
    if first == last {
        return Text::date(first, DateStyle::Full);
    }
    range(first, last, DateStyle::DayMonthYear)
}

/// The first date leaves out what it shares with the last, which has `style`.
fn range(first: Date, last: Date, style: DateStyle) -> Text {
    let end = Text::date(last, style);
    if first.first_of_month() == last.first_of_month() {
        return text!("dates-within-month", first = first.day(), last = end);
    }
    let style = if first.year() == last.year() { DateStyle::DayMonth } else { style };
    text!("dates-from-to", first = Text::date(first, style), last = end)
}

/// "12 March, 14:05".
pub fn moment(at: DateTime, style: DateStyle) -> Text {
    text!("moment", date = Text::date(at.date(), style), time = Text::time(at.time()))
}

/// "11 hours", "10 h 43 min".
pub fn duration(minutes: i64) -> Text {
    match (minutes / 60, minutes % 60) {
        (hours, 0) => text!("duration-hours", hours),
        (0, minutes) => text!("duration-minutes", minutes),
        (hours, minutes) => text!("duration-mixed", hours, minutes = minutes.abs()),
    }
}

/// "07:00 to 19:00".
pub fn times(start: Clock, end: Clock) -> Text {
    text!("times-from-to", start, end)
}

/// "07:00–15:00", or for a split shift "07:00–11:00, 16:00–20:00".
pub fn times_briefly(times: Times) -> Text {
    let parts = [times.first].into_iter().chain(times.second);
    Text::list(parts.map(|(start, end)| text!("times-briefly", start, end)), Joiner::Commas)
}

/// "Germany: Bavaria", "Japan".
pub fn region(region: &Region) -> Text {
    match region.name {
        "" => region.country.into(),
        name => text!("region-of-country", country = region.country, name),
    }
}

/// "Monday".
pub fn weekday(weekday: Weekday) -> Text {
    text!("weekday", day = key(weekday))
}

/// "Mon".
pub fn weekday_briefly(weekday: Weekday) -> Text {
    text!("weekday-short", day = key(weekday))
}

/// "Mo", for the head of a narrow column.
pub fn weekday_initials(weekday: Weekday) -> Text {
    text!("weekday-initials", day = key(weekday))
}

fn key(weekday: Weekday) -> &'static str {
    ["mon", "tue", "wed", "thu", "fri", "sat", "sun"][weekday as usize]
}

/// `what` with the days on which a rule counts it: "3 nights at weekends".
pub fn on_counted_days(what: Text, on: &Days) -> Text {
    match on {
        Days::Daily => what,
        Days::Weekends => text!("counted-at-weekends", what),
        Days::Holidays => text!("counted-on-holidays", what),
        Days::Every(days) => {
            let days = days.iter().map(|&day| text!("weekday-plural", day = key(day)));
            text!("counted-on-weekdays", what, days = Text::or(days))
        }
        Days::Date(_) | Days::Between(..) | Days::Repeating { .. } => {
            text!("counted-on-some-days", what)
        }
    }
}

/// "07:30".
impl From<Clock> for Text {
    fn from(clock: Clock) -> Self {
        Self::verbatim(clock)
    }
}

/// "37:30", as it is typed.
impl From<Minutes> for Text {
    fn from(minutes: Minutes) -> Self {
        Self::verbatim(minutes)
    }
}
