//! Offers a ward from format 1 the settings that a new ward has.

use egui::{Align, Label, Layout, Ui};

use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::widgets;
use crate::document::{Edit, ScoredWard, upgrade_effect, upgraded};
use crate::text::{Text, text};
use crate::ward::{Upgrade, Ward};

pub struct UpgradeForm {
    /// Each with what it would change, and whether it is ticked.
    offers: Vec<(Upgrade, Text, bool)>,
}

/// The bar that makes the offer.
pub fn upgrade_banner(ui: &mut Ui, ward: &Ward, out: &mut Outbox) {
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if ui.add(widgets::primary(ui, None, text!("upgrade-see"))).clicked() {
                out.send(Command::OfferUpgrade);
            }
            if ui.button(text!("upgrade-decline")).clicked() {
                out.edit(answer(ward, &[]));
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(Label::new(text!("upgrade-banner")).truncate())
            });
        });
    });
}

fn answer(ward: &Ward, upgrades: &[Upgrade]) -> Edit {
    Edit::Replace(Box::new(upgraded(ward, upgrades)), text!("undo-upgrade"))
}

impl UpgradeForm {
    pub fn new(scored: &ScoredWard) -> Self {
        let offer = |upgrade: Upgrade| (upgrade.clone(), upgrade_effect(scored, &upgrade), true);
        Self { offers: Upgrade::offered(&scored.ward).into_iter().map(offer).collect() }
    }

    pub fn show(&mut self, ui: &mut Ui, ward: &Ward, out: &mut Outbox) -> bool {
        ui.heading(text!("upgrade-title"));
        ui.label(text!("upgrade-about"));
        super::body(ui, |ui| {
            for (upgrade, effect, is_ticked) in &mut self.offers {
                widgets::explained(ui, &*effect, |ui| ui.checkbox(is_ticked, title(upgrade)));
            }
        });
        let ticked: Vec<Upgrade> =
            self.offers.iter().filter(|it| it.2).map(|it| it.0.clone()).collect();
        let apply = Command::Edit(answer(ward, &ticked), None);
        super::offer(ui, [(text!("upgrade-apply"), apply)], text!("window-cancel"), out)
    }
}

fn title(upgrade: &Upgrade) -> Text {
    match upgrade {
        Upgrade::LeaveByContract => text!("upgrade-leave"),
        Upgrade::SicknessAsPlanned => text!("upgrade-sickness"),
        Upgrade::WorkingDays => text!("upgrade-working-days"),
        Upgrade::WeekendNights => text!("upgrade-weekend-nights"),
        Upgrade::MorningAfterLongNights => text!("upgrade-morning-after"),
        Upgrade::Zone(zone) => text!("upgrade-zone", zone),
    }
}
