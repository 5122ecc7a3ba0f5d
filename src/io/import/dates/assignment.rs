//! Every way to assign dates to the sheet's days, each with the evidence for and against it.

use std::collections::BTreeSet;

use jiff::ToSpan;
use jiff::civil::Date;
use rustc_hash::FxHashSet;

use super::context::DateContext;
use crate::io::import::Arrangement;
use crate::io::import::layout::{DateCell, RawRoster};

use crate::io::import::content::{DateHints, PartialDate, identity};
use crate::ward::{DateOrder, Period};

/// A sheet with no year is taken to be within this many days of the open ward.
const HALF_YEAR: i32 = 183;

/// The sheet's days in order. A block that repeats another's days for other nurses is left out.
pub struct DaySequence<'a> {
    pub date_cells: Vec<&'a DateCell>,
    /// For each of the sheet's date cells, its position in `date_cells`.
    positions: Vec<usize>,
    /// What the titles of each block say.
    hints: Vec<DateHints>,
    start: Option<Date>,
    near: Option<Date>,
    is_list: bool,
}

pub struct DateAssignment {
    pub dates: Vec<Option<Date>>,
    /// Days with entries that do not exist, such as 31 April.
    pub faults: usize,
    /// Dates that are not followed by the next.
    pub gaps: usize,
    /// Days whose weekday is another than the sheet says.
    pub mismatches: usize,
    /// Days that are in a month and a year that the titles name.
    pub support: usize,
}

impl<'a> DaySequence<'a> {
    pub fn new(raw: &'a RawRoster, context: &DateContext) -> Self {
        let mut hints: Vec<DateHints> = Vec::new();
        for titles in &raw.titles {
            let is_first =
                raw.date_cells.first().is_none_or(|date_cell| hints.len() <= date_cell.block);
            let outer =
                || DateHints::of([&context.table.name]).or(DateHints::of([context.file_name]));
            let inherited = hints.last().cloned().filter(|_| !is_first).unwrap_or_else(outer);
            hints.push(DateHints::of(titles).or(inherited));
        }
        let names = |block: usize| -> FxHashSet<String> {
            raw.staff
                .iter()
                .filter(|staff| staff.block == block)
                .map(|staff| identity(&staff.nurse.name))
                .collect()
        };
        let mut date_cells = Vec::new();
        let mut positions = Vec::new();
        let mut blocks: Vec<(&[DateCell], usize)> = Vec::new();
        for block in raw.date_cells.chunk_by(|a, b| a.block == b.block) {
            let is_twin = |(other, _): &&(&[DateCell], usize)| {
                let (a, b) = (block[0].block, other[0].block);
                block
                    .iter()
                    .map(|date_cell| date_cell.partial_date)
                    .eq(other.iter().map(|date_cell| date_cell.partial_date))
                    && (block[0].partial_date.month.is_some()
                        || hints[a].months == hints[b].months
                            && (block[0].partial_date.day > 0 || hints[a].dates == hints[b].dates)
                            && !raw.is_sparse()
                            && names(a).intersection(&names(b)).count() * 2 < names(a).len())
            };
            let first = blocks.iter().find(is_twin).map_or(date_cells.len(), |&(_, first)| first);
            if first == date_cells.len() {
                date_cells.extend(block);
                blocks.push((block, first));
            }
            positions.extend(first..first + block.len());
        }
        let start = context.answers.start;
        let near = context.ward.map(|ward| ward.period.first);
        Self {
            date_cells,
            positions,
            hints,
            start,
            near,
            is_list: raw.layout.shape == Arrangement::List,
        }
    }

    pub fn hints(&self) -> DateHints {
        self.date_cells
            .first()
            .map(|date_cell| self.hints[date_cell.block].clone())
            .unwrap_or_default()
    }

    pub fn has_year(&self) -> bool {
        self.date_cells.iter().any(|date_cell| date_cell.partial_date.year.is_some())
    }

    pub fn has_month(&self) -> bool {
        self.date_cells.iter().any(|date_cell| date_cell.partial_date.month.is_some())
    }

    pub fn has_only_weekdays(&self) -> bool {
        self.date_cells.iter().all(|date_cell| date_cell.partial_date.day == 0)
    }

    /// A date for each of the sheet's date cells, those of repeated blocks too.
    pub fn dates_of_cells(&self, assignment: &DateAssignment) -> Vec<Option<Date>> {
        self.positions.iter().map(|&position| assignment.dates[position]).collect()
    }

    pub fn assignments(&self, order: DateOrder) -> Vec<DateAssignment> {
        let partial_dates: Vec<PartialDate> = self
            .date_cells
            .iter()
            .map(|date_cell| date_cell.partial_date.in_order(order))
            .collect();
        let Some(&first) = partial_dates.first() else { return Vec::new() };
        let mut seen = BTreeSet::new();
        let assignments = self
            .possible_days_before(first, &partial_dates)
            .into_iter()
            .map(|day_before| self.assignment(&partial_dates, day_before));
        let is_near = |assignment: &DateAssignment| {
            let is_anchored =
                self.has_year() || self.start.is_some() || !self.hints().years.is_empty();
            is_anchored || self.near.is_some_and(|near| assignment.distance_from(near) <= HALF_YEAR)
        };
        assignments
            .filter(|assignment| {
                assignment.dates.iter().any(Option::is_some)
                    && is_near(assignment)
                    && seen.insert(assignment.first())
            })
            .collect()
    }

    /// The dates from which to look for the first day: the day before each month, or each week, in
    /// which the sheet may begin.
    fn possible_days_before(&self, first: PartialDate, partial_dates: &[PartialDate]) -> Vec<Date> {
        let hints = self.hints();
        if self.has_only_weekdays() {
            let firsts = self.start.map_or_else(|| weeks_named(&hints, first), |start| vec![start]);
            return firsts.into_iter().map(|date| date.saturating_sub(1.day())).collect();
        }
        let own = partial_dates.iter().find_map(|partial_date| partial_date.year);
        let years = match (own, self.start, self.near) {
            (Some(year), ..) => vec![year],
            (_, Some(date), _) => vec![date.year()],
            (.., Some(date)) if hints.years.is_empty() => vec![date.year()],
            _ => hints.years,
        };
        let reach = i16::from(first.year.is_none());
        let years: BTreeSet<i16> =
            years.into_iter().flat_map(|year| year - reach..=year + reach).collect();
        let months = first.month.filter(|&month| month <= 12).map_or(1..=12, |month| month..=month);
        let firsts = years.into_iter().flat_map(|year| {
            months.clone().filter_map(move |month| Date::new(year, month, 1).ok())
        });
        firsts.map(|date| date.saturating_sub(1.day())).collect()
    }

    fn assignment(&self, partial_dates: &[PartialDate], day_before: Date) -> DateAssignment {
        let mut assignment =
            DateAssignment { dates: Vec::new(), faults: 0, gaps: 0, mismatches: 0, support: 0 };
        let mut before = day_before;
        let mut jumps = 0;
        for (at, (&partial_date, date_cell)) in
            partial_dates.iter().zip(&self.date_cells).enumerate()
        {
            let jump = self.jump(partial_dates, at, before);
            jumps += usize::from(jump.is_some());
            // If only the week has a date, it must fall on the weekday below it.
            let dates_week =
                partial_date.day > 0 && partial_dates.get(at + 1).is_some_and(|next| next.day == 0);
            let date = (jump.or_else(|| following(before, partial_date, at == 0)))
                .filter(|&date| !dates_week || partial_date.weekdays.allows(weekday(date)));
            assignment.dates.push(date);
            let Some(date) = date else {
                assignment.faults += usize::from(date_cell.is_used || partial_date.month.is_some());
                continue;
            };
            let hints = &self.hints[date_cell.block];
            let is_in_month = partial_date.month.is_some()
                || partial_date.day == 0
                || hints.months.contains(&date.month());
            assignment.support += usize::from(
                is_in_month && (hints.years.is_empty() || hints.years.contains(&date.year())),
            );
            assignment.mismatches += usize::from(
                !partial_date.weekdays.is_empty() && !partial_date.weekdays.allows(weekday(date)),
            );
            before = date;
        }
        let mut dates: Vec<Date> = assignment.dates.iter().flatten().copied().collect();
        if self.is_list || self.has_year() {
            dates.sort_unstable();
            dates.dedup();
        }
        let gaps = dates.windows(2).filter(|pair| pair[0].tomorrow().ok() != Some(pair[1]));
        assignment.gaps = gaps.count().saturating_sub(jumps);
        assignment
    }

    /// The first date of a block that begins at `at`, if its own title says that it does not go on
    /// from `before`. Weeks and months may be left out, or stacked with the newest on top.
    fn jump(&self, partial_dates: &[PartialDate], at: usize, before: Date) -> Option<Date> {
        let block = self.date_cells[at].block;
        let first = partial_dates[at];
        let hints = &self.hints[block];
        let earlier = self.date_cells[at.checked_sub(1)?].block;
        if earlier == block || *hints == self.hints[earlier] || first.month.is_some() {
            return None;
        }
        let own = partial_dates[at..].iter().zip(&self.date_cells[at..]);
        let mut onward = own.take_while(|(_, date_cell)| date_cell.block == block).scan(
            before,
            |date, (&partial_date, _)| {
                *date = following(*date, partial_date, false).unwrap_or(*date);
                Some(*date)
            },
        );
        let named: Vec<Date> = if first.day == 0 {
            let is_named = onward.any(|date| hints.dates.contains(&date));
            if is_named { Vec::new() } else { weeks_named(hints, first) }
        } else if onward.any(|date| hints.months.contains(&date.month())) {
            Vec::new()
        } else {
            let near = (before.year() - 1..=before.year() + 1).collect();
            let years = if hints.years.is_empty() { &near } else { &hints.years };
            let months =
                years.iter().flat_map(|&year| hints.months.iter().map(move |&month| (year, month)));
            months.filter_map(|(year, month)| Date::new(year, month, first.day).ok()).collect()
        };
        named.into_iter().min_by_key(|&date| Period::starting(before, 1).day(date).abs())
    }
}

/// The days on which a week with this first weekday may begin. A date in its title is that of the
/// first day or, in "week ending", of the seventh.
fn weeks_named(hints: &DateHints, first: PartialDate) -> Vec<Date> {
    let fits = |date: &Date| first.weekdays.allows(weekday(*date));
    let firsts: Vec<Date> = hints.dates.iter().copied().filter(fits).collect();
    let ends = hints.dates.iter().map(|date| date.saturating_sub(6.days())).filter(fits);
    if firsts.is_empty() { ends.collect() } else { firsts }
}

/// The date that a partial date means when it comes after `before`.
fn following(before: Date, partial_date: PartialDate, is_first: bool) -> Option<Date> {
    let next = before.tomorrow().ok()?;
    match (partial_date.year, partial_date.month) {
        (Some(year), Some(month)) => Date::new(year, month, partial_date.day).ok(),
        (_, Some(month)) => {
            let years_on =
                i16::from(next.month() - month > 6) - i16::from(month - next.month() > 6);
            Date::new(next.year() + years_on, month, partial_date.day).ok()
        }
        _ if partial_date.day == 0 => (0..7)
            .map(|days| next.saturating_add(days.days()))
            .find(|&date| partial_date.weekdays.allows(weekday(date))),
        // A day's number that drops by over a week begins the next month. A smaller drop is a
        // typing error.
        _ if is_first || partial_date.day + 7 < before.day() => {
            let month = before.last_of_month().tomorrow().ok()?;
            Date::new(month.year(), month.month(), partial_date.day).ok()
        }
        _ => Date::new(before.year(), before.month(), partial_date.day).ok(),
    }
}

fn weekday(date: Date) -> usize {
    date.weekday().to_monday_zero_offset() as usize
}

impl DateAssignment {
    pub fn first(&self) -> Date {
        self.dates.iter().flatten().next().copied().unwrap_or_default()
    }

    pub fn distance_from(&self, date: Date) -> i32 {
        Period::starting(date, 1).day(self.first()).abs()
    }

    /// Whether it has three days or more, and most follow each other.
    pub fn is_run(&self) -> bool {
        let steps = self.dates.iter().flatten().collect::<BTreeSet<_>>().len().saturating_sub(1);
        steps >= 2 && self.gaps * 3 <= steps
    }

    pub fn is_in_months(&self, months: &[i8]) -> bool {
        self.dates.iter().flatten().all(|date| months.contains(&date.month()))
    }
}
