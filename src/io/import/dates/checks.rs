//! Dates that cannot be right.

use std::collections::BTreeSet;

use jiff::civil::Date;

use super::context::DateContext;
use crate::io::error::quoted;
use crate::io::import::layout::{DateCell, RawRoster};
use crate::io::import::wording::say_date;
use crate::io::import::{About, Arrangement, ImportPurpose, Reading};
use crate::text::text;
use crate::ward::Period;

/// A longer gap than this between the dates of a list is taken for a typing error.
const LONGEST_GAP: i32 = 62;

/// Removes such dates from `dates`, and asks about those that have entries.
pub fn check(
    raw: &RawRoster,
    context: &DateContext,
    dates: &mut [Option<Date>],
    reading: &mut Reading,
) {
    let strays = match raw.layout.shape {
        Arrangement::List if reading.purpose == ImportPurpose::Requests => Vec::new(),
        Arrangement::List => far_from_most(dates),
        _ => out_of_turn(&raw.date_cells, dates),
    };
    for (at, date_cell) in raw.date_cells.iter().enumerate() {
        let dates_week = raw.date_cells.get(at + 1).is_some_and(|next| next.partial_date.day == 0);
        let cell = date_cell.cell_ref;
        let text = || quoted(context.table.text(cell));
        let sentence = match dates[at] {
            None if dates_week => text!("import-date-wrong-weekday", cell, text = text()),
            None => text!("import-date-not-in-month", cell, text = text()),
            Some(date) if strays.binary_search(&at).is_ok() => {
                text!("import-date-stray", cell, text = text(), date = say_date(date))
            }
            Some(_) => continue,
        };
        dates[at] = None;
        if date_cell.is_used || dates_week {
            reading.ask(About::Date(date_cell.line), Some(date_cell.cell_ref), sentence);
        }
    }
}

fn apart(a: Date, b: Date) -> i32 {
    Period::starting(a, 1).day(b).abs()
}

/// The positions, in order, of a grid's dates that are repeated or do not fit between their
/// neighbours.
fn out_of_turn(date_cells: &[DateCell], dates: &[Option<Date>]) -> Vec<usize> {
    let dated: Vec<(usize, Date)> =
        dates.iter().enumerate().filter_map(|(at, date)| Some((at, (*date)?))).collect();
    let mut strays = Vec::new();
    for block in dated.chunk_by(|a, b| date_cells[a.0].block == date_cells[b.0].block) {
        let mut seen = BTreeSet::new();
        for (count, &(at, date)) in block.iter().enumerate() {
            let near =
                [count.checked_sub(1), Some(count + 1)].map(|count| Some(block.get(count?)?.1));
            let is_far =
                block.len() > 2 && near.into_iter().flatten().all(|other| apart(date, other) > 7);
            // Its neighbours leave room for one day, and it is not that day.
            let is_wedged = match near {
                [Some(a), Some(b)] => apart(a, b) == 2 && apart(a, date) + apart(date, b) > 2,
                _ => false,
            };
            if is_far || is_wedged || !seen.insert(date) {
                strays.push(at);
            }
        }
    }
    strays
}

/// The positions, in order, of a list's dates that a long gap separates from most of the others.
fn far_from_most(dates: &[Option<Date>]) -> Vec<usize> {
    let mut sorted: Vec<Date> = dates.iter().flatten().copied().collect();
    sorted.sort_unstable();
    let most = sorted
        .chunk_by(|&a, &b| apart(a, b) <= LONGEST_GAP)
        .max_by_key(|run| run.len())
        .unwrap_or_default();
    (0..dates.len())
        .filter(|&at| dates[at].is_some_and(|date| most.binary_search(&date).is_err()))
        .collect()
}
