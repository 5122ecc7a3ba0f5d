//! Fields that open a list. In a sentence, a field is called a blank.

use egui::{Button, Key, Popup, PopupCloseBehavior, ScrollArea, TextEdit, TextWrapMode, Ui};

use crate::app::theme::{self, Icon, size, space};
use crate::io::import::fold;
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
    let name: Text = name.into();
    let shown = shown.into().to_string();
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

/// A list from which one of `options` is picked.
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

/// As `pick`, for a value that may not be chosen yet. Until it is, the field shows `prompt`.
pub fn choose<T: PartialEq>(
    ui: &mut Ui,
    name: impl Into<Text>,
    prompt: impl Into<Text>,
    value: &mut Option<T>,
    options: impl Iterator<Item = (T, Text)> + Clone,
) -> bool {
    let options = options.map(|(option, words)| (Some(option), words));
    let shown = options.clone().find(|(option, _)| option == value).map(|(_, words)| words);
    blank(ui, name, shown.unwrap_or_else(|| prompt.into()), |ui| one_of(ui, value, options))
}

/// As `pick`, for a long list. What is typed narrows it, and Enter takes the first that is left.
pub(super) fn pick_by_search<T: PartialEq>(
    ui: &mut Ui,
    name: Text,
    shown: Text,
    value: &mut T,
    options: impl FnOnce() -> Vec<(T, Text)>,
) -> bool {
    let id = ui.make_persistent_id(("search", &name));
    let typed: Option<String> = ui.data_mut(|data| data.remove_temp(id));
    blank(ui, name, shown, |ui| {
        let is_new = typed.is_none();
        let mut typed = typed.unwrap_or_default();
        let field = TextEdit::singleline(&mut typed).hint_text(text!("form-type-to-search"));
        let field = ui
            .add(field.margin(theme::margin(space::M, space::S)))
            .accessible_name(text!("form-type-to-search"));
        if is_new {
            field.request_focus();
        }
        let wanted = fold(&typed);
        if !ui.is_sizing_pass() {
            ui.data_mut(|data| data.insert_temp(id, typed));
        }
        let mut found =
            options().into_iter().filter(|(_, words)| fold(&words.to_string()).contains(&wanted));
        if !wanted.is_empty()
            && field.lost_focus()
            && ui.input(|input| input.key_pressed(Key::Enter))
        {
            ui.close();
            return found.next().map(|(first, _)| *value = first).is_some();
        }
        one_of(ui, value, found)
    })
}

pub(super) fn one_of<T: PartialEq, S: Into<Text>>(
    ui: &mut Ui,
    value: &mut T,
    options: impl IntoIterator<Item = (T, S)>,
) -> bool {
    let mut changed = false;
    for (option, words) in options {
        if ui.selectable_label(option == *value, words.into()).clicked() {
            *value = option;
            changed = true;
            ui.close();
        }
    }
    changed
}

/// A list in which any of `options` can be ticked. `chosen` is kept in their order.
pub fn several<T: PartialEq + Clone>(
    ui: &mut Ui,
    name: impl Into<Text>,
    none: impl Into<Text>,
    chosen: &mut Vec<T>,
    options: &[(T, Text)],
) -> bool {
    let words: Vec<&Text> = options
        .iter()
        .filter(|(option, _)| chosen.contains(option))
        .map(|(_, words)| words)
        .collect();
    let shown = if words.is_empty() { none.into() } else { Text::list(words, Joiner::Commas) };
    blank(ui, name, &shown, |ui| ticks(ui, chosen, options))
}

pub(super) fn ticks<T: PartialEq + Clone>(
    ui: &mut Ui,
    chosen: &mut Vec<T>,
    options: &[(T, Text)],
) -> bool {
    let mut ticked = Vec::new();
    let mut changed = false;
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
