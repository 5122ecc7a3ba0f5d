//! A row for each shift worked or each absence, as other programs export them.

mod rows;

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::Found;
use super::columns::{Columns, Headings};
use super::view::View;
use crate::io::import::text::{Heading, Stamp, Word, clock};
use crate::io::import::{Layout, Line, Shape};

struct List<'a> {
    view: View<'a>,
    headings: Headings<'a>,
    /// The row after the headings.
    top: usize,
    columns: Columns,
    dates: usize,
    /// The column of last days.
    until: Option<usize>,
    shifts: Option<usize>,
    times: Option<(usize, usize)>,
}

pub fn find(view: View) -> Option<Found> {
    let list = List::new(view)?;
    let shifts = list.shifts.or(list.times.map(|(from, _)| from))?;
    let mut found = Found::new(Layout {
        shape: Shape::List,
        dates: Line::Column(list.dates),
        names: Line::Column(list.columns.names[0]),
        shifts: Some(Line::Column(shifts)),
    });
    list.add_rows(&mut found, shifts);
    let days: FxHashSet<_> =
        found.heads.iter().map(|head| (head.stamp.month, head.stamp.day)).collect();
    // A grid with its dates down the side also has a date and texts in every row.
    let is_sure = list.columns.is_sure || view.answers.shape.is_some();
    found.score = if is_sure {
        4 * found.entries.len()
    } else {
        2 * (found.entries.len() - days.len().min(found.entries.len()))
    };
    (found.score > 0).then_some(found)
}

fn stamp(word: &Word) -> Option<Stamp> {
    word.stamp.filter(|stamp| stamp.month.is_some())
}

impl<'a> List<'a> {
    fn new(view: View<'a>) -> Option<Self> {
        let told = |line: Option<Line>| {
            line.map(|line| view.turned().index(line).ok_or(())).transpose().ok()
        };
        let column = |at: usize| view.turned().cells(at);
        let places: Vec<usize> = (0..view.length()).filter(|&at| !view.is_skipped_at(at)).collect();
        let heading_in = |at: usize, kinds: &[Heading]| {
            column(at)
                .take(10)
                .any(|(_, word)| word.heading.is_some_and(|kind| kinds.contains(&kind)))
        };
        let dated = |at: usize| {
            if heading_in(at, &[Heading::Name]) && !heading_in(at, &[Heading::Date]) {
                return 0;
            }
            // Unless its heading says otherwise, 7.5 is hours and not the 7th of May.
            let is_headed = heading_in(at, &[Heading::Date, Heading::From]);
            let is_decimal = |word: &Word| {
                word.key.split_once('.').is_some_and(|(_, part)| part.parse::<u8>().is_ok())
            };
            column(at)
                .filter(|(_, word)| stamp(word).is_some() && (is_headed || !is_decimal(word)))
                .count()
        };
        let most = places.iter().map(|&at| dated(at)).max().filter(|&most| most > 0)?;
        let candidates = places.iter().copied().filter(|&at| dated(at) * 10 >= most * 8);
        let best = candidates.max_by_key(|&at| {
            (
                heading_in(at, &[Heading::Date]),
                heading_in(at, &[Heading::From]),
                !heading_in(at, &[Heading::StaffNumber]),
                Reverse(at),
            )
        });
        let dates = told(view.answers.dates)?.or(best)?;
        let is_row =
            |row: usize| view.wanted(row) != Some(false) && view.cells(row).nth(1).is_some();
        let mut body: Vec<usize> = column(dates)
            .filter(|&(row, word)| stamp(word).is_some() && is_row(row))
            .map(|(row, _)| row)
            .collect();
        let is_headings =
            |&row: &usize| view.cells(row).filter(|(_, word)| word.heading.is_some()).count() > 1;
        let first = match body.first() {
            Some(&first) => first,
            // Each date has a row to itself, above its entries.
            None if dated(dates) > 1 && heading_in(dates, &[Heading::Date]) => {
                let (first, _) = column(dates).find(|(_, word)| stamp(word).is_some())?;
                body.extend((first..view.lines()).filter(|&row| is_row(row)));
                first
            }
            None => return None,
        };
        let above =
            first.checked_sub(1).filter(|&row| view.word(row, dates).is_some() && is_row(row));
        let heading_row = (0..=first.saturating_add(5))
            .find(is_headings)
            .filter(|row| !body.contains(row))
            .or(above);
        let headings: Headings = heading_row
            .iter()
            .flat_map(|&row| view.cells(row))
            .filter(|&(at, _)| !view.is_skipped_at(at))
            .collect();
        let top = heading_row.map_or(first, |row| row + 1);
        let body: Vec<usize> = body.into_iter().filter(|&row| row >= top).collect();
        let headed = |kind: Heading| {
            headings.iter().filter(move |(_, word)| word.heading == Some(kind)).map(|(&at, _)| at)
        };
        let share = |at: usize, test: &dyn Fn(&Word) -> bool| {
            100 * body
                .iter()
                .filter_map(|&row| view.word(row, at))
                .filter(|word| test(word))
                .count()
                / body.len().max(1)
        };
        let shifts = told(view.answers.shifts)?.or_else(|| {
            headed(Heading::Shift)
                .max_by_key(|&at| (share(at, &|word| word.text.len() <= 4), Reverse(at)))
        });
        let others: Vec<usize> =
            places.into_iter().filter(|&at| at != dates && Some(at) != shifts).collect();
        let columns = Columns::find(view, &headings, &others, &body)?;
        let timed = |kind: Heading| {
            headed(kind).find(|&at| share(at, &|word| clock(&word.key).is_some()) > 30)
        };
        let times = timed(Heading::From).zip(timed(Heading::Until));
        let is_open = |&at: &usize| {
            !columns.uses(at)
                && headings.get(&at).is_none_or(|word| word.heading.is_none())
                && share(at, &|word| {
                    !word.weekdays.is_empty() && word.sense.is_none() && word.key.len() > 1
                }) < 80
        };
        let coded = |at: usize| {
            (
                share(at, &|word| word.is_code() && !word.is_figure),
                share(at, &|word| stamp(word).is_none()),
                Reverse(at),
            )
        };
        let guessed = || {
            others.iter().copied().filter(is_open).max_by_key(|&at| coded(at)).filter(|&at| {
                coded(at).0 > 50 || coded(at).1 > 50 && times.is_none() && others.len() == 2
            })
        };
        let until = headed(Heading::Until)
            .find(|&at| at != dates && share(at, &|word| stamp(word).is_some()) > 0);
        Some(Self {
            shifts: shifts.or_else(guessed),
            view,
            headings,
            top,
            columns,
            dates,
            until,
            times,
        })
    }
}
