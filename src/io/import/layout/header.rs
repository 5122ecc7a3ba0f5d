//! The lines of dates: one, or one above each week, month or team.

use std::cmp::Reverse;

use super::view::View;
use crate::io::import::text::{Heading, Stamp, Weekdays, Word, has_digit, is_tick};

/// How far from its dates a line of weekdays or headings may be.
pub const NEAR: usize = 2;
/// So many days in a row are no accident.
const SURE: usize = 5;

#[derive(Clone, Debug)]
pub struct Header {
    pub line: usize,
    /// At least one.
    pub days: Vec<Day>,
    /// The line that heads the cells within each day: "Start | End", "E | L | N".
    pub parts: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
pub struct Day {
    pub at: usize,
    /// More than 1 where each day has, say, a start and an end.
    pub width: usize,
    pub stamp: Stamp,
}

/// From the top down. `told` is the line that she has named.
pub fn find(view: View, told: Option<usize>) -> Vec<Header> {
    let lines =
        || (0..view.lines()).filter(|&line| view.wanted(line).is_none() || told == Some(line));
    let main = |all: &[Header]| match told {
        Some(line) => all.iter().position(|header| header.line == line),
        None => (0..all.len())
            .filter(|&at| all[at].strength() > 0)
            .min_by_key(|&at| Reverse(all[at].strength())),
    };
    let dated = lines().filter(|&line| !view.counts_places(line));
    let dated: Vec<Header> = dated.filter_map(|line| Header::of_dates(view, line)).collect();
    let named: Vec<Header> = lines().filter_map(|line| Header::of_weekdays(view, line)).collect();
    // A lone date above a line of weekdays is a title: "Week of | 1 March 2027".
    let is_title = |at: usize| dated[at].days.len() < 3 && main(&named).is_some();
    let (all, main) = match main(&dated).filter(|&at| !is_title(at)) {
        Some(at) => (dated, at),
        None => match main(&named) {
            Some(at) => (named, at),
            None => return Vec::new(),
        },
    };
    let mut headers = vec![all[main].clone()];
    for header in all[..main].iter().rev() {
        if header.repeats(view, &all[main], header.leads_to(&headers[0])) {
            headers.insert(0, header.clone());
        }
    }
    for header in &all[main + 1..] {
        if header.repeats(view, &all[main], headers[headers.len() - 1].leads_to(header)) {
            headers.push(header.clone());
        }
    }
    for header in &mut headers {
        header.spread_weeks(view);
        header.take_weekdays(view);
        header.parts =
            (header.line + 1..=header.line + NEAR).find(|&line| header.is_parted_by(view, line));
    }
    headers
}

impl Header {
    fn of_dates(view: View, line: usize) -> Option<Self> {
        let stamped = |(at, word): (usize, &Word)| Some(Day { at, width: 1, stamp: word.stamp? });
        // The names need the first place.
        let mut days: Vec<Day> =
            view.cells(line).filter(|&(at, _)| at > 0).filter_map(stamped).collect();
        if days.iter().filter(|day| day.stamp.month.is_some()).count() * 2 < days.len() {
            let doubtful = days.iter_mut().filter(|day| day.stamp.is_month_doubtful);
            doubtful.for_each(|day| day.stamp = Stamp { day: day.stamp.day, ..Stamp::default() });
        }
        let is_repeat = |a: &Day, b: &Day| a.stamp == b.stamp && a.at + 1 == b.at;
        if days.len() > 3 && days.chunk_by(is_repeat).all(|same| same.len() > 1) {
            days = days.chunk_by(is_repeat).map(|same| same[0]).collect();
        }
        let chains: Vec<&[Day]> = days.chunk_by(|a, b| step(a, b).is_some()).collect();
        let longest = chains.iter().map(|chain| chain.len()).max()?;
        let is_core = |chain: &&[Day]| chain.len() >= longest.min(3);
        let (mut first, mut last) =
            (chains.iter().position(is_core)?, chains.iter().rposition(is_core)?);
        // A mistyped date at either end is still one of the days, and is asked about later.
        let adjoins = |a: &[Day], b: &[Day]| {
            let (a, b) = (a[a.len() - 1], b[0]);
            a.at + 1 == b.at
                && a.stamp.month.is_some()
                && b.stamp.month.is_some()
                && a.stamp.year.is_some() == b.stamp.year.is_some()
        };
        while first > 0 && adjoins(chains[first - 1], chains[first]) {
            first -= 1;
        }
        while last + 1 < chains.len() && adjoins(chains[last], chains[last + 1]) {
            last += 1;
        }
        Some(Self::spaced(line, chains[first..=last].concat()))
    }

    fn of_weekdays(view: View, line: usize) -> Option<Self> {
        let cells = view.cells(line).filter(|&(at, word)| at > 0 && !word.weekdays.is_empty());
        let (places, names): (Vec<usize>, Vec<Weekdays>) =
            cells.map(|(at, word)| (at, word.weekdays)).unzip();
        let numbered: Vec<(usize, Weekdays)> = names.into_iter().enumerate().collect();
        let first = (numbered.len() >= SURE).then(|| Weekdays::run(&numbered))??;
        let day = |(count, at): (usize, usize)| Day {
            at,
            width: 1,
            stamp: Stamp { weekdays: Weekdays::only(first + count), ..Stamp::default() },
        };
        Some(Self::spaced(line, places.into_iter().enumerate().map(day).collect()))
    }

    fn spaced(line: usize, mut days: Vec<Day>) -> Self {
        let width = days.windows(2).map(|pair| pair[1].at - pair[0].at).min().unwrap_or(1);
        days.iter_mut().for_each(|day| day.width = width);
        Self { line, days, parts: None }
    }

    /// 0 if its numbers could be anything.
    fn strength(&self) -> usize {
        let steps: Vec<i32> =
            self.days.windows(2).filter_map(|pair| step(&pair[0], &pair[1])).collect();
        let next_days = steps.iter().filter(|&&step| step == 1).count();
        let all = |test: fn(Stamp) -> bool| self.days.iter().all(|day| test(day.stamp));
        if all(|stamp| stamp.day == 0) {
            self.days.len()
        } else if all(|stamp| stamp.year.is_some()) && (steps.len() + 1) * 2 > self.days.len() {
            3 * steps.len() + 1
        } else if next_days < 2 || next_days * 5 < (self.days.len() - 1) * 3 {
            0
        } else if all(|stamp| stamp.month.is_some()) {
            2 * steps.len()
        } else {
            steps.len()
        }
    }

    fn leads_to(&self, next: &Self) -> bool {
        step(&self.days[self.days.len() - 1], &next.days[0]).is_some_and(|step| step <= 3)
    }

    /// Whether it heads another block like that of `main`. A part week has to continue the dates.
    fn repeats(&self, view: View, main: &Self, is_in_sequence: bool) -> bool {
        let has_months = |header: &Self| header.days.iter().all(|day| day.stamp.month.is_some());
        let filled = main.days.iter().filter(|day| view.word(self.line, day.at).is_some()).count();
        let label = |header: &Self| {
            view.cells(header.line)
                .next()
                .filter(|&(at, _)| at < header.days[0].at)
                .map(|(_, word)| word)
        };
        let is_labelled_alike = label(self).is_none_or(|word| {
            label(main).is_some_and(|other| other.key == word.key)
                || word.heading == Some(Heading::Notes)
        });
        let is_short_week = is_in_sequence
            && (is_labelled_alike || has_months(self))
            && main.days.iter().any(|day| day.at == self.days[0].at)
            && self.days.windows(2).all(|pair| pair[0].stamp.step_to(pair[1].stamp) == Some(1));
        has_months(self) == has_months(main)
            && self.days.len() * 10 >= filled * 9
            && (self.days.len() >= SURE && self.strength() > 0 || is_short_week)
    }

    /// The weekday of the first day, if `line` names the weekdays.
    pub fn weekdays_in(&self, view: View, line: usize) -> Option<usize> {
        let mut distance = 0;
        let mut cells = Vec::new();
        for (count, day) in self.days.iter().enumerate() {
            let before = count.checked_sub(1).map(|count| self.days[count].stamp);
            distance += before.map_or(0, |before| before.step_to(day.stamp).unwrap_or(1)) as usize;
            cells.extend(view.word(line, day.at).map(|word| (distance, word.weekdays)));
        }
        // A month's last columns may be spare.
        (cells.len() + 3 >= self.days.len() && cells.len() * 2 > self.days.len())
            .then(|| Weekdays::run(&cells))?
    }

    /// Where only each week has a date, the line of weekdays gives the days.
    fn spread_weeks(&mut self, view: View) {
        let near = self.line.saturating_sub(NEAR)..=self.line + NEAR;
        let named = near.filter_map(|line| Self::of_weekdays(view, line));
        let is_finer = |named: &Self| {
            named.days.len() >= SURE * self.days.len()
                && named.days[0].at == self.days[0].at
                && self.days.iter().all(|week| named.days.iter().any(|day| day.at == week.at))
        };
        let Some(Self { mut days, .. }) = named.into_iter().find(is_finer) else { return };
        for day in &mut days {
            if let Some(week) = self.days.iter().find(|week| week.at == day.at) {
                day.stamp = Stamp { weekdays: day.stamp.weekdays, ..week.stamp };
            }
        }
        self.days = days;
    }

    fn is_parted_by(&self, view: View, line: usize) -> bool {
        let texts = |day: &Day| -> Vec<&str> {
            let words = (day.at..day.at + day.width).filter_map(|at| view.word(line, at));
            words.filter(|word| !word.is_figure).map(|word| &*word.key).collect()
        };
        let first = texts(&self.days[0]);
        first.len() > 1 && first[0] != first[1] && self.days.iter().all(|day| texts(day) == first)
    }

    /// What a line holds on one day. A tick or an amount under a shift's heading is that shift.
    pub fn words<'a>(&self, view: View<'a>, line: usize, day: Day) -> Vec<&'a Word> {
        let meant = |at: usize| {
            let word = view.shown(line, at, self.days[0].at)?;
            let Some(part) = self.parts.and_then(|parts| view.word(parts, at)) else {
                return Some(word);
            };
            let is_amount = word.is_figure && !word.key.contains(':');
            let is_shift = part.sense.is_some() || part.heading.is_none() && part.is_code();
            match part.heading {
                Some(Heading::Hours | Heading::Total | Heading::Notes) => None,
                _ if is_shift && word.key == "0" => None,
                _ if is_shift && is_tick(&word.key) => Some(part),
                _ if part.sense.is_some() && is_amount && !has_digit(&part.key) => Some(part),
                _ if is_shift && word.key == "1" => Some(part),
                _ => Some(word),
            }
        };
        (day.at..day.at + day.width)
            .filter(|&at| !view.is_skipped_at(at))
            .filter_map(meant)
            .collect()
    }

    fn take_weekdays(&mut self, view: View) {
        let near = self.line.saturating_sub(NEAR)..=self.line + NEAR;
        let is_weekdays =
            |&line: &usize| line != self.line && self.weekdays_in(view, line).is_some();
        if let Some(line) = near.into_iter().find(is_weekdays).filter(|_| self.days.len() >= SURE) {
            for day in self.days.iter_mut().filter(|day| day.stamp.weekdays.is_empty()) {
                day.stamp.weekdays =
                    view.word(line, day.at).map(|word| word.weekdays).unwrap_or_default();
            }
        }
    }
}

/// Whole dates may also run backwards.
fn step(a: &Day, b: &Day) -> Option<i32> {
    let backwards = || b.stamp.step_to(a.stamp).filter(|_| a.stamp.year.is_some());
    a.stamp
        .step_to(b.stamp)
        .or_else(backwards)
        .filter(|_| a.stamp.year.is_some() == b.stamp.year.is_some())
}
