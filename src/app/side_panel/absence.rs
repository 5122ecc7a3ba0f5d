//! Ways to cover an absence.

use std::sync::Arc;

use egui::Ui;

use super::{Proposal, changes};
use crate::app::action::EditAction;
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{Icon, Palette};
use crate::app::{difference, widgets};
use crate::assist::{Absence, Offer, Offers, Verdict};
use crate::document::{Background, Edit, ScoredWard};
use crate::score::Severity;
use crate::text::{Joiner, Text, say, text};
use crate::ward::{Cell, Day, Roster};

pub struct AbsencePanel {
    pub revision: u64,
    summary: Text,
    absence: Absence,
    first_day: Day,
    search: Background<Offers>,
}

impl AbsencePanel {
    /// `cells` are the absent ones, sorted. `scored` is the ward with the absence, and `before` the
    /// roster without it.
    pub fn new(scored: &ScoredWard, before: Roster, cells: &[Cell]) -> Self {
        let days = || cells.iter().map(|cell| cell.day);
        let days = days().min().unwrap_or(0)..days().max().unwrap_or(0) + 1;
        let mut nurses: Vec<usize> = cells.iter().map(|cell| cell.nurse).collect();
        nurses.dedup();
        let (ward, model) = (scored.ward.clone(), Arc::clone(&scored.model));
        let summary = text!(
            "absence-marked",
            names = say::nurses(&ward, &nurses, Joiner::And),
            days = say::days(&ward, days.clone())
        );
        let absence = Absence { ward, model, before, from: days.start };
        let search = search_for_cover(absence.clone());
        Self { revision: scored.revision, summary, absence, first_day: days.start, search }
    }

    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        scored: &ScoredWard,
        proposal: &mut Proposal,
        out: &mut Outbox,
    ) {
        ui.label(&self.summary);
        if ui.link(text!("absence-take-the-absence-back")).clicked() {
            out.ask(EditAction::Undo);
        }
        let mut is_ahead = self.absence.from < self.first_day;
        if self.first_day > scored.ward.frozen_days()
            && ui.checkbox(&mut is_ahead, text!("absence-earlier-days")).changed()
        {
            self.absence.from = if is_ahead { 0 } else { self.first_day };
            self.search = search_for_cover(self.absence.clone());
        }
        if let Some(offers) = super::awaited(ui, &mut self.search, out) {
            list(ui, scored, offers, proposal, out);
        }
    }
}

fn search_for_cover(absence: Absence) -> Background<Offers> {
    Background::start(move |cancelled| absence.offers(cancelled))
}

fn list(
    ui: &mut Ui,
    scored: &ScoredWard,
    offers: &Offers,
    proposal: &mut Proposal,
    out: &mut Outbox,
) {
    let warn = |ui: &mut Ui, text: Text| {
        widgets::remark(ui, Icon::of(Severity::Must), Palette::of(ui).must, text)
    };
    match offers.verdict {
        Verdict::Covered => drop(ui.weak(text!("absence-covered"))),
        Verdict::Impossible => warn(ui, text!("absence-impossible")),
        Verdict::NoneFound => warn(ui, text!("absence-none-found")),
    }
    for (number, way) in (1..).zip(&offers.ways) {
        if widgets::card(ui, |ui| offer(ui, scored, number, way, out)) {
            proposal.clone_from(&way.codes);
        }
    }
}

fn offer(ui: &mut Ui, scored: &ScoredWard, number: usize, way: &Offer, out: &mut Outbox) {
    let title = match way.nurses().len() {
        0 => text!("absence-way-no-change", number),
        nurses => text!("absence-way", number, nurses, cells = way.codes.len()),
    };
    if widgets::card_title(ui, title, text!("absence-use-this"), text!("absence-use-way", number)) {
        out.edit(Edit::Cover(way.codes.clone()));
        out.send(Command::CloseSidePanel);
    }
    changes::by_nurse(ui, &scored.ward, &scored.roster, &way.codes, out);
    difference::headline(ui, &way.difference);
    difference::sentences(ui, &scored.ward, &way.difference.worse, false, 3);
}
