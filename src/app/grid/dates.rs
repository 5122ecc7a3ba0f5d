//! Paints the header: weeks, weekdays and dates.

use egui::{Align2, Rangef, Rect, pos2};

use super::canvas::GridCanvas;
use super::geometry::{GridPart, WEEK_HEIGHT};
use super::marks;
use crate::app::theme::{self, Icon, size, space};
use crate::app::widgets;
use crate::score::Severity;
use crate::text::{DateStyle, Text, say, text};
use crate::ward::Day;

pub fn paint(canvas: &GridCanvas<'_>, hovered: Option<GridPart>) {
    let geometry = canvas.geometry;
    let weeks = Rangef::new(geometry.header.min, geometry.header.min + WEEK_HEIGHT);
    let days = Rangef::new(geometry.header.min + WEEK_HEIGHT, geometry.header.max);
    let within = &canvas.within(geometry.body.x_range(), geometry.header);
    within.columns(days);
    for &range in canvas.selection.ranges() {
        within.fill(geometry.range_rect(range).x_range(), days, canvas.palette.accent_tint);
    }
    week_names(within, weeks);
    geometry.visible_days().for_each(|day| date(within, day, days));
    canvas.painter.hline(geometry.across(), geometry.header.max - 0.5, canvas.rule(true));
    benchmark_day(within, weeks, hovered);
}

/// A tab with a lock on the benchmark day, and a pale one where a click would put it.
fn benchmark_day(canvas: &GridCanvas<'_>, y: Rangef, hovered: Option<GridPart>) {
    let GridCanvas { painter, palette, geometry, .. } = canvas;
    let tab = |day: Day, fill: egui::Color32, ink: egui::Color32| {
        let rect = Rect::from_x_y_ranges(geometry.x(day), y).shrink2(egui::vec2(0.0, 1.0));
        painter.rect(rect, 4, fill, (1.0, palette.accent), egui::StrokeKind::Inside);
        widgets::paint_icon(painter, rect.center(), Icon::FROZEN.filled(), size::GRID, ink);
    };
    if let Some(GridPart::AboveDate(day)) = hovered {
        tab(day, palette.accent_tint, palette.accent);
    }
    if let day @ 0.. = canvas.scored.ward.frozen_days() - 1 {
        let below = Rangef::new(y.center(), geometry.header.max);
        painter.vline(geometry.x(day).max, below, (3.0, palette.accent));
        tab(day, palette.accent, palette.on_accent);
    }
}

fn week_names(canvas: &GridCanvas<'_>, y: Rangef) {
    let ward = &canvas.scored.ward;
    let geometry = canvas.geometry;
    let name = |x: Rangef, long: Text, short: Text| {
        canvas.painter.vline(x.min, y, canvas.rule(true));
        let mut room = x.intersection(geometry.body.x_range());
        let lock = geometry.x(ward.frozen_days() - 1);
        if ward.frozen_days() > 0 && room.contains(lock.center()) {
            let sides = [Rangef::new(room.min, lock.min), Rangef::new(lock.max, room.max)];
            room = sides[usize::from(sides[1].span() > sides[0].span())];
        }
        let room = room.shrink(space::S + 1.0);
        let font = || theme::regular(size::SMALL);
        let mut fitting = [long, short]
            .into_iter()
            .map(|text| widgets::one_line(&canvas.painter, text, font(), f32::INFINITY));
        if let Some(text) = fitting.find(|text| text.size().x <= room.span()) {
            let position = pos2(room.min, y.center() - text.size().y / 2.0);
            canvas.painter.galley(position, text, canvas.palette.muted);
        }
    };
    name(geometry.xs(geometry.days.start..0), text!("grid-history"), text!("grid-history-short"));
    let visible = geometry.visible_days();
    for week in ward.weeks(visible.start.max(0)..visible.end) {
        let days = week.start.max(0)..week.end.min(geometry.days.end);
        let number = ward.period.date(week.start + 3).iso_week_date().week();
        let [first, last] = [days.start, days.end - 1].map(|day| ward.period.date(day));
        let long = if first.month() == last.month() {
            text!("grid-week-in-month", number, month = Text::date(first, DateStyle::Month))
        } else {
            let [first, last] = [first, last].map(|date| Text::date(date, DateStyle::ShortMonth));
            text!("grid-week-in-months", number, first, last)
        };
        name(geometry.xs(days), long, text!("grid-week", number));
    }
}

fn date(canvas: &GridCanvas<'_>, day: Day, y: Rangef) {
    let GridCanvas { painter, palette, scored, .. } = canvas;
    let rect = Rect::from_x_y_ranges(canvas.geometry.x(day), y);
    let weekday = say::weekday_initials(scored.ward.period.weekday(day));
    canvas.small(rect.center(), Align2::CENTER_BOTTOM, weekday, palette.muted);

    let worst = scored.problems.of_cover(day).next().map(|(_, violation)| violation.severity());
    // A shortfall that spans the whole period is not marked, since it would mark every date.
    let early =
        scored.shortfalls.iter().filter(|finding| finding.days != scored.ward.period.days());
    let is_short = early.chain(canvas.overlay.conflict).any(|finding| finding.days.contains(&day));
    let grave =
        is_short.then_some(Severity::Must).or(worst).filter(|&severity| severity != Severity::Wish);
    let plain = if day < 0 { palette.muted } else { palette.text };
    let number = scored.ward.period.date(day).day();
    let font = theme::bold(size::GRID);
    let number = painter.text(rect.center(), Align2::CENTER_TOP, number, font, plain);
    if scored.ward.holiday(day).is_some() {
        painter.rect_stroke(
            number.expand2(egui::vec2(3.0, 0.0)),
            7,
            (1.0, plain),
            egui::StrokeKind::Inside,
        );
    }
    if let Some(severity) = grave {
        marks::day_problem(painter, palette, rect, severity);
    }
    if scored.marks.is_day_noted(day) {
        marks::note(painter, palette, rect);
    }
}
