//! What the colours and marks on the grid mean. It draws them with the grid's own painters.

use egui::{Align2, Painter, Rect, Sense, StrokeKind, Ui, Vec2, vec2};

use crate::app::grid::marks;
use crate::app::theme::{self, Icon, Palette, size, space};
use crate::app::widgets;
use crate::document::Outcome;
use crate::score::Severity;
use crate::ward::Ward;
use crate::ward::words::duration;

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
    ui.label(theme::strong("Shifts"));
    for (code, shift) in ward.all_codes().iter().skip(1).zip(&ward.shifts) {
        let time = shift.time.map(|(start, end)| format!(", {start} to {end}")).unwrap_or_default();
        let meaning = format!("{}{time}, counts {}", shift.title(), duration(shift.paid.get()));
        entry(ui, &meaning, |painter, cell| {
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
    entry(ui, "Day off", |painter, cell| {
        painter.circle_filled(cell.center(), 1.2, palette.muted);
    });
}

fn days(ui: &mut Ui) {
    let palette = Palette::of(ui);
    ui.label(theme::strong("Days"));
    let tints = [
        ("Weekend", palette.weekend),
        ("Public holiday; its date is ringed", palette.holiday),
        ("Last period, or not on the staff", palette.outside),
    ];
    for (meaning, tint) in tints {
        entry(ui, meaning, |painter, cell| {
            painter.rect_filled(cell, 0, tint);
        });
    }
    entry(ui, "Frozen, up to the benchmark day", |painter, cell| {
        marks::frozen(painter, palette, cell)
    });
    entry(ui, "Under a date: a grave problem with cover", |painter, cell| {
        marks::troubled_day(painter, palette, cell, Severity::Must)
    });
}

fn cell_marks(ui: &mut Ui) {
    let palette = Palette::of(ui);
    ui.label(theme::strong("Marks"));
    entry(ui, "Pinned: never changed for you", |painter, cell| marks::pin(painter, palette, cell));
    let requests = [
        ("Request, before there is a roster", Outcome::Open),
        ("Request granted", Outcome::Granted),
        ("Request refused", Outcome::Refused),
    ];
    for (meaning, outcome) in requests {
        entry(ui, meaning, |painter, cell| marks::request(painter, palette, cell, outcome));
    }
    entry(ui, "Changed: point at it to see from what", |painter, cell| {
        marks::changed(painter, palette, cell)
    });
    entry(ui, "Note: point at it to read it", |painter, cell| marks::note(painter, palette, cell));
}

fn problems(ui: &mut Ui) {
    let palette = Palette::of(ui);
    ui.label(theme::strong("Problems"));
    let severities = [
        ("A must-rule is broken", Severity::Must),
        ("A rule of high priority is broken", Severity::Serious),
        ("A wish is not met", Severity::Wish),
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
    // A column would stretch the words to its width.
    ui.vertical(|ui| {
        ui.weak("The cells at fault are outlined. A sign beside a name is about her totals.")
    });
}

fn entry(ui: &mut Ui, meaning: &str, paint: impl FnOnce(&Painter, Rect)) {
    ui.horizontal(|ui| {
        let (cell, _) = ui.allocate_exact_size(SWATCH, Sense::hover());
        ui.painter().rect_stroke(cell, 0, (1.0, Palette::of(ui).line), StrokeKind::Outside);
        paint(ui.painter(), cell);
        ui.add(egui::Label::new(meaning).wrap());
    });
}
