//! Blanks that open a list.

use egui::{Button, Popup, PopupCloseBehavior, ScrollArea, TextWrapMode, Ui};

use crate::app::theme::{Icon, size, space};
use crate::text::{Joiner, Text, text};

const TALLEST: f32 = 420.0;
/// The most letters of its value that a blank shows.
const LETTERS_SHOWN: usize = 60;

/// A button that shows a value and opens `contents`, which stay open until they call `Ui::close`.
pub fn blank(
    ui: &mut Ui,
    name: impl Into<Text>,
    shown: impl Into<Text>,
    contents: impl FnOnce(&mut Ui) -> bool,
) -> bool {
    let (name, shown): (Text, String) = (name.into(), shown.into().to_string());
    let more = (shown.chars().count() > LETTERS_SHOWN).then_some('…');
    let short: String = shown.chars().take(LETTERS_SHOWN).chain(more).collect();
    let button =
        Button::new((short, Icon::MORE.text().size(size::SMALL))).wrap_mode(TextWrapMode::Extend);
    let response = ui.add(button).accessible_name(text!("form-blank", name, shown));
    let popup =
        Popup::menu(&response).close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.spacing_mut().button_padding.x = space::M;
            ui.style_mut().wrap_mode = Some(TextWrapMode::Extend);
            let height = TALLEST.min(ui.content_rect().height() / 2.0);
            ScrollArea::vertical()
                .min_scrolled_height(height)
                .max_height(height)
                .show(ui, contents)
                .inner
        });
    popup.is_some_and(|popup| popup.inner)
}

/// One of some values, each with its words.
pub fn pick<T: PartialEq, S: Into<Text>>(
    ui: &mut Ui,
    name: impl Into<Text>,
    value: &mut T,
    options: impl IntoIterator<Item = (T, S)>,
) -> bool {
    let options: Vec<(T, Text)> =
        options.into_iter().map(|(option, words)| (option, words.into())).collect();
    let chosen = options.iter().find(|(option, _)| option == value);
    let shown = chosen.map_or("…".into(), |(_, words)| words.clone());
    blank(ui, name, shown, |ui| one_of(ui, value, options))
}

/// The same, where none may be chosen yet. Then it says `prompt`.
pub fn choose<T: PartialEq>(
    ui: &mut Ui,
    name: impl Into<Text>,
    prompt: impl Into<Text>,
    value: &mut Option<T>,
    options: impl Iterator<Item = (T, String)> + Clone,
) -> bool {
    let options = options.map(|(option, words)| (Some(option), words));
    let shown = options.clone().find(|(option, _)| option == value).map(|(_, words)| words);
    blank(ui, name, shown.map_or(prompt.into(), Text::from), |ui| one_of(ui, value, options))
}

pub(super) fn one_of<T: PartialEq, S: Into<Text>>(
    ui: &mut Ui,
    value: &mut T,
    options: impl IntoIterator<Item = (T, S)>,
) -> bool {
    let mut changed = false;
    for (option, words) in options {
        if ui.selectable_label(option == *value, words.into()).clicked() {
            (*value, changed) = (option, true);
            ui.close();
        }
    }
    changed
}

/// Any of some values. They are kept in the order of `options`.
pub fn several<T: PartialEq + Clone>(
    ui: &mut Ui,
    name: impl Into<Text>,
    none: impl Into<Text>,
    chosen: &mut Vec<T>,
    options: &[(T, String)],
) -> bool {
    let words: Vec<&str> = options
        .iter()
        .filter(|(option, _)| chosen.contains(option))
        .map(|(_, words)| &**words)
        .collect();
    let shown = if words.is_empty() { none.into() } else { Text::list(words, Joiner::Commas) };
    blank(ui, name, &shown, |ui| ticks(ui, chosen, options))
}

pub(super) fn ticks<T: PartialEq + Clone>(
    ui: &mut Ui,
    chosen: &mut Vec<T>,
    options: &[(T, String)],
) -> bool {
    let (mut ticked, mut changed) = (Vec::new(), false);
    for (option, words) in options {
        let mut is_on = chosen.contains(option);
        changed |= ui.checkbox(&mut is_on, words).changed();
        ticked.extend(is_on.then(|| option.clone()));
    }
    if changed {
        *chosen = ticked;
    }
    changed
}
