//! A nurse's codes from history to the end of the period, and the patterns that match them.

use std::ops::Range;

use crate::model::{Model, Pattern, RowTerm};
use crate::ward::{Code, Day, Roster};

/// One nurse's history and row, end to end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Timeline {
    pub nurse: usize,
    first: Day,
    codes: Vec<Code>,
}

/// A pattern that matches the row from a day on.
#[derive(Clone, Copy)]
pub struct Hit<'a> {
    pub pattern: &'a Pattern,
    pub start: Day,
}

impl Timeline {
    pub fn of(model: &Model, roster: &Roster, nurse: usize) -> Self {
        let past = &model.past[nurse];
        Self { nurse, first: -(past.len() as Day), codes: [past, roster.row(nurse)].concat() }
    }

    pub fn get(&self, day: Day) -> Option<Code> {
        self.codes.get(usize::try_from(day - self.first).ok()?).copied()
    }

    pub fn sum(&self, term: &RowTerm) -> i64 {
        self.hits(term).map(|hit| hit.pattern.weight).sum()
    }

    /// The first step that keeps a pattern from hitting at one of its starts.
    pub fn first_miss(&self, pattern: &Pattern, start: Day) -> Option<usize> {
        let codes = &self.codes[(start - self.first) as usize..];
        pattern.steps.iter().zip(codes).position(|(step, &code)| !step.contains(code))
    }

    pub fn hits<'a>(&self, term: &'a RowTerm) -> impl Iterator<Item = Hit<'a>> {
        term.patterns.iter().flat_map(move |pattern| {
            (pattern.starts.iter())
                .filter(|&&start| pattern.matches(&self.codes[(start - self.first) as usize..]))
                .map(move |&start| Hit { pattern, start })
        })
    }
}

impl Hit<'_> {
    pub fn days_at_fault(&self) -> Range<Day> {
        self.start + self.pattern.core.start as Day..self.start + self.pattern.core.end as Day
    }
}
