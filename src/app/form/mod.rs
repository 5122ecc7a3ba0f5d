//! The fields of forms. Each changes a value in place and returns whether the user changed it.

mod calendar;
mod choices;
mod colour;
mod parts;
mod place;
mod shift;
mod typed;

use crate::text::{Language, Piece, Text};
use egui::{Rect, Ui, vec2};

pub use calendar::{date, optional_date};
pub use choices::{blank, choose, pick, several};
pub use colour::colour;
pub use parts::{
    Quantifier, codes, date_range, days, days_of_a_rule, nurse_options, period, priority, who,
};
pub use place::{region, zone};
pub use shift::{office_hours, shift_kind, shift_times};
pub use typed::{
    break_length, clock, focus_next_field, has_mistake, hours, hours_or, number, optional_hours,
    optional_number, parsed, text_field, weekly_hours, workload,
};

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

/// Lays out a message in its own order. `blank` draws the field for each `BLANK("name")` in it.
pub fn with_blanks(
    ui: &mut Ui,
    message: &Text,
    mut blank: impl FnMut(&mut Ui, &str) -> bool,
) -> bool {
    let mut changed = false;
    for piece in Language::current().pieces(message) {
        match piece {
            Piece::Words(words) => drop(ui.label(words)),
            Piece::Blank(name) => changed |= blank(ui, &name),
        }
    }
    changed
}

/// A row that holds one message with blanks, and nothing else.
pub fn fill_in(ui: &mut Ui, message: &Text, blank: impl FnMut(&mut Ui, &str) -> bool) -> bool {
    let mut changed = false;
    sentence(ui, |ui| changed = with_blanks(ui, message, blank));
    changed
}

/// Call after a list. When the list has grown, this scrolls to its end for a few frames, since the
/// new entry's height is not known at first.
pub fn show_end(ui: &mut Ui, has_grown: bool) {
    let id = ui.make_persistent_id("frames-at-end");
    let frames =
        if has_grown { 4 } else { ui.data_mut(|data| data.remove_temp::<u8>(id)).unwrap_or(0) };
    if frames > 0 {
        ui.data_mut(|data| data.insert_temp(id, frames - 1));
        ui.scroll_to_cursor_animation(None, egui::style::ScrollAnimation::none());
        ui.request_repaint();
    }
}
