//! What each cell may hold.

use std::ops::{Index, IndexMut};

use crate::ward::{Cell, Code, CodeSet, Nights, Roster, Ward};

/// A set of codes for each cell of the period. None is empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Domains {
    days: usize,
    sets: Vec<CodeSet>,
}

impl Domains {
    pub fn uniform(ward: &Ward, codes: CodeSet) -> Self {
        let days = ward.period.len() as usize;
        Self { days, sets: vec![codes; days * ward.nurses.len()] }
    }

    /// As they would be with no pins, and with everyone on the staff throughout.
    pub fn unpinned(ward: &Ward) -> Self {
        let mut domains = Self::uniform(ward, ward.free_codes());
        domains.narrow_at_the_edges(ward);
        domains
    }

    pub fn of(ward: &Ward) -> Self {
        let mut domains = Self::unpinned(ward);
        let days = ward.period.days();
        for (nurse, entry) in ward.nurses.iter().enumerate() {
            let employed = ward.employed(entry);
            for day in days.clone().filter(|day| !employed.contains(day)) {
                domains[Cell { nurse, day }] = Code::OFF.into();
            }
        }
        for (cell, code) in ward.pinned().into_iter().filter(|(cell, _)| days.contains(&cell.day)) {
            domains[cell] = code.into();
        }
        domains
    }

    /// No night is begun that cannot be finished, and none is finished that was not begun.
    fn narrow_at_the_edges(&mut self, ward: &Ward) {
        let nights = Nights::of(ward);
        if nights.is_empty() {
            return;
        }
        for (nurse, past) in ward.past().iter().enumerate() {
            let entry = &ward.nurses[nurse];
            let days = ward.employed(entry);
            if days.is_empty() {
                continue;
            }
            let had_joined = entry.joins.is_none_or(|date| date < ward.period.first);
            let before = past.last().filter(|_| had_joined).copied().unwrap_or(Code::OFF);
            let first = &mut self[Cell { nurse, day: days.start }];
            *first =
                Some(*first & nights.after(before)).filter(|it| !it.is_empty()).unwrap_or(*first);
            if entry.leaves.is_some_and(|date| date <= ward.period.last) {
                let last = &mut self[Cell { nurse, day: days.end - 1 }];
                *last = Some(*last - nights.firsts()).filter(|it| !it.is_empty()).unwrap_or(*last);
            }
        }
    }

    pub fn row(&self, nurse: usize) -> &[CodeSet] {
        &self.sets[nurse * self.days..][..self.days]
    }

    /// Gives each cell that is outside its domain the domain's first code.
    pub fn conform(&self, roster: &mut Roster) {
        for cell in roster.cells() {
            if !self[cell].contains(roster[cell]) {
                roster[cell] = self[cell].iter().next().unwrap_or_default();
            }
        }
    }

    pub fn admit(&self, roster: &Roster) -> bool {
        roster.cells().all(|cell| self[cell].contains(roster[cell]))
    }
}

impl Index<Cell> for Domains {
    type Output = CodeSet;

    fn index(&self, cell: Cell) -> &CodeSet {
        &self.sets[cell.nurse * self.days + cell.day as usize]
    }
}

impl IndexMut<Cell> for Domains {
    fn index_mut(&mut self, cell: Cell) -> &mut CodeSet {
        &mut self.sets[cell.nurse * self.days + cell.day as usize]
    }
}
