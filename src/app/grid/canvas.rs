//! What the painters of the grid's parts share.

use egui::{Align2, Color32, Painter, Pos2, Rangef, Rect, Stroke};

use super::geometry::Geometry;
use crate::app::theme::{self, Palette, size};
use crate::assist::{Finding, Weighed};
use crate::document::{ScoredWard, Selection};
use crate::score::Violation;
use crate::ward::{Cell, Code, Day, Roster};

/// What the other views want the grid to show.
#[derive(Clone, Copy, Default)]
pub struct Overlay<'a> {
    /// The problem that the pointer is on in the list.
    pub problem: Option<usize>,
    /// Cells that differ from this roster are marked as changed.
    pub earlier: Option<&'a Roster>,
    /// New codes that a panel offers.
    pub proposal: &'a [(Cell, Code)],
    /// Possible swaps, the best first.
    pub partners: &'a [Weighed],
    /// The demands that cannot all be met.
    pub conflict: &'a [Finding],
}

impl Overlay<'_> {
    /// What a cell held, if it has changed.
    pub fn was(&self, ScoredWard { ward, roster, .. }: &ScoredWard, cell: Cell) -> Option<Code> {
        self.earlier
            .filter(|_| cell.day >= 0)
            .map(|earlier| ward.as_written(earlier[cell]))
            .filter(|&was| was != ward.as_written(roster[cell]))
    }
}

#[derive(Clone)]
pub struct GridCanvas<'a> {
    pub painter: Painter,
    pub palette: &'static Palette,
    pub scored: &'a ScoredWard,
    pub geometry: &'a Geometry,
    pub selection: &'a Selection,
    /// The problem that is highlighted.
    pub focus: Option<&'a Violation>,
    pub overlay: Overlay<'a>,
}

impl GridCanvas<'_> {
    pub fn within(&self, x: Rangef, y: Rangef) -> Self {
        Self { painter: self.painter.with_clip_rect(Rect::from_x_y_ranges(x, y)), ..self.clone() }
    }

    pub fn fill(&self, x: Rangef, y: Rangef, colour: Color32) {
        self.painter.rect_filled(Rect::from_x_y_ranges(x, y), 0, colour);
    }

    pub fn text(
        &self,
        position: Pos2,
        align: Align2,
        text: impl ToString,
        colour: Color32,
    ) -> Rect {
        self.painter.text(position, align, text, theme::regular(size::GRID), colour)
    }

    pub fn small(
        &self,
        position: Pos2,
        align: Align2,
        text: impl ToString,
        colour: Color32,
    ) -> Rect {
        self.painter.text(position, align, text, theme::regular(size::SMALL), colour)
    }

    pub fn rule(&self, is_strong: bool) -> Stroke {
        Stroke::new(1.0, if is_strong { self.palette.strong_line } else { self.palette.line })
    }

    /// Tints history, holidays and weekends, and draws the lines between days and weeks.
    pub fn columns(&self, y: Rangef) {
        let ward = &self.scored.ward;
        for day in self.geometry.visible_days() {
            self.day_tint(day)
                .into_iter()
                .for_each(|tint| self.fill(self.geometry.x(day), y, tint));
        }
        for day in self.geometry.visible_days() {
            let starts_week = ward.period.weekday(day) == ward.calendar.week_starts;
            self.painter.vline(self.geometry.x(day).min, y, self.rule(starts_week || day == 0));
        }
    }

    /// Draws the lines between nurses, and stronger ones between teams.
    pub fn rows(&self, x: Rangef) {
        let nurses = &self.scored.ward.nurses;
        for nurse in self.geometry.visible_nurses().filter(|&nurse| nurse > 0) {
            let starts_team = nurses[nurse].team != nurses[nurse - 1].team;
            self.painter.hline(x, self.geometry.y(nurse).min, self.rule(starts_team));
        }
    }

    /// Tints the rows that have a selected cell.
    pub fn selected_rows(&self, x: Rangef) {
        for &range in self.selection.ranges() {
            self.fill(x, self.geometry.range_rect(range).y_range(), self.palette.accent_tint);
        }
    }

    fn day_tint(&self, day: Day) -> Option<Color32> {
        let ward = &self.scored.ward;
        if day < 0 {
            Some(self.palette.outside)
        } else if ward.holiday(day).is_some() {
            Some(self.palette.holiday)
        } else {
            ward.is_weekend(day).then_some(self.palette.weekend)
        }
    }
}
