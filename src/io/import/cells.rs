//! Reduces the sheet's entries to one text for each nurse and date.

use std::collections::BTreeSet;

use jiff::civil::Date;
use rustc_hash::FxHashMap;

use super::content::{CodeKind, fold};
use super::dates::ResolvedDates;
use super::layout::{RawEntry, RawRoster};
use super::wording::{say_date, some_of};
use super::{About, Answers, CellRef, ImportPurpose, Reading, SeenCode, names};
use crate::io::error::quoted;
use crate::text::text;
use crate::ward::{MAX_DAYS, MAX_NURSES, Period, Shift};

/// Twice the cells of the largest ward. A limit is needed because one row of a list can cover a
/// thousand days.
const MOST_CELLS: usize = 2 * MAX_NURSES * MAX_DAYS as usize;

/// Fills in `Reading::dates`, `Reading::codes` and each name's days. `positions` are those of the
/// sheet's staff among the names.
pub fn fill(
    raw: &RawRoster,
    dated: Option<&ResolvedDates>,
    positions: &[usize],
    answers: &Answers,
    reading: &mut Reading,
) {
    let rows = names::rows(&reading.names);
    let entries =
        raw.entries.iter().filter_map(|entry| Some((rows[positions[entry.staff]]?, entry)));
    let mut codes = CodeCounter::default();
    let Some(dated) = dated else {
        for (_, entry) in entries {
            codes.count(&entry.text, entry.cell_ref);
        }
        reading.codes = codes.seen;
        return;
    };
    let mut cells: FxHashMap<(usize, Date), Vec<&RawEntry>> = FxHashMap::default();
    let mut count = 0;
    for (row, entry) in entries {
        let dates = dates_of(raw, entry, dated, reading);
        count += dates.len();
        if count > MOST_CELLS {
            return too_many(reading);
        }
        for date in dates {
            cells.entry((row, date)).or_default().push(entry);
        }
    }
    let mut dates: BTreeSet<Date> =
        dated.dates.iter().flatten().copied().chain(cells.keys().map(|&(_, date)| date)).collect();
    let fills_gaps = raw.is_sparse() && reading.purpose != ImportPurpose::Requests;
    if let (Some(&first), Some(&last), true) = (dates.first(), dates.last(), fills_gaps) {
        let all = Period { first, last };
        dates.extend(all.days().take(2 * MAX_DAYS as usize).map(|day| all.date(day)));
    }
    if dates.len() * rows.len() > MOST_CELLS {
        return too_many(reading);
    }
    reading.dates = dates.into_iter().collect();
    let mut doubled = Vec::new();
    for row in (0..rows.len()).filter(|&row| rows[row] == Some(row)) {
        let name = &reading.names[row];
        let mut worked = 0;
        let mut doubles = Vec::new();
        let mut day = |&date: &Date| {
            let Some(entries) = cells.get(&(row, date)) else {
                return fills_gaps.then(|| codes.count("", name.first));
            };
            let texts = texts(entries);
            worked += 1;
            doubles.extend((texts.len() > 1).then_some(date));
            Some(codes.count(&texts.join("/"), entries[0].cell_ref))
        };
        let days = reading.dates.iter().map(&mut day).collect();
        let is_settled =
            answers.people.contains_key(&name.key) || !raw.is_sparse() || name.person.is_none();
        if doubles.len() > 1 && doubles.len() * 4 > worked && !is_settled {
            let cell_ref = name.first;
            let name = quoted(&name.nurse.name);
            let sentence =
                text!("import-name-with-two-shifts", name, cell = cell_ref, count = doubles.len());
            reading.names[row].person = None;
            reading.ask(About::Name(row), Some(cell_ref), sentence);
        } else {
            doubled.extend(doubles.into_iter().map(|date| {
                text!("import-nurse-on-days", name = &name.nurse.name, days = say_date(date))
            }));
        }
        reading.names[row].days = days;
    }
    reading.names.iter_mut().for_each(|name| name.days.resize(reading.dates.len(), None));
    if !doubled.is_empty() {
        reading.remarks.push(text!("import-entries-combined", entries = some_of(doubled)));
    }
    reading.codes = codes.seen;
}

fn too_many(reading: &mut Reading) {
    let sentence = text!("import-too-many-days", most = MOST_CELLS);
    reading.ask(About::Layout, None, sentence);
}

fn dates_of(
    raw: &RawRoster,
    entry: &RawEntry,
    dated: &ResolvedDates,
    reading: &mut Reading,
) -> Vec<Date> {
    let Some((first, last)) =
        dated.dates[entry.date_cell].zip(dated.dates[entry.until.unwrap_or(entry.date_cell)])
    else {
        return Vec::new();
    };
    let span = Period { first, last };
    let date_cell = raw.date_cells[entry.date_cell];
    if !(1..=MAX_DAYS).contains(&span.len()) {
        let sentence = text!(
            "import-entry-bad-range",
            line = date_cell.line,
            first = say_date(first),
            last = say_date(last)
        );
        reading.ask(About::Date(date_cell.line), Some(date_cell.cell_ref), sentence);
        return Vec::new();
    }
    span.days().map(|day| span.date(day)).collect()
}

/// The distinct texts of one nurse's entries on one day. A day off is dropped if there is also a
/// shift.
fn texts<'a>(entries: &[&'a RawEntry]) -> Vec<&'a str> {
    if let [only] = entries {
        return vec![&only.text];
    }
    let mut seen = BTreeSet::new();
    let all = entries.iter().map(|entry| &*entry.text);
    let shifts: Vec<&str> = all
        .clone()
        .filter(|text| {
            CodeKind::of(&fold(text)) != Some(CodeKind::Off) && seen.insert(text.to_lowercase())
        })
        .collect();
    if shifts.is_empty() { all.max().into_iter().collect() } else { shifts }
}

#[derive(Default)]
struct CodeCounter {
    seen: Vec<SeenCode>,
    positions: FxHashMap<String, usize>,
}

impl CodeCounter {
    /// Its position in `seen`.
    fn count(&mut self, text: &str, cell_ref: CellRef) -> usize {
        let position = self.positions.get(text).copied().unwrap_or_else(|| {
            self.positions.insert(text.to_owned(), self.seen.len());
            self.seen.push(SeenCode {
                text: text.to_owned(),
                count: 0,
                first: cell_ref,
                meaning: None,
                as_new: Shift::default(),
            });
            self.seen.len() - 1
        });
        self.seen[position].count += 1;
        position
    }
}
