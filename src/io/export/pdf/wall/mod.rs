//! The roster for the wall.

mod rows;
mod table;

use std::ops::Range;

use super::legend::{Key, Legend};
use super::pen::Pen;
use super::view::View;
use super::{changes, frame};
use crate::io::export::edition::Edition;
use crate::report::CoverTable;
use crate::ward::Day;
use table::Table;

/// In points on the paper itself, so that A3 holds more nurses before it grows its type.
const LOWEST_ROW: f32 = 12.0;
const HIGHEST_ROW: f32 = 24.0;

/// Under the table. What a legend has beyond this goes on a page of its own.
const HIGHEST_LEGEND: f32 = 60.0;
const ABOVE_LEGEND: f32 = 7.0;

pub fn draw(edition: &Edition<'_>) -> Pen {
    let mut pen = Pen::landscape(edition.ward, edition.options.paper);
    let (view, cover) = (View::new(edition, edition.options.reasons), edition.cover());
    for days in edition.spans() {
        span(&mut pen, &view, &cover, days);
    }
    changes::pages(&mut pen, &view);
    frame::number_pages(&mut pen, edition, 0);
    pen
}

/// The pages for some days: one across, and as many down as the nurses need.
fn span(pen: &mut Pen, view: &View<'_>, cover: &CoverTable, days: Range<Day>) {
    let (ward, body) = (view.ward, frame::body(pen));
    let dates = frame::say_span(ward, &days);
    let mut bookmark = Some(dates.clone());
    let mut new_page = |pen: &mut Pen| {
        pen.new_page(bookmark.take());
        frame::heading(pen, view.edition, &ward.name, &dates);
    };
    let mut overflow = Legend::new(pen, keys(view, &days), body.width);
    let legend = overflow.take(HIGHEST_LEGEND);

    let room = body.height - table::HEADER - ABOVE_LEGEND - legend.height();
    let pages = rows::paged(&rows::of(ward, cover, &days), room * pen.zoom / LOWEST_ROW);
    let fullest = pages.iter().map(|rows| rows::height(rows)).fold(1.0, f32::max);
    let table = Table::new(pen, view, cover, days, (room / fullest).min(HIGHEST_ROW));
    for rows in &pages {
        new_page(pen);
        let mut rest = body;
        table.draw(pen, rows, &mut rest);
        rest.take_top(ABOVE_LEGEND);
        legend.draw(pen, view, rest);
    }
    while !overflow.lines.is_empty() {
        new_page(pen);
        overflow.take(body.height).draw(pen, view, body);
    }
}

/// Only what these days use, so that the legend does not tell what kinds of absence there are.
fn keys(view: &View<'_>, days: &Range<Day>) -> Vec<Key> {
    let mut nurses = 0..view.ward.nurses.len();
    let entries = view.tally(nurses.clone(), days).into_keys();
    let has_changes = nurses.any(|nurse| !view.changes(nurse, days.clone()).is_empty());
    let mut employed = view.ward.nurses.iter().map(|nurse| view.ward.employed(nurse));
    let has_dashes = employed.any(|own| own.start > days.start || own.end < days.end);
    entries
        .map(|entry| Key::entry(view, entry, view.times(entry).unwrap_or_default()))
        .chain(has_changes.then(|| Key::changed(view)))
        .chain(has_dashes.then(Key::not_on_staff))
        .chain(Key::of_days(view, days.clone()))
        .collect()
}
