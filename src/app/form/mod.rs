//! The fields of forms. Each changes a value in place and returns whether she changed it.

mod calendar;
mod choices;
mod parts;
mod typed;

use egui::{Rect, Ui, vec2};

pub use calendar::{date, optional_date};
pub use choices::{blank, pick, several};
pub use parts::{codes, date_range, days, priority, who};
pub use typed::{clock, hours, number, optional_hours, optional_number, parsed, text};

const LIKELY_HEIGHT: f32 = 60.0;

/// Rows of any height, of which only those in view are drawn.
pub fn long_list(
    ui: &mut Ui,
    rows: impl IntoIterator<Item = usize>,
    mut row: impl FnMut(&mut Ui, usize),
) {
    let id = ui.make_persistent_id("heights");
    let mut heights: Vec<f32> = ui.data_mut(|data| data.remove_temp(id)).unwrap_or_default();
    for index in rows {
        heights.resize(heights.len().max(index + 1), LIKELY_HEIGHT);
        let size = vec2(ui.available_width(), heights[index]);
        if ui.is_rect_visible(Rect::from_min_size(ui.cursor().min, size).expand(LIKELY_HEIGHT)) {
            heights[index] = ui.push_id(index, |ui| row(ui, index)).response.rect.height();
        } else {
            ui.allocate_space(size);
        }
    }
    ui.data_mut(|data| data.insert_temp(id, heights));
}

/// Words and blanks that wrap as a sentence does.
pub fn sentence(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    use super::theme::space;
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = vec2(space::S + 1.0, space::S);
        contents(ui);
    });
}
