//! A page's legend: its codes, marks, holidays and notes. The items flow into lines as words do.

use std::ops::Range;

use super::canvas::{Area, Canvas, TextStyle};
use super::frame::RULE;
use super::printed::{CHANGED, CORNER, PrintedCode, PrintedRoster};
use crate::io::export::edition::holiday_name;
use crate::io::export::style;
use crate::text::{DateStyle, Text, say, text};
use crate::ward::{Cell, Day, Ward};

const LINE_HEIGHT: f32 = 14.0;
const SIGN: f32 = 21.0;
const SPACE: f32 = 4.0;
const GAP: f32 = 13.0;
const NAME: TextStyle = TextStyle::of(7.5);
const DETAIL: TextStyle = NAME.muted();

#[derive(Clone, Copy)]
enum Sign {
    Entry(PrintedCode),
    Changed,
    NotOnStaff,
    Holiday(Day),
    Note(Day),
    OwnTimes,
}

pub struct LegendItem {
    sign: Sign,
    name: Text,
    detail: Option<Text>,
}

pub struct PageLegend {
    /// The items of each line, with their widths.
    pub lines: Vec<Vec<(LegendItem, f32)>>,
}

impl LegendItem {
    pub fn entry(printed: &PrintedRoster<'_>, entry: PrintedCode, detail: Option<Text>) -> Self {
        let name =
            if entry == PrintedCode::Away { text!("pdf-legend-away") } else { printed.name(entry) };
        Self { sign: Sign::Entry(entry), name, detail }
    }

    pub fn changed(printed: &PrintedRoster<'_>) -> Self {
        Self { sign: Sign::Changed, name: printed.edition.change_heading(), detail: None }
    }

    pub fn not_on_staff() -> Self {
        Self { sign: Sign::NotOnStaff, name: text!("pdf-legend-not-on-staff"), detail: None }
    }

    /// The holidays, and the notes on whole days if reasons are shown.
    pub fn of_days(printed: &PrintedRoster<'_>, days: Range<Day>) -> Vec<Self> {
        let ward = printed.ward;
        let item = |sign: Sign, name: Text| Self { sign, name, detail: None };
        let holidays = days.clone().filter_map(|day| {
            let name = &ward.holiday(day)?.name;
            Some(item(Sign::Holiday(day), holiday_name(name)))
        });
        let notes = (days.clone().filter(|_| printed.edition.options.reasons))
            .filter_map(|day| Some(item(Sign::Note(day), ward.note(None, day)?.into())));
        holidays.chain(notes).collect()
    }

    /// Each cell that has times of its own.
    pub fn of_own_times(printed: &PrintedRoster<'_>, days: &Range<Day>) -> Vec<Self> {
        let item = |cell: Cell| {
            let detail = Some(printed.own_times(cell)?);
            let (who, when) =
                (&printed.edition.names[cell.nurse], say::day_briefly(printed.ward, cell.day));
            Some(Self { sign: Sign::OwnTimes, name: text!("cells-who-when", who, when), detail })
        };
        printed
            .edition
            .roster
            .cells()
            .filter(|cell| days.contains(&cell.day))
            .filter_map(item)
            .collect()
    }

    fn draw(&self, canvas: &mut Canvas, printed: &PrintedRoster<'_>, mut area: Area) {
        let sign = area.take_left(SIGN).inset(0.0, 1.5);
        match self.sign {
            Sign::Entry(entry) => printed.chip(canvas, entry, sign, 7.5),
            Sign::Changed => canvas.outline(sign.inset(0.7, 0.7), CORNER, CHANGED),
            Sign::OwnTimes => {
                canvas.outline(sign, CORNER, (0.5, style::LINE));
                PrintedRoster::mark_own_times(canvas, sign);
            }
            Sign::NotOnStaff => {
                canvas.line_above(Area { y: sign.y + sign.height / 2.0, ..sign }, RULE)
            }
            Sign::Holiday(day) => {
                canvas.fill(sign.inset(3.0, 0.0), sign.height, style::HOLIDAY);
                date(canvas, printed.ward, day, sign.inset(3.0, 0.0), 7.0);
            }
            Sign::Note(day) => {
                let date = Text::date(printed.ward.period.date(day), DateStyle::ShortDayMonth);
                canvas.write(date, sign, TextStyle::of(6.5).bold().right());
            }
        }
        area.take_left(SPACE);
        if let Some(detail) = &self.detail {
            let room = area.take_right(canvas.measure(detail, DETAIL) + SPACE);
            canvas.write(detail, room, DETAIL.right());
        }
        canvas.write(&self.name, area, NAME);
    }
}

impl PageLegend {
    pub fn new(canvas: &mut Canvas, legend_items: Vec<LegendItem>, width: f32) -> Self {
        let mut lines: Vec<Vec<_>> = Vec::new();
        let mut room = 0.0;
        for item in legend_items {
            let detail =
                item.detail.as_ref().map_or(0.0, |detail| SPACE + canvas.measure(detail, DETAIL));
            let needed = (SIGN + SPACE + canvas.measure(&item.name, NAME) + detail).min(width);
            match lines.last_mut().filter(|_| needed <= room) {
                Some(line) => line.push((item, needed)),
                None => {
                    lines.push(vec![(item, needed)]);
                    room = width;
                }
            }
            room -= needed + GAP;
        }
        Self { lines }
    }

    pub fn height(&self) -> f32 {
        self.lines.len() as f32 * LINE_HEIGHT
    }

    /// Takes off the first lines, as many as fit.
    pub fn take(&mut self, height: f32) -> Self {
        let lines = ((height / LINE_HEIGHT) as usize).min(self.lines.len());
        Self { lines: self.lines.drain(..lines).collect() }
    }

    pub fn draw(&self, canvas: &mut Canvas, printed: &PrintedRoster<'_>, mut area: Area) {
        for line in &self.lines {
            let mut strip = area.take_top(LINE_HEIGHT);
            for (item, width) in line {
                item.draw(canvas, printed, strip.take_left(*width));
                strip.take_left(GAP);
            }
        }
    }
}

/// The day of the month, in a ring if it is a holiday.
pub fn date(canvas: &mut Canvas, ward: &Ward, day: Day, area: Area, size: f32) {
    if ward.holiday(day).is_some() {
        canvas.outline(area, area.height, (0.6, style::INK));
    }
    canvas.write(ward.period.date(day).day(), area, TextStyle::of(size).bold().centred());
}
