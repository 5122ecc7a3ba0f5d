//! The bar on which the user keeps or discards what a search has changed.

use egui::{Align, Label, Layout, Ui};

use super::action::ReplanAction;
use super::outbox::Outbox;
use super::{theme, widgets};
use crate::document::{RosterComparison, count_changes};
use crate::text::{Text, text};

pub fn show(ui: &mut Ui, review: &RosterComparison, out: &mut Outbox) {
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let keep = widgets::primary(ui, None, text!("review-keep"));
            out.button(ui, ReplanAction::Keep, keep);
            out.button(ui, ReplanAction::Discard, egui::Button::new(text!("review-discard")));
            out.button(ui, ReplanAction::Review, egui::Button::new(text!("action-what-changed")));
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(
                    Label::new(theme::strong(text!(
                        "review-changed",
                        changes = count_changes(&review.changes)
                    )))
                    .truncate(),
                );
                ui.add(Label::new(summary(review)).truncate());
            });
        });
    });
}

/// "Penalty 120 → 74. Worse: Fair nights. Better: Cover and Requests."
fn summary(review: &RosterComparison) -> Text {
    let rules_that_gain = |from: usize, to: usize| {
        let rules = review.rules.iter().filter(|rule| rule.sides[to].1 < rule.sides[from].1);
        let titles: Vec<&Text> = rules.map(|rule| &rule.title).collect();
        (!titles.is_empty()).then(|| Text::and(titles))
    };
    let [before, after] = review.scores.map(|score| score.penalty);
    let sentences = [
        Some(text!("review-penalty", before, after)),
        rules_that_gain(1, 0).map(|rules| text!("review-worse", rules)),
        rules_that_gain(0, 1).map(|rules| text!("review-better", rules)),
    ];
    Text::sentences(sentences.into_iter().flatten())
}
