//! From what the cells say of their days to dates, or to the question that would settle them.

mod checks;
mod dating;

use jiff::civil::Date;

use super::layout::Found;
use super::text::Hints;
use super::{About, Answers, Question, Reading, Table};
use crate::io::error::quoted;
use crate::ward::{DateOrder, Period, Ward};
use dating::{Dating, Sequence};

/// The most days of the month before that a month's roster is taken to show.
const LEAD_IN: i32 = 14;

/// What can say which days are meant, other than the days' own cells.
pub struct Context<'a> {
    pub table: &'a Table,
    pub file_name: &'a str,
    pub answers: &'a Answers,
    pub ward: Option<&'a Ward>,
}

pub struct Dated {
    /// One for each head. None for a spare column, and for one that is in question.
    pub dates: Vec<Option<Date>>,
    /// The first day that is not history in a new ward.
    pub start: Date,
}

/// None while they are in question.
pub fn resolve(found: &Found, context: &Context, reading: &mut Reading) -> Option<Dated> {
    let sequence = Sequence::new(found, context);
    let (order, datings) = in_order(&sequence, context, reading)?;
    let dating = match choose(&sequence, datings, context) {
        Ok(dating) => dating,
        Err(lack) => {
            let spot = found.heads.first()?.spot;
            let sentence = format!("The days begin in cell {spot}, but {lack}.");
            reading.ask(
                About::Start(context.ward.map(|ward| ward.period.first)),
                Some(spot),
                sentence,
            );
            return None;
        }
    };
    reading.order = order;
    let mut dates = sequence.spread(&dating);
    checks::check(found, context, &mut dates, reading);
    let month = named_month(&sequence.hints(), &dates).filter(|_| context.answers.start.is_none());
    if let Some(month) = month {
        drop_spare_days(found, month, &mut dates);
    }
    let first = dates.iter().flatten().min().copied()?;
    if dating.mismatches * 4 > dates.len() {
        reading.remarks.push(
            "The weekdays in the sheet do not agree with its dates. The dates are used.".to_owned(),
        );
    }
    if !sequence.has_year() && context.answers.start.is_none() {
        let source = if sequence.hints().years.is_empty() {
            "the ward's period"
        } else {
            "the title or the name of the sheet"
        };
        reading
            .remarks
            .push(format!("The first day is taken to be {}, going by {source}.", say(first)));
    }
    let start = month.map(|month| month.first).filter(|&start| start > first);
    Some(Dated { dates, start: context.answers.start.or(start).unwrap_or(first) })
}

pub fn say(date: Date) -> String {
    date.strftime("%-d %B %Y").to_string()
}

/// The order of day and month if the sheet needs one, and every dating that it allows.
fn in_order(
    sequence: &Sequence,
    context: &Context,
    reading: &mut Reading,
) -> Option<(Option<DateOrder>, Vec<Dating>)> {
    let differs = |head: &&super::layout::Head| {
        head.stamp.is_either_way && head.stamp.month != Some(head.stamp.day)
    };
    let Some(example) = sequence.heads.iter().copied().find(differs) else {
        return Some((None, sequence.datings(DateOrder::DayFirst)));
    };
    let chosen = |order: DateOrder| Some((Some(order), sequence.datings(order)));
    if let Some(order) = context.answers.order {
        return chosen(order);
    }
    let orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
    let best = orders.map(|order| {
        sequence.datings(order).into_iter().min_by_key(|dating| {
            (dating.faults, dating.gaps, dating.mismatches, usize::MAX - dating.support)
        })
    });
    let [Some(day_first), Some(month_first)] = &best else {
        return chosen(orders[usize::from(best[0].is_none())]);
    };
    let has_start = |dating: &Dating| {
        context
            .answers
            .start
            .is_some_and(|start| dating.dates.iter().flatten().min() == Some(&start))
    };
    let is_named = |dating: &Dating| {
        !sequence.hints().months.is_empty() && dating.is_in_months(&sequence.hints().months)
    };
    let tests: [&dyn Fn(&Dating) -> bool; 5] = [
        &|dating| dating.faults == day_first.faults.min(month_first.faults),
        &Dating::is_run,
        &|dating| dating.mismatches == 0,
        &has_start,
        &is_named,
    ];
    if let Some(test) = tests.into_iter().find(|test| test(day_first) != test(month_first)) {
        return chosen(orders[usize::from(test(month_first))]);
    }
    let text = quoted(context.table.text(example.spot));
    if let Some(order) = context.ward.and_then(|ward| ward.spellings.dates) {
        let first = if order == DateOrder::DayFirst { "day" } else { "month" };
        reading
            .remarks
            .push(format!("Dates such as {text} are read with the {first} first, as last time."));
        return chosen(order);
    }
    let sentence = format!(
        "Cell {} has the date {text}, in which either the day or the month may come first.",
        example.spot
    );
    reading.questions.push(Question { about: About::Order, spot: Some(example.spot), sentence });
    None
}

/// The one dating that everything points to, or what is lacking.
fn choose(
    sequence: &Sequence,
    mut datings: Vec<Dating>,
    context: &Context,
) -> Result<Dating, &'static str> {
    let fewest_gaps = datings.iter().map(|dating| dating.gaps).min().unwrap_or(0);
    if sequence.has_year() {
        return datings
            .into_iter()
            .min_by_key(|dating| (dating.faults, dating.gaps, dating.mismatches))
            .ok_or("none is a possible date");
    }
    if let Some(start) = context.answers.start {
        let nearest = datings.into_iter().min_by_key(|dating| {
            let position = dating.dates.iter().position(|&date| date == Some(start));
            let is_later = dating.first() > start;
            (
                position.is_none(),
                position.map_or(usize::from(!is_later), |_| dating.gaps),
                dating.distance_from(start),
            )
        });
        return nearest.ok_or("none is a possible date");
    }
    let hints = sequence.hints();
    if sequence.has_only_weekdays() && hints.dates.is_empty() {
        return Err("they have weekdays and no dates");
    }
    if !sequence.has_month() && hints.months.is_empty() {
        return Err("nothing says which month they are in");
    }
    if datings.is_empty() {
        return Err("nothing says which year they are in");
    }
    let days = sequence.heads.len();
    let is_possible = |dating: &Dating| sequence.has_month() || dating.faults == 0;
    datings.retain(|dating| {
        is_possible(dating)
            && dating.gaps <= fewest_gaps
            && dating.mismatches * 4 <= days
            && dating.support * 3 >= dating.dates.iter().flatten().count()
    });
    datings.sort_by_key(|dating| dating.support);
    let best = datings
        .pop()
        .ok_or("their numbers or weekdays do not fit the month or year in the title")?;
    let is_clear = |other: &Dating| {
        other.support * 3 <= best.support
            || other.support < best.support && best.support == best.dates.iter().flatten().count()
    };
    if datings.iter().all(is_clear) {
        Ok(best)
    } else {
        Err("the title leaves open which month comes first")
    }
}

/// The one month that the title names, if the days are that month and perhaps a few round it.
fn named_month(hints: &Hints, dates: &[Option<Date>]) -> Option<Period> {
    let [month] = hints.months[..] else { return None };
    let first = *dates.iter().flatten().find(|date| date.month() == month && date.day() == 1)?;
    let month = Period { first, last: first.last_of_month() };
    let is_near = |&date: &Date| (-LEAD_IN..month.len() + LEAD_IN).contains(&month.day(date));
    (dates.contains(&Some(month.last)) && dates.iter().flatten().all(is_near)).then_some(month)
}

/// A form with 31 columns, or with whole weeks, has empty days on either side of the month.
fn drop_spare_days(found: &Found, month: Period, dates: &mut [Option<Date>]) {
    for outside in [Date::MIN..month.first, month.date(month.len())..Date::MAX] {
        let is_outside = |date: &Option<Date>| date.is_some_and(|date| outside.contains(&date));
        if !found.heads.iter().zip(&*dates).any(|(head, date)| head.is_used && is_outside(date)) {
            dates.iter_mut().filter(|date| is_outside(date)).for_each(|date| *date = None);
        }
    }
}
