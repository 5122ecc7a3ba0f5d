//! Everything that a roster has to keep, as a list from which any part can be left out.

use std::sync::Arc;

use super::must::{Hold, Must, Subject};
use crate::model::{Charge, DayTerm, Domains, Limit, Model, Origin, Pattern, RowTerm};
use crate::ward::{Cell, Code, CodeSet, Day, Roster, Ward};

#[derive(Clone, Debug)]
pub struct Musts {
    pub all: Vec<Must>,
    /// No terms, and domains as they would be if no cell were fixed.
    pub blank: Model,
    /// The ward's own roster, or its pins.
    pub grid: Roster,
    pub frozen: Day,
}

impl Musts {
    /// Leaves out whatever is broken wholly within frozen days.
    pub fn of(ward: &Ward, model: &Model) -> Self {
        let blank = Model {
            days: model.days,
            codes: model.codes,
            rows: vec![Vec::new(); model.nurses()],
            day_terms: Vec::new(),
            past: model.past.clone(),
            nights: model.nights.clone(),
            shares: Default::default(),
            domains: Domains::unpinned(ward),
        };
        let mut musts =
            Self { all: Vec::new(), blank, grid: ward.grid(), frozen: ward.frozen_days() };
        musts.add_rows(model);
        musts.add_days(model);
        musts.add_cells(ward);
        musts
    }

    pub fn want(&mut self, wanted: &[(Cell, CodeSet)]) {
        self.all.extend(wanted.iter().map(|&(cell, codes)| Must::cell(cell, codes, Hold::Wanted)));
    }

    /// Loosens each rule and each line of cover just enough for `roster` to keep it.
    pub fn tolerate(&mut self, roster: &Roster) {
        for must in &mut self.all {
            if must.hold().is_none() && !must.holds(&self.blank, roster) {
                must.excuse(&self.blank, roster, self.blank.days);
            }
        }
    }

    pub fn every(&self) -> Vec<usize> {
        (0..self.all.len()).collect()
    }

    /// The positions of those that pass a test.
    pub fn such_that(&self, test: impl Fn(&Must) -> bool) -> Vec<usize> {
        (0..self.all.len()).filter(|&at| test(&self.all[at])).collect()
    }

    pub fn broken(&self, among: &[usize], roster: &Roster) -> Vec<usize> {
        among.iter().copied().filter(|&at| !self.all[at].holds(&self.blank, roster)).collect()
    }

    pub fn are_kept_by(&self, roster: &Roster) -> bool {
        self.blank.domains.admit(roster)
            && self.all.iter().all(|must| must.holds(&self.blank, roster))
    }

    /// Where two holds on a cell contradict each other, the later one counts.
    pub fn domains(&self, kept: impl IntoIterator<Item = usize>) -> Domains {
        let mut domains = self.blank.domains.clone();
        for at in kept {
            if let Subject::Cell(cell, codes, _) = self.all[at].subject {
                let choices = [domains[cell] & codes, self.blank.domains[cell] & codes];
                domains[cell] =
                    choices.into_iter().find(|c| !c.is_empty()).unwrap_or(domains[cell]);
            }
        }
        domains
    }

    /// The ward's own roster, as far as the holds on its cells allow.
    pub fn start(&self) -> Roster {
        let mut roster = self.grid.clone();
        self.domains(self.every()).conform(&mut roster);
        roster
    }

    /// A model in which `kept` are the only Musts, and nothing else counts.
    pub fn model(&self, kept: &[usize]) -> Model {
        let mut model = Model { domains: self.domains(kept.iter().copied()), ..self.blank.clone() };
        for must in kept.iter().map(|&at| &self.all[at]).filter(|must| must.hold().is_none()) {
            must.add_to(&mut model, Charge::Must);
        }
        model
    }

    fn add_rows(&mut self, model: &Model) {
        for (nurse, terms) in model.rows.iter().enumerate() {
            for (term, limit) in terms.iter().flat_map(|t| musts(&t.limits).map(move |l| (t, l))) {
                for term in by_day_if_requested(term) {
                    let last = |p: &Pattern| Some(p.starts.last()? + p.steps.len() as Day - 1);
                    let last = term.patterns.iter().filter_map(last).max();
                    if self.frozen > 0 && last.unwrap_or(term.days.end - 1) < self.frozen {
                        continue;
                    }
                    let mut must = Must::new(Subject::Row(nurse, term), limit);
                    if self.frozen > 0 && must.only_grows() {
                        must.excuse(&self.blank, &self.grid, self.frozen);
                    }
                    self.all.push(must);
                }
            }
        }
    }

    fn add_days(&mut self, model: &Model) {
        let is_open = |term: &&DayTerm| {
            let last = term.parts.iter().map(|part| part.day).max();
            self.frozen == 0 || last.unwrap_or(term.day) >= self.frozen
        };
        for term in model.day_terms.iter().filter(is_open) {
            let must = |limit| Must::new(Subject::Day(Arc::new(term.clone())), limit);
            self.all.extend(musts(&term.limits).map(must));
        }
    }

    fn add_cells(&mut self, ward: &Ward) {
        let pinned = ward.pinned();
        let employed: Vec<_> = ward.nurses.iter().map(|nurse| ward.employed(nurse)).collect();
        for cell in self.grid.cells() {
            let is_away = !employed[cell.nurse].contains(&cell.day);
            let (code, hold) = match pinned.get(&cell) {
                _ if cell.day < self.frozen => (self.grid[cell], Hold::Frozen),
                Some(&code) => (code, Hold::Pinned),
                None if is_away => (Code::OFF, Hold::Away),
                None => continue,
            };
            let open = &mut self.blank.domains[cell];
            if is_away && hold == Hold::Pinned {
                *open = Code::OFF.into();
            }
            *open = *open | code.into();
            self.all.push(Must::cell(cell, code.into(), hold));
        }
    }
}

fn musts(limits: &[Limit]) -> impl Iterator<Item = Limit> {
    limits.iter().copied().filter(|limit| limit.charge == Charge::Must)
}

/// Each day of a request stands by itself, so that an answer can name the day.
fn by_day_if_requested(term: &Arc<RowTerm>) -> Vec<Arc<RowTerm>> {
    let (Origin::Request(_), [pattern]) = (term.origin, &term.patterns[..]) else {
        return vec![Arc::clone(term)];
    };
    let on = |&day: &Day| {
        let patterns = vec![Pattern::new(pattern.steps.clone(), 1, vec![day])];
        Arc::new(RowTerm { patterns, limits: term.limits.clone(), days: day..day + 1, ..**term })
    };
    pattern.starts.iter().map(on).collect()
}
