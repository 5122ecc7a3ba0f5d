//! A page for each nurse: her shifts as a calendar, what they add up to, and what has changed.

use std::ops::Range;

use super::changes;
use super::frame::{self, HAIRLINE, RULE};
use super::legend::{self, Key, Legend};
use super::pen::{Area, Pen, Type};
use super::view::{CHANGED, Entry, View};
use crate::io::export::edition::Edition;
use crate::io::export::style;
use crate::ward::words::counted;
use crate::ward::{Cell, Day};

const WEEKDAYS: f32 = 20.0;
const HIGHEST_WEEK: f32 = 104.0;
/// Of each part below the calendar.
const SUBHEADING: f32 = 32.0;
const HIGHEST_LEGEND: f32 = 90.0;

pub fn draw(edition: &Edition<'_>) -> Pen {
    let options = edition.options;
    let mut pen = Pen::portrait(edition.ward, options.paper);
    // A file with everyone's pages passes through other hands. A file for one nurse is her own.
    let view = View::new(edition, options.reasons || options.nurse.is_some());
    let spans = edition.spans();
    for nurse in edition.chosen_nurses() {
        let (first, mut bookmark) = (pen.pages.len(), Some(edition.names[nurse].clone()));
        for days in &spans {
            pen.new_page(bookmark.take());
            page(&mut pen, &view, nurse, days);
        }
        frame::number_pages(&mut pen, edition, first);
    }
    pen
}

fn page(pen: &mut Pen, view: &View<'_>, nurse: usize, days: &Range<Day>) {
    let (ward, edition, mut body) = (view.ward, view.edition, frame::body(pen));
    let subtitle = format!("{} · {}", frame::say_span(ward, days), ward.name);
    frame::heading(pen, edition, &edition.names[nurse], &subtitle);

    let tally = view.tally(nurse..nurse + 1, days);
    let key = |(&entry, &count): (&Entry, &usize)| Key::entry(view, entry, counted(count, "day"));
    // Every cell spells out its shift, so nothing is lost with the end of a very long tally.
    let totals = Legend::new(pen, tally.iter().map(key).collect(), body.width).take(HIGHEST_LEGEND);
    let changed = view.changes(nurse, days.clone());
    let lines = changed.chunks(changes::across(body.width));
    let list = match lines.len() {
        0 => 0.0,
        lines => SUBHEADING + lines as f32 * changes::LINE_HEIGHT,
    };

    let weeks = ward.weeks(days.clone());
    let room = body.height - WEEKDAYS - SUBHEADING - totals.height() - list;
    let height = WEEKDAYS + room.min(HIGHEST_WEEK * weeks.len() as f32);
    calendar(pen, view, nurse, days, body.take_top(height));

    let hours = view.hours(nurse, days.clone());
    let of_what = if tally.contains_key(&Entry::Away) { " of shifts" } else { "" };
    subheading(pen, &format!("{hours} hours{of_what}"), &mut body);
    totals.draw(pen, view, body.take_top(totals.height()));
    if !changed.is_empty() {
        subheading(pen, &edition.change_heading(), &mut body);
    }
    for line in lines {
        changes::line(pen, view, line, body.take_top(changes::LINE_HEIGHT));
    }
}

fn subheading(pen: &mut Pen, text: &str, body: &mut Area) {
    pen.write(text, body.take_top(SUBHEADING).take_bottom(20.0), Type::of(10.5).bold());
}

fn calendar(pen: &mut Pen, view: &View<'_>, nurse: usize, days: &Range<Day>, mut area: Area) {
    let (ward, width) = (view.ward, area.width / 7.0);
    let mut names = area.take_top(WEEKDAYS);
    for weekday in (0..7).map(|days| ward.calendar.week_starts.plus(days)) {
        let face = Type::of(8.5);
        let face =
            if ward.calendar.weekend.contains(&weekday) { face.bold() } else { face.muted() };
        pen.write(weekday.name(), names.take_left(width).inset(5.0, 0.0), face);
    }
    let (weeks, mut rest) = (ward.weeks(days.clone()), area);
    for week in &weeks {
        let mut strip = rest.take_top(area.height / weeks.len() as f32);
        for day in week.clone() {
            let square = strip.take_left(width);
            if days.contains(&day) {
                one_day(pen, view, Cell { nurse, day }, day == days.start, square);
            }
        }
    }
    for column in 1..7 {
        pen.line_left_of(Area { x: area.x + column as f32 * width, ..area }, HAIRLINE);
    }
    for row in 1..weeks.len() {
        let y = area.y + area.height * row as f32 / weeks.len() as f32;
        pen.line_above(Area { y, ..area }, RULE);
    }
    pen.outline(area, 0.0, RULE);
}

fn one_day(pen: &mut Pen, view: &View<'_>, cell: Cell, is_first: bool, square: Area) {
    let (ward, day, entry) = (view.ward, cell.day, view.at(cell));
    if let Some(tint) = style::tint(ward, day) {
        pen.fill(square, 0.0, tint);
    }
    let mut area = square.inset(3.5, 3.5);
    let (mut top, date) = (area.take_top(13.0), ward.period.date(day));
    legend::date(pen, ward, day, top.take_left(18.0), 10.0);
    top.take_left(2.0);
    if is_first || date.day() == 1 {
        pen.write(&date.strftime("%b").to_string(), top.take_left(20.0), Type::of(8.5).bold());
    }
    if let Some(holiday) = ward.holiday(day) {
        pen.write(&holiday.name, top, Type::of(7.0).muted());
    }

    area.take_top(2.5);
    if entry != Entry::Off {
        pen.fill(area, 4.0, view.fill(entry));
    }
    if view.was(cell).is_some() {
        pen.outline(area, 4.0, CHANGED);
    }
    let mut words = area.inset(3.0, ((area.height - 36.0) / 2.0).max(1.0));
    if let Some(times) = view.times(entry) {
        pen.write(&times, words.take_bottom(0.4 * words.height), Type::of(8.5).centred());
    }
    let face = match entry {
        Entry::Shift(_) => Type::of(11.0).bold(),
        Entry::Away => Type::of(10.0),
        Entry::Off if ward.employed(&ward.nurses[cell.nurse]).contains(&day) => {
            Type::of(9.0).muted()
        }
        Entry::Off => return,
    };
    pen.write(view.name(entry), words, face.centred());
}
