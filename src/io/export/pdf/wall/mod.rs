//! The roster for the wall.

mod rows;
mod table;

use std::ops::Range;

use super::canvas::Canvas;
use super::legend::{LegendItem, PageLegend};
use super::printed::PrintedRoster;
use super::{changes, frame};
use crate::io::export::edition::Edition;
use crate::report::CoverTable;
use crate::text::Text;
use crate::ward::Day;
use table::WallTable;

/// The least height of a row, in points on the real paper. So A3 takes more nurses on a page, and
/// only then larger type.
const LOWEST_ROW: f32 = 12.0;
const HIGHEST_ROW: f32 = 24.0;

/// The most room for the legend under the table. The rest of it goes on a page of its own.
const HIGHEST_LEGEND: f32 = 60.0;
const ABOVE_LEGEND: f32 = 7.0;

pub fn draw(edition: &Edition<'_>) -> Canvas {
    let mut canvas = Canvas::landscape(edition.ward, edition.options);
    let printed = PrintedRoster::new(edition, edition.options.reasons);
    let cover = edition.cover();
    for days in edition.spans() {
        span(&mut canvas, &printed, &cover, days);
    }
    changes::pages(&mut canvas, &printed);
    frame::number_pages(&mut canvas, edition, 0);
    canvas
}

/// The pages for some days: one across, and as many down as the nurses need.
fn span(canvas: &mut Canvas, printed: &PrintedRoster<'_>, cover: &CoverTable, days: Range<Day>) {
    let ward = printed.ward;
    let body = frame::body(canvas);
    let dates = frame::say_span(ward, &days);
    let mut bookmark = Some(dates.clone());
    let mut new_page = |canvas: &mut Canvas| {
        canvas.new_page(bookmark.take());
        frame::heading(canvas, printed.edition, Text::from(&ward.name), dates.clone());
    };
    let mut overflow = PageLegend::new(canvas, legend_items(printed, &days), body.width);
    let legend = overflow.take(HIGHEST_LEGEND);

    let room = body.height - table::HEADER - ABOVE_LEGEND - legend.height();
    let pages = rows::paged(&rows::of(ward, cover, &days), room * canvas.zoom / LOWEST_ROW);
    let fullest = pages.iter().map(|rows| rows::height(rows)).fold(1.0, f32::max);
    let table = WallTable::new(canvas, printed, cover, days, (room / fullest).min(HIGHEST_ROW));
    for rows in &pages {
        new_page(canvas);
        let mut rest = body;
        table.draw(canvas, rows, &mut rest);
        rest.take_top(ABOVE_LEGEND);
        legend.draw(canvas, printed, rest);
    }
    while !overflow.lines.is_empty() {
        new_page(canvas);
        overflow.take(body.height).draw(canvas, printed, body);
    }
}

/// The legend has only the codes that these days use, so that it does not give away which kinds of
/// absence the ward has.
fn legend_items(printed: &PrintedRoster<'_>, days: &Range<Day>) -> Vec<LegendItem> {
    let mut nurses = 0..printed.ward.nurses.len();
    let entries = printed.tally(nurses.clone(), days).into_keys();
    let has_changes = nurses.any(|nurse| !printed.changes(nurse, days.clone()).is_empty());
    let mut employed = printed.ward.nurses.iter().map(|nurse| printed.ward.employed(nurse));
    let has_dashes = employed.any(|own| own.start > days.start || own.end < days.end);
    entries
        .map(|entry| LegendItem::entry(printed, entry, printed.times(entry)))
        .chain(has_changes.then(|| LegendItem::changed(printed)))
        .chain(has_dashes.then(LegendItem::not_on_staff))
        .chain(LegendItem::of_days(printed, days.clone()))
        .chain(LegendItem::of_own_times(printed, days))
        .collect()
}
