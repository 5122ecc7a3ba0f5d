//! The rows of cover under the grid.

use egui::{Align2, Rangef, Rect, Role, ScrollArea, Sense, Ui, UiBuilder, WidgetInfo, vec2};

use super::canvas::Canvas;
use super::geometry::{COVER_HEIGHT, Geometry, Place};
use super::{Grid, Overlay, marks, names, overlay, telling};
use crate::app::theme::{self, size, space};
use crate::app::widgets;
use crate::document::Sheet;
use crate::report::CoverCount;
use crate::text::say;
use crate::ward::Day;

impl Grid {
    pub(super) fn cover(
        &mut self,
        ui: &mut Ui,
        sheet: &Sheet,
        geometry: &Geometry,
        overlay: Overlay<'_>,
        reveal: &[Place],
    ) {
        let area =
            ScrollArea::vertical().id_salt("cover").auto_shrink(false).min_scrolled_height(0.0);
        ui.scope_builder(UiBuilder::new().max_rect(geometry.cover), |ui| {
            area.show_viewport(ui, |ui, viewport| {
                let rows = sheet.cover.lines.len();
                ui.set_min_size(vec2(0.0, rows as f32 * COVER_HEIGHT));
                let top = geometry.cover.top() - viewport.top();
                let y = |row: usize| {
                    Rangef::new(
                        top + row as f32 * COVER_HEIGHT,
                        top + (row + 1) as f32 * COVER_HEIGHT,
                    )
                };
                for &place in reveal {
                    if let Place::Cover(row, _) = place {
                        ui.scroll_to_rect(Rect::from_x_y_ranges(geometry.names, y(row)), None);
                    }
                }
                let in_view = (0..rows).filter(|&row| y(row).intersects(geometry.cover.y_range()));
                let in_view: Vec<(usize, Rangef)> = in_view.map(|row| (row, y(row))).collect();
                paint(&self.canvas(ui, sheet, geometry, overlay), &in_view);
                in_view.into_iter().for_each(|(row, y)| self.answer(ui, sheet, geometry, row, y));
            });
        });
    }

    /// Gives each count its label and tooltip, and lets a click pick out its problem.
    fn answer(&mut self, ui: &Ui, sheet: &Sheet, geometry: &Geometry, row: usize, y: Rangef) {
        for day in geometry.visible_days().filter(|&day| sheet.cover.count(row, day).is_some()) {
            let place = Place::Cover(row, day);
            let rect =
                Rect::from_x_y_ranges(geometry.x(day).intersection(geometry.body.x_range()), y);
            let response = ui.interact(rect, ui.scope_id().with(place), Sense::CLICK);
            response.widget_info(|| {
                WidgetInfo::labeled(Role::Cell, true, telling::label(sheet, place))
            });
            if response.clicked() {
                self.focus =
                    telling::problems(sheet, place).first().map(|&index| (index, sheet.revision));
            }
            response.on_hover_ui(|ui| telling::explain(ui, sheet, place));
        }
    }
}

fn paint(canvas: &Canvas<'_>, rows: &[(usize, Rangef)]) {
    let geometry = canvas.geometry;
    let (across, down) = (geometry.across(), geometry.cover.y_range());
    let canvas = &canvas.within(across, down);
    let counts = &canvas.within(geometry.body.x_range(), down);
    canvas.fill(across, down, canvas.palette.chrome);
    counts.columns(down);
    overlay::frozen(counts, down);
    for &(row, y) in rows {
        canvas.painter.hline(across, y.min, canvas.rule(false));
        let title =
            say::cover(&canvas.sheet.ward, &canvas.sheet.ward.cover[canvas.sheet.cover.lines[row]]);
        names::title(canvas, &title.to_string(), y, 0.0, canvas.palette.muted);
    }
    for &(row, y) in rows {
        geometry.visible_days().for_each(|day| count(counts, row, day, y));
    }

    let key = egui::pos2(geometry.totals.min + space::M, down.min + COVER_HEIGHT / 2.0);
    let words = widgets::one_line(
        &canvas.painter,
        "on duty / wanted",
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

fn count(canvas: &Canvas<'_>, row: usize, day: Day, y: Rangef) {
    let Canvas { painter, palette, sheet, .. } = canvas;
    let Some(CoverCount { have, want }) = sheet.cover.count(row, day) else { return };
    let rect = Rect::from_x_y_ranges(canvas.geometry.x(day), y);
    let is_here = |origin| sheet.cover.row_of(origin) == Some(row);
    let worst = sheet.problems.of_cover(day).find(|(_, violation)| is_here(violation.origin));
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
