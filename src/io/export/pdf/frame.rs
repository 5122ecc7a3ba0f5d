//! What every page has: a heading with the issue, and a foot with the page's number.

use std::ops::Range;

use super::canvas::{Area, Canvas, TextStyle};
use crate::io::export::edition::Edition;
use crate::io::export::style;
use crate::text::{Text, say, text};
use crate::ward::{Colour, Day, Period, Ward};

pub const HAIRLINE: (f32, Colour) = (0.4, style::LINE);
pub const RULE: (f32, Colour) = (0.6, style::STRONG_LINE);

/// 9 mm, which any office printer reaches.
const MARGIN: f32 = 25.5;
const HEADING: f32 = 40.0;
const FOOT: f32 = 12.0;

/// What a page has left between its heading and its foot.
pub fn body(canvas: &Canvas) -> Area {
    let mut area = canvas.paper.inset(MARGIN, MARGIN);
    area.take_top(HEADING);
    area.take_bottom(FOOT);
    area
}

pub fn heading(canvas: &mut Canvas, edition: &Edition<'_>, title: Text, subtitle: Text) {
    let mut left = canvas.paper.inset(MARGIN, MARGIN).take_top(HEADING);
    let mut right = left.take_right(130.0);
    canvas.write(title, left.take_top(19.0), TextStyle::of(17.0).bold());
    canvas.write(subtitle, left.take_top(15.0), TextStyle::of(10.0).muted());

    // Solid for an issue and hollow for a draft, so that the two differ from across the room.
    let label = edition.label();
    let face = TextStyle::of(9.0).bold().centred();
    let badge =
        right.take_top(19.0).inset(0.0, 2.0).take_right(canvas.measure(&label, face) + 18.0);
    if edition.is_draft {
        canvas.outline(badge, badge.height, (1.0, style::MUST));
        canvas.write(&label, badge, face.coloured(style::MUST));
    } else {
        canvas.fill(badge, badge.height, style::ACCENT);
        canvas.write(&label, badge, face.coloured(style::PAPER));
    }
    canvas.write(edition.date(), right.take_top(15.0), TextStyle::of(8.0).muted().right());
}

/// Numbers the pages from `first` to the last one drawn, as "Page 1 of 3" and so on.
pub fn number_pages(canvas: &mut Canvas, edition: &Edition<'_>, first: usize) {
    let count = canvas.pages.len() - first;
    let face = TextStyle::of(7.0).muted();
    let mut foot = canvas.paper.inset(MARGIN, MARGIN).take_bottom(FOOT / 2.0);
    let number = foot.take_right(80.0);
    for page in 0..count {
        canvas.at = first + page;
        if edition.is_draft {
            canvas.write(text!("pdf-draft-warning"), foot, face);
        }
        canvas.write(text!("export-page", page = page + 1, count), number, face.right());
    }
}

/// "1 to 31 March 2027".
pub fn say_span(ward: &Ward, days: &Range<Day>) -> Text {
    say::period(Period::starting(ward.period.date(days.start), days.len() as Day))
}
