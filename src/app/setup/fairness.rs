//! Each nurse's load against their fair share.

use std::sync::Arc;

use egui::{Align2, Color32, Rangef, Rect, Role, Sense, Ui, WidgetInfo, pos2, vec2};

use super::SetupPage;
use crate::app::theme::{self, Palette, size, space};
use crate::app::widgets;
use crate::document::ScoredWard;
use crate::report::{Account, Fairness, LOADS};
use crate::text::{Text, text};
use crate::ward::{Load, Nurse};

const ROW_HEIGHT: f32 = 24.0;
const NAME_WIDTH: f32 = 150.0;
const FIGURE_WIDTH: f32 = 72.0;
const TITLES: [Text; 4] = [
    text!("fairness-hours"),
    text!("fairness-nights"),
    text!("fairness-weekends"),
    text!("fairness-holidays"),
];

pub(super) fn show(ui: &mut Ui, page: &mut SetupPage<'_>) {
    let hint = text!("fairness-hint");
    page.frame(ui, text!("action-view-fairness"), hint, |page, ui| {
        let scored = page.scored;
        if !scored.has_roster() {
            return drop(ui.label(text!("fairness-make-a-roster-first")));
        }
        let all = figures(ui, scored);
        let table = FairnessTable::fitting(&all, ui.available_width());
        ui.spacing_mut().item_spacing.y = 0.0;
        table.titles(ui);
        for (index, (nurse, fairness)) in scored.ward.nurses.iter().zip(all.iter()).enumerate() {
            let line = table.next_line(ui);
            if ui.is_rect_visible(line) {
                table.ground(ui, line, index, &nurse.name);
                table.shares(ui, line, index, nurse, fairness);
            }
        }
    });
}

/// A column for each load that the ward shares out, then one for requests.
struct FairnessTable {
    /// Positions in `LOADS`, each with the amount at the end of its scale.
    loads: Vec<(usize, f64)>,
    column_width: f32,
}

impl FairnessTable {
    fn fitting(all: &[Fairness], room: f32) -> Self {
        let is_used = |&load: &usize| {
            let mut shares = all.iter().filter_map(|nurse| nurse.loads[load]);
            shares.any(|share| share.due > 0.0 || share.carried != 0.0)
        };
        let loads: Vec<(usize, f64)> =
            (0..LOADS.len()).filter(is_used).map(|load| (load, scale_end(all, load))).collect();
        let column_width = ((room - NAME_WIDTH) / (loads.len() + 1) as f32).max(1.6 * FIGURE_WIDTH);
        Self { loads, column_width }
    }

    fn next_line(&self, ui: &mut Ui) -> Rect {
        let width = NAME_WIDTH + self.column_width * (self.loads.len() + 1) as f32;
        ui.allocate_exact_size(vec2(width, ROW_HEIGHT), Sense::hover()).0
    }

    fn cell(&self, line: Rect, column: usize) -> Rect {
        let corner = line.min + vec2(NAME_WIDTH + self.column_width * column as f32, 0.0);
        Rect::from_min_size(corner, vec2(self.column_width - space::L, ROW_HEIGHT))
    }

    fn titles(&self, ui: &mut Ui) {
        let line = self.next_line(ui);
        let colour = Palette::of(ui).text;
        let titles = self
            .loads
            .iter()
            .map(|&(load, _)| TITLES[load].clone())
            .chain([text!("fairness-requests-granted")]);
        for (column, title) in titles.enumerate() {
            let place = self.cell(line, column).left_center();
            ui.painter().text(place, Align2::LEFT_CENTER, title, theme::bold(size::BODY), colour);
        }
    }

    /// Paints a line's background, the nurse's name and the lines between columns.
    fn ground(&self, ui: &Ui, line: Rect, row: usize, name: &str) {
        let palette = Palette::of(ui);
        let painter = ui.painter();
        painter.rect_filled(line, 3, [palette.surface, palette.chrome][row % 2]);
        let font = theme::regular(size::BODY);
        let name = widgets::one_line(painter, name, font, NAME_WIDTH - space::L);
        let place = line.left_center() + vec2(space::M, -name.size().y / 2.0);
        painter.galley(place, name, palette.text);
        for column in 0..=self.loads.len() {
            let x = self.cell(line, column).left() - space::M;
            painter.vline(x, line.y_range(), (1.0, palette.strong_line));
        }
    }

    fn shares(&self, ui: &Ui, line: Rect, row: usize, nurse: &Nurse, fairness: &Fairness) {
        let name = &nurse.name;
        for (column, &(load, scale_end)) in self.loads.iter().enumerate() {
            let Some(share) = fairness.loads[load] else { continue };
            let cell = self.cell(line, column);
            let figures = bars(ui, cell, share, &LOADS[load], scale_end);
            let text = text!("fairness-load", name, load = &TITLES[load], figures);
            describe(ui, cell, (row, column), text);
        }
        if fairness.requests > 0 {
            let column = self.loads.len();
            let cell = self.cell(line, self.loads.len());
            let granted = requests(ui, cell, fairness);
            let text = match nurse.carried.refused {
                0 => text!("fairness-requests", name, granted),
                refused => text!("fairness-requests-and-refused", name, granted, refused),
            };
            describe(ui, cell, (row, column), text);
        }
    }
}

/// Each nurse's figures, cached until the ward changes.
fn figures(ui: &Ui, scored: &ScoredWard) -> Arc<Vec<Fairness>> {
    let id = ui.make_persistent_id("figures");
    let known = ui
        .data(|data| data.get_temp::<(u64, Arc<Vec<Fairness>>)>(id))
        .filter(|(revision, _)| *revision == scored.revision);
    let all = known.map_or_else(
        || Arc::new(Fairness::of(&scored.ward, &scored.model, &scored.roster)),
        |(_, all)| all,
    );
    ui.data_mut(|data| data.insert_temp(id, (scored.revision, Arc::clone(&all))));
    all
}

/// The amount at the end of a column's scale. It has a minimum, so that small differences look
/// small.
fn scale_end(all: &[Fairness], load: usize) -> f64 {
    let amounts = all
        .iter()
        .filter_map(|nurse| nurse.loads[load])
        .flat_map(|s| [s.had - s.due, s.carried, s.balance()]);
    amounts.map(f64::abs).fold(if LOADS[load] == Load::Hours { 15.0 * 60.0 } else { 3.0 }, f64::max)
}

fn figure(ui: &Ui, cell: Rect, text: &Text) -> Rangef {
    ui.painter().text(
        cell.left_center(),
        Align2::LEFT_CENTER,
        text,
        theme::regular(size::GRID),
        Palette::of(ui).text,
    );
    Rangef::new(cell.left() + FIGURE_WIDTH, cell.right())
}

/// Paints one share as a figure and bars, and returns its description.
fn bars(ui: &Ui, cell: Rect, share: Account, load: &Load, scale_end: f64) -> Text {
    let palette = Palette::of(ui);
    let painter = ui.painter();
    let (unit, digits) = if *load == Load::Hours { (60.0, 0) } else { (1.0, 1) };
    let text = text!(
        "fairness-so-many-of",
        part = Text::decimal(share.had / unit, 0),
        whole = Text::decimal(share.due / unit, digits)
    );
    let scale = figure(ui, cell, &text);
    let x = |amount: f64| scale.center() + (amount / scale_end) as f32 * scale.span() / 2.0;
    let bar = |amount: f64, top: f32, bottom: f32, colour: Color32| {
        let y = cell.center().y;
        painter.rect_filled(
            Rect::from_two_pos(pos2(x(0.0), y + top), pos2(x(amount), y + bottom)),
            1,
            colour,
        );
    };
    bar(share.had - share.due, -8.0, 3.0, palette.accent.gamma_multiply(0.6));
    bar(share.carried, 4.0, 8.0, palette.muted);
    painter.vline(x(0.0), cell.y_range().shrink(space::XS), (1.0, palette.muted));
    painter.circle(
        pos2(x(share.balance()), cell.center().y - 2.5),
        3.5,
        palette.text,
        (1.0, palette.surface),
    );
    let [carried, now] =
        [share.carried, share.balance()].map(|amount| signed(amount / unit, digits));
    text!("fairness-figures", worked = text, carried, now)
}

fn requests(ui: &Ui, cell: Rect, fairness: &Fairness) -> Text {
    let palette = Palette::of(ui);
    let text = text!("fairness-so-many-of", part = fairness.granted, whole = fairness.requests);
    let all = Rect::from_x_y_ranges(figure(ui, cell, &text), cell.y_range().shrink(space::M));
    ui.painter().rect_filled(all, 2, palette.strong_line);
    let granted = all
        .with_max_x(all.left() + all.width() * fairness.granted as f32 / fairness.requests as f32);
    ui.painter().rect_filled(granted, 2, palette.good);
    text
}

fn signed(amount: f64, places: u8) -> Text {
    text!(
        "fairness-signed",
        is_negative = amount < 0.0,
        amount = Text::decimal(amount.abs(), places)
    )
}

/// Gives a painted cell its tooltip and its label for screen readers.
fn describe(ui: &Ui, cell: Rect, place: (usize, usize), text: Text) {
    let response = ui.interact(cell, ui.make_persistent_id(place), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Cell, true, &text));
    response.on_hover_text(text);
}
