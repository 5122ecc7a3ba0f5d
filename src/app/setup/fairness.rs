//! Each nurse's load against her share.

use std::sync::Arc;

use egui::{Align2, Color32, Rangef, Rect, Role, Sense, Ui, WidgetInfo, pos2, vec2};

use super::Page;
use crate::advice::{Fairness, LOADS, Share};
use crate::app::theme::{self, Palette, size, space};
use crate::app::widgets;
use crate::document::Sheet;
use crate::ward::Load;

const ROW_HEIGHT: f32 = 24.0;
const NAME_WIDTH: f32 = 150.0;
const FIGURE_WIDTH: f32 = 72.0;
const TITLES: [&str; 4] = ["Hours", "Nights", "Weekends", "Holidays"];

pub(super) fn show(ui: &mut Ui, page: &mut Page<'_>) {
    let hint = "What each nurse works, of her share. A bar to the right of the line is above her share. The thin bar is what she carried in, and the dot is where she now stands.";
    page.frame(ui, "Fairness", hint, |page, ui| {
        let sheet = page.sheet;
        if !sheet.has_roster() {
            return drop(ui.label("Make a roster first."));
        }
        let all = figures(ui, sheet);
        let is_used = |&load: &usize| {
            all.iter()
                .any(|nurse| nurse.loads[load].is_some_and(|s| s.due > 0.0 || s.carried != 0.0))
        };
        let loads: Vec<usize> = (0..LOADS.len()).filter(is_used).collect();
        let width = ((ui.available_width() - NAME_WIDTH) / (loads.len() + 1) as f32)
            .max(1.6 * FIGURE_WIDTH);
        ui.spacing_mut().item_spacing.y = 0.0;
        let line = |ui: &mut Ui| {
            let (rect, _) = ui.allocate_exact_size(
                vec2(NAME_WIDTH + width * (loads.len() + 1) as f32, ROW_HEIGHT),
                Sense::hover(),
            );
            let cell = move |at: usize| {
                Rect::from_min_size(
                    rect.min + vec2(NAME_WIDTH + width * at as f32, 0.0),
                    vec2(width - space::L, ROW_HEIGHT),
                )
            };
            (rect, cell)
        };
        let (palette, (_, cell)) = (Palette::of(ui), line(ui));
        for (at, title) in
            loads.iter().map(|&load| TITLES[load]).chain(["Requests granted"]).enumerate()
        {
            ui.painter().text(
                cell(at).left_center(),
                Align2::LEFT_CENTER,
                title,
                theme::bold(size::BODY),
                palette.text,
            );
        }
        let reaches: Vec<f64> = loads.iter().map(|&load| reach(&all, load)).collect();
        for (index, (nurse, fairness)) in sheet.ward.nurses.iter().zip(all.iter()).enumerate() {
            let (rect, cell) = line(ui);
            if !ui.is_rect_visible(rect) {
                continue;
            }
            ui.painter().rect_filled(
                rect,
                3,
                if index % 2 == 0 { palette.surface } else { palette.chrome },
            );
            let name = widgets::one_line(
                ui.painter(),
                &nurse.name,
                theme::regular(size::BODY),
                NAME_WIDTH - space::L,
            );
            ui.painter().galley(
                rect.left_center() + vec2(space::M, -name.size().y / 2.0),
                name,
                palette.text,
            );
            for at in 0..=loads.len() {
                ui.painter().vline(
                    cell(at).left() - space::M,
                    rect.y_range(),
                    (1.0, palette.strong_line),
                );
            }
            for (at, &load) in loads.iter().enumerate() {
                if let Some(share) = fairness.loads[load] {
                    let told = format!(
                        "{}, {}: {}",
                        nurse.name,
                        TITLES[load],
                        bars(ui, cell(at), share, &LOADS[load], reaches[at])
                    );
                    tell(ui, cell(at), (index, at), told);
                }
            }
            if fairness.requests > 0 {
                let (place, refused) = (cell(loads.len()), nurse.carried.refused);
                let earlier = if refused > 0 {
                    format!(", and {refused} refused lately")
                } else {
                    String::new()
                };
                tell(
                    ui,
                    place,
                    (index, loads.len()),
                    format!(
                        "{}, requests granted: {}{earlier}",
                        nurse.name,
                        requests(ui, place, fairness)
                    ),
                );
            }
        }
    });
}

/// Worked out once for each sheet.
fn figures(ui: &Ui, sheet: &Sheet) -> Arc<Vec<Fairness>> {
    let id = ui.make_persistent_id("figures");
    let known = ui
        .data(|data| data.get_temp::<(u64, Arc<Vec<Fairness>>)>(id))
        .filter(|(revision, _)| *revision == sheet.revision);
    let all = known.map_or_else(
        || Arc::new(Fairness::of(&sheet.ward, &sheet.model, &sheet.roster)),
        |(_, all)| all,
    );
    ui.data_mut(|data| data.insert_temp(id, (sheet.revision, Arc::clone(&all))));
    all
}

/// The amount at the end of a column's scale. Small differences stay small.
fn reach(all: &[Fairness], load: usize) -> f64 {
    let amounts = all
        .iter()
        .filter_map(|nurse| nurse.loads[load])
        .flat_map(|s| [s.had - s.due, s.carried, s.balance()]);
    amounts.map(f64::abs).fold(if LOADS[load] == Load::Hours { 15.0 * 60.0 } else { 3.0 }, f64::max)
}

fn figure(ui: &Ui, cell: Rect, text: &str) -> Rangef {
    ui.painter().text(
        cell.left_center(),
        Align2::LEFT_CENTER,
        text,
        theme::regular(size::GRID),
        Palette::of(ui).text,
    );
    Rangef::new(cell.left() + FIGURE_WIDTH, cell.right())
}

/// Returns the same in words.
fn bars(ui: &Ui, cell: Rect, share: Share, load: &Load, reach: f64) -> String {
    let (palette, painter) = (Palette::of(ui), ui.painter());
    let (unit, digits) = if *load == Load::Hours { (60.0, 0) } else { (1.0, 1) };
    let text = format!("{:.0} of {:.digits$}", share.had / unit, share.due / unit);
    let scale = figure(ui, cell, &text);
    let x = |amount: f64| scale.center() + (amount / reach) as f32 * scale.span() / 2.0;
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
    format!(
        "{text}, carried {:+.digits$}, now {:+.digits$}",
        share.carried / unit,
        share.balance() / unit
    )
}

fn requests(ui: &Ui, cell: Rect, fairness: &Fairness) -> String {
    let (palette, text) =
        (Palette::of(ui), format!("{} of {}", fairness.granted, fairness.requests));
    let all = Rect::from_x_y_ranges(figure(ui, cell, &text), cell.y_range().shrink(space::M));
    ui.painter().rect_filled(all, 2, palette.strong_line);
    let granted = all
        .with_max_x(all.left() + all.width() * fairness.granted as f32 / fairness.requests as f32);
    ui.painter().rect_filled(granted, 2, palette.good);
    text
}

fn tell(ui: &Ui, cell: Rect, place: (usize, usize), text: String) {
    let response = ui.interact(cell, ui.make_persistent_id(place), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Cell, true, &text));
    response.on_hover_text(text);
}
