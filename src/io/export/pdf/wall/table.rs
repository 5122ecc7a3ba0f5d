//! Draws one page's part of the wall roster.

use std::ops::Range;

use super::rows::{self, Row};
use crate::io::export::pdf::frame::{self, HAIRLINE, RULE};
use crate::io::export::pdf::legend;
use crate::io::export::pdf::pen::{Area, Pen, Type};
use crate::io::export::pdf::view::{CHANGED, CORNER, Entry, View};
use crate::io::export::style;
use crate::report::CoverTable;
use crate::text::say;
use crate::ward::{Cell, Day};

const WEEKS: f32 = 11.0;
const DATES: f32 = 22.0;
pub const HEADER: f32 = WEEKS + DATES;

const HOURS: f32 = 36.0;
const PADDING: f32 = 4.0;
const NAMES: Range<f32> = 70.0..130.0;
const WIDEST_DAY: f32 = 90.0;

/// Between a chip and the lines of the grid.
const INSET: f32 = 1.1;

pub struct Table<'a> {
    view: &'a View<'a>,
    cover: &'a CoverTable,
    days: Range<Day>,
    left: f32,
    name_width: f32,
    day_width: f32,
    row_height: f32,
    /// Of names and codes.
    size: f32,
}

impl<'a> Table<'a> {
    pub fn new(
        pen: &mut Pen,
        view: &'a View<'a>,
        cover: &'a CoverTable,
        days: Range<Day>,
        row_height: f32,
    ) -> Self {
        let (body, size) = (frame::body(pen), (0.62 * row_height).min(9.5));
        let names = view.edition.names.iter().map(|name| (name, size));
        let titles: Vec<String> =
            say::cover_rows(view.edition.ward, cover).iter().map(ToString::to_string).collect();
        let titles = titles.iter().map(|title| (title, 0.85 * size));
        let widths = names.chain(titles).map(|(text, size)| pen.measure(text, Type::of(size)));
        let name_width = (widths.fold(0.0, f32::max) + 2.0 * PADDING).clamp(NAMES.start, NAMES.end);
        let day_width = ((body.width - name_width - HOURS) / days.len() as f32).min(WIDEST_DAY);
        Self { view, cover, days, left: body.x, name_width, day_width, row_height, size }
    }

    /// Draws at the top of `room`, and takes that part off it.
    pub fn draw(&self, pen: &mut Pen, rows: &[Row<'_>], room: &mut Area) {
        let width = self.name_width + self.day_width * self.days.len() as f32 + HOURS;
        let whole = Area { width, ..room.take_top(HEADER + rows::height(rows) * self.row_height) };
        let mut rest = whole;
        let weeks = rest.take_top(WEEKS);
        self.columns(pen, rest);
        self.header(pen, weeks, rest.take_top(DATES));
        let strips: Vec<Area> =
            rows.iter().map(|row| rest.take_top(row.height() * self.row_height)).collect();
        // All lines come first, so that none runs over a chip or the frame of a change.
        for (number, (row, &strip)) in rows.iter().zip(&strips).enumerate() {
            let is_heading = matches!(row, Row::Heading(_));
            if is_heading {
                pen.fill(strip, 0.0, style::CHROME);
            }
            pen.line_above(strip, if is_heading || number == 0 { RULE } else { HAIRLINE });
        }
        self.week_lines(pen, whole);
        pen.outline(whole, 3.0, RULE);
        for (&row, &strip) in rows.iter().zip(&strips) {
            match row {
                Row::Heading(text) => {
                    pen.write(text, self.name(strip), Type::of(0.8 * self.size).bold().muted());
                }
                Row::Nurse(nurse) => self.nurse(pen, nurse, strip),
                Row::Cover(row) => self.counts(pen, row, strip),
            }
        }
    }

    /// The part of `strip` that lies under some days.
    fn under(&self, days: Range<Day>, strip: Area) -> Area {
        let x =
            self.left + self.name_width + (days.start - self.days.start) as f32 * self.day_width;
        Area { x, width: days.len() as f32 * self.day_width, ..strip }
    }

    fn day(&self, day: Day, strip: Area) -> Area {
        self.under(day..day + 1, strip)
    }

    fn name(&self, strip: Area) -> Area {
        Area { width: self.name_width, ..strip }.inset(PADDING, 0.0)
    }

    fn hours(mut strip: Area) -> Area {
        strip.take_right(HOURS).inset(PADDING, 0.0)
    }

    fn weeks(&self) -> impl Iterator<Item = (Day, Range<Day>)> {
        let weeks = self.view.ward.weeks(self.days.clone()).into_iter();
        weeks.map(|week| (week.start, week.start.max(self.days.start)..week.end.min(self.days.end)))
    }

    fn columns(&self, pen: &mut Pen, area: Area) {
        for day in self.days.clone() {
            if let Some(tint) = style::tint(self.view.ward, day) {
                pen.fill(self.day(day, area), 0.0, tint);
            }
            pen.line_left_of(self.day(day, area), HAIRLINE);
        }
    }

    fn week_lines(&self, pen: &mut Pen, area: Area) {
        for day in self.weeks().map(|(_, days)| days.start).chain([self.days.end]) {
            pen.line_left_of(self.day(day, area), RULE);
        }
    }

    fn header(&self, pen: &mut Pen, weeks: Area, mut dates: Area) {
        let (ward, small) = (self.view.ward, Type::of(6.5).muted());
        for (start, days) in self.weeks() {
            let number = ward.period.date(start + 3).iso_week_date().week();
            let [first, last] = [days.start, days.end - 1].map(|day| ward.period.date(day));
            let months = match first.month() == last.month() {
                true => first.strftime("%B").to_string(),
                false => format!("{} to {}", first.strftime("%b"), last.strftime("%b")),
            };
            let room = self.under(days, weeks).inset(2.5, 0.0);
            let wordings = [format!("Week {number} · {months}"), format!("Week {number}")];
            if let Some(text) = wordings.iter().find(|text| pen.measure(text, small) <= room.width)
            {
                pen.write(text, room, small);
            }
        }
        let weekdays = dates.take_top(9.5);
        for day in self.days.clone() {
            let face = if ward.is_weekend(day) { Type::of(6.5).bold() } else { small };
            let weekday = &ward.period.weekday(day).name()[..2];
            pen.write(weekday, self.day(day, weekdays), face.centred());
            let ring = self.day(day, dates).inset(((self.day_width - 16.0) / 2.0).max(0.6), 1.0);
            legend::date(pen, ward, day, Area { y: ring.y - 0.6, ..ring }, 8.0);
        }
        // Credited absences are in the total only where they are on the page.
        if !self.view.edition.options.reasons {
            pen.write(
                "Shift",
                Self::hours(Area { y: weekdays.y + 3.0, ..weekdays }),
                small.right(),
            );
        }
        let hours = if self.view.edition.options.reasons { "Hours" } else { "hours" };
        pen.write(hours, Self::hours(dates), small.right());
    }

    fn nurse(&self, pen: &mut Pen, nurse: usize, strip: Area) {
        let view = self.view;
        pen.write(&view.edition.names[nurse], self.name(strip), Type::of(self.size));
        let cells: Vec<Cell> = self.days.clone().map(|day| Cell { nurse, day }).collect();
        let employed = view.ward.employed(&view.ward.nurses[nurse]);
        let is_away = |cell: &Cell| view.at(*cell) == Entry::Away;
        for run in cells.chunk_by(|a, b| is_away(a) && is_away(b)) {
            let (day, entry) = (run[0].day, view.at(run[0]));
            let area = self.under(day..day + run.len() as Day, strip);
            if entry != Entry::Off {
                view.chip(pen, entry, area.inset(INSET, INSET), self.size);
            } else if !employed.contains(&day) {
                pen.line_above(Area { y: area.y + area.height / 2.0, ..area }, RULE);
            }
        }
        for cell in cells.into_iter().filter(|&cell| view.was(cell).is_some()) {
            pen.outline(self.day(cell.day, strip).inset(0.7, 0.7), CORNER, CHANGED);
        }
        let hours = view.hours(nurse, self.days.clone()).to_string();
        pen.write(&hours, Self::hours(strip), Type::of(0.85 * self.size).muted().right());
    }

    fn counts(&self, pen: &mut Pen, row: usize, strip: Area) {
        let face = Type::of(0.85 * self.size).muted();
        let ward = self.view.edition.ward;
        pen.write(
            &say::cover(ward, &ward.cover[self.cover.lines[row]]).to_string(),
            self.name(strip),
            face,
        );
        for day in self.days.clone() {
            if let Some(count) = self.cover.count(row, day) {
                pen.write(&count.have.to_string(), self.day(day, strip), face.centred());
            }
        }
    }
}
