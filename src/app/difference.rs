//! What a change does to the problems, in words.

use egui::{Color32, RichText, Ui};

use super::theme::{self, Icon, Palette, size, space};
use super::widgets;
use crate::report::Difference;
use crate::score::{Severity, Violation};
use crate::text::say;
use crate::ward::words::counted;

/// One line: "2 new problems, 1 gone. Penalty +20."
pub fn headline(ui: &mut Ui, difference: &Difference) {
    let (icon, colour) = sign(Palette::of(ui), difference);
    let worse = match difference.worse.len() {
        _ if difference.breaks_a_must() => "Breaks a must-rule".to_owned(),
        0 => "No new problem".to_owned(),
        count => counted(count, "new problem"),
    };
    let gone = match difference.gone.len() {
        0 => String::new(),
        count => format!(", {count} gone"),
    };
    let penalty = match difference.change.penalty {
        0 => String::new(),
        more @ 1.. => format!(" Penalty +{more}."),
        less => format!(" Penalty −{}.", -less),
    };
    widgets::remark(
        ui,
        icon,
        colour,
        RichText::new(format!("{worse}{gone}.{penalty}")).color(colour),
    );
}

/// How a change is to be taken, at a glance.
pub fn sign(palette: &Palette, difference: &Difference) -> (Icon, Color32) {
    match difference.worse.first().map(Violation::severity) {
        Some(Severity::Wish) if difference.change <= crate::score::Score::ZERO => {
            (Icon::DONE, palette.good)
        }
        Some(severity) => (Icon::of(severity), palette.severity(severity)),
        None => (Icon::DONE, palette.good),
    }
}

/// The problems that come and go, up to `most` of each, under a heading each.
pub fn lists(ui: &mut Ui, ward: &crate::ward::Ward, difference: &Difference, most: usize) {
    let lists = [
        ("New or worse", &difference.worse, false),
        ("Eased", &difference.eased, true),
        ("Gone", &difference.gone, true),
    ];
    for (heading, violations, is_better) in
        lists.into_iter().filter(|(_, list, _)| !list.is_empty())
    {
        ui.add_space(space::XS);
        ui.label(RichText::new(heading).font(theme::bold(size::SMALL)).weak());
        sentences(ui, ward, violations, is_better, most);
    }
}

pub fn sentences(
    ui: &mut Ui,
    ward: &crate::ward::Ward,
    violations: &[Violation],
    is_better: bool,
    most: usize,
) {
    let palette = Palette::of(ui);
    let id = ui.make_persistent_id((
        "opened",
        violations.first().map(|first| say::violation(ward, first)),
        violations.len(),
    ));
    let most = ui.data(|data| data.get_temp(id)).unwrap_or(most);
    for violation in violations.iter().take(most) {
        let severity = violation.severity();
        let sign = if is_better {
            (Icon::TICK, palette.good)
        } else {
            (Icon::of(severity), palette.severity(severity))
        };
        widgets::remark(
            ui,
            sign.0,
            sign.1,
            RichText::new(say::violation(ward, violation)).size(size::GRID),
        );
    }
    if violations.len() > most
        && ui.link(RichText::new(format!("And {} more", violations.len() - most)).small()).clicked()
    {
        ui.data_mut(|data| data.insert_temp(id, most + 50));
    }
}
