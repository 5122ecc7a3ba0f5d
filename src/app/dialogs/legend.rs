//! What the colours and marks on the grid mean. It draws them with the grid's own painters.

use egui::{Align2, Painter, Rect, Sense, StrokeKind, Ui, Vec2, vec2};

use crate::app::grid::marks;
use crate::app::theme::{self, Icon, Palette, size, space};
use crate::app::widgets;
use crate::document::RequestStatus;
use crate::score::Severity;
use crate::text::{Text, say, text};
use crate::ward::Ward;

const SWATCH: Vec2 = vec2(32.0, 22.0);

pub fn show(ui: &mut Ui, ward: &Ward) {
    ui.spacing_mut().item_spacing.y = space::XS;
    ui.spacing_mut().interact_size.y = SWATCH.y;
    ui.columns_const(|[left, right]| {
        shifts(left, ward);
        left.add_space(space::M);
        days(left);
        cell_marks(right);
        right.add_space(space::M);
        problems(right);
    });
}

fn shifts(ui: &mut Ui, ward: &Ward) {
    let palette = Palette::of(ui);
    ui.label(theme::strong(text!("legend-shifts")));
    for (code, shift) in ward.written_codes().iter().skip(1).zip(&ward.shifts) {
        let name = shift.title();
        let paid = say::credit(shift.credit).unwrap_or(say::duration(shift.paid().get()));
        let meaning = match shift.times().map(say::times_briefly) {
            Some(times) => text!("legend-shift-with-times", name, times, paid),
            None => text!("legend-shift", name, paid),
        };
        entry(ui, meaning, |painter, cell| {
            marks::chip(painter, cell, palette.shift(ward, code));
            painter.text(
                cell.center(),
                Align2::CENTER_CENTER,
                &shift.code,
                theme::bold(size::GRID),
                palette.on(code).text,
            );
        });
    }
    if let Some(night) =
        ward.overnight_shifts().iter().next().filter(|_| ward.morning_after().is_some())
    {
        entry(ui, text!("legend-morning-after"), |painter, cell| {
            marks::morning_after(painter, cell, palette.shift(ward, night))
        });
    }
    entry(ui, text!("legend-day-off"), |painter, cell| {
        painter.circle_filled(cell.center(), 1.2, palette.muted);
    });
}

fn days(ui: &mut Ui) {
    let palette = Palette::of(ui);
    ui.label(theme::strong(text!("legend-days")));
    let tints = [
        (text!("legend-weekend"), palette.weekend),
        (text!("legend-holiday"), palette.holiday),
        (text!("legend-outside"), palette.outside),
    ];
    for (meaning, tint) in tints {
        entry(ui, meaning, |painter, cell| {
            painter.rect_filled(cell, 0, tint);
        });
    }
    entry(ui, text!("legend-frozen"), |painter, cell| marks::frozen(painter, palette, cell));
    entry(ui, text!("legend-short-day"), |painter, cell| {
        marks::day_problem(painter, palette, cell, Severity::Must)
    });
}

fn cell_marks(ui: &mut Ui) {
    let palette = Palette::of(ui);
    ui.label(theme::strong(text!("legend-marks")));
    entry(ui, text!("legend-pinned"), |painter, cell| marks::pin(painter, palette, cell));
    let requests = [
        (text!("legend-request-open"), RequestStatus::Open),
        (text!("legend-request-granted"), RequestStatus::Granted),
        (text!("legend-request-refused"), RequestStatus::Refused),
    ];
    for (meaning, status) in requests {
        entry(ui, meaning, |painter, cell| marks::request(painter, palette, cell, status));
    }
    entry(ui, text!("legend-changed"), |painter, cell| marks::changed(painter, palette, cell));
    entry(ui, text!("legend-own-hours"), |painter, cell| marks::own_hours(painter, palette, cell));
    entry(ui, text!("legend-note"), |painter, cell| marks::note(painter, palette, cell));
}

fn problems(ui: &mut Ui) {
    let palette = Palette::of(ui);
    ui.label(theme::strong(text!("legend-problems")));
    let severities = [
        (text!("legend-must"), Severity::Must),
        (text!("legend-serious"), Severity::Serious),
        (text!("legend-wish"), Severity::Wish),
    ];
    for (meaning, severity) in severities {
        entry(ui, meaning, |painter, cell| {
            marks::problem(painter, palette, cell, severity);
            widgets::paint_icon(
                painter,
                cell.center(),
                Icon::of(severity),
                size::BODY,
                palette.severity(severity),
            );
        });
    }
    ui.add_space(space::S);
    // Directly in a column, the text would be justified to the column's width.
    ui.vertical(|ui| ui.weak(text!("legend-outlines")));
}

fn entry(ui: &mut Ui, meaning: Text, paint: impl FnOnce(&Painter, Rect)) {
    ui.horizontal(|ui| {
        let (cell, _) = ui.allocate_exact_size(SWATCH, Sense::hover());
        ui.painter().rect_stroke(cell, 0, (1.0, Palette::of(ui).line), StrokeKind::Outside);
        paint(ui.painter(), cell);
        ui.add(egui::Label::new(meaning).wrap());
    });
}
