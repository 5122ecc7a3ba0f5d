//! What has changed since the last issue, nurse by nurse.

use super::frame::{self, HAIRLINE, RULE};
use super::pen::{Area, Pen, Type};
use super::view::{Change, View};

pub const LINE_HEIGHT: f32 = 18.0;
const CHANGE_WIDTH: f32 = 128.0;
const NAME_WIDTH: f32 = 130.0;

/// How many changes go side by side.
pub fn across(width: f32) -> usize {
    (width / CHANGE_WIDTH) as usize
}

/// Adds as many pages as the list needs, which is none if nothing has changed.
pub fn pages(pen: &mut Pen, view: &View<'_>) {
    let (ward, edition, body) = (view.ward, view.edition, frame::body(pen));
    let (title, mut room) = (edition.change_heading(), Area { height: 0.0, ..body });
    let mut bookmark = Some(title.clone());
    for (nurse, name) in edition.names.iter().enumerate() {
        let changes = view.changes(nurse, ward.period.days());
        for (number, changes) in changes.chunks(across(body.width - NAME_WIDTH)).enumerate() {
            if room.height < LINE_HEIGHT {
                pen.new_page(bookmark.take());
                frame::heading(pen, edition, &title, &edition.title());
                room = body;
            }
            let mut strip = room.take_top(LINE_HEIGHT);
            let is_top = strip.y == body.y;
            if number == 0 || is_top {
                pen.line_above(strip, if is_top { RULE } else { HAIRLINE });
                let place = Area { width: NAME_WIDTH - 8.0, ..strip };
                pen.write(name, place, Type::of(9.0).bold());
            }
            strip.take_left(NAME_WIDTH);
            line(pen, view, changes, strip);
        }
    }
}

pub fn line(pen: &mut Pen, view: &View<'_>, changes: &[Change], mut strip: Area) {
    for change in changes {
        let mut area = strip.take_left(CHANGE_WIDTH).inset(0.0, 3.0);
        let date = area.take_left(52.0).inset(2.0, 0.0);
        pen.write(&view.ward.say_day_briefly(change.day), date, Type::of(8.0));
        view.chip(pen, change.was, area.take_left(24.0), 8.0);
        pen.write("→", area.take_left(13.0), Type::of(8.0).muted().centred());
        view.chip(pen, change.now, area.take_left(24.0), 8.0);
    }
}
