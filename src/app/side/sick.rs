//! Ways to cover an absence.

use std::sync::Arc;

use egui::Ui;

use super::{Proposal, changes};
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{Icon, Palette};
use crate::app::{difference, widgets};
use crate::assist::{Absence, Offer, Offers, Verdict};
use crate::document::{Background, Edit, Sheet};
use crate::score::Severity;
use crate::ward::words::counted;
use crate::ward::{Cell, Day, Roster};

pub struct Sickness {
    pub revision: u64,
    told: String,
    absence: Absence,
    first_day: Day,
    search: Background<Offers>,
}

impl Sickness {
    /// `sheet` has the absence on `cells`, which are in order. `before` does not.
    pub fn new(sheet: &Sheet, before: Roster, cells: &[Cell]) -> Self {
        let days = || cells.iter().map(|cell| cell.day);
        let days = days().min().unwrap_or(0)..days().max().unwrap_or(0) + 1;
        let mut nurses: Vec<usize> = cells.iter().map(|cell| cell.nurse).collect();
        nurses.dedup();
        let (ward, model) = (sheet.ward.clone(), Arc::clone(&sheet.model));
        let told = format!(
            "Marked as absent: {}, {}.",
            ward.say_nurses(&nurses, "and"),
            ward.say_days(days.clone())
        );
        let absence = Absence { ward, model, before, from: days.start };
        let search = look(absence.clone());
        Self { revision: sheet.revision, told, absence, first_day: days.start, search }
    }

    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        sheet: &Sheet,
        proposal: &mut Proposal,
        out: &mut Outbox,
    ) {
        ui.label(&self.told);
        if ui.link("Take the absence back").clicked() {
            out.ask(crate::app::action::EditAction::Undo);
        }
        let mut is_ahead = self.absence.from < self.first_day;
        if self.first_day > sheet.ward.frozen_days()
            && ui.checkbox(&mut is_ahead, "Earlier days may change too").changed()
        {
            self.absence.from = if is_ahead { 0 } else { self.first_day };
            self.search = look(self.absence.clone());
        }
        if let Some(offers) = super::awaited(ui, &mut self.search, out) {
            list(ui, sheet, offers, proposal, out);
        }
    }
}

fn look(absence: Absence) -> Background<Offers> {
    Background::start(move |cancelled| absence.offers(cancelled))
}

fn list(ui: &mut Ui, sheet: &Sheet, offers: &Offers, proposal: &mut Proposal, out: &mut Outbox) {
    let warn = |ui: &mut Ui, text: &str| {
        widgets::remark(ui, Icon::of(Severity::Must), Palette::of(ui).must, text)
    };
    match offers.verdict {
        Verdict::Covered => {
            drop(ui.weak("Each way keeps the must-rules. The fewest people are disturbed first."))
        }
        Verdict::Impossible => warn(ui, "No way keeps every must-rule. The least bad is first."),
        Verdict::NoneFound => {
            warn(ui, "No way was found that keeps every must-rule. The least bad is first.")
        }
    }
    for (number, way) in (1..).zip(&offers.ways) {
        if widgets::card(ui, |ui| offer(ui, sheet, number, way, out)) {
            proposal.clone_from(&way.codes);
        }
    }
}

fn offer(ui: &mut Ui, sheet: &Sheet, number: usize, way: &Offer, out: &mut Outbox) {
    let title = match way.nurses().len() {
        0 => "change nobody".to_owned(),
        nurses => format!("{}, {}", counted(nurses, "nurse"), counted(way.codes.len(), "cell")),
    };
    if widgets::card_title(
        ui,
        &format!("Way {number}: {title}"),
        "Use this",
        &format!("Use way {number}"),
    ) {
        out.edit(Edit::Cover(way.codes.clone()));
        out.send(Command::CloseSide);
    }
    changes::by_nurse(ui, &sheet.ward, &sheet.roster, &way.codes, out);
    difference::headline(ui, &way.difference);
    difference::sentences(ui, &sheet.ward, &way.difference.worse, false, 3);
}
