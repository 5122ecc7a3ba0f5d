//! The key to a page: its codes, marks, holidays and notes, set in lines like words.

use std::ops::Range;

use super::frame::RULE;
use super::pen::{Area, Pen, Type};
use super::view::{CHANGED, CORNER, Entry, View};
use crate::io::export::style;
use crate::ward::{Day, Ward};

const LINE_HEIGHT: f32 = 14.0;
const SIGN: f32 = 21.0;
const SPACE: f32 = 4.0;
const GAP: f32 = 13.0;
const NAME: Type = Type::of(7.5);
const DETAIL: Type = NAME.muted();

#[derive(Clone, Copy)]
enum Sign {
    Entry(Entry),
    Changed,
    NotOnStaff,
    Holiday(Day),
    Note(Day),
}

pub struct Key {
    sign: Sign,
    name: String,
    detail: String,
}

pub struct Legend {
    /// Each key with its width.
    pub lines: Vec<Vec<(Key, f32)>>,
}

impl Key {
    pub fn entry(view: &View<'_>, entry: Entry, detail: String) -> Self {
        let name = if entry == Entry::Away { "Not on the ward" } else { view.name(entry) };
        Self { sign: Sign::Entry(entry), name: name.to_owned(), detail }
    }

    pub fn changed(view: &View<'_>) -> Self {
        Self { sign: Sign::Changed, name: view.edition.change_heading(), detail: String::new() }
    }

    pub fn not_on_staff() -> Self {
        Self { sign: Sign::NotOnStaff, name: "Not on the staff".to_owned(), detail: String::new() }
    }

    /// The holidays, and the notes on whole days if she has let them out.
    pub fn of_days(view: &View<'_>, days: Range<Day>) -> Vec<Self> {
        let ward = view.ward;
        let key = |sign: Sign, name: &str| Self { sign, name: name.into(), detail: String::new() };
        let holidays = days.clone().filter_map(|day| {
            let name = &ward.holiday(day)?.name;
            Some(key(Sign::Holiday(day), if name.is_empty() { "Holiday" } else { name }))
        });
        let notes = (days.clone().filter(|_| view.edition.options.reasons))
            .filter_map(|day| Some(key(Sign::Note(day), ward.note(None, day)?)));
        holidays.chain(notes).collect()
    }

    fn draw(&self, pen: &mut Pen, view: &View<'_>, mut area: Area) {
        let sign = area.take_left(SIGN).inset(0.0, 1.5);
        match self.sign {
            Sign::Entry(entry) => view.chip(pen, entry, sign, 7.5),
            Sign::Changed => pen.outline(sign.inset(0.7, 0.7), CORNER, CHANGED),
            Sign::NotOnStaff => {
                pen.line_above(Area { y: sign.y + sign.height / 2.0, ..sign }, RULE)
            }
            Sign::Holiday(day) => {
                pen.fill(sign.inset(3.0, 0.0), sign.height, style::HOLIDAY);
                date(pen, view.ward, day, sign.inset(3.0, 0.0), 7.0);
            }
            Sign::Note(day) => {
                let date = view.ward.period.date(day).strftime("%-d %b").to_string();
                pen.write(&date, sign, Type::of(6.5).bold().right());
            }
        }
        area.take_left(SPACE);
        if !self.detail.is_empty() {
            let detail = area.take_right(pen.measure(&self.detail, DETAIL) + SPACE);
            pen.write(&self.detail, detail, DETAIL.right());
        }
        pen.write(&self.name, area, NAME);
    }
}

impl Legend {
    pub fn new(pen: &mut Pen, keys: Vec<Key>, width: f32) -> Self {
        let (mut lines, mut room) = (Vec::<Vec<_>>::new(), 0.0);
        for key in keys {
            let detail = pen.measure(&key.detail, DETAIL);
            let detail = if key.detail.is_empty() { 0.0 } else { SPACE + detail };
            let needed = (SIGN + SPACE + pen.measure(&key.name, NAME) + detail).min(width);
            match lines.last_mut().filter(|_| needed <= room) {
                Some(line) => line.push((key, needed)),
                None => {
                    lines.push(vec![(key, needed)]);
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

    pub fn draw(&self, pen: &mut Pen, view: &View<'_>, mut area: Area) {
        for line in &self.lines {
            let mut strip = area.take_top(LINE_HEIGHT);
            for (key, width) in line {
                key.draw(pen, view, strip.take_left(*width));
                strip.take_left(GAP);
            }
        }
    }
}

/// The day of the month, in a ring if it is a holiday.
pub fn date(pen: &mut Pen, ward: &Ward, day: Day, area: Area, size: f32) {
    if ward.holiday(day).is_some() {
        pen.outline(area, area.height, (0.6, style::INK));
    }
    pen.write(&ward.period.date(day).day().to_string(), area, Type::of(size).bold().centred());
}
