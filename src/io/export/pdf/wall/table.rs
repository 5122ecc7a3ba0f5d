//! Draws one page's part of the wall roster.

use std::ops::Range;

use super::rows::{self, WallRow};
use crate::io::export::pdf::canvas::{Area, Canvas, TextStyle};
use crate::io::export::pdf::frame::{self, HAIRLINE, RULE};
use crate::io::export::pdf::legend;
use crate::io::export::pdf::printed::{CHANGED, CORNER, PrintedCode, PrintedRoster};
use crate::io::export::style;
use crate::report::CoverTable;
use crate::text::{DateStyle, Text, say, text};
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

pub struct WallTable<'a> {
    printed: &'a PrintedRoster<'a>,
    cover: &'a CoverTable,
    days: Range<Day>,
    left: f32,
    name_width: f32,
    day_width: f32,
    row_height: f32,
    /// The size of the type for names and codes.
    size: f32,
}

impl<'a> WallTable<'a> {
    pub fn new(
        canvas: &mut Canvas,
        printed: &'a PrintedRoster<'a>,
        cover: &'a CoverTable,
        days: Range<Day>,
        row_height: f32,
    ) -> Self {
        let body = frame::body(canvas);
        let size = (0.62 * row_height).min(9.5);
        let names = printed.edition.names.iter().map(|name| (Text::from(name), size));
        let titles =
            say::cover_rows(printed.ward, cover).into_iter().map(|title| (title, 0.85 * size));
        let widths =
            names.chain(titles).map(|(text, size)| canvas.measure(text, TextStyle::of(size)));
        let name_width = (widths.fold(0.0, f32::max) + 2.0 * PADDING).clamp(NAMES.start, NAMES.end);
        let day_width = ((body.width - name_width - HOURS) / days.len() as f32).min(WIDEST_DAY);
        Self { printed, cover, days, left: body.x, name_width, day_width, row_height, size }
    }

    /// Draws at the top of `room`, and takes that part off it.
    pub fn draw(&self, canvas: &mut Canvas, rows: &[WallRow<'_>], room: &mut Area) {
        let width = self.name_width + self.day_width * self.days.len() as f32 + HOURS;
        let whole = Area { width, ..room.take_top(HEADER + rows::height(rows) * self.row_height) };
        let mut rest = whole;
        let weeks = rest.take_top(WEEKS);
        self.columns(canvas, rest);
        self.header(canvas, weeks, rest.take_top(DATES));
        let strips: Vec<Area> =
            rows.iter().map(|row| rest.take_top(row.height() * self.row_height)).collect();
        // All lines come first, so that none runs over a chip or the frame of a change.
        for (number, (row, &strip)) in rows.iter().zip(&strips).enumerate() {
            let is_heading = row.is_heading();
            if is_heading {
                canvas.fill(strip, 0.0, style::CHROME);
            }
            canvas.line_above(strip, if is_heading || number == 0 { RULE } else { HAIRLINE });
        }
        self.week_lines(canvas, whole);
        canvas.outline(whole, 3.0, RULE);
        let heading = TextStyle::of(0.8 * self.size).bold().muted();
        for (&row, &strip) in rows.iter().zip(&strips) {
            match row {
                WallRow::Team("") => canvas.write(text!("pdf-no-team"), self.name(strip), heading),
                WallRow::Team(team) => canvas.write(team, self.name(strip), heading),
                WallRow::OnDuty => canvas.write(text!("pdf-on-duty"), self.name(strip), heading),
                WallRow::Nurse(nurse) => self.nurse(canvas, nurse, strip),
                WallRow::Cover(row) => self.counts(canvas, row, strip),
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
        let weeks = self.printed.ward.weeks(self.days.clone()).into_iter();
        weeks.map(|week| (week.start, week.start.max(self.days.start)..week.end.min(self.days.end)))
    }

    fn columns(&self, canvas: &mut Canvas, area: Area) {
        for day in self.days.clone() {
            if let Some(tint) = style::tint(self.printed.ward, day) {
                canvas.fill(self.day(day, area), 0.0, tint);
            }
            canvas.line_left_of(self.day(day, area), HAIRLINE);
        }
    }

    fn week_lines(&self, canvas: &mut Canvas, area: Area) {
        for day in self.weeks().map(|(_, days)| days.start).chain([self.days.end]) {
            canvas.line_left_of(self.day(day, area), RULE);
        }
    }

    fn header(&self, canvas: &mut Canvas, weeks: Area, mut dates: Area) {
        let ward = self.printed.ward;
        let small = TextStyle::of(6.5).muted();
        for (start, days) in self.weeks() {
            let number = ward.period.date(start + 3).iso_week_date().week();
            let [first, last] = [days.start, days.end - 1].map(|day| ward.period.date(day));
            let months = match first.month() == last.month() {
                true => Text::date(first, DateStyle::Month),
                false => {
                    let [first, last] =
                        [first, last].map(|date| Text::date(date, DateStyle::ShortMonth));
                    text!("pdf-two-months", first, last)
                }
            };
            let room = self.under(days, weeks).inset(2.5, 0.0);
            let wordings =
                [text!("pdf-week-and-months", number, months), text!("pdf-week", number)];
            if let Some(text) =
                wordings.iter().find(|&text| canvas.measure(text, small) <= room.width)
            {
                canvas.write(text, room, small);
            }
        }
        let weekdays = dates.take_top(9.5);
        for day in self.days.clone() {
            let face = if ward.is_weekend(day) { TextStyle::of(6.5).bold() } else { small };
            let weekday = say::weekday_initials(ward.period.weekday(day));
            canvas.write(weekday, self.day(day, weekdays), face.centred());
            let ring = self.day(day, dates).inset(((self.day_width - 16.0) / 2.0).max(0.6), 1.0);
            legend::date(canvas, ward, day, Area { y: ring.y - 0.6, ..ring }, 8.0);
        }
        // The total includes the hours of absences only if their reasons are shown.
        let edition = self.printed.edition;
        let title = edition.word(match edition.options.reasons {
            true => text!("pdf-total-hours"),
            false => text!("pdf-total-shift-hours"),
        });
        let (upper, lower) = title.split_once('\n').unwrap_or(("", &title));
        if !upper.is_empty() {
            canvas.write(
                upper,
                Self::hours(Area { y: weekdays.y + 3.0, ..weekdays }),
                small.right(),
            );
        }
        canvas.write(lower, Self::hours(dates), small.right());
    }

    fn nurse(&self, canvas: &mut Canvas, nurse: usize, strip: Area) {
        let printed = self.printed;
        canvas.write(&printed.edition.names[nurse], self.name(strip), TextStyle::of(self.size));
        let cells: Vec<Cell> = self.days.clone().map(|day| Cell { nurse, day }).collect();
        let employed = printed.ward.employed(&printed.ward.nurses[nurse]);
        let is_away = |cell: &Cell| printed.at(*cell) == PrintedCode::Away;
        for run in cells.chunk_by(|a, b| is_away(a) && is_away(b)) {
            let day = run[0].day;
            let entry = printed.at(run[0]);
            let area = self.under(day..day + run.len() as Day, strip);
            if entry != PrintedCode::Off {
                printed.chip(canvas, entry, area.inset(INSET, INSET), self.size);
                if printed.own_times(run[0]).is_some() {
                    PrintedRoster::mark_own_times(canvas, area.inset(INSET, INSET));
                }
            } else if !employed.contains(&day) {
                canvas.line_above(Area { y: area.y + area.height / 2.0, ..area }, RULE);
            }
        }
        for cell in cells.into_iter().filter(|&cell| printed.was(cell).is_some()) {
            canvas.outline(self.day(cell.day, strip).inset(0.7, 0.7), CORNER, CHANGED);
        }
        let hours = printed.hours(nurse, self.days.clone());
        canvas.write(hours, Self::hours(strip), TextStyle::of(0.85 * self.size).muted().right());
    }

    fn counts(&self, canvas: &mut Canvas, row: usize, strip: Area) {
        let face = TextStyle::of(0.85 * self.size).muted();
        let ward = self.printed.edition.ward;
        canvas.write(say::cover(ward, &ward.cover[self.cover.lines[row]]), self.name(strip), face);
        for day in self.days.clone() {
            if let Some(count) = self.cover.count(row, day) {
                canvas.write(count.have, self.day(day, strip), face.centred());
            }
        }
    }
}
