//! Fields that are typed in. The value changes with each keystroke after which the text is valid.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use egui::text::{CCursor, CCursorRange};
use egui::{Id, Key, Popup, PopupKind, RectAlign, StrokeKind, TextEdit, Ui};

use crate::app::theme::{self, CONTROL_HEIGHT, Palette, space};
use crate::document::staff_list;
use crate::text::{Text, text};
use crate::ward::{Clock, Minutes, Workload};

const NUMBER_WIDTH: f32 = 44.0;
const TIME_WIDTH: f32 = 62.0;

const FOCUS: &str = "focus-next-field";
const MISTAKE: &str = "pass-with-mistake";

/// Whether any field that has been drawn in this pass holds invalid text.
pub fn has_mistake(ui: &Ui) -> bool {
    ui.data(|data| data.get_temp(Id::unique(MISTAKE))) == Some(ui.cumulative_pass_nr())
}

pub fn focus_next_field(ui: &Ui) {
    ui.data_mut(|data| data.insert_temp(Id::unique(FOCUS), ()));
}

/// A field for any type, given a way to show and to read it. Invalid text stays in the field,
/// outlined, with the reason beneath.
pub fn parsed<T>(
    ui: &mut Ui,
    name: impl Into<Text>,
    width: f32,
    value: &mut T,
    show: impl Fn(&T) -> String,
    read: impl Fn(&str) -> Result<T, Text>,
) -> bool {
    let name: Text = name.into();
    let id = ui.make_persistent_id(&name);
    // The typed text is forgotten if the value has changed by other means, such as Undo.
    let typed = ui.data_mut(|data| data.remove_temp::<(String, String)>(id));
    let typed = typed.filter(|(_, over)| *over == show(value)).map(|(text, _)| text);
    let mut text = typed.clone().unwrap_or_else(|| show(value));
    if ui.layout().main_wrap && width > ui.available_size_before_wrap().x {
        ui.end_row();
    }
    let field = TextEdit::singleline(&mut text)
        .id(id)
        .desired_width(width)
        .min_size(egui::vec2(width, CONTROL_HEIGHT));
    let field =
        field.margin(theme::margin(space::M - 2.0, space::S)).align(egui::Align2::LEFT_CENTER);
    let response = ui.add(field).accessible_name(name);
    let takes_focus = ui.data_mut(|data| data.remove_temp::<()>(Id::unique(FOCUS))).is_some();
    if takes_focus {
        response.request_focus();
    }
    if takes_focus || response.gained_focus() {
        let mut state = TextEdit::load_state(ui, id).unwrap_or_default();
        state.cursor.set_char_range(Some(CCursorRange::two(
            CCursor::new(0),
            CCursor::new(text.chars().count()),
        )));
        state.store(ui, id);
    }
    let mut changed = false;
    let mut mistake = None;
    match (response.changed() || typed.is_some()).then(|| read(&text)) {
        Some(Ok(read)) if response.changed() => (*value, changed) = (read, true),
        Some(Err(reason)) => mistake = Some(reason),
        _ => {}
    }
    if let Some(reason) = &mistake {
        let pass = ui.cumulative_pass_nr();
        ui.data_mut(|data| data.insert_temp(Id::unique(MISTAKE), pass));
        let colour = Palette::of(ui).must;
        ui.painter().rect_stroke(response.rect, theme::RADIUS, (2.0, colour), StrokeKind::Inside);
        let popup = Popup::from_response(&response).kind(PopupKind::Tooltip).interactable(false);
        let popup =
            popup.open(response.has_focus() || response.hovered()).align(RectAlign::BOTTOM_START);
        popup.gap(space::S).width(320.0).show(|ui| ui.colored_label(colour, reason));
    }
    let is_given_up = ui.input(|input| input.key_pressed(Key::Escape));
    if (changed || mistake.is_some() || (typed.is_some() && response.has_focus())) && !is_given_up {
        ui.data_mut(|data| data.insert_temp(id, (text, show(value))));
    }
    changed
}

pub fn text_field(ui: &mut Ui, name: impl Into<Text>, width: f32, value: &mut String) -> bool {
    parsed(ui, name, width, value, String::clone, |text| Ok(text.trim().to_owned()))
}

pub fn number<T: Integer>(
    ui: &mut Ui,
    name: impl Into<Text>,
    value: &mut T,
    range: RangeInclusive<T>,
) -> bool {
    let width = NUMBER_WIDTH.max(8.0 * value.to_string().len() as f32 + space::L);
    parsed(ui, name, width, value, T::to_string, |text| whole(text, &range))
}

/// An empty field means `None`.
pub fn optional_number<T: Integer>(
    ui: &mut Ui,
    name: impl Into<Text>,
    value: &mut Option<T>,
    range: RangeInclusive<T>,
) -> bool {
    parsed(ui, name, NUMBER_WIDTH, value, or_blank, |text| {
        unless_blank(text, |text| whole(text, &range))
    })
}

pub fn hours(ui: &mut Ui, name: impl Into<Text>, value: &mut Minutes) -> bool {
    parsed(ui, name, TIME_WIDTH, value, Minutes::to_string, staff_list::hours)
}

/// No break lasts five hours, so a whole number from there on is taken as minutes.
pub fn break_length(ui: &mut Ui, name: Text, value: &mut Minutes) -> bool {
    parsed(ui, name, NUMBER_WIDTH + space::S, value, Minutes::to_string, |text| {
        match text.trim().parse() {
            Ok(minutes @ 5..) => Ok(Minutes(minutes)),
            _ => Ok(unless_blank(text, staff_list::hours)?.unwrap_or_default()),
        }
    })
}

/// Hours that are `usual` unless others are typed. Emptying the field makes them `usual` again.
pub fn hours_or(
    ui: &mut Ui,
    name: impl Into<Text>,
    value: &mut Option<Minutes>,
    usual: Minutes,
) -> bool {
    let mut shown = value.unwrap_or(usual);
    let read = |text: &str| Ok(unless_blank(text, staff_list::hours)?.unwrap_or(usual));
    let is_changed = parsed(ui, name, TIME_WIDTH, &mut shown, Minutes::to_string, read);
    if is_changed {
        *value = Some(shown).filter(|&it| it != usual);
    }
    is_changed
}

/// Hours a week, or a percentage of `full_time`.
pub fn workload(
    ui: &mut Ui,
    name: Text,
    value: &mut Option<Workload>,
    full_time: Option<Minutes>,
) -> bool {
    parsed(ui, name, TIME_WIDTH, value, or_blank, |text| {
        unless_blank(text, |text| Workload::read(text, full_time).map_err(Text::from))
    })
}

pub fn weekly_hours(ui: &mut Ui, name: impl Into<Text>, value: &mut Minutes) -> bool {
    parsed(ui, name, TIME_WIDTH, value, Minutes::to_string, staff_list::weekly_hours)
}

pub fn optional_hours(ui: &mut Ui, name: impl Into<Text>, value: &mut Option<Minutes>) -> bool {
    parsed(ui, name, TIME_WIDTH, value, or_blank, |text| unless_blank(text, staff_list::hours))
}

pub fn clock(ui: &mut Ui, name: impl Into<Text>, value: &mut Clock) -> bool {
    parsed(ui, name, TIME_WIDTH, value, Clock::to_string, |text| {
        Clock::try_from(text.to_owned()).map_err(Text::from)
    })
}

pub trait Integer: FromStr + Display + PartialOrd + Copy + Into<i64> {}

impl<T: FromStr + Display + PartialOrd + Copy + Into<i64>> Integer for T {}

fn whole<T: Integer>(text: &str, range: &RangeInclusive<T>) -> Result<T, Text> {
    let number = text.trim().parse().ok().filter(|number| range.contains(number));
    let [least, most] = [*range.start(), *range.end()].map(Into::<i64>::into);
    number.ok_or_else(|| text!("form-whole-number", least, most))
}

fn or_blank<T: Display>(value: &Option<T>) -> String {
    value.as_ref().map(T::to_string).unwrap_or_default()
}

fn unless_blank<T>(text: &str, read: impl Fn(&str) -> Result<T, Text>) -> Result<Option<T>, Text> {
    (!text.trim().is_empty()).then(|| read(text)).transpose()
}
