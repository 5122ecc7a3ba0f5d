//! What shows while no ward is open.

use egui::{Align2, Color32, ColorImage, Id, Rect, Response, RichText, Role, ScrollArea, Sense};
use egui::{StrokeKind, TextureHandle, TextureOptions, Ui, UiBuilder, WidgetInfo, vec2};

use super::action::{Action, FileAction};
use super::command::{Command, Destination};
use super::outbox::Outbox;
use super::theme::{self, Icon, Palette, size, space};
use super::{widgets, words};
use crate::document::Settings;
use crate::samples;
use crate::text::{Text, text};

const WIDTH: f32 = 620.0;
const CARD_HEIGHT: f32 = 52.0;
const RECENT_SHOWN: usize = 4;

pub fn show(ui: &mut Ui, settings: &Settings, out: &mut Outbox) {
    let above = (ui.available_height() * 0.08).max(space::L);
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        let room = ui.available_rect_before_wrap();
        let column = room.shrink2(vec2(((room.width() - WIDTH) / 2.0).max(space::L), 0.0));
        ui.scope_builder(UiBuilder::new().max_rect(column), |ui| {
            ui.add_space(above);
            heading(ui);
            ui.add_space(space::L);
            ui.horizontal_wrapped(|ui| {
                let size = vec2(190.0, space::XL);
                let new = widgets::primary(
                    ui,
                    Some(Icon::ADD),
                    Action::from(FileAction::New).info().label(),
                );
                out.button(ui, FileAction::New, new.min_size(size));
                let others = [
                    (FileAction::Import, Icon::SPREADSHEET, text!("welcome-import")),
                    (FileAction::Open, Icon::OPEN, text!("welcome-open")),
                ];
                for (action, icon, label) in others {
                    let atoms = (egui::Atom::grow(), icon.text(), label, egui::Atom::grow());
                    out.button(ui, action, egui::Button::new(atoms).min_size(size));
                }
            });
            wards(ui, settings, out);
            ui.add_space(space::L);
        });
    });
}

fn heading(ui: &mut Ui) {
    ui.horizontal(|ui| {
        let (rect, _) = ui.allocate_exact_size(vec2(64.0, 64.0), Sense::hover());
        egui::Image::new(&logo(ui)).paint_at(ui, rect);
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = space::XS;
            ui.label(RichText::new(text!("window-program-name")).font(theme::bold(size::TITLE)));
            ui.weak(text!("welcome-slogan"));
        });
    });
}

fn logo(ui: &Ui) -> TextureHandle {
    let id = Id::unique("logo");
    ui.data(|data| data.get_temp(id)).unwrap_or_else(|| {
        let icon = eframe::icon_data::from_png_bytes(theme::LOGO).unwrap_or_default();
        let options = TextureOptions::LINEAR;
        let logo = ui.load_texture("logo", ColorImage::from(icon), options);
        ui.data_mut(|data| data.insert_temp(id, logo.clone()));
        logo
    })
}

fn wards(ui: &mut Ui, settings: &Settings, out: &mut Outbox) {
    if !settings.recent.is_empty() {
        ui.add_space(space::L);
        ui.heading(text!("welcome-recent-wards"));
    }
    for file in settings.recent.iter().take(RECENT_SHOWN) {
        let folder = file.parent().unwrap_or(file).display().to_string();
        if card(ui, Icon::FILE, &words::file_name(file).into(), &folder.into()).clicked() {
            out.send(Command::Leave(Destination::File(file.clone())));
        }
    }
    for (heading, from_paper) in [
        (text!("welcome-try-a-sample"), false),
        (text!("welcome-wards-from-research-papers"), true),
    ] {
        ui.add_space(space::L);
        ui.heading(heading);
        for (index, sample) in
            samples::ALL.iter().enumerate().filter(|(_, sample)| sample.from_paper == from_paper)
        {
            if card(ui, Icon::CALENDAR, &sample.title, &sample.about).clicked() {
                out.send(Command::Leave(Destination::Sample(index)));
            }
        }
    }
    ui.weak(text!("welcome-made-up"));
}

fn card(ui: &mut Ui, icon: Icon, title: &Text, detail: &Text) -> Response {
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), CARD_HEIGHT), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, title));
    let palette = Palette::of(ui);
    let look = ui.style().interact(&response);
    let painter = ui.painter();
    painter.rect(rect, theme::RADIUS + 2, look.weak_bg_fill, look.bg_stroke, StrokeKind::Inside);
    let (symbol, words) = rect.split_left_right_at_x(rect.left() + CARD_HEIGHT);
    widgets::paint_icon(painter, symbol.center(), icon, 1.5 * size::ICON, palette.accent);
    let line = |text: &Text, font: egui::FontId, align: Align2, colour: Color32| {
        let galley = widgets::one_line(painter, text, font, words.width() - space::L);
        let place: Rect = align.anchor_size(words.left_center(), galley.size() + vec2(0.0, 1.0));
        painter.galley(place.min, galley, colour);
    };
    line(title, theme::bold(size::BODY), Align2::LEFT_BOTTOM, palette.text);
    line(detail, theme::regular(size::BODY), Align2::LEFT_TOP, palette.muted);
    response.on_hover_cursor(egui::CursorIcon::PointingHand)
}
