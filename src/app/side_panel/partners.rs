//! The nurses who could swap a shift, the best first.

use std::ops::Range;

use egui::Ui;

use super::Proposal;
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::{difference, widgets};
use crate::assist::{self, Weighed};
use crate::document::ScoredWard;
use crate::text::{Text, say, text};
use crate::ward::{Day, Ward};

/// The most partners that get a card. All of them are marked on the grid.
const CARDS: usize = 30;

pub struct PartnersPanel {
    pub ranked: Vec<Weighed>,
    pub revision: u64,
    nurse: usize,
    days: Range<Day>,
}

impl PartnersPanel {
    pub fn of(scored: &ScoredWard, nurse: usize, days: Range<Day>) -> Result<Self, Text> {
        let ranked =
            assist::partners(&scored.ward, &scored.model, &scored.roster, nurse, days.clone())
                .map_err(|reason| reason.say(&scored.ward))?;
        Ok(Self { ranked, revision: scored.revision, nurse, days })
    }

    pub(super) fn show(
        &self,
        ui: &mut Ui,
        scored: &ScoredWard,
        proposal: &mut Proposal,
        out: &mut Outbox,
    ) {
        let ward = &scored.ward;
        let name = &ward.nurses[self.nurse].name;
        let when = say::days(ward, self.days.clone());
        ui.label(text!("partners-has", name, when, shifts = self.shifts(ward, scored, self.nurse)));
        if self.ranked.is_empty() {
            ui.weak(text!("partners-nobody"));
        } else if self.ranked[0].difference.breaks_a_must() {
            ui.weak(text!("partners-all-break-musts"));
        } else {
            ui.weak(text!("partners-marks"));
        }
        for (rank, partner) in (1..).zip(&self.ranked).take(CARDS) {
            let other = partner.swap.pairs()[0][1].nurse;
            let partner_name = &ward.nurses[other].name;
            let is_pointed_at = widgets::card(ui, |ui| {
                if widgets::card_title(
                    ui,
                    text!("partners-ranked", rank, name = partner_name),
                    text!("partners-swap"),
                    text!("partners-swap-with", name = partner_name),
                ) {
                    out.send(Command::Swap(partner.swap.clone()));
                }
                ui.weak(text!("partners-gets", name, shifts = self.shifts(ward, scored, other)));
                difference::headline(ui, &partner.difference);
                difference::sentences(ui, &scored.ward, &partner.difference.worse, false, 2);
            });
            if is_pointed_at {
                proposal.clone_from(&partner.codes);
            }
        }
    }

    fn shifts(&self, ward: &Ward, scored: &ScoredWard, nurse: usize) -> Text {
        match &scored.roster.row(nurse)[self.days.start as usize..self.days.end as usize] {
            [code] => say::code(ward, *code),
            codes => say::spelling(ward, codes.iter().copied()),
        }
    }
}
