//! "Why is there no roster?" and "Why not?"

use std::sync::Arc;

use egui::Ui;

use super::{Proposal, changes};
use crate::app::command::Command;
use crate::app::outbox::Outbox;
use crate::app::theme::{self, Icon, Palette};
use crate::app::{difference, form, widgets};
use crate::assist::{self, Answer, Conflict, Finding};
use crate::document::{Background, Comparison, Edit, Outcome, Sheet, extent};
use crate::score::Severity;
use crate::solve::Deadline;
use crate::ward::{Cell, CodeSet, Roster, Ward};

const PROBLEMS_TOLD: usize = 6;

pub struct Question {
    pub revision: u64,
    /// The cells that "Why not?" is about. There are none for "Why is there no roster?"
    cells: Vec<Cell>,
    wanted: Vec<(Cell, CodeSet)>,
    work: Option<Background<Answer>>,
    /// The roster that was found, against the one on screen.
    comparison: Option<Comparison>,
    /// What cannot hold together, for the grid to mark.
    pub marked: Vec<Finding>,
}

impl Question {
    pub fn why_no_roster(sheet: &Sheet) -> Self {
        let (ward, model) = (sheet.ward.clone(), Arc::clone(&sheet.model));
        let work = Background::start(move |cancelled| {
            assist::why_no_roster(&ward, &model, &Deadline::when_set(cancelled))
        });
        Self { work: Some(work), ..Self::about(sheet, Vec::new()) }
    }

    /// Asks at once about the refused requests among the cells, if there are any.
    pub fn why_not(sheet: &Sheet, cells: Vec<Cell>) -> Self {
        let refused = |&cell: &Cell| match sheet.marks.at(cell).request? {
            (index, Outcome::Refused) => {
                Some((cell, sheet.ward.requests[index].wish.granted_by(&sheet.ward)))
            }
            _ => None,
        };
        let wanted: Vec<(Cell, CodeSet)> = cells.iter().filter_map(refused).collect();
        let mut question = Self::about(sheet, cells);
        if !wanted.is_empty() {
            question.ask(sheet, wanted);
        }
        question
    }

    pub fn title(&self) -> &'static str {
        if self.cells.is_empty() { "Why is there no roster?" } else { "Why not?" }
    }

    fn about(sheet: &Sheet, cells: Vec<Cell>) -> Self {
        Self {
            revision: sheet.revision,
            cells,
            wanted: Vec::new(),
            work: None,
            comparison: None,
            marked: Vec::new(),
        }
    }

    fn ask(&mut self, sheet: &Sheet, wanted: Vec<(Cell, CodeSet)>) {
        *self =
            Self { wanted: wanted.clone(), ..Self::about(sheet, std::mem::take(&mut self.cells)) };
        let (ward, model) = (sheet.ward.clone(), Arc::clone(&sheet.model));
        self.work = Some(Background::start(move |cancelled| {
            assist::why_not(&ward, &model, &wanted, &Deadline::when_set(cancelled))
        }));
    }

    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        sheet: &Sheet,
        proposal: &mut Proposal,
        out: &mut Outbox,
    ) {
        if !self.cells.is_empty() {
            self.choice(ui, sheet);
        }
        match self.work.as_mut().and_then(|work| super::awaited(ui, work, out)) {
            None => {}
            Some(Answer::Undecided) => {
                ui.label("No such roster has been found yet, and it is not proven that none exists. Making a roster for longer may find one.");
            }
            Some(Answer::Impossible(conflict)) => {
                self.marked.clone_from(&conflict.members);
                impossible(ui, sheet, conflict, out);
            }
            Some(Answer::Possible(roster)) => {
                let comparison = self
                    .comparison
                    .get_or_insert_with(|| Comparison::between(sheet, &sheet.with_roster(roster)));
                if sheet.has_roster() {
                    proposal.clone_from(&comparison.changes);
                }
                possible(ui, sheet, roster, comparison, &self.wanted, out);
            }
        }
    }

    fn choice(&mut self, ui: &mut Ui, sheet: &Sheet) {
        let ward = &sheet.ward;
        let asked = if self.wanted.is_empty() {
            self.cells.clone()
        } else {
            self.wanted.iter().map(|&(cell, _)| cell).collect()
        };
        let what =
            self.wanted.first().map_or("…".to_owned(), |&(_, codes)| ward.say_codes(codes));
        ui.label(format!("{}: why not {what}?", ward.say_cells(&asked)));
        form::sentence(ui, |ui| {
            for code in ward.free_codes().iter() {
                let is_asked = self.wanted.first().is_some_and(|&(_, codes)| codes.contains(code));
                let name = format!("Why not {}?", ward.say_code(code));
                if ui
                    .add(widgets::chip(ui, ward, code, is_asked))
                    .accessible_name(&name)
                    .on_hover_text(name)
                    .clicked()
                {
                    self.ask(sheet, self.cells.iter().map(|&cell| (cell, code.into())).collect());
                }
            }
        });
    }
}

fn impossible(ui: &mut Ui, sheet: &Sheet, conflict: &Conflict, out: &mut Outbox) {
    let palette = Palette::of(ui);
    let verdict = theme::strong("No roster exists in which all of these hold:").color(palette.must);
    widgets::remark(ui, Icon::of(Severity::Must), palette.must, verdict);
    widgets::card(ui, |ui| conflict.members.iter().for_each(|member| finding(ui, member, out)));
    if !conflict.is_smallest {
        ui.weak("There was not time to check that each of these is needed for that.");
    }
    ui.label(theme::strong("Ways out"));
    ui.weak(if conflict.ways_out.is_empty() {
        "None was found in the time. Loosen one of the above."
    } else {
        "Each mends any other conflict too, and comes with a roster that keeps every must-rule."
    });
    for (number, way) in (1..).zip(&conflict.ways_out) {
        widgets::card(ui, |ui| {
            if widgets::card_title(
                ui,
                &format!("Way {number}"),
                "Do this",
                &format!("Take way out {number}"),
            ) {
                out.edit(Edit::Replace(Box::new(way.ward.clone()), "the way out"));
            }
            ui.label(format!("{}.", way.sentence));
            (sheet.ward.nurses.len()..way.ward.nurses.len())
                .for_each(|nurse| drop(ui.weak(bookings(&way.ward, nurse))));
        });
    }
}

/// "Agency 1 (Senior): Wed 17 Feb N, Thu 18 Feb N."
fn bookings(ward: &Ward, nurse: usize) -> String {
    let (entry, roster) = (&ward.nurses[nurse], ward.grid());
    let shifts = ward
        .period
        .days()
        .zip(roster.row(nurse))
        .filter(|(_, code)| ward.ward_shifts().contains(**code));
    let shifts: Vec<String> = shifts
        .map(|(day, &code)| format!("{} {}", ward.say_day_briefly(day), ward.say_code(code)))
        .collect();
    let skills: Vec<&str> = entry
        .skills
        .iter()
        .chain([&entry.grade])
        .map(String::as_str)
        .filter(|skill| !skill.is_empty())
        .collect();
    let skills =
        if skills.is_empty() { String::new() } else { format!(" ({})", skills.join(", ")) };
    format!("{}{skills}: {}.", entry.name, shifts.join(", "))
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
    sheet: &Sheet,
    roster: &Roster,
    comparison: &Comparison,
    wanted: &[(Cell, CodeSet)],
    out: &mut Outbox,
) {
    if sheet.has_roster() && comparison.changes.is_empty() {
        ui.label("The roster on screen does that already.");
        return;
    }
    let verdict = if wanted.is_empty() {
        "There is one: this roster keeps every must-rule."
    } else {
        "It can be done."
    };
    widgets::remark(ui, Icon::DONE, Palette::of(ui).good, theme::strong(verdict));
    if sheet.has_roster() {
        ui.spacing_mut().item_spacing.y = theme::space::S;
        difference::headline(ui, &comparison.difference);
        difference::lists(ui, &sheet.ward, &comparison.difference, PROBLEMS_TOLD);
    }
    let accept = ui.horizontal(|ui| ui.add(widgets::primary(ui, None, "Accept this roster")));
    if accept.inner.clicked() {
        // What she asked for is pinned, as a swap is.
        let (mut ward, mut pinned) = (sheet.ward.clone(), sheet.ward.pinned());
        pinned.extend(wanted.iter().map(|&(cell, _)| (cell, roster[cell])));
        ward.set_grid(roster);
        ward.set_pinned(&pinned);
        out.edit(Edit::Replace(Box::new(ward), "accepting a roster"));
    }
    if sheet.has_roster() {
        ui.add_space(theme::space::S);
        ui.label(theme::strong(format!("{} would change", extent(&comparison.changes))));
        changes::by_nurse(ui, &sheet.ward, &sheet.roster, &comparison.changes, out);
    }
}
