//! The marks on cells. Each has its own shape and corner, so that none relies on colour.

use egui::{Align2, Color32, Painter, Rect, Shape, Stroke, StrokeKind, vec2};

use crate::app::theme::{Icon, Palette};
use crate::app::widgets::paint_icon;
use crate::document::RequestStatus;
use crate::score::Severity;

const MARK: f32 = 8.0;
const CORNER: u8 = 3;

/// The coloured background of a shift.
pub fn chip(painter: &Painter, cell: Rect, fill: Color32) {
    painter.rect_filled(cell.shrink(1.5), CORNER, fill);
}

pub fn pin(painter: &Painter, palette: &Palette, cell: Rect) {
    paint_icon(painter, corner(cell, Align2::LEFT_TOP), Icon::PIN.filled(), MARK, palette.text);
}

pub fn request(painter: &Painter, palette: &Palette, cell: Rect, status: RequestStatus) {
    let centre = corner(cell, Align2::RIGHT_BOTTOM);
    let (icon, size, colour) = match status {
        RequestStatus::Open => (Icon::REQUEST, MARK, palette.wish),
        RequestStatus::Granted => (Icon::REQUEST.filled(), MARK, palette.good),
        RequestStatus::Refused => (Icon::REFUSED, MARK + 4.0, palette.must),
    };
    if status == RequestStatus::Refused {
        painter.circle_filled(centre, size / 2.0, palette.surface);
    }
    paint_icon(painter, centre, icon, size, colour);
}

pub fn own_hours(painter: &Painter, palette: &Palette, cell: Rect) {
    paint_icon(
        painter,
        corner(cell, Align2::LEFT_BOTTOM),
        Icon::CLOCK.filled(),
        MARK + 1.0,
        palette.text,
    );
}

/// The end of the night before, reaching into a day that is no day off.
pub fn morning_after(painter: &Painter, cell: Rect, night: Color32) {
    let cell = cell.shrink(1.5);
    painter.rect_filled(cell.with_max_x(cell.left() + cell.width() / 3.0), CORNER, night);
}

/// The folded corner that spreadsheets use.
pub fn note(painter: &Painter, palette: &Palette, cell: Rect) {
    let tip = cell.right_top() + vec2(-1.0, 1.0);
    let corners = vec![tip, tip + vec2(0.0, 7.0), tip - vec2(7.0, 0.0)];
    painter.add(Shape::convex_polygon(corners, palette.accent, Stroke::NONE));
}

pub fn changed(painter: &Painter, palette: &Palette, cell: Rect) {
    let cell = cell.shrink(1.5);
    painter.rect_filled(cell.with_min_y(cell.bottom() - 3.0), 1, palette.accent);
}

/// The line under a date whose cover has a problem.
pub fn day_problem(painter: &Painter, palette: &Palette, date: Rect, severity: Severity) {
    let strip = date.shrink2(vec2(1.0, 0.0)).with_min_y(date.bottom() - 3.0);
    painter.rect_filled(strip, 0, palette.severity(severity));
}

/// Dims and hatches the frozen days.
pub fn frozen(painter: &Painter, palette: &Palette, days: Rect) {
    const PITCH: f32 = 9.0;
    let painter = painter.with_clip_rect(days);
    let seen = painter.clip_rect();
    painter.rect_filled(days, 0, palette.outside.gamma_multiply(0.42));
    let stroke = Stroke::new(1.0, palette.muted.gamma_multiply(0.16));
    let first = seen.left() - (seen.left() - days.left() + days.top()).rem_euclid(PITCH);
    for line in 0..=((seen.width() + seen.height()) / PITCH) as usize + 1 {
        let top = egui::pos2(first + line as f32 * PITCH, seen.top());
        painter.line_segment([top, top + vec2(-seen.height(), seen.height())], stroke);
    }
}

/// Solid for a Must, dashed for a serious problem, dotted for a wish.
pub fn problem(painter: &Painter, palette: &Palette, cells: Rect, severity: Severity) {
    let rect = cells.shrink(1.0);
    let colour = palette.severity(severity);
    let (width, dash, gap) = match severity {
        Severity::Must => {
            painter.rect_stroke(cells, CORNER, Stroke::new(2.0, colour), StrokeKind::Inside);
            return;
        }
        Severity::Serious => (2.0, 6.0, 3.0),
        Severity::Wish => (1.5, 2.0, 2.0),
    };
    let rect = rect.intersect(painter.clip_rect().expand(2.0 * width));
    let round = [
        rect.left_top(),
        rect.right_top(),
        rect.right_bottom(),
        rect.left_bottom(),
        rect.left_top(),
    ];
    painter.extend(Shape::dashed_line(&round, Stroke::new(width, colour), dash, gap));
}

/// The halo around the highlighted problem.
pub fn spotlight(painter: &Painter, palette: &Palette, cells: Rect, severity: Severity) {
    let colour = palette.severity(severity);
    painter.rect_stroke(
        cells,
        CORNER,
        Stroke::new(4.0, colour.gamma_multiply(0.35)),
        StrokeKind::Outside,
    );
    painter.rect_stroke(cells, CORNER, Stroke::new(2.0, colour), StrokeKind::Inside);
}

fn corner(cell: Rect, corner: Align2) -> egui::Pos2 {
    corner.pos_in_rect(&cell.shrink(MARK / 2.0 + 0.5))
}
