//! A roster's violations, and the ways to look them up.

use std::collections::BTreeMap;

use crate::model::Origin;
use crate::score::{Severity, Violation};
use crate::ward::{Cell, Day, Ward};

/// A violation with its position in `Problems::all`.
pub type IndexedViolation<'a> = (usize, &'a Violation);

/// The part of the list that a problem is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ProblemGroup {
    Open(Severity),
    /// It lies wholly in frozen days, so nothing can be done about it.
    Frozen,
}

pub struct Problems {
    frozen_days: Day,
    /// Sorted by group, the most severe first. Every lookup keeps that order.
    pub all: Vec<Violation>,
    by_nurse: Vec<Vec<usize>>,
    cover_by_day: BTreeMap<Day, Vec<usize>>,
}

impl Problems {
    pub(super) fn new(ward: &Ward, mut all: Vec<Violation>) -> Self {
        let frozen_days = ward.frozen_days();
        all.sort_by_key(|violation| (heading(violation, frozen_days), violation.gravity()));
        let mut by_nurse = vec![Vec::new(); ward.nurses.len()];
        let mut cover_by_day: BTreeMap<Day, Vec<usize>> = BTreeMap::new();
        for (index, violation) in all.iter().enumerate() {
            violation.nurses.iter().for_each(|&nurse| by_nurse[nurse].push(index));
            if matches!(violation.origin, Origin::Cover(_)) {
                cover_by_day.entry(violation.days.start).or_default().push(index);
            }
        }
        Self { frozen_days, all, by_nurse, cover_by_day }
    }

    pub fn heading(&self, violation: &Violation) -> ProblemGroup {
        heading(violation, self.frozen_days)
    }

    pub fn under(&self, heading: ProblemGroup) -> &[Violation] {
        let rest =
            &self.all[self.all.partition_point(|violation| self.heading(violation) < heading)..];
        &rest[..rest.partition_point(|violation| self.heading(violation) == heading)]
    }

    pub fn of_nurse(&self, nurse: usize) -> impl DoubleEndedIterator<Item = IndexedViolation<'_>> {
        self.by_nurse[nurse].iter().map(|&index| (index, &self.all[index]))
    }

    pub fn of_totals(&self, nurse: usize) -> impl Iterator<Item = IndexedViolation<'_>> {
        self.of_nurse(nurse).filter(|(_, violation)| violation.is_total)
    }

    /// Those that are outlined on a nurse's row. A total is outlined only for a Must, since it
    /// covers most of the row.
    pub fn outlined(&self, nurse: usize) -> impl DoubleEndedIterator<Item = IndexedViolation<'_>> {
        self.of_nurse(nurse).filter(|(_, v)| !v.is_total || v.severity() == Severity::Must)
    }

    pub fn at(&self, cell: Cell) -> impl Iterator<Item = IndexedViolation<'_>> {
        self.outlined(cell.nurse).filter(move |(_, violation)| violation.cells.contains(&cell))
    }

    pub fn of_cover(&self, day: Day) -> impl Iterator<Item = IndexedViolation<'_>> {
        let indices = self.cover_by_day.get(&day).into_iter().flatten();
        indices.map(|&index| (index, &self.all[index]))
    }
}

fn heading(violation: &Violation, frozen_days: Day) -> ProblemGroup {
    let is_past = frozen_days > 0 && violation.days.end <= frozen_days;
    if is_past { ProblemGroup::Frozen } else { ProblemGroup::Open(violation.severity()) }
}
