//! Where each part of the grid lies on the screen.

use std::ops::Range;

use egui::{Color32, Pos2, Rangef, Rect, Ui, Vec2, pos2, vec2};

use crate::app::theme::{self, SCROLL_BAR, size, space};
use crate::document::{Block, Sheet};
use crate::report::TotalColumn;
use crate::text::say;
use crate::ward::{Cell, Day};

pub const HEADER_HEIGHT: f32 = 52.0;
/// The top of the header, where weeks are named and the benchmark day is set.
pub const WEEK_HEIGHT: f32 = 19.0;
pub const COVER_HEIGHT: f32 = 19.0;
/// Cells stretch between these sizes to fill the window.
const SMALLEST_CELL: Vec2 = vec2(26.0, 19.0);
const LARGEST_CELL: Vec2 = vec2(52.0, 30.0);
const HISTORY_SHOWN: usize = 3;
/// The share of the height beyond which the rows of cover scroll.
const COVER_SHARE: f32 = 0.28;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// Perhaps in history.
    Cell(Cell),
    Name(usize),
    Totals(usize),
    Date(Day),
    /// Above a date of the period, where a click makes it the benchmark day.
    AboveDate(Day),
    /// A row of the cover table, on a day.
    Cover(usize, Day),
    Corner,
}

pub struct Geometry {
    pub cell: Vec2,
    /// The days that have a column, history included.
    pub days: Range<Day>,
    pub nurses: usize,
    pub columns: Vec<TotalColumn>,
    /// Where cells show.
    pub body: Rect,
    pub header: Rangef,
    pub names: Rangef,
    pub totals: Rangef,
    /// Everything above the cover, with the scroll bars.
    pub scrolled: Rect,
    pub cover: Rect,
    pub content: Vec2,
    pub offset: Vec2,
    pub can_freeze: bool,
}

impl Geometry {
    pub fn new(ui: &Ui, sheet: &Sheet, offset: Vec2) -> Self {
        let (room, ward) = (ui.available_rect_before_wrap(), &sheet.ward);
        let history = sheet.model.past.iter().map(Vec::len).max().unwrap_or(0).min(HISTORY_SHOWN);
        let (days, nurses) = (-(history as Day)..sheet.model.days, ward.nurses.len());

        let titles: Vec<String> =
            say::cover_rows(ward, &sheet.cover).iter().map(ToString::to_string).collect();
        let names = ward.nurses.iter().map(|nurse| &nurse.name).chain(&titles);
        let names = (widest(ui, names) + space::XL + space::S)
            .clamp(96.0, (room.width() / 4.0).clamp(96.0, 190.0));
        let columns = TotalColumn::fitting(ward, room.width() / 4.0);
        let totals: f32 = columns.iter().map(|column| column.width()).sum();
        let cover_rows = (room.height() * COVER_SHARE / COVER_HEIGHT).floor();
        let cover = cover_rows.min(sheet.cover.lines.len() as f32) * COVER_HEIGHT;

        let count = vec2(days.len() as f32, nurses as f32);
        let code = widest(ui, ward.shifts.iter().map(|shift| &shift.code)) + space::M;
        let smallest = vec2(code.ceil().clamp(SMALLEST_CELL.x, LARGEST_CELL.x), SMALLEST_CELL.y);
        let mut free =
            room.size() - vec2(names.round() + totals + SCROLL_BAR, HEADER_HEIGHT + cover);
        let gutter = if smallest.x * count.x > free.x { SCROLL_BAR } else { 0.0 };
        free = (free - vec2(0.0, gutter)).max(SMALLEST_CELL);
        let cell = (free / count).floor().clamp(smallest, LARGEST_CELL);

        let corner = room.min + vec2(names.round(), HEADER_HEIGHT);
        let body = Rect::from_min_size(corner, free.min(cell * count));
        let scrolled = Rect::from_min_max(room.min, pos2(room.right(), body.bottom() + gutter));
        let hidden = cell * count - body.size();
        Self {
            cell,
            days,
            nurses,
            columns,
            body,
            header: Rangef::new(room.top(), body.top()),
            names: Rangef::new(room.left(), body.left()),
            totals: Rangef::new(body.right(), body.right() + totals),
            scrolled,
            cover: Rect::from_min_size(scrolled.left_bottom(), vec2(room.width(), cover)),
            content: scrolled.size() + hidden,
            offset: offset.clamp(Vec2::ZERO, hidden),
            can_freeze: sheet.has_roster(),
        }
    }

    pub fn x(&self, day: Day) -> Rangef {
        let left = self.body.left() + (day - self.days.start) as f32 * self.cell.x - self.offset.x;
        Rangef::new(left, left + self.cell.x)
    }

    pub fn xs(&self, days: Range<Day>) -> Rangef {
        Rangef::new(self.x(days.start).min, self.x(days.end).min)
    }

    pub fn y(&self, nurse: usize) -> Rangef {
        let top = self.body.top() + nurse as f32 * self.cell.y - self.offset.y;
        Rangef::new(top, top + self.cell.y)
    }

    /// From the names to the totals.
    pub fn across(&self) -> Rangef {
        Rangef::new(self.names.min, self.totals.max)
    }

    pub fn cell_rect(&self, cell: Cell) -> Rect {
        Rect::from_x_y_ranges(self.x(cell.day), self.y(cell.nurse))
    }

    pub fn block_rect(&self, block: Block) -> Rect {
        self.cell_rect(block.anchor).union(self.cell_rect(block.reach))
    }

    /// The rows of cover scroll by themselves, so for one of those it gives the whole day.
    pub fn rect(&self, place: Place) -> Rect {
        let (x, y) = match place {
            Place::Cell(cell) => return self.cell_rect(cell),
            Place::Name(nurse) => (self.names, self.y(nurse)),
            Place::Totals(nurse) => (self.totals, self.y(nurse)),
            Place::Date(day) => {
                (self.x(day), Rangef::new(self.header.min + WEEK_HEIGHT, self.header.max))
            }
            Place::AboveDate(day) => {
                (self.x(day), Rangef::new(self.header.min, self.header.min + WEEK_HEIGHT))
            }
            Place::Cover(_, day) => (self.x(day), self.cover.y_range()),
            Place::Corner => (self.names, self.header),
        };
        Rect::from_x_y_ranges(x, y)
    }

    pub fn visible_days(&self) -> Range<Day> {
        self.nearest(self.body.min).day..self.nearest(self.body.max - Vec2::splat(0.5)).day + 1
    }

    pub fn visible_nurses(&self) -> Range<usize> {
        self.nearest(self.body.min).nurse..self.nearest(self.body.max - Vec2::splat(0.5)).nurse + 1
    }

    /// The cell nearest to a point, whether or not it is in view.
    pub fn nearest(&self, position: Pos2) -> Cell {
        let at = ((position - self.body.min + self.offset) / self.cell).floor();
        Cell {
            nurse: (at.y as usize).min(self.nurses - 1),
            day: (at.x as Day + self.days.start).clamp(self.days.start, self.days.end - 1),
        }
    }

    pub fn place_at(&self, position: Pos2) -> Option<Place> {
        let cell = self.nearest(position);
        let in_columns = self.body.x_range().contains(position.x);
        let in_names = self.names.contains(position.x);
        if self.body.y_range().contains(position.y) {
            let totals = self.totals.contains(position.x).then_some(Place::Totals(cell.nurse));
            let name = in_names.then_some(Place::Name(cell.nurse));
            in_columns.then_some(Place::Cell(cell)).or(name).or(totals)
        } else if self.header.contains(position.y) {
            let is_above =
                self.can_freeze && cell.day >= 0 && position.y < self.header.min + WEEK_HEIGHT;
            let date = if is_above { Place::AboveDate(cell.day) } else { Place::Date(cell.day) };
            in_columns.then_some(date).or(in_names.then_some(Place::Corner))
        } else {
            None
        }
    }

    /// Scrolls just far enough to show a cell.
    pub fn reveal(&mut self, place: Place) {
        let Place::Cell(cell) = place else { return };
        // The first day of the period brings the history before it along.
        let day = if cell.day <= 0 { self.days.start } else { cell.day };
        let rect = self.cell_rect(Cell { day, ..cell });
        let past_end = (rect.max - self.body.max).max(Vec2::ZERO);
        self.offset += past_end.min(rect.min - self.body.min);
    }
}

/// Measures only the longest few, so that it is cheap enough for every frame.
fn widest<'a>(ui: &Ui, texts: impl Iterator<Item = &'a String> + Clone) -> f32 {
    let longest = texts.clone().map(String::len).max().unwrap_or(0);
    let width = |text: &String| {
        ui.painter()
            .layout_no_wrap(text.clone(), theme::regular(size::GRID), Color32::PLACEHOLDER)
            .size()
            .x
    };
    texts.filter(|text| text.len() + 2 >= longest).take(40).map(width).fold(0.0, f32::max)
}
