//! Choosing a rule, or a set of them, to add.

use std::sync::Arc;

use egui::{ScrollArea, TextEdit, Ui};

use crate::app::setup::subheading;
use crate::app::theme::{self, SCROLL_BAR, space};
use crate::app::widgets;
use crate::document::{Preset, catalogue};
use crate::ward::Ward;

#[derive(Default)]
pub struct Catalogue {
    search: String,
}

impl Catalogue {
    pub fn show(&mut self, ui: &mut Ui, ward: &mut Ward) {
        ui.heading("Add a rule");
        let search =
            TextEdit::singleline(&mut self.search).hint_text("Search: nights, weekend, hours…");
        ui.add(search.desired_width(f32::INFINITY).margin(theme::margin(space::M, space::S)))
            .accessible_name("Search the rules");
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            ui.set_max_width(ui.available_width() - SCROLL_BAR);
            let found: Vec<&catalogue::Entry> =
                catalogue::ENTRIES.iter().filter(|entry| entry.matches(&self.search)).collect();
            if found.is_empty() {
                ui.weak("No rule has those words. A Pattern can say almost anything else.");
            }
            for entry in found {
                if offer(ui, entry.title, entry.about) {
                    let rule = entry.rule(ward);
                    Arc::make_mut(&mut ward.rules).push(rule);
                }
            }
            subheading(ui, "Sets of rules");
            ui.weak(Preset::CAVEAT);
            for preset in Preset::ALL {
                if offer(ui, preset.title(), preset.about()) {
                    preset.add_to(ward);
                }
            }
        });
    }
}

fn offer(ui: &mut Ui, title: &str, about: &str) -> bool {
    let mut is_added = false;
    widgets::card(ui, |ui| {
        is_added = widgets::card_title(ui, title, "Add", &format!("Add {title}"));
        ui.label(egui::RichText::new(about).size(theme::size::GRID).weak());
    });
    is_added
}
