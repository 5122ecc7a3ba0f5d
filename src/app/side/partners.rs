//! Those who could trade a shift, the best first.

use std::ops::Range;

use egui::Ui;

use super::Proposal;
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::{difference, widgets};
use crate::assist::{self, Weighed};
use crate::document::Sheet;
use crate::ward::{Day, Ward};

/// The most partners that get a card. All of them are marked on the grid.
const CARDS: usize = 30;

pub struct Partners {
    pub ranked: Vec<Weighed>,
    pub revision: u64,
    nurse: usize,
    days: Range<Day>,
}

impl Partners {
    pub fn of(sheet: &Sheet, nurse: usize, days: Range<Day>) -> Result<Self, String> {
        let ranked =
            assist::partners(&sheet.ward, &sheet.model, &sheet.roster, nurse, days.clone())
                .map_err(|reason| reason.say(&sheet.ward))?;
        Ok(Self { ranked, revision: sheet.revision, nurse, days })
    }

    pub(super) fn show(
        &self,
        ui: &mut Ui,
        sheet: &Sheet,
        proposal: &mut Proposal,
        out: &mut Outbox,
    ) {
        let ward = &sheet.ward;
        let (name, when) = (&ward.nurses[self.nurse].name, ward.say_days(self.days.clone()));
        ui.label(format!("{name} has {}, {when}.", self.shifts(ward, sheet, self.nurse)));
        if self.ranked.is_empty() {
            ui.weak("Nobody can trade: everyone else has the same, or is pinned or away.");
        } else if self.ranked[0].difference.breaks_a_must() {
            ui.weak("Every trade breaks a must-rule. After one, re-optimising may mend it.");
        } else {
            ui.weak(
                "Ranks are marked on the grid. A stroke marks a trade that breaks a must-rule.",
            );
        }
        for (rank, partner) in (1..).zip(&self.ranked).take(CARDS) {
            let other = partner.swap.pairs()[0][1].nurse;
            let partner_name = &ward.nurses[other].name;
            let is_pointed_at = widgets::card(ui, |ui| {
                if widgets::card_title(
                    ui,
                    &format!("{rank}. {partner_name}"),
                    "Swap",
                    &format!("Swap with {partner_name}"),
                ) {
                    out.send(Command::Swap(partner.swap.clone()));
                }
                ui.weak(format!("{name} gets {} instead.", self.shifts(ward, sheet, other)));
                difference::headline(ui, &partner.difference);
                difference::sentences(ui, &sheet.ward, &partner.difference.worse, false, 2);
            });
            if is_pointed_at {
                proposal.clone_from(&partner.codes);
            }
        }
    }

    fn shifts(&self, ward: &Ward, sheet: &Sheet, nurse: usize) -> String {
        match &sheet.roster.row(nurse)[self.days.start as usize..self.days.end as usize] {
            [code] => ward.say_code(*code).to_owned(),
            codes => {
                codes.iter().map(|&code| ward.say_code_briefly(code)).collect::<Vec<_>>().join(" ")
            }
        }
    }
}
