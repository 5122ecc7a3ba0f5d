//! What a change does to the problems, in words.

use egui::{Color32, RichText, Ui};

use super::theme::{self, Icon, Palette, size, space};
use super::widgets;
use crate::report::Difference;
use crate::score::{Score, Severity, Violation};
use crate::text::{Text, say, text};
use crate::ward::Ward;

/// One line: "2 new problems, 1 gone. Penalty +20."
pub fn headline(ui: &mut Ui, difference: &Difference) {
    let (icon, colour) = sign(Palette::of(ui), difference);
    let (worse, gone) = (difference.worse.len(), difference.gone.len());
    let problems = match difference.breaks_a_must() {
        true => text!("difference-breaks-must", gone),
        false => text!("difference-problems", worse, gone),
    };
    let penalty = match difference.change.penalty {
        0 => None,
        more @ 1.. => Some(text!("difference-penalty-up", amount = more)),
        less => Some(text!("difference-penalty-down", amount = -less)),
    };
    let line = Text::sentences([problems].into_iter().chain(penalty));
    widgets::remark(ui, icon, colour, RichText::new(line).color(colour));
}

/// The icon and colour that sum up a change: those of its worst new problem, or a green tick.
pub fn sign(palette: &Palette, difference: &Difference) -> (Icon, Color32) {
    match difference.worse.first().map(Violation::severity) {
        Some(Severity::Wish) if difference.change <= Score::ZERO => (Icon::DONE, palette.good),
        Some(severity) => (Icon::of(severity), palette.severity(severity)),
        None => (Icon::DONE, palette.good),
    }
}

/// The problems that come and go, up to `most` of each, under a heading each.
pub fn lists(ui: &mut Ui, ward: &Ward, difference: &Difference, most: usize) {
    let lists = [
        (text!("difference-new-or-worse"), &difference.worse, false),
        (text!("difference-eased"), &difference.eased, true),
        (text!("difference-gone"), &difference.gone, true),
    ];
    for (heading, violations, is_better) in
        lists.into_iter().filter(|(_, list, _)| !list.is_empty())
    {
        ui.add_space(space::XS);
        ui.label(RichText::new(heading).font(theme::bold(size::SMALL)).weak());
        sentences(ui, ward, violations, is_better, most);
    }
}

/// The first `most` violations, and a link that shows more. `ward` must be the one that was scored.
pub fn sentences(ui: &mut Ui, ward: &Ward, violations: &[Violation], is_better: bool, most: usize) {
    let palette = Palette::of(ui);
    let first = violations.first().map(|first| (first.origin, &first.nurses, &first.days));
    let id = ui.make_persistent_id(("opened", first, violations.len()));
    let most = ui.data(|data| data.get_temp(id)).unwrap_or(most);
    for violation in violations.iter().take(most) {
        let severity = violation.severity();
        let (icon, colour) = if is_better {
            (Icon::TICK, palette.good)
        } else {
            (Icon::of(severity), palette.severity(severity))
        };
        widgets::remark(
            ui,
            icon,
            colour,
            RichText::new(say::violation(ward, violation)).size(size::GRID),
        );
    }
    if violations.len() > most
        && ui
            .link(RichText::new(text!("difference-more", count = violations.len() - most)).small())
            .clicked()
    {
        ui.data_mut(|data| data.insert_temp(id, most + 50));
    }
}
