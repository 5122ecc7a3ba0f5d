//! Paints the cells, with their problems and the selection.

use std::sync::Arc;

use egui::{Align2, Color32, Galley, Rect, Stroke, StrokeKind, Vec2, vec2};

use super::canvas::GridCanvas;
use super::marks;
use crate::app::theme::{self, size};
use crate::app::widgets;
use crate::document::{CellMarks, RequestStatus};
use crate::model::Origin;
use crate::score::{Severity, Violation};
use crate::text::text;
use crate::ward::{Cell, Code, Codes, Wish};

/// The opacity of shifts in the history.
const FADED: f32 = 0.65;

/// `typed` is the start of a code that is being typed in the cursor's cell.
pub fn paint(canvas: &GridCanvas<'_>, typed: Option<&str>) {
    let geometry = canvas.geometry;
    let canvas = &canvas.within(geometry.body.x_range(), geometry.body.y_range());
    canvas.columns(geometry.body.y_range());
    canvas.rows(geometry.body.x_range());
    let looks = looks(canvas);
    for nurse in geometry.visible_nurses() {
        row(canvas, &looks, nurse);
    }
    super::overlay::frozen(canvas, geometry.body.y_range());
    for nurse in geometry.visible_nurses() {
        for (_, violation) in canvas.scored.problems.outlined(nurse).rev() {
            // A refused request has its own mark, and gets no outline unless it is serious.
            if !matches!(
                (violation.origin, violation.severity()),
                (Origin::Request(_), Severity::Wish)
            ) {
                let outline = |rect| {
                    marks::problem(&canvas.painter, canvas.palette, rect, violation.severity())
                };
                runs(canvas, violation, |cell| cell.nurse == nurse).for_each(outline);
            }
        }
    }
    selection(canvas, typed);
    if let Some(violation) = canvas.focus {
        let light =
            |rect| marks::spotlight(&canvas.painter, canvas.palette, rect, violation.severity());
        runs(canvas, violation, |_| true).for_each(light);
    }
}

/// Each code's fill and lettering, worked out once for all its cells.
fn looks(canvas: &GridCanvas<'_>) -> Vec<(Color32, Arc<Galley>)> {
    let ward = &canvas.scored.ward;
    let look = |code: Code| {
        let (text, font) = match code {
            _ if ward.shift(code).is_none() => (text!("off"), theme::regular(size::SMALL)),
            _ => (ward.code_text(code).into(), theme::bold(size::GRID)),
        };
        let lettering = widgets::one_line(&canvas.painter, text, font, canvas.geometry.cell.x);
        (canvas.palette.shift(ward, code), lettering)
    };
    ward.all_codes().iter().map(look).collect()
}

fn row(canvas: &GridCanvas<'_>, looks: &[(Color32, Arc<Galley>)], nurse: usize) {
    let GridCanvas { painter, palette, scored, geometry, .. } = canvas;
    let employed = scored.ward.employed(&scored.ward.nurses[nurse]);
    let morning = scored.ward.morning_after();
    for cell in geometry.visible_days().map(|day| Cell { nurse, day }) {
        let Some(code) = scored.model.code_at(&scored.roster, cell) else { continue };
        let rect = geometry.cell_rect(cell);
        let mark = scored.marks.at(cell);
        let (fill, lettering) = &looks[code.index()];
        let write = |colour: Color32| {
            // A long code is shifted, so that it does not touch the pin.
            let is_crowded = mark.pinned && lettering.size().x > rect.width() / 2.0;
            let centre = rect.center() + if is_crowded { vec2(1.5, 1.0) } else { Vec2::ZERO };
            painter.galley(centre - lettering.size() / 2.0, Arc::clone(lettering), colour);
        };
        if cell.day >= 0 && !employed.contains(&cell.day) {
            painter.rect_filled(rect, 0, palette.outside);
        }
        if Some(code) == morning {
            let night = scored.model.code_at(&scored.roster, Cell { nurse, day: cell.day - 1 });
            marks::morning_after(painter, rect, looks[night.unwrap_or_default().index()].0);
        } else if code != Code::OFF {
            let strength = if cell.day < 0 { FADED } else { 1.0 };
            marks::chip(painter, rect, fill.gamma_multiply(strength));
            write(palette.on(code).text);
        } else if mark.pinned {
            write(palette.muted);
        } else if let Some((request, RequestStatus::Open)) = mark.request {
            wish(canvas, rect, &scored.ward.requests[request].wish);
        } else if cell.day < 0 || (scored.has_roster() && employed.contains(&cell.day)) {
            painter.circle_filled(rect.center(), 1.2, palette.strong_line);
        }
        let code = scored.ward.as_written(code);
        if canvas.overlay.was(scored, cell).is_some() {
            marks::changed(painter, palette.on(code), rect);
        }
        corners(painter, palette.on(code), rect, mark);
    }
}

fn corners(painter: &egui::Painter, palette: &theme::Palette, rect: Rect, mark: CellMarks) {
    if mark.pinned {
        marks::pin(painter, palette, rect);
    }
    if mark.has_own_hours {
        marks::own_hours(painter, palette, rect);
    }
    if mark.noted {
        marks::note(painter, palette, rect);
    }
    if let Some((_, status)) = mark.request {
        marks::request(painter, palette, rect, status);
    }
}

/// What was asked for, in a cell that is still empty.
fn wish(canvas: &GridCanvas<'_>, rect: Rect, wish: &Wish) {
    let ward = &canvas.scored.ward;
    let (Wish::For(codes) | Wish::Against(codes)) = wish;
    let granted = wish.granted_by(ward);
    let text = match (codes.resolve(ward).single(), wish) {
        _ if granted.is_subset(Codes::Off.resolve(ward)) => text!("off"),
        (Some(code), Wish::For(_)) => ward.code_text(code).into(),
        (Some(code), Wish::Against(_)) => text!("grid-wish-against", code = ward.code_text(code)),
        _ if granted == Codes::Work.resolve(ward) => text!("grid-wish-to-work"),
        (None, Wish::Against(_)) => text!("grid-wish-against-several"),
        (None, Wish::For(_)) => "…".into(),
    };
    let font = theme::regular(size::SMALL - 1.0);
    let text = widgets::one_line(&canvas.painter, &text, font, rect.width() - 2.0);
    canvas.painter.galley(rect.min + vec2(2.0, 1.0), text, canvas.palette.wish);
}

/// The unbroken runs of a violation's cells that are in view.
fn runs<'a>(
    canvas: &'a GridCanvas<'_>,
    violation: &'a Violation,
    wanted: impl Fn(Cell) -> bool + 'a,
) -> impl Iterator<Item = Rect> + 'a {
    let geometry = canvas.geometry;
    (violation.cells.chunk_by(|a, b| a.is_eve_of(*b)))
        .filter(move |run| wanted(run[0]))
        .map(|run| geometry.cell_rect(run[0]).union(geometry.cell_rect(run[run.len() - 1])))
        .filter(|rect| rect.intersects(geometry.body))
}

fn selection(canvas: &GridCanvas<'_>, typed: Option<&str>) {
    let GridCanvas { painter, palette, geometry, selection, .. } = canvas;
    let cursor = geometry.cell_rect(selection.cursor());
    for rect in selection.ranges().map(|&range| geometry.range_rect(range)) {
        if rect != cursor {
            let fill = palette.accent.gamma_multiply(0.16);
            painter.rect(rect, 0, fill, Stroke::new(1.0, palette.accent), StrokeKind::Inside);
        }
    }
    if let Some(typed) = typed {
        painter.rect_filled(cursor, 0, palette.surface);
        canvas.text(cursor.center(), Align2::CENTER_CENTER, format!("{typed}_"), palette.text);
    }
    painter.rect_stroke(cursor, 2, Stroke::new(2.0, palette.accent), StrokeKind::Middle);
}
