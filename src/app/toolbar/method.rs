//! The list of methods, with one entry for each family.

use egui::text::LayoutJob;
use egui::{Align, Button, FontSelection, Popup, RichText, ScrollArea, TextWrapMode, Ui, vec2};

use crate::app::action::{RosterAction, Tab};
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Icon, Palette, size, space};
use crate::document::Settings;
use crate::solve::{self, FAMILIES, Family};
use crate::text::{Text, text};

const WIDTH: f32 = 560.0;

pub fn show(ui: &mut Ui, settings: &Settings, out: &mut Outbox) {
    let chosen = settings.solver();
    let accent = Palette::of(ui).accent;
    let shown = (&solve::family_of(chosen).title, Icon::MORE.text().size(size::GRID));
    let button = ui.add(Button::new(shown).wrap_mode(TextWrapMode::Extend));
    let button = button.accessible_name(text!("toolbar-method"));
    // A combo box would cut its list off halfway down the window.
    Popup::menu(&button).show(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.spacing_mut().button_padding = vec2(space::M, space::S);
        let room = ui.content_rect().bottom() - button.rect.bottom() - 3.0 * space::XL;
        ScrollArea::vertical().min_scrolled_height(room).max_height(room).show(ui, |ui| {
            for family in FAMILIES {
                if entry(ui, family, family.has(chosen)) && !family.has(chosen) {
                    out.send(Command::Method(family.methods[0].name()));
                }
            }
        });
        ui.separator();
        ui.horizontal(|ui| {
            let link = |label: Text| Button::new(RichText::new(label).color(accent));
            out.button(ui, RosterAction::Method, link(text!("comparing-variants")));
            out.button(ui, Tab::Compare, link(text!("comparing-title")));
        });
    });
    button.on_hover_text(text!("toolbar-method-hint", about = chosen.about()));
}

/// Returns whether it was clicked.
fn entry(ui: &mut Ui, family: &Family, is_chosen: bool) -> bool {
    let mut text = LayoutJob::default();
    let about = RichText::new(&family.about).size(size::GRID).weak();
    for line in [theme::strong(&family.title), RichText::new("\n").size(size::GRID), about] {
        line.append_to(&mut text, ui.style(), FontSelection::Default, Align::Center);
    }
    let width = WIDTH.min(ui.content_rect().width() - space::XL);
    ui.set_max_width(width);
    let button = Button::selectable(is_chosen, (text, egui::Atom::grow())).wrap();
    ui.add(button.min_size(vec2(width, 0.0))).accessible_name(&family.title).clicked()
}
