//! A colour, picked from swatches or mixed. egui's own picker has English words built in.

use egui::{Button, Popup, PopupCloseBehavior, Slider, Ui, Vec2};

use crate::app::theme::{self, CONTROL_HEIGHT, Palette, space};
use crate::text::{Text, text};
use crate::ward::Colour;

const SWATCHES_A_ROW: usize = 6;

pub fn colour(ui: &mut Ui, name: Text, value: &mut Colour) -> bool {
    let before = *value;
    let button = ui.add(swatch(before)).accessible_name(name);
    Popup::menu(&button).close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
        ui.spacing_mut().item_spacing = Vec2::splat(space::S);
        let swatches: Vec<(usize, Colour)> = (1..).zip(theme::shift_colours()).collect();
        for row in swatches.chunks(SWATCHES_A_ROW) {
            ui.horizontal(|ui| {
                for &(number, offered) in row {
                    let name = text!("form-swatch", number);
                    if ui.add(swatch(offered)).accessible_name(name).clicked() {
                        *value = offered;
                        ui.close();
                    }
                }
            });
        }
        // A slider's rail has this colour, which is otherwise that of the popup.
        ui.visuals_mut().widgets.inactive.bg_fill = Palette::of(ui).line;
        let names = [text!("form-red"), text!("form-green"), text!("form-blue")];
        for (channel, name) in value.0.iter_mut().zip(names) {
            ui.add(Slider::new(channel, 0..=255).show_value(false).text(name));
        }
    });
    *value != before
}

fn swatch(colour: Colour) -> Button<'static> {
    Button::new(()).fill(theme::to_egui(colour)).min_size(Vec2::splat(CONTROL_HEIGHT))
}
