//! Paints the nurses' names, each with a badge for the most severe problem with that nurse's
//! totals.

use egui::{Rangef, Rect, pos2};

use super::canvas::GridCanvas;
use super::marks;
use crate::app::theme::{self, Icon, size, space};
use crate::app::widgets;
use crate::text::Text;

const BADGE: f32 = 13.0;

pub fn paint(canvas: &GridCanvas<'_>) {
    let geometry = canvas.geometry;
    let palette = canvas.palette;
    let within = &canvas.within(geometry.names, geometry.body.y_range());
    within.selected_rows(geometry.names);
    within.rows(geometry.names);
    for nurse in geometry.visible_nurses() {
        let entry = &canvas.scored.ward.nurses[nurse];
        let y = geometry.y(nurse);
        title(within, &entry.name, y, BADGE + space::S, palette.text);
        if let Some((_, worst)) = canvas.scored.problems.of_totals(nurse).next() {
            let centre = pos2(geometry.names.max - space::S - BADGE / 2.0, y.center());
            let icon = Icon::of(worst.severity());
            let colour = palette.severity(worst.severity());
            widgets::paint_icon(&within.painter, centre, icon, BADGE, colour);
        }
        if let Some(focus) = canvas.focus.filter(|focus| focus.is_total && focus.nurses == [nurse])
        {
            let rect = Rect::from_x_y_ranges(geometry.names.shrink(space::S), y);
            marks::spotlight(&within.painter, palette, rect, focus.severity());
        }
    }
    canvas.painter.vline(geometry.names.max - 0.5, geometry.scrolled.y_range(), canvas.rule(true));
}

/// Writes in the column of names, leaving `spare` free on the right.
pub fn title(
    canvas: &GridCanvas<'_>,
    text: impl Into<Text>,
    y: Rangef,
    spare: f32,
    colour: egui::Color32,
) {
    let names = canvas.geometry.names;
    let width = names.span() - space::M - space::XS - spare;
    let text = widgets::one_line(&canvas.painter, text, theme::regular(size::GRID), width);
    canvas.painter.galley(
        pos2(names.min + space::M, y.center() - text.size().y / 2.0),
        text,
        colour,
    );
}
