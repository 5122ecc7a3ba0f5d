//! One text for each nurse and date.

use std::collections::BTreeSet;

use jiff::civil::Date;
use rustc_hash::FxHashMap;

use super::dates::{Dated, say};
use super::layout::{Entry, Found, some_of};
use super::text::{Sense, fold};
use super::{About, Answers, Purpose, Reading, SeenCode, Spot, names};
use crate::io::error::quoted;
use crate::ward::words::counted;
use crate::ward::{MAX_DAYS, MAX_NURSES, Period, Shift};

/// Twice what the largest ward has. One row of a list can ask for a thousand.
const MOST_CELLS: usize = 2 * MAX_NURSES * MAX_DAYS as usize;

/// Fills in `Reading::dates`, `Reading::codes` and each name's days. `positions` are those of the
/// sheet's staff among the names.
pub fn fill(
    found: &Found,
    dated: Option<&Dated>,
    positions: &[usize],
    answers: &Answers,
    reading: &mut Reading,
) {
    let rows = names::rows(&reading.names);
    let entries =
        found.entries.iter().filter_map(|entry| Some((rows[positions[entry.staff]]?, entry)));
    let mut codes = Codes::default();
    let Some(dated) = dated else {
        for (_, entry) in entries {
            codes.count(&entry.text, entry.spot);
        }
        reading.codes = codes.seen;
        return;
    };
    let mut cells: FxHashMap<(usize, Date), Vec<&Entry>> = FxHashMap::default();
    let mut count = 0;
    for (row, entry) in entries {
        let dates = dates_of(found, entry, dated, reading);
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
    let fills_gaps = found.is_sparse() && reading.purpose != Purpose::Requests;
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
        let (name, mut worked, mut doubles) = (&reading.names[row], 0, Vec::new());
        let mut day = |&date: &Date| {
            let Some(entries) = cells.get(&(row, date)) else {
                return fills_gaps.then(|| codes.count("", name.first));
            };
            let texts = texts(entries);
            worked += 1;
            doubles.extend((texts.len() > 1).then_some(date));
            Some(codes.count(&texts.join("/"), entries[0].spot))
        };
        let days = reading.dates.iter().map(&mut day).collect();
        let is_settled =
            answers.people.contains_key(&name.key) || !found.is_sparse() || name.person.is_none();
        if doubles.len() > 1 && doubles.len() * 4 > worked && !is_settled {
            let (spot, count) = (name.first, counted(doubles.len(), "day"));
            let sentence = format!(
                "{}, first in cell {spot}, has two shifts on {count}. If two nurses have this name, tell them apart in the sheet.",
                quoted(&name.nurse.name)
            );
            reading.names[row].person = None;
            reading.ask(About::Name(row), Some(spot), sentence);
        } else {
            doubled.extend(
                doubles.into_iter().map(|date| format!("{} on {}", name.nurse.name, say(date))),
            );
        }
        reading.names[row].days = days;
    }
    reading.names.iter_mut().for_each(|name| name.days.resize(reading.dates.len(), None));
    if !doubled.is_empty() {
        reading.remarks.push(format!(
            "Two entries for one day are read as one combined code: {}.",
            some_of(doubled)
        ));
    }
    reading.codes = codes.seen;
}

fn too_many(reading: &mut Reading) {
    let sentence = format!("The sheet covers over {MOST_CELLS} days of all its nurses together.");
    reading.ask(About::Layout, None, sentence);
}

fn dates_of(found: &Found, entry: &Entry, dated: &Dated, reading: &mut Reading) -> Vec<Date> {
    let Some((first, last)) =
        dated.dates[entry.head].zip(dated.dates[entry.until.unwrap_or(entry.head)])
    else {
        return Vec::new();
    };
    let (span, head) = (Period { first, last }, found.heads[entry.head]);
    if !(1..=MAX_DAYS).contains(&span.len()) {
        let sentence =
            format!("The entry in {} cannot last from {} to {}.", head.line, say(first), say(last));
        reading.ask(About::Date(head.line), Some(head.spot), sentence);
        return Vec::new();
    }
    span.days().map(|day| span.date(day)).collect()
}

/// Each once. A shift outweighs a day off.
fn texts<'a>(entries: &[&'a Entry]) -> Vec<&'a str> {
    if let [only] = entries {
        return vec![&only.text];
    }
    let mut seen = BTreeSet::new();
    let all = entries.iter().map(|entry| &*entry.text);
    let shifts: Vec<&str> = all
        .clone()
        .filter(|text| {
            Sense::of(&fold(text)) != Some(Sense::Off) && seen.insert(text.to_lowercase())
        })
        .collect();
    if shifts.is_empty() { all.max().into_iter().collect() } else { shifts }
}

#[derive(Default)]
struct Codes {
    seen: Vec<SeenCode>,
    positions: FxHashMap<String, usize>,
}

impl Codes {
    /// Its position in `seen`.
    fn count(&mut self, text: &str, spot: Spot) -> usize {
        let position = self.positions.get(text).copied().unwrap_or_else(|| {
            self.positions.insert(text.to_owned(), self.seen.len());
            self.seen.push(SeenCode {
                text: text.to_owned(),
                count: 0,
                first: spot,
                meaning: None,
                as_new: Shift::default(),
            });
            self.seen.len() - 1
        });
        self.seen[position].count += 1;
        position
    }
}
