//! Every way to give the sheet's days their dates, each with what speaks for and against it.

use std::collections::BTreeSet;

use jiff::ToSpan;
use jiff::civil::Date;
use rustc_hash::FxHashSet;

use super::Context;
use crate::io::import::Shape;
use crate::io::import::layout::{Found, Head};
use crate::io::import::names::identity;
use crate::io::import::text::{Hints, Stamp};
use crate::ward::{DateOrder, Period};

/// A sheet with no year is taken to be within this many days of the open ward.
const HALF_YEAR: i32 = 183;

/// The sheet's days in order. A block that repeats another's days for other nurses is left out.
pub struct Sequence<'a> {
    pub heads: Vec<&'a Head>,
    /// For each of the sheet's heads, its position in `heads`.
    positions: Vec<usize>,
    /// For each block.
    hints: Vec<Hints>,
    start: Option<Date>,
    near: Option<Date>,
    is_list: bool,
}

pub struct Dating {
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

impl<'a> Sequence<'a> {
    pub fn new(found: &'a Found, context: &Context) -> Self {
        let mut hints: Vec<Hints> = Vec::new();
        for titles in &found.titles {
            let is_first = found.heads.first().is_none_or(|head| hints.len() <= head.block);
            let outer = || Hints::of([&context.table.name]).or(Hints::of([context.file_name]));
            let inherited = hints.last().cloned().filter(|_| !is_first).unwrap_or_else(outer);
            hints.push(Hints::of(titles).or(inherited));
        }
        let names = |block: usize| -> FxHashSet<String> {
            found
                .staff
                .iter()
                .filter(|staff| staff.block == block)
                .map(|staff| identity(&staff.nurse.name))
                .collect()
        };
        let (mut heads, mut positions) = (Vec::new(), Vec::new());
        let mut blocks: Vec<(&[Head], usize)> = Vec::new();
        for block in found.heads.chunk_by(|a, b| a.block == b.block) {
            let is_twin = |(other, _): &&(&[Head], usize)| {
                let (a, b) = (block[0].block, other[0].block);
                block.iter().map(|head| head.stamp).eq(other.iter().map(|head| head.stamp))
                    && (block[0].stamp.month.is_some()
                        || hints[a].months == hints[b].months
                            && (block[0].stamp.day > 0 || hints[a].dates == hints[b].dates)
                            && !found.is_sparse()
                            && names(a).intersection(&names(b)).count() * 2 < names(a).len())
            };
            let first = blocks.iter().find(is_twin).map_or(heads.len(), |&(_, first)| first);
            if first == heads.len() {
                heads.extend(block);
                blocks.push((block, first));
            }
            positions.extend(first..first + block.len());
        }
        let (start, near) = (context.answers.start, context.ward.map(|ward| ward.period.first));
        Self { heads, positions, hints, start, near, is_list: found.layout.shape == Shape::List }
    }

    pub fn hints(&self) -> Hints {
        self.heads.first().map(|head| self.hints[head.block].clone()).unwrap_or_default()
    }

    pub fn has_year(&self) -> bool {
        self.heads.iter().any(|head| head.stamp.year.is_some())
    }

    pub fn has_month(&self) -> bool {
        self.heads.iter().any(|head| head.stamp.month.is_some())
    }

    pub fn has_only_weekdays(&self) -> bool {
        self.heads.iter().all(|head| head.stamp.day == 0)
    }

    /// A date for each of the sheet's heads.
    pub fn spread(&self, dating: &Dating) -> Vec<Option<Date>> {
        self.positions.iter().map(|&position| dating.dates[position]).collect()
    }

    pub fn datings(&self, order: DateOrder) -> Vec<Dating> {
        let stamps: Vec<Stamp> = self.heads.iter().map(|head| head.stamp.in_order(order)).collect();
        let Some(&first) = stamps.first() else { return Vec::new() };
        let mut seen = BTreeSet::new();
        let datings = self.eves(first, &stamps).into_iter().map(|eve| self.dating(&stamps, eve));
        let is_near = |dating: &Dating| {
            let is_anchored =
                self.has_year() || self.start.is_some() || !self.hints().years.is_empty();
            is_anchored || self.near.is_some_and(|near| dating.distance_from(near) <= HALF_YEAR)
        };
        datings
            .filter(|dating| {
                dating.dates.iter().any(Option::is_some)
                    && is_near(dating)
                    && seen.insert(dating.first())
            })
            .collect()
    }

    /// The days after which the first may come.
    fn eves(&self, first: Stamp, stamps: &[Stamp]) -> Vec<Date> {
        let hints = self.hints();
        if self.has_only_weekdays() {
            let firsts = self.start.map_or_else(|| weeks_named(&hints, first), |start| vec![start]);
            return firsts.into_iter().map(|date| date.saturating_sub(1.day())).collect();
        }
        let own = stamps.iter().find_map(|stamp| stamp.year);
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

    fn dating(&self, stamps: &[Stamp], eve: Date) -> Dating {
        let mut dating =
            Dating { dates: Vec::new(), faults: 0, gaps: 0, mismatches: 0, support: 0 };
        let (mut before, mut leaps) = (eve, 0);
        for (at, (&stamp, head)) in stamps.iter().zip(&self.heads).enumerate() {
            let leap = self.leap(stamps, at, before);
            leaps += usize::from(leap.is_some());
            // A week's one date has to be that of the weekday below it.
            let dates_week = stamp.day > 0 && stamps.get(at + 1).is_some_and(|next| next.day == 0);
            let date = (leap.or_else(|| following(before, stamp, at == 0)))
                .filter(|&date| !dates_week || stamp.weekdays.allows(weekday(date)));
            dating.dates.push(date);
            let Some(date) = date else {
                dating.faults += usize::from(head.is_used || stamp.month.is_some());
                continue;
            };
            let hints = &self.hints[head.block];
            let is_in_month =
                stamp.month.is_some() || stamp.day == 0 || hints.months.contains(&date.month());
            dating.support += usize::from(
                is_in_month && (hints.years.is_empty() || hints.years.contains(&date.year())),
            );
            dating.mismatches +=
                usize::from(!stamp.weekdays.is_empty() && !stamp.weekdays.allows(weekday(date)));
            before = date;
        }
        let mut dates: Vec<Date> = dating.dates.iter().flatten().copied().collect();
        if self.is_list || self.has_year() {
            dates.sort_unstable();
            dates.dedup();
        }
        let gaps = dates.windows(2).filter(|pair| pair[0].tomorrow().ok() != Some(pair[1]));
        dating.gaps = gaps.count().saturating_sub(leaps);
        dating
    }

    /// The first date of a block that begins at `at`, if its own title says that it does not go on
    /// from `before`. Weeks and months may be left out, or stacked with the newest on top.
    fn leap(&self, stamps: &[Stamp], at: usize, before: Date) -> Option<Date> {
        let (block, first) = (self.heads[at].block, stamps[at]);
        let (hints, earlier) = (&self.hints[block], self.heads[at.checked_sub(1)?].block);
        if earlier == block || *hints == self.hints[earlier] || first.month.is_some() {
            return None;
        }
        let own = stamps[at..].iter().zip(&self.heads[at..]);
        let mut onward =
            own.take_while(|(_, head)| head.block == block).scan(before, |date, (&stamp, _)| {
                *date = following(*date, stamp, false).unwrap_or(*date);
                Some(*date)
            });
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
fn weeks_named(hints: &Hints, first: Stamp) -> Vec<Date> {
    let fits = |date: &Date| first.weekdays.allows(weekday(*date));
    let firsts: Vec<Date> = hints.dates.iter().copied().filter(fits).collect();
    let ends = hints.dates.iter().map(|date| date.saturating_sub(6.days())).filter(fits);
    if firsts.is_empty() { ends.collect() } else { firsts }
}

/// The date that a stamp means when it comes after `before`.
fn following(before: Date, stamp: Stamp, is_first: bool) -> Option<Date> {
    let next = before.tomorrow().ok()?;
    match (stamp.year, stamp.month) {
        (Some(year), Some(month)) => Date::new(year, month, stamp.day).ok(),
        (_, Some(month)) => {
            let years_on =
                i16::from(next.month() - month > 6) - i16::from(month - next.month() > 6);
            Date::new(next.year() + years_on, month, stamp.day).ok()
        }
        _ if stamp.day == 0 => (0..7)
            .map(|days| next.saturating_add(days.days()))
            .find(|&date| stamp.weekdays.allows(weekday(date))),
        // A number that falls back only a little is a slip, not a new month.
        _ if is_first || stamp.day + 7 < before.day() => {
            let month = before.last_of_month().tomorrow().ok()?;
            Date::new(month.year(), month.month(), stamp.day).ok()
        }
        _ => Date::new(before.year(), before.month(), stamp.day).ok(),
    }
}

fn weekday(date: Date) -> usize {
    date.weekday().to_monday_zero_offset() as usize
}

impl Dating {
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
