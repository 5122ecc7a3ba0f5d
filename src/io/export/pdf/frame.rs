//! What every page has: a heading with the issue, and a foot with the page's number.

use std::ops::Range;

use super::pen::{Area, Pen, Type};
use crate::io::export::edition::Edition;
use crate::io::export::style;
use crate::ward::{Colour, Day, Period, Ward};

pub const HAIRLINE: (f32, Colour) = (0.4, style::LINE);
pub const RULE: (f32, Colour) = (0.6, style::STRONG_LINE);

/// 9 mm, which any office printer reaches.
const MARGIN: f32 = 25.5;
const HEADING: f32 = 40.0;
const FOOT: f32 = 12.0;

/// What a page has left between its heading and its foot.
pub fn body(pen: &Pen) -> Area {
    let mut area = pen.paper.inset(MARGIN, MARGIN);
    area.take_top(HEADING);
    area.take_bottom(FOOT);
    area
}

pub fn heading(pen: &mut Pen, edition: &Edition<'_>, title: &str, subtitle: &str) {
    let mut left = pen.paper.inset(MARGIN, MARGIN).take_top(HEADING);
    let mut right = left.take_right(130.0);
    pen.write(title, left.take_top(19.0), Type::of(17.0).bold());
    pen.write(subtitle, left.take_top(15.0), Type::of(10.0).muted());

    // Solid for an issue and hollow for a draft, so that the two differ from across the room.
    let (label, face) = (edition.label(), Type::of(9.0).bold().centred());
    let badge = right.take_top(19.0).inset(0.0, 2.0).take_right(pen.measure(&label, face) + 18.0);
    if edition.is_draft {
        pen.outline(badge, badge.height, (1.0, style::MUST));
        pen.write(&label, badge, face.coloured(style::MUST));
    } else {
        pen.fill(badge, badge.height, style::ACCENT);
        pen.write(&label, badge, face.coloured(style::PAPER));
    }
    pen.write(&edition.date(), right.take_top(15.0), Type::of(8.0).muted().right());
}

/// Numbers the pages from `first` to the newest as one set.
pub fn number_pages(pen: &mut Pen, edition: &Edition<'_>, first: usize) {
    let (count, face) = (pen.pages.len() - first, Type::of(7.0).muted());
    let mut foot = pen.paper.inset(MARGIN, MARGIN).take_bottom(FOOT / 2.0);
    let number = foot.take_right(80.0);
    for page in 0..count {
        pen.at = first + page;
        if edition.is_draft {
            pen.write("This is a draft. Shifts may still change.", foot, face);
        }
        pen.write(&format!("Page {} of {count}", page + 1), number, face.right());
    }
}

/// "1 to 31 March 2027".
pub fn say_span(ward: &Ward, days: &Range<Day>) -> String {
    let period = Period::starting(ward.period.date(days.start), days.len() as Day);
    Ward::new("", period).say_period()
}
