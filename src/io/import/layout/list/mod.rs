//! A row for each shift worked or each absence, as other programs export them.

mod rows;

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::columns::{Headings, StaffColumns};
use super::oriented::OrientedSheet;
use super::raw_roster::RawRoster;
use crate::io::import::content::{CellContent, HeadingKind, PartialDate, clock};
use crate::io::import::{Arrangement, Layout, SheetLine};

struct ListLayout<'a> {
    sheet: OrientedSheet<'a>,
    headings: Headings<'a>,
    /// The row after the headings.
    top: usize,
    columns: StaffColumns,
    dates: usize,
    /// The column of last days.
    until: Option<usize>,
    shifts: Option<usize>,
    times: Option<(usize, usize)>,
}

pub fn find(sheet: OrientedSheet) -> Option<RawRoster> {
    let list = ListLayout::new(sheet)?;
    let shifts = list.shifts.or(list.times.map(|(from, _)| from))?;
    let mut raw = RawRoster::new(Layout {
        shape: Arrangement::List,
        dates: SheetLine::Column(list.dates),
        names: SheetLine::Column(list.columns.names[0]),
        shifts: Some(SheetLine::Column(shifts)),
    });
    list.add_rows(&mut raw, shifts);
    let days: FxHashSet<_> = raw
        .date_cells
        .iter()
        .map(|date_cell| (date_cell.partial_date.month, date_cell.partial_date.day))
        .collect();
    // A grid with its dates down the side also has a date and texts in every row. So unless the
    // names have a heading, only rows that repeat a date count as evidence of a list.
    let is_sure = list.columns.is_sure || sheet.answers.shape.is_some();
    raw.score = if is_sure {
        4 * raw.entries.len()
    } else {
        2 * (raw.entries.len() - days.len().min(raw.entries.len()))
    };
    (raw.score > 0).then_some(raw)
}

fn partial_date(content: &CellContent) -> Option<PartialDate> {
    content.partial_date.filter(|partial_date| partial_date.month.is_some())
}

impl<'a> ListLayout<'a> {
    fn new(sheet: OrientedSheet<'a>) -> Option<Self> {
        let specified = |line: Option<SheetLine>| {
            line.map(|line| sheet.transposed().index(line).ok_or(())).transpose().ok()
        };
        let column = |at: usize| sheet.transposed().cells(at);
        let places: Vec<usize> =
            (0..sheet.length()).filter(|&at| !sheet.is_skipped_at(at)).collect();
        let heading_in = |at: usize, kinds: &[HeadingKind]| {
            column(at)
                .take(10)
                .any(|(_, content)| content.heading.is_some_and(|kind| kinds.contains(&kind)))
        };
        let dated = |at: usize| {
            if heading_in(at, &[HeadingKind::Name]) && !heading_in(at, &[HeadingKind::Date]) {
                return 0;
            }
            // Unless its heading says otherwise, 7.5 is hours and not the 7th of May.
            let is_headed = heading_in(at, &[HeadingKind::Date, HeadingKind::From]);
            let is_decimal = |content: &CellContent| {
                content.key.split_once('.').is_some_and(|(_, part)| part.parse::<u8>().is_ok())
            };
            column(at)
                .filter(|(_, content)| {
                    partial_date(content).is_some() && (is_headed || !is_decimal(content))
                })
                .count()
        };
        let most = places.iter().map(|&at| dated(at)).max().filter(|&most| most > 0)?;
        let candidates = places.iter().copied().filter(|&at| dated(at) * 10 >= most * 8);
        let best = candidates.max_by_key(|&at| {
            (
                heading_in(at, &[HeadingKind::Date]),
                heading_in(at, &[HeadingKind::From]),
                !heading_in(at, &[HeadingKind::StaffNumber]),
                Reverse(at),
            )
        });
        let dates = specified(sheet.answers.dates)?.or(best)?;
        let is_row =
            |row: usize| sheet.wanted(row) != Some(false) && sheet.cells(row).nth(1).is_some();
        let mut body: Vec<usize> = column(dates)
            .filter(|&(row, content)| partial_date(content).is_some() && is_row(row))
            .map(|(row, _)| row)
            .collect();
        let is_headings = |&row: &usize| {
            sheet.cells(row).filter(|(_, content)| content.heading.is_some()).count() > 1
        };
        let first = match body.first() {
            Some(&first) => first,
            // Each date has a row to itself, above its entries.
            None if dated(dates) > 1 && heading_in(dates, &[HeadingKind::Date]) => {
                let (first, _) =
                    column(dates).find(|(_, content)| partial_date(content).is_some())?;
                body.extend((first..sheet.lines()).filter(|&row| is_row(row)));
                first
            }
            None => return None,
        };
        let above =
            first.checked_sub(1).filter(|&row| sheet.content(row, dates).is_some() && is_row(row));
        let heading_row = (0..=first.saturating_add(5))
            .find(is_headings)
            .filter(|row| !body.contains(row))
            .or(above);
        let headings: Headings = heading_row
            .iter()
            .flat_map(|&row| sheet.cells(row))
            .filter(|&(at, _)| !sheet.is_skipped_at(at))
            .collect();
        let top = heading_row.map_or(first, |row| row + 1);
        let body: Vec<usize> = body.into_iter().filter(|&row| row >= top).collect();
        let headed = |kind: HeadingKind| {
            headings
                .iter()
                .filter(move |(_, content)| content.heading == Some(kind))
                .map(|(&at, _)| at)
        };
        let share = |at: usize, test: &dyn Fn(&CellContent) -> bool| {
            100 * body
                .iter()
                .filter_map(|&row| sheet.content(row, at))
                .filter(|content| test(content))
                .count()
                / body.len().max(1)
        };
        let shifts = specified(sheet.answers.shifts)?.or_else(|| {
            headed(HeadingKind::Shift)
                .max_by_key(|&at| (share(at, &|content| content.text.len() <= 4), Reverse(at)))
        });
        let others: Vec<usize> =
            places.into_iter().filter(|&at| at != dates && Some(at) != shifts).collect();
        let columns = StaffColumns::find(sheet, &headings, &others, &body)?;
        let timed = |kind: HeadingKind| {
            headed(kind).find(|&at| share(at, &|content| clock(&content.key).is_some()) > 30)
        };
        let times = timed(HeadingKind::From).zip(timed(HeadingKind::Until));
        let is_open = |&at: &usize| {
            !columns.uses(at)
                && headings.get(&at).is_none_or(|content| content.heading.is_none())
                && share(at, &|content| {
                    !content.weekdays.is_empty()
                        && content.code_kind.is_none()
                        && content.key.len() > 1
                }) < 80
        };
        let coded = |at: usize| {
            (
                share(at, &|content| content.is_code() && !content.is_figure),
                share(at, &|content| partial_date(content).is_none()),
                Reverse(at),
            )
        };
        let guessed = || {
            others.iter().copied().filter(is_open).max_by_key(|&at| coded(at)).filter(|&at| {
                coded(at).0 > 50 || coded(at).1 > 50 && times.is_none() && others.len() == 2
            })
        };
        let until = headed(HeadingKind::Until)
            .find(|&at| at != dates && share(at, &|content| partial_date(content).is_some()) > 0);
        Some(Self {
            shifts: shifts.or_else(guessed),
            sheet,
            headings,
            top,
            columns,
            dates,
            until,
            times,
        })
    }
}
