//! A list's entries, once its columns are known.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{List, stamp};
use crate::io::error::quoted;
use crate::io::import::layout::{Entry, Found, Head, Staff, by_shift};
use crate::io::import::names::identity;
use crate::io::import::text::{Heading, Span, Stamp, Word, clock, is_cancellation};
use crate::io::import::{About, Line, Role};
use crate::ward::words::capitalised;
use crate::ward::{Clock, DateOrder, Nurse};

impl List<'_> {
    pub fn add_rows(&self, found: &mut Found, shifts: usize) {
        let view = self.view;
        let above = 0..self.top - usize::from(!self.headings.is_empty());
        found
            .titles
            .push(above.map(|row| view.text(row)).filter(|text| !text.is_empty()).collect());
        for row in 0..self.top {
            found.roles.extend(view.cells(row).map(|(at, _)| (view.spot(row, at), Role::Heading)));
        }
        let (mut positions, mut ignored) = (FxHashMap::default(), Vec::new());
        // A list that is sorted by name or by date may give each only once.
        let (mut named, mut dated) = (None, None);
        let (further, is_shared) = (self.further_names(), self.has_shared_cells());
        let groups = [self.columns.names[0], self.dates].map(|at| self.is_grouped_by(at));
        let (mut cancelled, mut times) = (Vec::new(), BTreeMap::new());
        for row in (self.top..view.lines()).filter(|&row| view.wanted(row) != Some(false)) {
            let Some((_, opening)) = view.cells(row).next() else { continue };
            let (line, text, date) = (Line::Row(row), self.text(row), view.word(row, self.dates));
            let has_name = !self.columns.name(view, row).is_empty();
            let is_aside = view.cells(row).any(|(at, word)| {
                word.heading.is_some_and(|kind| {
                    kind == Heading::Total
                        || self.headings.get(&at).is_some_and(|own| own.key == word.key)
                })
            });
            if date.and_then(stamp).is_none() && (is_aside || text.is_empty()) {
                named = if has_name && !is_aside { Some(row) } else { named };
                ignored.push((line, &*opening.text));
                continue;
            }
            named = if has_name { Some(row) } else { named.filter(|_| groups[0]) };
            dated = if date.is_some() { Some(row) } else { dated.filter(|_| groups[1]) };
            if date.is_some() && view.cells(row).nth(1).is_none() {
                continue;
            }
            let mut others = view.cells(row).filter(|&(at, _)| at != shifts);
            if let Some((_, status)) = others.find(|(_, word)| is_cancellation(&word.key))
                && view.wanted(row).is_none()
            {
                cancelled.push((line, &*status.text));
                continue;
            }
            let Some(head) = dated.and_then(|dated| self.add_head(found, dated, self.dates, line))
            else {
                let what = date.map_or("no date".to_owned(), |word| {
                    format!("{} where its date should be", quoted(&word.text))
                });
                found.ask(
                    About::Date(line),
                    view.spot(row, self.dates),
                    capitalised(&format!("{line} has {what}.")),
                );
                continue;
            };
            // With times of day, an end on the next date is a night's, not a second day.
            let is_timed = self.is_timed(row);
            if is_timed && self.ends_days_later(row, found.heads[head].stamp) {
                let sentence = format!("{line} has times of day, but does not end within a day.");
                found.ask(About::Date(line), view.spot(row, self.dates), capitalised(&sentence));
                continue;
            }
            let until = self
                .until
                .filter(|&at| !is_timed && view.word(row, at).is_some())
                .map(|at| self.add_head(found, row, at, line).ok_or(at));
            let (Some(named), Ok(until)) = (named, until.transpose()) else {
                let lack =
                    if named.is_none() { "no name" } else { "a last day that cannot be read" };
                found.ask(
                    About::Date(line),
                    view.spot(row, self.dates),
                    capitalised(&format!("{line} has {lack}.")),
                );
                continue;
            };
            for (at, nurse) in self.nurses(named, &further, is_shared) {
                let spot = view.spot(named, at);
                found.roles.insert(spot, Role::Name);
                let key = (identity(&nurse.name), nurse.id.clone());
                let staff = *positions.entry(key).or_insert_with(|| {
                    found.staff.push(Staff { nurse, spot, block: 0 });
                    found.staff.len() - 1
                });
                let (text, spot) = (text.clone(), view.spot(row, shifts));
                found.entries.push(Entry { staff, head, until, text, spot });
            }
            self.columns.mark(view, row, found);
            found.roles.insert(view.spot(row, shifts), Role::Code);
            if let Some(span) = self.span(row).filter(|(start, end)| start != end) {
                *times.entry((text, span)).or_insert(0) += 1;
            }
        }
        let mut times: Vec<((String, Span), usize)> = times.into_iter().collect();
        times.sort_by_key(|&(_, count)| count);
        found.times = times.into_iter().map(|(entry, _)| entry).collect();
        found.remark(&cancelled, "is left out", "are left out");
        found.remark(&ignored, "is ignored", "are ignored");
        let is_read = |at: usize| {
            self.columns.uses(at)
                || further.contains(&at)
                || [
                    Some(self.dates),
                    self.until,
                    Some(shifts),
                    self.times.map(|(from, _)| from),
                    self.times.map(|(_, until)| until),
                ]
                .contains(&Some(at))
        };
        let unread = (0..view.length()).filter(|&at| {
            !is_read(at)
                && !view.is_skipped_at(at)
                && view.turned().cells(at).any(|(row, _)| row >= self.top)
        });
        let unread: Vec<(Line, &str)> = unread
            .map(|at| (Line::Column(at), self.headings.get(&at).map_or("", |word| &*word.text)))
            .collect();
        found.remark(&unread, "is ignored", "are ignored");
    }

    /// Everyone whom a row names, each with her column.
    fn nurses(&self, row: usize, further: &[usize], is_shared: bool) -> Vec<(usize, Nurse)> {
        let (view, first) = (self.view, self.columns.names[0]);
        let named =
            |at: usize, name: &str| (at, Nurse { name: name.to_owned(), ..Nurse::default() });
        let mut nurses = match view.word(row, first).filter(|_| is_shared) {
            Some(word) => pieces(word).map(|name| named(first, name)).collect(),
            None => vec![(first, self.columns.nurse(view, row))],
        };
        nurses.extend(further.iter().filter_map(|&at| Some(named(at, &view.word(row, at)?.text))));
        nurses
    }

    /// The columns "Nurse 2", "Nurse 3" beside "Nurse 1", or the like.
    fn further_names(&self) -> Vec<usize> {
        let stem = |at: usize| {
            Some(self.headings.get(&at)?.key.trim_end_matches(|c: char| !c.is_alphabetic()))
        };
        let own = stem(self.columns.names[0]);
        let others =
            self.headings.keys().copied().filter(|&at| !self.columns.uses(at) && at != self.dates);
        others.filter(|&at| stem(at) == own && Some(at) != self.shifts).collect()
    }

    /// Whether a cell may name several nurses, as shown by one whose every piece also stands alone.
    fn has_shared_cells(&self) -> bool {
        let words = || self.view.turned().cells(self.columns.names[0]).map(|(_, word)| word);
        let whole: FxHashSet<&str> = words().map(|word| &*word.text).collect();
        let is_shared = |word: &Word| {
            pieces(word).nth(1).is_some() && pieces(word).all(|name| whole.contains(name))
        };
        self.columns.names.len() == 1 && words().any(is_shared)
    }

    fn span(&self, row: usize) -> Option<Span> {
        let [from, until] = self.time_cells(row)?;
        let (from, until) = (from?, until?);
        let (start, end) = (clock(&from.key), clock(&until.key));
        // A date cell at midnight shows no time.
        let midnight = |word: &Word| is_whole_date(word).then(|| Clock::after_midnight(0));
        start.or(end)?;
        start.or_else(|| midnight(from)).zip(end.or_else(|| midnight(until)))
    }

    /// Leave among timed shifts has only its first and last date.
    fn is_timed(&self, row: usize) -> bool {
        let mut words = self.time_cells(row).into_iter().flatten().flatten();
        words.any(|word| !is_whole_date(word) || clock(&word.key).is_some())
    }

    fn ends_days_later(&self, row: usize, first: Stamp) -> bool {
        let cell = self.until.and_then(|at| self.view.word(row, at));
        cell.filter(|word| is_whole_date(word)).and_then(stamp).is_some_and(|last| {
            let is_same = |order: DateOrder| {
                let [first, last] = [first, last].map(|stamp| stamp.in_order(order));
                (first.day, first.month) == (last.day, last.month)
            };
            ![DateOrder::DayFirst, DateOrder::MonthFirst].into_iter().any(is_same)
                && first.step_to(last) != Some(1)
        })
    }

    fn time_cells(&self, row: usize) -> Option<[Option<&Word>; 2]> {
        self.times.map(|(from, until)| [from, until].map(|at| self.view.shown(row, at, 0)))
    }

    fn is_grouped_by(&self, at: usize) -> bool {
        self.view.turned().cells(at).nth((self.view.lines() - self.top) * 2 / 3 + 1).is_none()
    }

    fn add_head(&self, found: &mut Found, row: usize, at: usize, line: Line) -> Option<usize> {
        let (stamp, spot) = (stamp(self.view.word(row, at)?)?, self.view.spot(row, at));
        found.roles.insert(spot, Role::Date);
        found.heads.push(Head { stamp, spot, line, block: 0, is_used: true });
        Some(found.heads.len() - 1)
    }

    /// Its shift, or else its times, or else what stands in their place, such as "AL".
    fn text(&self, row: usize) -> String {
        let shift = self.shifts.and_then(|at| self.view.shown(row, at, 0));
        let times = || self.span(row).map(|(start, end)| format!("{start}-{end}"));
        let others = || {
            let words = self.time_cells(row).into_iter().flatten().flatten();
            let mut texts: Vec<&str> =
                words.filter(|word| !is_whole_date(word)).map(|word| &*word.text).collect();
            texts.dedup();
            texts.join("-")
        };
        shift.map(|word| word.text.clone()).or_else(times).unwrap_or_else(others)
    }
}

fn is_whole_date(word: &Word) -> bool {
    word.stamp.is_some_and(|stamp| stamp.year.is_some())
}

fn pieces(word: &Word) -> impl Iterator<Item = &str> {
    by_shift::parts(word)
        .flat_map(|part| part.split(','))
        .map(str::trim)
        .filter(|name| !name.is_empty())
}
