//! Small controls that several views share.

use egui::{Align, Align2, Atoms, Button, Color32, Layout, Painter, Pos2, Response, RichText};
use egui::{Sense, Stroke, Ui, vec2};

use super::theme::{self, CONTROL_HEIGHT, Icon, Palette, size, space};
use crate::text::{Text, text};
use crate::ward::{Code, Ward};

/// A button that shows its frame only when pointed at.
pub fn flat(icon: Option<Icon>, label: impl Into<Text>) -> Button<'static> {
    let mut atoms = Atoms::new(label.into());
    icon.into_iter().for_each(|icon| atoms.push_left(icon.text()));
    frameless(atoms)
}

/// A flat button with no label. The caller gives it an accessible name.
pub fn icon_button(icon: impl Into<Option<Icon>>) -> Button<'static> {
    let mut atoms = Atoms::default();
    icon.into().into_iter().for_each(|icon| atoms.push_right(icon.text()));
    frameless(atoms)
}

fn frameless(atoms: Atoms<'static>) -> Button<'static> {
    Button::new(atoms).frame_when_inactive(false).wrap_mode(egui::TextWrapMode::Extend)
}

/// Sets a menu's items close together.
pub fn tighten_menu(ui: &mut Ui) {
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().button_padding.x = space::M;
    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
    ui.set_min_width(220.0);
}

/// A part that folds away. egui would take its id from the title, which changes with the language.
pub fn collapsing(
    id: impl egui::AsIdSalt,
    title: impl Into<egui::WidgetText>,
) -> egui::CollapsingHeader {
    egui::CollapsingHeader::new(title).id_salt(id)
}

/// The highlighted button for a view's main action.
pub fn primary(ui: &Ui, icon: Option<Icon>, label: impl Into<Text>) -> Button<'static> {
    let palette = Palette::of(ui);
    let mut atoms = Atoms::new(theme::strong(label).color(palette.on_accent));
    icon.into_iter().for_each(|icon| atoms.push_left(icon.text().color(palette.on_accent)));
    atoms.push_left(egui::Atom::grow());
    atoms.push_right(egui::Atom::grow());
    Button::new(atoms).fill(palette.accent).min_size(vec2(3.0 * CONTROL_HEIGHT, CONTROL_HEIGHT))
}

/// One of a row of alternatives.
pub fn choice<T: PartialEq>(
    ui: &mut Ui,
    current: &mut T,
    value: T,
    label: impl Into<Text>,
) -> Response {
    let chosen = *current == value;
    let mut button = Button::new(label.into()).selected(chosen);
    if chosen {
        button = button.stroke(Stroke::new(1.5, Palette::of(ui).accent));
    }
    let response = ui.add(button);
    if response.clicked() {
        *current = value;
    }
    response
}

/// A code on its colour.
pub fn chip(ui: &Ui, ward: &Ward, code: Code, chosen: bool) -> Button<'static> {
    let palette = Palette::of(ui);
    let text =
        if code == Code::OFF { text!("window-off-chip") } else { ward.code_text(code).into() };
    let border = if chosen { palette.accent } else { palette.strong_line };
    Button::new(RichText::new(text).font(theme::bold(size::GRID)).color(palette.on(code).text))
        .fill(palette.shift(ward, code))
        .stroke(Stroke::new(if chosen { 2.5 } else { 1.0 }, border))
        .min_size(vec2(CONTROL_HEIGHT, CONTROL_HEIGHT))
}

/// An icon that adds nothing to the text beside it, and so is not read out.
pub fn icon(ui: &mut Ui, icon: Icon, colour: Color32) {
    let (rect, _) = ui.allocate_exact_size(vec2(size::ICON, size::ICON + 1.0), Sense::hover());
    paint_icon(ui.painter(), rect.center(), icon, size::ICON, colour);
}

pub fn paint_icon(painter: &Painter, centre: Pos2, icon: Icon, size: f32, colour: Color32) {
    painter.text(centre, Align2::CENTER_CENTER, icon.glyph, icon.font(size), colour);
}

/// An icon, and text that wraps beside it.
pub fn remark(ui: &mut Ui, symbol: Icon, colour: Color32, text: impl Into<egui::WidgetText>) {
    ui.horizontal_top(|ui| {
        icon(ui, symbol, colour);
        ui.add(egui::Label::new(text).wrap());
    });
}

/// A label that takes this width, so that what follows it lines up.
pub fn label_of_width(
    ui: &mut Ui,
    text: impl Into<egui::WidgetText>,
    width: f32,
) -> egui::Response {
    let size = vec2(width, CONTROL_HEIGHT);
    ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
        ui.set_min_size(size);
        ui.add(egui::Label::new(text).truncate())
    })
    .inner
}

/// A tick box or a radio button, with a line under its label.
pub fn explained<R>(ui: &mut Ui, about: impl Into<Text>, control: impl FnOnce(&mut Ui) -> R) -> R {
    let both = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let answer = control(ui);
        ui.horizontal_top(|ui| {
            ui.add_space(space::L + space::XS);
            ui.add(egui::Label::new(RichText::new(about.into()).weak()).wrap());
        });
        answer
    };
    ui.scope(both).inner
}

/// The buttons at the foot of a dialog, from the right.
pub fn footer<R>(ui: &mut Ui, buttons: impl FnOnce(&mut Ui) -> R) -> R {
    ui.add_space(space::M);
    let size = vec2(ui.available_width(), CONTROL_HEIGHT);
    ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), buttons).inner
}

/// Lays out text on one line, ending in an ellipsis if it is wider than `width`.
pub fn one_line(
    painter: &Painter,
    text: impl Into<Text>,
    font: egui::FontId,
    width: f32,
) -> std::sync::Arc<egui::Galley> {
    let mut job = egui::text::LayoutJob::simple_singleline(
        text.into().to_string(),
        font,
        Color32::PLACEHOLDER,
    );
    job.wrap = egui::text::TextWrapping::truncate_at_width(width);
    painter.layout_job(job)
}

/// A list that drops down.
pub fn combo(name: &Text, shown: impl Into<Text>) -> egui::ComboBox<'static> {
    egui::ComboBox::from_id_salt(name).selected_text(shown.into()).icon(|ui, rect, look, _| {
        paint_icon(ui.painter(), rect.center(), Icon::MORE, size::GRID, look.text_color());
    })
}

/// A framed box. Returns whether the pointer is on it.
pub fn card(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) -> bool {
    let palette = Palette::of(ui);
    let frame = egui::Frame::new()
        .fill(palette.surface)
        .corner_radius(theme::RADIUS)
        .stroke((1.0, palette.line));
    let mut card = frame.inner_margin(theme::margin(space::M, space::M)).begin(ui);
    card.content_ui.spacing_mut().item_spacing.y = space::S;
    card.content_ui.take_available_width();
    contents(&mut card.content_ui);
    let is_pointed_at = card.allocate_space(ui).contains_pointer();
    if is_pointed_at {
        card.frame.stroke.color = palette.accent;
    }
    card.paint(ui);
    is_pointed_at
}

/// A card's title, with a button that screen readers call `spoken`. Returns whether that was
/// pressed.
pub fn card_title(ui: &mut Ui, title: Text, button: Text, spoken: Text) -> bool {
    let row = |ui: &mut Ui| {
        let pressed = ui.button(button).accessible_name(spoken).clicked();
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(egui::Label::new(theme::strong(title)).truncate())
        });
        pressed
    };
    ui.horizontal(|ui| ui.with_layout(Layout::right_to_left(Align::Center), row).inner).inner
}
