//! Choosing a rule, or a set of them, to add.

use std::sync::Arc;

use egui::{ScrollArea, TextEdit, Ui};

use crate::app::setup::subheading;
use crate::app::theme::{self, SCROLL_BAR, space};
use crate::app::widgets;
use crate::document::Preset;
use crate::text::say;
use crate::ward::{Rule, Ward};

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
            let mut found = Rule::examples(ward);
            found.retain(|rule| matches(rule, &self.search));
            if found.is_empty() {
                ui.weak("No rule has those words. A Pattern can say almost anything else.");
            }
            for rule in found {
                if offer(
                    ui,
                    &say::rule_title(&rule).to_string(),
                    &say::rule_about(&rule.kind).to_string(),
                ) {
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

/// Whether each word of a search is in a rule's title or description.
fn matches(rule: &Rule, search: &str) -> bool {
    let words = format!("{} {}", say::rule_title(rule), say::rule_about(&rule.kind)).to_lowercase();
    search.to_lowercase().split_whitespace().all(|word| words.contains(word))
}

fn offer(ui: &mut Ui, title: &str, about: &str) -> bool {
    let mut is_added = false;
    widgets::card(ui, |ui| {
        is_added = widgets::card_title(ui, title, "Add", &format!("Add {title}"));
        ui.label(egui::RichText::new(about).size(theme::size::GRID).weak());
    });
    is_added
}
