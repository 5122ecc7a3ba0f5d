//! What is laid over the cells: frozen days, changes, proposals and partners.

use egui::{Align2, Rangef, Rect, Stroke, StrokeKind, pos2};

use super::canvas::GridCanvas;
use super::marks;
use super::pending_swap::PendingSwap;
use crate::app::difference;
use crate::app::theme::{self, size, space};
use crate::assist::Weighed;
use crate::score::Severity;
use crate::text::say;
use crate::ward::{Cell, Code};

/// Hatches the frozen days within the range `y`, and draws the line after them.
pub fn frozen(canvas: &GridCanvas<'_>, y: Rangef) {
    let geometry = canvas.geometry;
    let frozen = canvas.scored.ward.frozen_days();
    if frozen > 0 {
        let days = Rect::from_x_y_ranges(geometry.xs(0..frozen), y);
        marks::frozen(&canvas.painter, canvas.palette, days);
        canvas.painter.vline(days.right(), y, Stroke::new(3.0, canvas.palette.accent));
    }
}

pub fn paint(canvas: &GridCanvas<'_>, pending: Option<&PendingSwap>) {
    let geometry = canvas.geometry;
    let canvas = &canvas.within(geometry.body.x_range(), geometry.body.y_range());
    (1..).zip(canvas.overlay.partners).for_each(|(rank, weighed)| partner(canvas, rank, weighed));
    let mut cells: Vec<Cell> =
        canvas.overlay.conflict.iter().flat_map(|member| &member.cells).copied().collect();
    cells.sort_unstable();
    cells.dedup();
    for run in cells.chunk_by(|a, b| a.is_eve_of(*b)) {
        let rect = geometry.cell_rect(run[0]).union(geometry.cell_rect(run[run.len() - 1]));
        marks::spotlight(&canvas.painter, canvas.palette, rect, Severity::Must);
    }
    let aimed = pending.and_then(PendingSwap::weighed).map_or(&[][..], |weighed| &weighed.codes);
    let codes = if canvas.overlay.proposal.is_empty() { aimed } else { canvas.overlay.proposal };
    codes.iter().for_each(|&(cell, code)| proposed(canvas, cell, code));
    for rect in pending
        .filter(|_| canvas.overlay.proposal.is_empty())
        .into_iter()
        .flat_map(|pending| pending.rects(geometry))
    {
        canvas.painter.rect_stroke(
            rect,
            3,
            Stroke::new(2.0, canvas.palette.text),
            StrokeKind::Middle,
        );
    }
}

fn proposed(canvas: &GridCanvas<'_>, cell: Cell, code: Code) {
    let GridCanvas { painter, palette, scored, .. } = canvas;
    let code = scored.ward.as_written(code);
    let rect = canvas.geometry.cell_rect(cell);
    painter.rect_stroke(
        rect,
        3,
        Stroke::new(4.0, palette.accent.gamma_multiply(0.35)),
        StrokeKind::Outside,
    );
    painter.rect(
        rect,
        3,
        palette.shift(&scored.ward, code),
        (2.0, palette.accent),
        StrokeKind::Inside,
    );
    let text = say::code_briefly(&scored.ward, code);
    painter.text(
        rect.center(),
        Align2::CENTER_CENTER,
        text,
        theme::bold(size::GRID),
        palette.on(code).text,
    );
}

/// A tag with the partner's rank, or a stroke through the partner's days if the swap breaks a Must.
fn partner(canvas: &GridCanvas<'_>, rank: usize, weighed: &Weighed) {
    let GridCanvas { painter, palette, geometry, .. } = canvas;
    let cells = weighed.swap.pairs().into_iter().map(|[_, other]| geometry.cell_rect(other));
    let rect = cells.fold(Rect::NOTHING, Rect::union);
    if weighed.difference.breaks_a_must() {
        painter.rect_filled(rect.shrink(1.0), 0, palette.surface.gamma_multiply(0.5));
        painter.line_segment(
            [rect.shrink(3.0).left_bottom(), rect.shrink(3.0).right_top()],
            (1.5, palette.must),
        );
        return;
    }
    let (_, colour) = difference::sign(palette, &weighed.difference);
    let is_last = rect.right() + space::L > geometry.body.right();
    let centre = pos2(
        if is_last { rect.left() - space::S } else { rect.right() + space::S },
        rect.center().y,
    );
    painter.rect_stroke(rect, 3, (2.0, colour), StrokeKind::Inside);
    painter.circle(centre, space::M, colour, (1.0, palette.surface));
    painter.text(
        centre,
        Align2::CENTER_CENTER,
        rank,
        theme::bold(size::SMALL - 1.0),
        palette.surface,
    );
}
