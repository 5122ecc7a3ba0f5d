//! Turns what the cells say of their days into dates, or asks the question that would settle them.

mod assignment;
mod checks;
mod context;

use jiff::civil::Date;

use super::content::DateHints;
use super::layout::RawRoster;
use super::wording::say_date;
use super::{About, CellRef, Reading};
use crate::io::error::quoted;
use crate::text::{Text, text};
use crate::ward::{DateOrder, Period};
use assignment::{DateAssignment, DaySequence};

pub use context::DateContext;

/// The most days before or after its month that a month's roster is taken to show.
const LEAD_IN: i32 = 14;

pub struct ResolvedDates {
    /// One for each date cell. None for an unused column of a form, and for a date that is in
    /// question.
    pub dates: Vec<Option<Date>>,
    /// The first day that is not history in a new ward.
    pub start: Date,
}

/// Why the first day has to be asked for.
enum Doubt {
    Impossible,
    OnlyWeekdays,
    NoMonth,
    NoYear,
    AgainstTitle,
    SeveralMonths,
}

impl Doubt {
    /// `cell` is the first date cell.
    fn question(self, cell: CellRef) -> Text {
        match self {
            Self::Impossible => text!("import-days-impossible", cell),
            Self::OnlyWeekdays => text!("import-days-only-weekdays", cell),
            Self::NoMonth => text!("import-days-no-month", cell),
            Self::NoYear => text!("import-days-no-year", cell),
            Self::AgainstTitle => text!("import-days-against-title", cell),
            Self::SeveralMonths => text!("import-days-several-months", cell),
        }
    }
}

/// None if a question has to be answered first.
pub fn resolve(
    raw: &RawRoster,
    context: &DateContext,
    reading: &mut Reading,
) -> Option<ResolvedDates> {
    let sequence = DaySequence::new(raw, context);
    let (order, assignments) = in_order(&sequence, context, reading)?;
    let assignment = match choose(&sequence, assignments, context) {
        Ok(assignment) => assignment,
        Err(doubt) => {
            let cell_ref = raw.date_cells.first()?.cell_ref;
            let sentence = doubt.question(cell_ref);
            reading.ask(
                About::Start(context.ward.map(|ward| ward.period.first)),
                Some(cell_ref),
                sentence,
            );
            return None;
        }
    };
    reading.order = order;
    let mut dates = sequence.dates_of_cells(&assignment);
    checks::check(raw, context, &mut dates, reading);
    let month = named_month(&sequence.hints(), &dates).filter(|_| context.answers.start.is_none());
    if let Some(month) = month {
        drop_spare_days(raw, month, &mut dates);
    }
    let first = dates.iter().flatten().min().copied()?;
    if assignment.mismatches * 4 > dates.len() {
        reading.remarks.push(text!("import-weekdays-disagree"));
    }
    if !sequence.has_year() && context.answers.start.is_none() {
        let date = say_date(first);
        reading.remarks.push(if sequence.hints().years.is_empty() {
            text!("import-first-day-by-ward", date)
        } else {
            text!("import-first-day-by-title", date)
        });
    }
    let start = month.map(|month| month.first).filter(|&start| start > first);
    Some(ResolvedDates { dates, start: context.answers.start.or(start).unwrap_or(first) })
}

/// The order of day and month if the sheet needs one, and every assignment of dates in that order.
fn in_order(
    sequence: &DaySequence,
    context: &DateContext,
    reading: &mut Reading,
) -> Option<(Option<DateOrder>, Vec<DateAssignment>)> {
    let differs = |date_cell: &&super::layout::DateCell| {
        date_cell.partial_date.is_either_way
            && date_cell.partial_date.month != Some(date_cell.partial_date.day)
    };
    let Some(example) = sequence.date_cells.iter().copied().find(differs) else {
        return Some((None, sequence.assignments(DateOrder::DayFirst)));
    };
    let chosen = |order: DateOrder| Some((Some(order), sequence.assignments(order)));
    if let Some(order) = context.answers.order {
        return chosen(order);
    }
    let orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
    let best = orders.map(|order| {
        sequence.assignments(order).into_iter().min_by_key(|assignment| {
            (
                assignment.faults,
                assignment.gaps,
                assignment.mismatches,
                usize::MAX - assignment.support,
            )
        })
    });
    let [Some(day_first), Some(month_first)] = &best else {
        return chosen(orders[usize::from(best[0].is_none())]);
    };
    let has_start = |assignment: &DateAssignment| {
        context
            .answers
            .start
            .is_some_and(|start| assignment.dates.iter().flatten().min() == Some(&start))
    };
    let is_named = |assignment: &DateAssignment| {
        !sequence.hints().months.is_empty() && assignment.is_in_months(&sequence.hints().months)
    };
    let tests: [&dyn Fn(&DateAssignment) -> bool; 5] = [
        &|assignment| assignment.faults == day_first.faults.min(month_first.faults),
        &DateAssignment::is_run,
        &|assignment| assignment.mismatches == 0,
        &has_start,
        &is_named,
    ];
    if let Some(test) = tests.into_iter().find(|test| test(day_first) != test(month_first)) {
        return chosen(orders[usize::from(test(month_first))]);
    }
    let text = quoted(context.table.text(example.cell_ref));
    if let Some(order) = context.ward.and_then(|ward| ward.spellings.dates) {
        reading.remarks.push(match order {
            DateOrder::DayFirst => text!("import-day-first-again", text),
            DateOrder::MonthFirst => text!("import-month-first-again", text),
        });
        return chosen(order);
    }
    let sentence = text!("import-date-order", cell = example.cell_ref, text);
    reading.ask(About::Order, Some(example.cell_ref), sentence);
    None
}

/// The one assignment that all the evidence points to, or why there is none.
fn choose(
    sequence: &DaySequence,
    mut assignments: Vec<DateAssignment>,
    context: &DateContext,
) -> Result<DateAssignment, Doubt> {
    let fewest_gaps = assignments.iter().map(|assignment| assignment.gaps).min().unwrap_or(0);
    if sequence.has_year() {
        return assignments
            .into_iter()
            .min_by_key(|assignment| (assignment.faults, assignment.gaps, assignment.mismatches))
            .ok_or(Doubt::Impossible);
    }
    if let Some(start) = context.answers.start {
        let nearest = assignments.into_iter().min_by_key(|assignment| {
            let position = assignment.dates.iter().position(|&date| date == Some(start));
            let is_later = assignment.first() > start;
            (
                position.is_none(),
                position.map_or(usize::from(!is_later), |_| assignment.gaps),
                assignment.distance_from(start),
            )
        });
        return nearest.ok_or(Doubt::Impossible);
    }
    let hints = sequence.hints();
    if sequence.has_only_weekdays() && hints.dates.is_empty() {
        return Err(Doubt::OnlyWeekdays);
    }
    if !sequence.has_month() && hints.months.is_empty() {
        return Err(Doubt::NoMonth);
    }
    if assignments.is_empty() {
        return Err(Doubt::NoYear);
    }
    let days = sequence.date_cells.len();
    let is_possible = |assignment: &DateAssignment| sequence.has_month() || assignment.faults == 0;
    assignments.retain(|assignment| {
        is_possible(assignment)
            && assignment.gaps <= fewest_gaps
            && assignment.mismatches * 4 <= days
            && assignment.support * 3 >= assignment.dates.iter().flatten().count()
    });
    assignments.sort_by_key(|assignment| assignment.support);
    let best = assignments.pop().ok_or(Doubt::AgainstTitle)?;
    let is_clear = |other: &DateAssignment| {
        other.support * 3 <= best.support
            || other.support < best.support && best.support == best.dates.iter().flatten().count()
    };
    if assignments.iter().all(is_clear) { Ok(best) } else { Err(Doubt::SeveralMonths) }
}

/// The one month that the title names, if the days are that whole month and perhaps a few around
/// it.
fn named_month(hints: &DateHints, dates: &[Option<Date>]) -> Option<Period> {
    let [month] = hints.months[..] else { return None };
    let first = *dates.iter().flatten().find(|date| date.month() == month && date.day() == 1)?;
    let month = Period { first, last: first.last_of_month() };
    let is_near = |&date: &Date| (-LEAD_IN..month.len() + LEAD_IN).contains(&month.day(date));
    (dates.contains(&Some(month.last)) && dates.iter().flatten().all(is_near)).then_some(month)
}

/// A form with 31 columns, or with whole weeks, has empty days on either side of the month.
fn drop_spare_days(raw: &RawRoster, month: Period, dates: &mut [Option<Date>]) {
    for outside in [Date::MIN..month.first, month.date(month.len())..Date::MAX] {
        let is_outside = |date: &Option<Date>| date.is_some_and(|date| outside.contains(&date));
        if !raw
            .date_cells
            .iter()
            .zip(&*dates)
            .any(|(date_cell, date)| date_cell.is_used && is_outside(date))
        {
            dates.iter_mut().filter(|date| is_outside(date)).for_each(|date| *date = None);
        }
    }
}
