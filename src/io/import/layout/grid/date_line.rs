//! The lines of dates: one, or one above each week, month or team.

use std::cmp::Reverse;

use crate::io::import::content::{
    CellContent, HeadingKind, PartialDate, Weekdays, has_digit, is_tick,
};
use crate::io::import::layout::oriented::OrientedSheet;

/// How far from its dates a line of weekdays or headings may be.
pub const NEAR: usize = 2;
/// This many days in sequence cannot be chance.
const SURE: usize = 5;

#[derive(Clone, Debug)]
pub struct DateLine {
    pub line: usize,
    /// At least one.
    pub days: Vec<DayColumn>,
    /// The line that heads the cells within each day: "Start | End", "E | L | N".
    pub parts: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
pub struct DayColumn {
    pub at: usize,
    /// More than 1 where each day has, say, a start and an end.
    pub width: usize,
    pub partial_date: PartialDate,
}

/// The lines of dates, from the top down. `specified` is the one that the user has named.
pub fn find(sheet: OrientedSheet, specified: Option<usize>) -> Vec<DateLine> {
    let lines = || {
        (0..sheet.lines()).filter(|&line| sheet.wanted(line).is_none() || specified == Some(line))
    };
    let main = |all: &[DateLine]| match specified {
        Some(line) => all.iter().position(|date_line| date_line.line == line),
        None => (0..all.len())
            .filter(|&at| all[at].strength() > 0)
            .min_by_key(|&at| Reverse(all[at].strength())),
    };
    let dated = lines().filter(|&line| !sheet.counts_places(line));
    let dated: Vec<DateLine> = dated.filter_map(|line| DateLine::of_dates(sheet, line)).collect();
    let named: Vec<DateLine> =
        lines().filter_map(|line| DateLine::of_weekdays(sheet, line)).collect();
    // A lone date above a line of weekdays is a title: "Week of | 1 March 2027".
    let is_title = |at: usize| dated[at].days.len() < 3 && main(&named).is_some();
    let (all, main) = match main(&dated).filter(|&at| !is_title(at)) {
        Some(at) => (dated, at),
        None => match main(&named) {
            Some(at) => (named, at),
            None => return Vec::new(),
        },
    };
    let mut date_lines = vec![all[main].clone()];
    for date_line in all[..main].iter().rev() {
        if date_line.repeats(sheet, &all[main], date_line.leads_to(&date_lines[0])) {
            date_lines.insert(0, date_line.clone());
        }
    }
    for date_line in &all[main + 1..] {
        if date_line.repeats(
            sheet,
            &all[main],
            date_lines[date_lines.len() - 1].leads_to(date_line),
        ) {
            date_lines.push(date_line.clone());
        }
    }
    for date_line in &mut date_lines {
        date_line.spread_weeks(sheet);
        date_line.take_weekdays(sheet);
        date_line.parts = (date_line.line + 1..=date_line.line + NEAR)
            .find(|&line| date_line.is_parted_by(sheet, line));
    }
    date_lines
}

impl DateLine {
    fn of_dates(sheet: OrientedSheet, line: usize) -> Option<Self> {
        let as_day = |(at, content): (usize, &CellContent)| {
            Some(DayColumn { at, width: 1, partial_date: content.partial_date? })
        };
        // The first column is left for the names.
        let mut days: Vec<DayColumn> =
            sheet.cells(line).filter(|&(at, _)| at > 0).filter_map(as_day).collect();
        if days.iter().filter(|day| day.partial_date.month.is_some()).count() * 2 < days.len() {
            let doubtful = days.iter_mut().filter(|day| day.partial_date.is_month_doubtful);
            doubtful.for_each(|day| {
                day.partial_date =
                    PartialDate { day: day.partial_date.day, ..PartialDate::default() }
            });
        }
        let is_repeat =
            |a: &DayColumn, b: &DayColumn| a.partial_date == b.partial_date && a.at + 1 == b.at;
        if days.len() > 3 && days.chunk_by(is_repeat).all(|same| same.len() > 1) {
            days = days.chunk_by(is_repeat).map(|same| same[0]).collect();
        }
        let chains: Vec<&[DayColumn]> = days.chunk_by(|a, b| step(a, b).is_some()).collect();
        let longest = chains.iter().map(|chain| chain.len()).max()?;
        let is_core = |chain: &&[DayColumn]| chain.len() >= longest.min(3);
        let (mut first, mut last) =
            (chains.iter().position(is_core)?, chains.iter().rposition(is_core)?);
        // A mistyped date at either end is still one of the days, and is asked about later.
        let adjoins = |a: &[DayColumn], b: &[DayColumn]| {
            let (a, b) = (a[a.len() - 1], b[0]);
            a.at + 1 == b.at
                && a.partial_date.month.is_some()
                && b.partial_date.month.is_some()
                && a.partial_date.year.is_some() == b.partial_date.year.is_some()
        };
        while first > 0 && adjoins(chains[first - 1], chains[first]) {
            first -= 1;
        }
        while last + 1 < chains.len() && adjoins(chains[last], chains[last + 1]) {
            last += 1;
        }
        Some(Self::spaced(line, chains[first..=last].concat()))
    }

    fn of_weekdays(sheet: OrientedSheet, line: usize) -> Option<Self> {
        let cells =
            sheet.cells(line).filter(|&(at, content)| at > 0 && !content.weekdays.is_empty());
        let (places, names): (Vec<usize>, Vec<Weekdays>) =
            cells.map(|(at, content)| (at, content.weekdays)).unzip();
        let numbered: Vec<(usize, Weekdays)> = names.into_iter().enumerate().collect();
        let first = (numbered.len() >= SURE).then(|| Weekdays::run(&numbered))??;
        let day = |(count, at): (usize, usize)| DayColumn {
            at,
            width: 1,
            partial_date: PartialDate {
                weekdays: Weekdays::only(first + count),
                ..PartialDate::default()
            },
        };
        Some(Self::spaced(line, places.into_iter().enumerate().map(day).collect()))
    }

    fn spaced(line: usize, mut days: Vec<DayColumn>) -> Self {
        let width = days.windows(2).map(|pair| pair[1].at - pair[0].at).min().unwrap_or(1);
        days.iter_mut().for_each(|day| day.width = width);
        Self { line, days, parts: None }
    }

    /// How much it looks like a line of dates. 0 if its numbers could be anything.
    fn strength(&self) -> usize {
        let steps: Vec<i32> =
            self.days.windows(2).filter_map(|pair| step(&pair[0], &pair[1])).collect();
        let next_days = steps.iter().filter(|&&step| step == 1).count();
        let all =
            |test: fn(PartialDate) -> bool| self.days.iter().all(|day| test(day.partial_date));
        if all(|partial_date| partial_date.day == 0) {
            self.days.len()
        } else if all(|partial_date| partial_date.year.is_some())
            && (steps.len() + 1) * 2 > self.days.len()
        {
            3 * steps.len() + 1
        } else if next_days < 2 || next_days * 5 < (self.days.len() - 1) * 3 {
            0
        } else if all(|partial_date| partial_date.month.is_some()) {
            2 * steps.len()
        } else {
            steps.len()
        }
    }

    fn leads_to(&self, next: &Self) -> bool {
        step(&self.days[self.days.len() - 1], &next.days[0]).is_some_and(|step| step <= 3)
    }

    /// Whether it heads another block like that of `main`. If it has only a part of a week, its
    /// dates must continue those of the block next to it.
    fn repeats(&self, sheet: OrientedSheet, main: &Self, is_in_sequence: bool) -> bool {
        let has_months =
            |date_line: &Self| date_line.days.iter().all(|day| day.partial_date.month.is_some());
        let filled =
            main.days.iter().filter(|day| sheet.content(self.line, day.at).is_some()).count();
        let label = |date_line: &Self| {
            sheet
                .cells(date_line.line)
                .next()
                .filter(|&(at, _)| at < date_line.days[0].at)
                .map(|(_, content)| content)
        };
        let is_labelled_alike = label(self).is_none_or(|content| {
            label(main).is_some_and(|other| other.key == content.key)
                || content.heading == Some(HeadingKind::Notes)
        });
        let is_short_week = is_in_sequence
            && (is_labelled_alike || has_months(self))
            && main.days.iter().any(|day| day.at == self.days[0].at)
            && self
                .days
                .windows(2)
                .all(|pair| pair[0].partial_date.step_to(pair[1].partial_date) == Some(1));
        has_months(self) == has_months(main)
            && self.days.len() * 10 >= filled * 9
            && (self.days.len() >= SURE && self.strength() > 0 || is_short_week)
    }

    /// The weekday of the first day, if `line` names the weekdays.
    pub fn weekdays_in(&self, sheet: OrientedSheet, line: usize) -> Option<usize> {
        let mut distance = 0;
        let mut cells = Vec::new();
        for (count, day) in self.days.iter().enumerate() {
            let before = count.checked_sub(1).map(|count| self.days[count].partial_date);
            distance +=
                before.map_or(0, |before| before.step_to(day.partial_date).unwrap_or(1)) as usize;
            cells.extend(sheet.content(line, day.at).map(|content| (distance, content.weekdays)));
        }
        // Up to three weekdays may be missing, since a form with 31 columns leaves them empty in a
        // shorter month.
        (cells.len() + 3 >= self.days.len() && cells.len() * 2 > self.days.len())
            .then(|| Weekdays::run(&cells))?
    }

    /// Where only each week has a date, the line of weekdays gives the days.
    fn spread_weeks(&mut self, sheet: OrientedSheet) {
        let near = self.line.saturating_sub(NEAR)..=self.line + NEAR;
        let named = near.filter_map(|line| Self::of_weekdays(sheet, line));
        let is_finer = |named: &Self| {
            named.days.len() >= SURE * self.days.len()
                && named.days[0].at == self.days[0].at
                && self.days.iter().all(|week| named.days.iter().any(|day| day.at == week.at))
        };
        let Some(Self { mut days, .. }) = named.into_iter().find(is_finer) else { return };
        for day in &mut days {
            if let Some(week) = self.days.iter().find(|week| week.at == day.at) {
                day.partial_date =
                    PartialDate { weekdays: day.partial_date.weekdays, ..week.partial_date };
            }
        }
        self.days = days;
    }

    fn is_parted_by(&self, sheet: OrientedSheet, line: usize) -> bool {
        let texts = |day: &DayColumn| -> Vec<&str> {
            let contents = (day.at..day.at + day.width).filter_map(|at| sheet.content(line, at));
            contents.filter(|content| !content.is_figure).map(|content| &*content.key).collect()
        };
        let first = texts(&self.days[0]);
        first.len() > 1 && first[0] != first[1] && self.days.iter().all(|day| texts(day) == first)
    }

    /// What a line holds on one day. A tick or an amount under a shift's heading is that shift.
    pub fn contents<'a>(
        &self,
        sheet: OrientedSheet<'a>,
        line: usize,
        day: DayColumn,
    ) -> Vec<&'a CellContent> {
        let meant = |at: usize| {
            let content = sheet.shown(line, at, self.days[0].at)?;
            let Some(part) = self.parts.and_then(|parts| sheet.content(parts, at)) else {
                return Some(content);
            };
            let is_amount = content.is_figure && !content.key.contains(':');
            let is_shift = part.code_kind.is_some() || part.heading.is_none() && part.is_code();
            match part.heading {
                Some(HeadingKind::Hours | HeadingKind::Total | HeadingKind::Notes) => None,
                _ if is_shift && content.key == "0" => None,
                _ if is_shift && is_tick(&content.key) => Some(part),
                _ if part.code_kind.is_some() && is_amount && !has_digit(&part.key) => Some(part),
                _ if is_shift && content.key == "1" => Some(part),
                _ => Some(content),
            }
        };
        (day.at..day.at + day.width)
            .filter(|&at| !sheet.is_skipped_at(at))
            .filter_map(meant)
            .collect()
    }

    fn take_weekdays(&mut self, sheet: OrientedSheet) {
        let near = self.line.saturating_sub(NEAR)..=self.line + NEAR;
        let is_weekdays =
            |&line: &usize| line != self.line && self.weekdays_in(sheet, line).is_some();
        if let Some(line) = near.into_iter().find(is_weekdays).filter(|_| self.days.len() >= SURE) {
            for day in self.days.iter_mut().filter(|day| day.partial_date.weekdays.is_empty()) {
                day.partial_date.weekdays =
                    sheet.content(line, day.at).map(|content| content.weekdays).unwrap_or_default();
            }
        }
    }
}

/// The days from `a` to `b`, if that is at most a week. Dates with a year may also run backwards.
fn step(a: &DayColumn, b: &DayColumn) -> Option<i32> {
    let backwards =
        || b.partial_date.step_to(a.partial_date).filter(|_| a.partial_date.year.is_some());
    a.partial_date
        .step_to(b.partial_date)
        .or_else(backwards)
        .filter(|_| a.partial_date.year.is_some() == b.partial_date.year.is_some())
}
