//! A page for each nurse: the shifts as a calendar, their totals, and what has changed.

use std::ops::Range;

use super::canvas::{Area, Canvas, TextStyle};
use super::changes;
use super::frame::{self, HAIRLINE, RULE};
use super::legend::{self, LegendItem, PageLegend};
use super::printed::{CHANGED, PrintedCode, PrintedRoster};
use crate::io::export::edition::Edition;
use crate::io::export::style;
use crate::text::{DateStyle, Text, say, text};
use crate::ward::{Cell, Day};

const WEEKDAYS: f32 = 20.0;
const HIGHEST_WEEK: f32 = 104.0;
/// The height of the heading of each part below the calendar.
const SUBHEADING: f32 = 32.0;
const HIGHEST_LEGEND: f32 = 90.0;

pub fn draw(edition: &Edition<'_>) -> Canvas {
    let options = edition.options;
    let mut canvas = Canvas::portrait(edition.ward, options);
    // Other people see a file with everyone's pages. A file for one nurse goes only to that nurse,
    // so it gives the reasons for absences.
    let printed = PrintedRoster::new(edition, options.reasons || options.nurse.is_some());
    let spans = edition.spans();
    for nurse in edition.chosen_nurses() {
        let first = canvas.pages.len();
        let mut bookmark = Some(Text::from(&edition.names[nurse]));
        for days in &spans {
            canvas.new_page(bookmark.take());
            page(&mut canvas, &printed, nurse, days);
        }
        frame::number_pages(&mut canvas, edition, first);
    }
    canvas
}

fn page(canvas: &mut Canvas, printed: &PrintedRoster<'_>, nurse: usize, days: &Range<Day>) {
    let (ward, edition) = (printed.ward, printed.edition);
    let mut body = frame::body(canvas);
    let subtitle =
        text!("pdf-nurse-subtitle", dates = frame::say_span(ward, days), ward = &ward.name);
    frame::heading(canvas, edition, Text::from(&edition.names[nurse]), subtitle);

    let tally = printed.tally(nurse..nurse + 1, days);
    let item = |(&entry, &count): (&PrintedCode, &usize)| {
        LegendItem::entry(printed, entry, Some(text!("days", count)))
    };
    // Totals that do not fit are left out. Little is lost, since every cell of the calendar names
    // its shift in full.
    let totals =
        PageLegend::new(canvas, tally.iter().map(item).collect(), body.width).take(HIGHEST_LEGEND);
    let changed = printed.changes(nurse, days.clone());
    let lines = changed.chunks(changes::across(body.width));
    let list = match lines.len() {
        0 => 0.0,
        lines => SUBHEADING + lines as f32 * changes::LINE_HEIGHT,
    };

    let weeks = ward.weeks(days.clone());
    let room = body.height - WEEKDAYS - SUBHEADING - totals.height() - list;
    let height = WEEKDAYS + room.min(HIGHEST_WEEK * weeks.len() as f32);
    calendar(canvas, printed, nurse, days, body.take_top(height));

    let hours = printed.hours(nurse, days.clone());
    let total = if tally.contains_key(&PrintedCode::Away) {
        text!("pdf-hours-of-shifts", hours)
    } else {
        text!("pdf-hours", hours)
    };
    subheading(canvas, total, &mut body);
    totals.draw(canvas, printed, body.take_top(totals.height()));
    if !changed.is_empty() {
        subheading(canvas, edition.change_heading(), &mut body);
    }
    for line in lines {
        changes::line(canvas, printed, line, body.take_top(changes::LINE_HEIGHT));
    }
}

fn subheading(canvas: &mut Canvas, text: Text, body: &mut Area) {
    canvas.write(text, body.take_top(SUBHEADING).take_bottom(20.0), TextStyle::of(10.5).bold());
}

fn calendar(
    canvas: &mut Canvas,
    printed: &PrintedRoster<'_>,
    nurse: usize,
    days: &Range<Day>,
    mut area: Area,
) {
    let ward = printed.ward;
    let width = area.width / 7.0;
    let mut names = area.take_top(WEEKDAYS);
    for weekday in (0..7).map(|days| ward.calendar.week_starts.plus(days)) {
        let face = TextStyle::of(8.5);
        let face =
            if ward.calendar.weekend.contains(&weekday) { face.bold() } else { face.muted() };
        canvas.write(say::weekday(weekday), names.take_left(width).inset(5.0, 0.0), face);
    }
    let weeks = ward.weeks(days.clone());
    let mut rest = area;
    for week in &weeks {
        let mut strip = rest.take_top(area.height / weeks.len() as f32);
        for day in week.clone() {
            let square = strip.take_left(width);
            if days.contains(&day) {
                one_day(canvas, printed, Cell { nurse, day }, day == days.start, square);
            }
        }
    }
    for column in 1..7 {
        canvas.line_left_of(Area { x: area.x + column as f32 * width, ..area }, HAIRLINE);
    }
    for row in 1..weeks.len() {
        let y = area.y + area.height * row as f32 / weeks.len() as f32;
        canvas.line_above(Area { y, ..area }, RULE);
    }
    canvas.outline(area, 0.0, RULE);
}

fn one_day(
    canvas: &mut Canvas,
    printed: &PrintedRoster<'_>,
    cell: Cell,
    is_first: bool,
    square: Area,
) {
    let ward = printed.ward;
    let day = cell.day;
    let entry = printed.at(cell);
    if let Some(tint) = style::tint(ward, day) {
        canvas.fill(square, 0.0, tint);
    }
    let mut area = square.inset(3.5, 3.5);
    let mut top = area.take_top(13.0);
    let date = ward.period.date(day);
    legend::date(canvas, ward, day, top.take_left(18.0), 10.0);
    top.take_left(2.0);
    if is_first || date.day() == 1 {
        canvas.write(
            Text::date(date, DateStyle::ShortMonth),
            top.take_left(20.0),
            TextStyle::of(8.5).bold(),
        );
    }
    if let Some(holiday) = ward.holiday(day) {
        canvas.write_what_fits(&holiday.name, top, TextStyle::of(7.0).muted());
    }

    area.take_top(2.5);
    if entry != PrintedCode::Off {
        canvas.fill(area, 4.0, printed.fill(entry));
    }
    if printed.was(cell).is_some() {
        canvas.outline(area, 4.0, CHANGED);
    }
    let mut words = area.inset(3.0, ((area.height - 36.0) / 2.0).max(1.0));
    let usual = TextStyle::of(8.5).centred();
    let own = printed.own_times(cell).map(|times| (times, usual.bold()));
    if let Some((times, face)) = own.or_else(|| Some((printed.times(entry)?, usual))) {
        canvas.write(times, words.take_bottom(0.4 * words.height), face);
    }
    let face = match entry {
        PrintedCode::Shift(_) => TextStyle::of(11.0).bold(),
        PrintedCode::Away => TextStyle::of(10.0),
        PrintedCode::Off if ward.employed(&ward.nurses[cell.nurse]).contains(&day) => {
            TextStyle::of(9.0).muted()
        }
        PrintedCode::Off => return,
    };
    canvas.write(printed.name(entry), words, face.centred());
}
