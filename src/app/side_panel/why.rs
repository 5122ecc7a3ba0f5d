//! "Why is there no roster?" and "Why not?"

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use egui::Ui;

use super::{Proposal, changes};
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Icon, Palette};
use crate::app::{difference, form, widgets};
use crate::assist::{self, Answer, Conflict, Finding};
use crate::document::{
    Background, Edit, RequestStatus, RosterComparison, ScoredWard, count_changes,
};
use crate::score::Severity;
use crate::solve::Deadline;
use crate::text::{Joiner, Text, say, text};
use crate::ward::{Cell, CodeSet, Roster, Ward};

const PROBLEMS_SHOWN: usize = 6;

pub struct WhyPanel {
    pub revision: u64,
    /// The cells that "Why not?" is about. There are none for "Why is there no roster?"
    cells: Vec<Cell>,
    wanted: Vec<(Cell, CodeSet)>,
    work: Option<Background<Answer>>,
    /// The roster that was found, compared with the one on screen.
    comparison: Option<RosterComparison>,
    /// The demands that conflict, for the grid to mark.
    pub marked: Vec<Finding>,
}

impl WhyPanel {
    pub fn why_no_roster(scored: &ScoredWard) -> Self {
        let (ward, model) = (scored.ward.clone(), Arc::clone(&scored.model));
        let work = Background::start(move |cancelled| {
            assist::why_no_roster(&ward, &model, &deadline(cancelled))
        });
        Self { work: Some(work), ..Self::about(scored, Vec::new()) }
    }

    /// Asks at once about the refused requests among the cells, if there are any.
    pub fn why_not(scored: &ScoredWard, cells: Vec<Cell>) -> Self {
        let refused = |&cell: &Cell| match scored.marks.at(cell).request? {
            (index, RequestStatus::Refused) => {
                Some((cell, scored.ward.requests[index].wish.granted_by(&scored.ward)))
            }
            _ => None,
        };
        let wanted: Vec<(Cell, CodeSet)> = cells.iter().filter_map(refused).collect();
        let mut question = Self::about(scored, cells);
        if !wanted.is_empty() {
            question.ask(scored, wanted);
        }
        question
    }

    pub fn title(&self) -> Text {
        if self.cells.is_empty() { text!("action-why-no-roster") } else { text!("action-why-not") }
    }

    fn about(scored: &ScoredWard, cells: Vec<Cell>) -> Self {
        Self {
            revision: scored.revision,
            cells,
            wanted: Vec::new(),
            work: None,
            comparison: None,
            marked: Vec::new(),
        }
    }

    fn ask(&mut self, scored: &ScoredWard, wanted: Vec<(Cell, CodeSet)>) {
        *self =
            Self { wanted: wanted.clone(), ..Self::about(scored, std::mem::take(&mut self.cells)) };
        let (ward, model) = (scored.ward.clone(), Arc::clone(&scored.model));
        self.work = Some(Background::start(move |cancelled| {
            assist::why_not(&ward, &model, &wanted, &deadline(cancelled))
        }));
    }

    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        scored: &ScoredWard,
        proposal: &mut Proposal,
        out: &mut Outbox,
    ) {
        if !self.cells.is_empty() {
            self.choice(ui, scored);
        }
        match self.work.as_mut().and_then(|work| super::awaited(ui, work, out)) {
            None => {}
            Some(Answer::Undecided) => {
                ui.label(text!("why-undecided"));
            }
            Some(Answer::Impossible(conflict)) => {
                self.marked.clone_from(&conflict.members);
                impossible(ui, scored, conflict, out);
            }
            Some(Answer::Possible(roster)) => {
                let comparison = self.comparison.get_or_insert_with(|| {
                    RosterComparison::between(scored, &scored.with_roster(roster))
                });
                if scored.has_roster() {
                    proposal.clone_from(&comparison.changes);
                }
                possible(ui, scored, roster, comparison, &self.wanted, out);
            }
        }
    }

    fn choice(&mut self, ui: &mut Ui, scored: &ScoredWard) {
        let ward = &scored.ward;
        let asked = if self.wanted.is_empty() {
            self.cells.clone()
        } else {
            self.wanted.iter().map(|&(cell, _)| cell).collect()
        };
        let what = self.wanted.first().map_or("…".into(), |&(_, codes)| say::codes(ward, codes));
        ui.label(text!("why-question", what, cells = say::cells(ward, &asked)));
        form::sentence(ui, |ui| {
            for code in ward.free_codes().iter() {
                let is_asked = self.wanted.first().is_some_and(|&(_, codes)| codes.contains(code));
                let name = text!("why-not-code", code = say::code(ward, code));
                if ui
                    .add(widgets::chip(ui, ward, code, is_asked))
                    .accessible_name(&name)
                    .on_hover_text(name)
                    .clicked()
                {
                    self.ask(scored, self.cells.iter().map(|&cell| (cell, code.into())).collect());
                }
            }
        });
    }
}

#[cfg(not(test))]
fn deadline(cancelled: &Arc<AtomicBool>) -> Deadline {
    Deadline::when_set(cancelled)
}

/// An answer's stages have time limits. In tests the clock stands still, so that none is reached.
#[cfg(test)]
fn deadline(_: &Arc<AtomicBool>) -> Deadline {
    Deadline::on(&crate::solve::TestClock::stopped())
}

fn impossible(ui: &mut Ui, scored: &ScoredWard, conflict: &Conflict, out: &mut Outbox) {
    let palette = Palette::of(ui);
    let verdict = theme::strong(text!("why-impossible")).color(palette.must);
    widgets::remark(ui, Icon::of(Severity::Must), palette.must, verdict);
    widgets::card(ui, |ui| conflict.members.iter().for_each(|member| finding(ui, member, out)));
    if !conflict.is_smallest {
        ui.weak(text!("why-not-minimal"));
    }
    ui.label(theme::strong(text!("why-ways-out")));
    ui.weak(if conflict.ways_out.is_empty() {
        text!("why-no-way-out")
    } else {
        text!("why-ways-out-about")
    });
    for (number, way) in (1..).zip(&conflict.ways_out) {
        widgets::card(ui, |ui| {
            if widgets::card_title(
                ui,
                text!("why-way", number),
                text!("why-do-this"),
                text!("why-take-way", number),
            ) {
                out.edit(Edit::Replace(Box::new(way.ward.clone()), text!("undo-way-out")));
            }
            ui.label(text!("why-way-sentence", way = &way.sentence));
            (scored.ward.nurses.len()..way.ward.nurses.len())
                .for_each(|nurse| drop(ui.weak(bookings(&way.ward, nurse))));
        });
    }
}

/// "Agency 1 (Senior): Wed 17 Feb Night, Thu 18 Feb Night."
fn bookings(ward: &Ward, nurse: usize) -> Text {
    let entry = &ward.nurses[nurse];
    let roster = ward.grid();
    let shifts = ward
        .period
        .days()
        .zip(roster.row(nurse))
        .filter(|(_, code)| ward.ward_shifts().contains(**code));
    let shifts = shifts.map(|(day, &code)| {
        text!("why-booking", day = say::day_briefly(ward, day), shift = say::code(ward, code))
    });
    let shifts = Text::list(shifts, Joiner::Commas);
    let skills: Vec<&String> =
        entry.skills.iter().chain([&entry.grade]).filter(|skill| !skill.is_empty()).collect();
    if skills.is_empty() {
        text!("why-bookings", name = &entry.name, shifts)
    } else {
        let skills = Text::list(skills, Joiner::Commas);
        text!("why-bookings-with-skills", name = &entry.name, skills, shifts)
    }
}

/// A sentence that shows its place on the grid when clicked.
pub fn finding(ui: &mut Ui, finding: &Finding, out: &mut Outbox) {
    let text =
        egui::Label::new(egui::RichText::new(&finding.sentence).size(theme::size::GRID)).wrap();
    let day =
        (!finding.days.is_empty()).then_some(Cell { nurse: 0, day: finding.days.start.max(0) });
    let response = ui.horizontal_top(|ui| {
        ui.weak("•");
        ui.add(text.sense(egui::Sense::click()))
    });
    if let Some(cell) = finding.cells.first().copied().or(day)
        && response.inner.on_hover_cursor(egui::CursorIcon::PointingHand).clicked()
    {
        out.send(Command::ShowCell(cell));
    }
}

fn possible(
    ui: &mut Ui,
    scored: &ScoredWard,
    roster: &Roster,
    comparison: &RosterComparison,
    wanted: &[(Cell, CodeSet)],
    out: &mut Outbox,
) {
    if scored.has_roster() && comparison.changes.is_empty() {
        ui.label(text!("why-already"));
        return;
    }
    let verdict = if wanted.is_empty() { text!("why-roster-found") } else { text!("why-possible") };
    widgets::remark(ui, Icon::DONE, Palette::of(ui).good, theme::strong(verdict));
    if scored.has_roster() {
        ui.spacing_mut().item_spacing.y = theme::space::S;
        difference::headline(ui, &comparison.difference);
        difference::lists(ui, &scored.ward, &comparison.difference, PROBLEMS_SHOWN);
    }
    let accept =
        ui.horizontal(|ui| ui.add(widgets::primary(ui, None, text!("why-accept-this-roster"))));
    if accept.inner.clicked() {
        // The cells that were asked for are pinned, so that re-optimising keeps them.
        let mut ward = scored.ward.clone();
        let mut pinned = ward.pinned();
        pinned.extend(wanted.iter().map(|&(cell, _)| (cell, roster[cell])));
        ward.set_grid(roster);
        ward.set_pinned(&pinned);
        out.edit(Edit::Replace(Box::new(ward), text!("undo-accepting-roster")));
    }
    if scored.has_roster() {
        ui.add_space(theme::space::S);
        ui.label(theme::strong(text!(
            "why-would-change",
            changes = count_changes(&comparison.changes)
        )));
        changes::by_nurse(ui, &scored.ward, &scored.roster, &comparison.changes, out);
    }
}
