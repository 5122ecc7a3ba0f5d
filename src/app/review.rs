//! The bar on which she keeps or discards what a search has changed.

use egui::{Align, Label, Layout, Ui};

use super::action::ReplanAction;
use super::outbox::Outbox;
use super::{theme, widgets};
use crate::document::{Comparison, extent};
use crate::ward::words::listed;

pub fn show(ui: &mut Ui, review: &Comparison, out: &mut Outbox) {
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let keep = widgets::primary(ui, None, "Keep");
            out.button(ui, ReplanAction::Keep, keep);
            out.button(ui, ReplanAction::Discard, egui::Button::new("Discard"));
            out.button(ui, ReplanAction::Review, egui::Button::new("What changed?"));
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(
                    Label::new(theme::strong(format!("{} changed.", extent(&review.changes))))
                        .truncate(),
                );
                ui.add(Label::new(summary(review)).truncate());
            });
        });
    });
}

/// "Penalty 120 → 74. Worse: Fair nights. Better: Cover and Requests."
fn summary(review: &Comparison) -> String {
    let rules = |word: &str, from: usize, to: usize| {
        let moved = review.rules.iter().filter(|rule| rule.sides[to].1 < rule.sides[from].1);
        let titles: Vec<String> = moved.map(|rule| rule.title.to_string()).collect();
        if titles.is_empty() {
            String::new()
        } else {
            format!(" {word}: {}.", listed(titles, "and"))
        }
    };
    let [before, after] = review.scores.map(|score| score.penalty);
    format!("Penalty {before} → {after}.{}{}", rules("Worse", 1, 0), rules("Better", 0, 1))
}
