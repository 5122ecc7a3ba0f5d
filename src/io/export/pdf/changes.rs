//! What has changed since the last issue, nurse by nurse.

use super::canvas::{Area, Canvas, TextStyle};
use super::frame::{self, HAIRLINE, RULE};
use super::printed::{PrintedChange, PrintedRoster};
use crate::text::say;

pub const LINE_HEIGHT: f32 = 18.0;
const CHANGE_WIDTH: f32 = 128.0;
const NAME_WIDTH: f32 = 130.0;

/// How many changes go side by side.
pub fn across(width: f32) -> usize {
    (width / CHANGE_WIDTH) as usize
}

/// Adds as many pages as the list needs, which is none if nothing has changed.
pub fn pages(canvas: &mut Canvas, printed: &PrintedRoster<'_>) {
    let (ward, edition) = (printed.ward, printed.edition);
    let body = frame::body(canvas);
    let title = edition.change_heading();
    let mut room = Area { height: 0.0, ..body };
    let mut bookmark = Some(title.clone());
    for (nurse, name) in edition.names.iter().enumerate() {
        let changes = printed.changes(nurse, ward.period.days());
        for (number, changes) in changes.chunks(across(body.width - NAME_WIDTH)).enumerate() {
            if room.height < LINE_HEIGHT {
                canvas.new_page(bookmark.take());
                frame::heading(canvas, edition, title.clone(), edition.title());
                room = body;
            }
            let mut strip = room.take_top(LINE_HEIGHT);
            let is_top = strip.y == body.y;
            if number == 0 || is_top {
                canvas.line_above(strip, if is_top { RULE } else { HAIRLINE });
                let place = Area { width: NAME_WIDTH - 8.0, ..strip };
                canvas.write(name, place, TextStyle::of(9.0).bold());
            }
            strip.take_left(NAME_WIDTH);
            line(canvas, printed, changes, strip);
        }
    }
}

pub fn line(
    canvas: &mut Canvas,
    printed: &PrintedRoster<'_>,
    changes: &[PrintedChange],
    mut strip: Area,
) {
    for change in changes {
        let mut area = strip.take_left(CHANGE_WIDTH).inset(0.0, 3.0);
        let date = area.take_left(52.0).inset(2.0, 0.0);
        canvas.write(say::day_briefly(printed.ward, change.day), date, TextStyle::of(8.0));
        printed.chip(canvas, change.was, area.take_left(24.0), 8.0);
        canvas.write("→", area.take_left(13.0), TextStyle::of(8.0).muted().centred());
        printed.chip(canvas, change.now, area.take_left(24.0), 8.0);
    }
}
