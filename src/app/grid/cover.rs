//! The rows of cover under the grid.

use egui::{Align2, Rangef, Rect, Role, ScrollArea, Sense, Ui, UiBuilder, WidgetInfo, vec2};

use super::canvas::GridCanvas;
use super::geometry::{COVER_HEIGHT, Geometry, GridPart};
use super::{Overlay, RosterGrid, descriptions, marks, names, overlay};
use crate::app::theme::{self, size, space};
use crate::app::widgets;
use crate::document::ScoredWard;
use crate::report::CoverCount;
use crate::text::{say, text};
use crate::ward::Day;

impl RosterGrid {
    pub(super) fn cover(
        &mut self,
        ui: &mut Ui,
        scored: &ScoredWard,
        geometry: &Geometry,
        overlay: Overlay<'_>,
        reveal: &[GridPart],
    ) {
        let area =
            ScrollArea::vertical().id_salt("cover").auto_shrink(false).min_scrolled_height(0.0);
        ui.scope_builder(UiBuilder::new().max_rect(geometry.cover), |ui| {
            area.show_viewport(ui, |ui, viewport| {
                let rows = scored.cover.lines.len();
                ui.set_min_size(vec2(0.0, rows as f32 * COVER_HEIGHT));
                let top = geometry.cover.top() - viewport.top();
                let y = |row: usize| {
                    Rangef::new(
                        top + row as f32 * COVER_HEIGHT,
                        top + (row + 1) as f32 * COVER_HEIGHT,
                    )
                };
                for &part in reveal {
                    if let GridPart::Cover(row, _) = part {
                        ui.scroll_to_rect(Rect::from_x_y_ranges(geometry.names, y(row)), None);
                    }
                }
                let in_view = (0..rows).filter(|&row| y(row).intersects(geometry.cover.y_range()));
                let in_view: Vec<(usize, Rangef)> = in_view.map(|row| (row, y(row))).collect();
                paint(&self.canvas(ui, scored, geometry, overlay), &in_view);
                in_view
                    .into_iter()
                    .for_each(|(row, y)| self.cover_interaction(ui, scored, geometry, row, y));
            });
        });
    }

    /// Gives each count its label and tooltip, and lets a click highlight its problem.
    fn cover_interaction(
        &mut self,
        ui: &Ui,
        scored: &ScoredWard,
        geometry: &Geometry,
        row: usize,
        y: Rangef,
    ) {
        for day in geometry.visible_days().filter(|&day| scored.cover.count(row, day).is_some()) {
            let part = GridPart::Cover(row, day);
            let rect =
                Rect::from_x_y_ranges(geometry.x(day).intersection(geometry.body.x_range()), y);
            let response = ui.interact(rect, ui.scope_id().with(part), Sense::CLICK);
            response.widget_info(|| {
                WidgetInfo::labeled(Role::Cell, true, descriptions::label(scored, part))
            });
            if response.clicked() {
                self.focus = descriptions::problems(scored, part)
                    .first()
                    .map(|&index| (index, scored.revision));
            }
            response.on_hover_ui(|ui| descriptions::explain(ui, scored, part));
        }
    }
}

fn paint(canvas: &GridCanvas<'_>, rows: &[(usize, Rangef)]) {
    let geometry = canvas.geometry;
    let (across, down) = (geometry.across(), geometry.cover.y_range());
    let canvas = &canvas.within(across, down);
    let counts = &canvas.within(geometry.body.x_range(), down);
    canvas.fill(across, down, canvas.palette.chrome);
    counts.columns(down);
    overlay::frozen(counts, down);
    for &(row, y) in rows {
        canvas.painter.hline(across, y.min, canvas.rule(false));
        let title = say::cover(
            &canvas.scored.ward,
            &canvas.scored.ward.cover[canvas.scored.cover.lines[row]],
        );
        names::title(canvas, title, y, 0.0, canvas.palette.muted);
    }
    for &(row, y) in rows {
        geometry.visible_days().for_each(|day| count(counts, row, day, y));
    }

    let key = egui::pos2(geometry.totals.min + space::M, down.min + COVER_HEIGHT / 2.0);
    let words = widgets::one_line(
        &canvas.painter,
        text!("grid-cover-key"),
        theme::regular(size::SMALL),
        across.max - key.x,
    );
    canvas.painter.galley(key - vec2(0.0, words.size().y / 2.0), words, canvas.palette.muted);
    for edge in [down.min + 0.5, down.max - 0.5] {
        canvas.painter.hline(across, edge, canvas.rule(true));
    }
    for edge in [geometry.names.max - 0.5, geometry.totals.min + 0.5] {
        canvas.painter.vline(edge, down, canvas.rule(true));
    }
}

fn count(canvas: &GridCanvas<'_>, row: usize, day: Day, y: Rangef) {
    let GridCanvas { painter, palette, scored, .. } = canvas;
    let Some(CoverCount { have, want }) = scored.cover.count(row, day) else { return };
    let rect = Rect::from_x_y_ranges(canvas.geometry.x(day), y);
    let is_here = |origin| scored.cover.row_of(origin) == Some(row);
    let worst = scored.problems.of_cover(day).find(|(_, violation)| is_here(violation.origin));
    let worst = worst.map(|(_, violation)| violation.severity());
    let colour = worst.map_or(palette.muted, |severity| palette.severity(severity));
    if let Some(severity) = worst {
        marks::chip(painter, rect, palette.tint(colour));
        marks::problem(painter, palette, rect, severity);
    }
    let text = want.map_or_else(|| have.to_string(), |want| format!("{have}/{want}"));
    // Long figures shrink to fit their column.
    let size = (1.7 * (rect.width() - space::S) / text.len() as f32).floor().min(size::SMALL);
    let font = if worst.is_some() { theme::bold(size) } else { theme::regular(size) };
    painter.text(rect.center(), Align2::CENTER_CENTER, text, font, colour);
    if let Some(focus) =
        canvas.focus.filter(|focus| is_here(focus.origin) && focus.days.start == day)
    {
        marks::spotlight(painter, palette, rect, focus.severity());
    }
}
