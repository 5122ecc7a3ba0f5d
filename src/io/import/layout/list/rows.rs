//! A list's entries, once its columns are known.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{ListLayout, partial_date};
use crate::io::error::quoted;
use crate::io::import::content::{
    CellContent, HeadingKind, PartialDate, TimeRange, clock, identity, is_cancellation,
};
use crate::io::import::layout::raw_roster::{DateCell, RawEntry, RawNurse, RawRoster};
use crate::io::import::{About, Role, SheetLine};
use crate::text::text;
use crate::ward::{Clock, DateOrder, Nurse};

impl ListLayout<'_> {
    pub fn add_rows(&self, raw: &mut RawRoster, shifts: usize) {
        let sheet = self.sheet;
        let above = 0..self.top - usize::from(!self.headings.is_empty());
        raw.titles.push(above.map(|row| sheet.text(row)).filter(|text| !text.is_empty()).collect());
        for row in 0..self.top {
            raw.roles
                .extend(sheet.cells(row).map(|(at, _)| (sheet.cell_ref(row, at), Role::Heading)));
        }
        let mut positions = FxHashMap::default();
        let mut ignored = Vec::new();
        // The last rows that had a name and a date. A list that is sorted by either may give it
        // only once, above its entries.
        let (mut named, mut dated) = (None, None);
        let further = self.further_names();
        let is_shared = self.has_shared_cells();
        let groups = [self.columns.names[0], self.dates].map(|at| self.is_grouped_by(at));
        let mut cancelled = Vec::new();
        let mut times = BTreeMap::new();
        for row in (self.top..sheet.lines()).filter(|&row| sheet.wanted(row) != Some(false)) {
            let Some((_, opening)) = sheet.cells(row).next() else { continue };
            let line = SheetLine::Row(row);
            let text = self.text(row);
            let date = sheet.content(row, self.dates);
            let has_name = !self.columns.name(sheet, row).is_empty();
            let is_aside = sheet.cells(row).any(|(at, content)| {
                content.heading.is_some_and(|kind| {
                    kind == HeadingKind::Total
                        || self.headings.get(&at).is_some_and(|own| own.key == content.key)
                })
            });
            if date.and_then(partial_date).is_none() && (is_aside || text.is_empty()) {
                named = if has_name && !is_aside { Some(row) } else { named };
                ignored.push((line, &*opening.text));
                continue;
            }
            named = if has_name { Some(row) } else { named.filter(|_| groups[0]) };
            dated = if date.is_some() { Some(row) } else { dated.filter(|_| groups[1]) };
            if date.is_some() && sheet.cells(row).nth(1).is_none() {
                continue;
            }
            let mut others = sheet.cells(row).filter(|&(at, _)| at != shifts);
            if let Some((_, status)) = others.find(|(_, content)| is_cancellation(&content.key))
                && sheet.wanted(row).is_none()
            {
                cancelled.push((line, &*status.text));
                continue;
            }
            let Some(date_cell) =
                dated.and_then(|dated| self.add_date_cell(raw, dated, self.dates, line))
            else {
                let sentence = match date {
                    Some(content) => {
                        text!("import-entry-bad-date", line, text = quoted(&content.text))
                    }
                    None => text!("import-entry-without-date", line),
                };
                raw.ask(About::Date(line), sheet.cell_ref(row, self.dates), sentence);
                continue;
            };
            // An entry with times of day that ends on the next date is a night shift, not two days.
            let is_timed = self.is_timed(row);
            if is_timed && self.ends_days_later(row, raw.date_cells[date_cell].partial_date) {
                let sentence = text!("import-entry-too-long", line);
                raw.ask(About::Date(line), sheet.cell_ref(row, self.dates), sentence);
                continue;
            }
            let until = self
                .until
                .filter(|&at| !is_timed && sheet.content(row, at).is_some())
                .map(|at| self.add_date_cell(raw, row, at, line).ok_or(at));
            let (Some(named), Ok(until)) = (named, until.transpose()) else {
                let sentence = match named {
                    Some(_) => text!("import-entry-bad-last-day", line),
                    None => text!("import-entry-without-name", line),
                };
                raw.ask(About::Date(line), sheet.cell_ref(row, self.dates), sentence);
                continue;
            };
            for (at, nurse) in self.nurses(named, &further, is_shared) {
                let cell_ref = sheet.cell_ref(named, at);
                raw.roles.insert(cell_ref, Role::Name);
                let key = (identity(&nurse.name), nurse.id.clone());
                let staff = *positions.entry(key).or_insert_with(|| {
                    raw.staff.push(RawNurse { nurse, cell_ref, block: 0 });
                    raw.staff.len() - 1
                });
                let text = text.clone();
                let cell_ref = sheet.cell_ref(row, shifts);
                raw.entries.push(RawEntry { staff, date_cell, until, text, cell_ref });
            }
            self.columns.mark(sheet, row, raw);
            raw.roles.insert(sheet.cell_ref(row, shifts), Role::Code);
            if let Some(span) = self.span(row).filter(|(start, end)| start != end) {
                *times.entry((text, span)).or_insert(0) += 1;
            }
        }
        let mut times: Vec<((String, TimeRange), usize)> = times.into_iter().collect();
        times.sort_by_key(|&(_, count)| count);
        raw.times = times.into_iter().map(|(entry, _)| entry).collect();
        raw.remark(&cancelled, |lines, count| text!("import-lines-cancelled", lines, count));
        raw.remark(&ignored, |lines, count| text!("import-lines-ignored", lines, count));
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
        let unread = (0..sheet.length()).filter(|&at| {
            !is_read(at)
                && !sheet.is_skipped_at(at)
                && sheet.transposed().cells(at).any(|(row, _)| row >= self.top)
        });
        let unread: Vec<(SheetLine, &str)> = unread
            .map(|at| {
                (SheetLine::Column(at), self.headings.get(&at).map_or("", |content| &*content.text))
            })
            .collect();
        raw.remark(&unread, |lines, count| text!("import-lines-ignored", lines, count));
    }

    /// The nurses that a row names, each with the column of the name.
    fn nurses(&self, row: usize, further: &[usize], is_shared: bool) -> Vec<(usize, Nurse)> {
        let sheet = self.sheet;
        let first = self.columns.names[0];
        let named =
            |at: usize, name: &str| (at, Nurse { name: name.to_owned(), ..Nurse::default() });
        let mut nurses = match sheet.content(row, first).filter(|_| is_shared) {
            Some(content) => pieces(content).map(|name| named(first, name)).collect(),
            None => vec![(first, self.columns.nurse(sheet, row))],
        };
        nurses.extend(
            further.iter().filter_map(|&at| Some(named(at, &sheet.content(row, at)?.text))),
        );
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

    /// Whether the list puts several nurses in one cell. The evidence is a cell whose every part is
    /// also found alone in another.
    fn has_shared_cells(&self) -> bool {
        let contents =
            || self.sheet.transposed().cells(self.columns.names[0]).map(|(_, content)| content);
        let whole: FxHashSet<&str> = contents().map(|content| &*content.text).collect();
        let is_shared = |content: &CellContent| {
            pieces(content).nth(1).is_some() && pieces(content).all(|name| whole.contains(name))
        };
        self.columns.names.len() == 1 && contents().any(is_shared)
    }

    fn span(&self, row: usize) -> Option<TimeRange> {
        let [from, until] = self.time_cells(row)?;
        let (from, until) = (from?, until?);
        let (start, end) = (clock(&from.key), clock(&until.key));
        // A date cell at midnight shows no time.
        let midnight =
            |content: &CellContent| is_whole_date(content).then(|| Clock::after_midnight(0));
        start.or(end)?;
        start.or_else(|| midnight(from)).zip(end.or_else(|| midnight(until)))
    }

    /// Whether a row has times of day. In a list of timed shifts, leave has only its first and last
    /// date.
    fn is_timed(&self, row: usize) -> bool {
        let mut contents = self.time_cells(row).into_iter().flatten().flatten();
        contents.any(|content| !is_whole_date(content) || clock(&content.key).is_some())
    }

    fn ends_days_later(&self, row: usize, first: PartialDate) -> bool {
        let cell = self.until.and_then(|at| self.sheet.content(row, at));
        cell.filter(|content| is_whole_date(content)).and_then(partial_date).is_some_and(|last| {
            let is_same = |order: DateOrder| {
                let [first, last] = [first, last].map(|partial_date| partial_date.in_order(order));
                (first.day, first.month) == (last.day, last.month)
            };
            ![DateOrder::DayFirst, DateOrder::MonthFirst].into_iter().any(is_same)
                && first.step_to(last) != Some(1)
        })
    }

    fn time_cells(&self, row: usize) -> Option<[Option<&CellContent>; 2]> {
        self.times.map(|(from, until)| [from, until].map(|at| self.sheet.shown(row, at, 0)))
    }

    /// Whether a third or more of the rows leave this column empty, as they do if it is given once
    /// a group.
    fn is_grouped_by(&self, at: usize) -> bool {
        self.sheet.transposed().cells(at).nth((self.sheet.lines() - self.top) * 2 / 3 + 1).is_none()
    }

    fn add_date_cell(
        &self,
        raw: &mut RawRoster,
        row: usize,
        at: usize,
        line: SheetLine,
    ) -> Option<usize> {
        let partial_date = partial_date(self.sheet.content(row, at)?)?;
        let cell_ref = self.sheet.cell_ref(row, at);
        raw.roles.insert(cell_ref, Role::Date);
        raw.date_cells.push(DateCell { partial_date, cell_ref, line, block: 0, is_used: true });
        Some(raw.date_cells.len() - 1)
    }

    /// A row's code: its shift, or else its times, or else what stands in their place, such as
    /// "AL".
    fn text(&self, row: usize) -> String {
        let shift = self.shifts.and_then(|at| self.sheet.shown(row, at, 0));
        let times = || self.span(row).map(|(start, end)| format!("{start}-{end}"));
        let others = || {
            let contents = self.time_cells(row).into_iter().flatten().flatten();
            let mut texts: Vec<&str> = contents
                .filter(|content| !is_whole_date(content))
                .map(|content| &*content.text)
                .collect();
            texts.dedup();
            texts.join("-")
        };
        shift.map(|content| content.text.clone()).or_else(times).unwrap_or_else(others)
    }
}

fn is_whole_date(content: &CellContent) -> bool {
    content.partial_date.is_some_and(|partial_date| partial_date.year.is_some())
}

fn pieces(content: &CellContent) -> impl Iterator<Item = &str> {
    content
        .name_parts()
        .flat_map(|part| part.split(','))
        .map(str::trim)
        .filter(|name| !name.is_empty())
}
