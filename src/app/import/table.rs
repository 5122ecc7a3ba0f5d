//! The sheet as it is, tinted by how it has been read.

use std::borrow::Cow;

use egui::{
    Align2, Color32, Frame, Painter, Panel, Popup, Rect, Role as Widget, ScrollArea, Sense,
};
use egui::{StrokeKind, Ui, Vec2, WidgetInfo, vec2};

use super::PreviewForm;
use crate::app::theme::{self, Palette, size, space};
use crate::app::widgets;
use crate::io::import::{Arrangement, CellRef, Role, SheetLine, Worksheet};
use crate::text::{DateStyle, Text, text};

const ROW_HEIGHT: f32 = 24.0;
const NUMBER_WIDTH: f32 = 40.0;
const LETTER_WIDTH: f32 = 7.2;
const WIDTHS: std::ops::RangeInclusive<f32> = 28.0..=170.0;
/// Only so many rows are measured for the widths of the columns.
const ROWS_MEASURED: usize = 60;

const KEY: [(Role, Text); 5] = [
    (Role::Name, text!("preview-key-names")),
    (Role::Date, text!("preview-key-dates")),
    (Role::Code, text!("preview-key-shifts")),
    (Role::Detail, text!("preview-key-details")),
    (Role::Ignored, text!("preview-key-ignored")),
];

pub(super) fn show(ui: &mut Ui, form: &mut PreviewForm<'_>) {
    let palette = Palette::of(ui);
    let bar = Frame::new().fill(palette.chrome).inner_margin(theme::margin(space::L, space::S));
    Panel::bottom("key").frame(bar).show(ui, key);
    let table = &form.book.tables[form.reading.sheet];
    let edges = edges(table, form);
    let cell = |spot: CellRef| {
        let top = (spot.row + 1) as f32 * ROW_HEIGHT;
        Rect::from_x_y_ranges(edges[spot.column]..=edges[spot.column + 1], top..=top + ROW_HEIGHT)
    };
    let area = ScrollArea::both().id_salt(form.reading.sheet).auto_shrink(false);
    area.show_viewport(ui, |ui, view| {
        let whole = vec2(edges[table.width()], (table.height() + 1) as f32 * ROW_HEIGHT);
        let origin = ui.allocate_space(whole + Vec2::splat(space::L)).1.min.to_vec2();
        let first_column = edges.partition_point(|&edge| edge < view.left()).saturating_sub(1);
        let columns =
            first_column..edges.partition_point(|&edge| edge < view.right()).min(table.width());
        let row_at = |y: f32| ((y / ROW_HEIGHT) as usize).min(table.height());
        let rows = row_at(view.top())..row_at(view.bottom());
        for row in rows.clone() {
            for spot in columns.clone().map(|column| CellRef { row, column }) {
                paint_cell(ui, form, spot, cell(spot).translate(origin));
            }
        }
        let is_on_sheet = |spot: &CellRef| spot.row < table.height() && spot.column < table.width();
        let asked = form.reading.questions.iter().filter_map(|question| question.spot);
        for spot in asked.filter(is_on_sheet) {
            outline(ui.painter(), cell(spot).translate(origin), palette.serious);
        }
        if let Some((spot, is_new)) = form.spotlight.as_mut().filter(|(spot, _)| is_on_sheet(spot))
        {
            let rect = cell(*spot).translate(origin);
            outline(ui.painter(), rect.expand(2.0), palette.accent);
            if std::mem::take(is_new) {
                ui.scroll_to_rect(rect, Some(egui::Align::Center));
            }
        }
        let corner = Rect::from_min_size(view.min + origin, vec2(NUMBER_WIDTH, ROW_HEIGHT));
        for column in columns {
            let across = cell(CellRef { row: 0, column }).translate(origin).x_range();
            heading(
                ui,
                form,
                SheetLine::Column(column),
                Rect::from_x_y_ranges(across, corner.y_range()),
            );
        }
        for row in rows {
            let down = cell(CellRef { row, column: 0 }).translate(origin).y_range();
            heading(ui, form, SheetLine::Row(row), Rect::from_x_y_ranges(corner.x_range(), down));
        }
        ui.painter().rect_filled(corner, 0, palette.chrome);
    });
}

/// The left edge of each column, and the right edge of the last. Titles and notes do not widen a
/// column.
fn edges(table: &Worksheet, form: &PreviewForm<'_>) -> Vec<f32> {
    let width = |column: usize| {
        let spots = (0..table.height().min(ROWS_MEASURED)).map(|row| CellRef { row, column });
        let letters = |spot: CellRef| {
            let text = shown(table.text(spot), form.reading.role(spot));
            let count = text.chars().map(|c| if c > '\u{2e7f}' { 2 } else { 1 }).sum();
            let is_read = matches!(
                form.reading.role(spot),
                Role::Name | Role::Code | Role::Date | Role::Detail
            );
            if is_read { count } else { usize::min(count, 5) }
        };
        let wanted =
            spots.map(letters).max().unwrap_or(0) as f32 * LETTER_WIDTH + space::M + space::S;
        wanted.clamp(*WIDTHS.start(), *WIDTHS.end())
    };
    let ends = (0..table.width()).scan(NUMBER_WIDTH, |edge, column| {
        *edge += width(column);
        Some(*edge)
    });
    [NUMBER_WIDTH].into_iter().chain(ends).collect()
}

/// A cell's text. A date is shown without its year, so that more days are in view.
fn shown(text: &str, role: Role) -> Cow<'_, str> {
    match text.parse::<jiff::civil::Date>() {
        Ok(date) if role == Role::Date && text == date.to_string() => {
            Text::date(date, DateStyle::ShortDayMonth).to_string().into()
        }
        _ => text.into(),
    }
}

/// The fill and the text's colour.
fn look(palette: &Palette, role: Role) -> (Color32, Color32) {
    match role {
        Role::Name => (palette.tint(palette.good), palette.text),
        Role::Date => (palette.holiday, palette.text),
        Role::Code => (palette.accent_tint, palette.text),
        Role::Detail | Role::Legend | Role::Heading => (palette.tint(palette.wish), palette.text),
        Role::Ignored => (palette.surface, palette.muted),
    }
}

fn paint_cell(ui: &Ui, form: &PreviewForm<'_>, spot: CellRef, rect: Rect) {
    let table = &form.book.tables[form.reading.sheet];
    let palette = Palette::of(ui);
    let text = table.text(spot);
    let role = form.reading.role(spot);
    let (fill, colour) = look(palette, role);
    let painter = ui.painter();
    if role != Role::Ignored {
        painter.rect_filled(rect.shrink(0.5), 0, fill);
    }
    if text.is_empty() {
        return;
    }
    // As in a spreadsheet, a text runs on over empty cells.
    let next = |step: usize| CellRef { column: spot.column + step, ..spot };
    let is_free = |&step: &usize| {
        table.text(next(step)).is_empty() && form.reading.role(next(step)) == Role::Ignored
    };
    let room = rect.width() + (1..12).take_while(is_free).count() as f32 * WIDTHS.start();
    let font =
        if role == Role::Name { theme::bold(size::GRID) } else { theme::regular(size::GRID) };
    let galley = widgets::one_line(painter, &*shown(text, role), font, room - space::M);
    painter.galley(rect.left_center() + vec2(space::S, -galley.size().y / 2.0), galley, colour);
    let description = match role {
        Role::Ignored => text!("preview-role-ignored"),
        Role::Heading => text!("preview-role-heading"),
        Role::Date => text!("preview-role-date"),
        Role::Name => text!("preview-role-name"),
        Role::Detail => text!("preview-role-detail"),
        Role::Code => text!("preview-role-shift"),
        Role::Legend => text!("preview-role-legend"),
    };
    let description = text!("preview-cell", cell = spot, text, role = description);
    let response = ui.interact(rect, ui.make_persistent_id(("cell", spot)), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Widget::Cell, true, &description));
    response.on_hover_text(description);
}

fn outline(painter: &Painter, rect: Rect, colour: Color32) {
    painter.rect_stroke(rect, 2, (2.0, colour), StrokeKind::Inside);
}

/// A row's number or a column's letter, which opens a menu.
fn heading(ui: &Ui, form: &mut PreviewForm<'_>, line: SheetLine, rect: Rect) {
    let palette = Palette::of(ui);
    let painter = ui.painter();
    let response = ui.interact(rect, ui.make_persistent_id(line), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Widget::Button, true, line.to_string()));
    let is_lit = response.hovered() || response.has_focus();
    let fill = if is_lit { palette.hover } else { palette.chrome };
    painter.rect(rect, 0, fill, (0.5, palette.strong_line), StrokeKind::Inside);
    let font = theme::regular(size::SMALL);
    painter.text(rect.center(), Align2::CENTER_CENTER, line.label(), font, palette.muted);
    Popup::menu(&response).show(|ui| {
        widgets::tighten_menu(ui);
        let layout = form.reading.layout;
        let answers = &mut *form.answers;
        let shape = answers.shape.or(layout.map(|layout| layout.shape));
        let has_shift_lines =
            matches!(shape, Some(Arrangement::ShiftsDown | Arrangement::ShiftsAcross));
        let names = if has_shift_lines {
            text!("preview-the-shifts-are-here")
        } else {
            text!("preview-the-names-are-here")
        };
        let mut parts = vec![
            (
                text!("preview-the-dates-are-here"),
                &mut answers.dates,
                layout.map(|layout| layout.dates),
            ),
            (names, &mut answers.names, layout.map(|layout| layout.names)),
        ];
        if shape == Some(Arrangement::List) {
            parts.push((
                text!("preview-the-shifts-are-here"),
                &mut answers.shifts,
                layout.and_then(|l| l.shifts),
            ));
        }
        for (label, answer, found) in parts {
            if ui.selectable_label(answer.or(found) == Some(line), label).clicked() {
                *answer = Some(line).filter(|&line| *answer != Some(line));
            }
        }
        ui.separator();
        let read = text!("preview-read-line", line);
        let skip = text!("preview-skip-line", line);
        for (label, is_read) in [(read, true), (skip, false)] {
            let is_said = answers.lines.get(&line) == Some(&is_read);
            if ui.selectable_label(is_said, label).clicked() {
                answers.lines.remove(&line);
                answers.lines.extend((!is_said).then_some((line, is_read)));
            }
        }
    });
}

fn key(ui: &mut Ui) {
    ui.horizontal_wrapped(|ui| {
        for (role, meaning) in KEY {
            let palette = Palette::of(ui);
            let (fill, colour) = look(Palette::of(ui), role);
            let frame = Frame::new().fill(fill).stroke((1.0, palette.line)).corner_radius(3);
            frame.inner_margin(theme::margin(space::M, 0.0)).show(ui, |ui| {
                ui.add(egui::Label::new(egui::RichText::new(meaning).color(colour)).extend())
            });
        }
        ui.weak(text!("preview-table-hint"));
    });
}
