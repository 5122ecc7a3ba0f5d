//! One thing that a roster has to keep.

use std::ops::Range;
use std::sync::Arc;

use crate::model::{Charge, DayTerm, Limit, Model, Origin, Pattern, Report, RowTerm, Side};
use crate::score::{Timeline, day_sum};
use crate::ward::{Cell, CodeSet, Day, Roster};

/// One limit on one sum.
#[derive(Clone, Debug)]
pub struct Must {
    pub subject: Subject,
    pub limit: Limit,
    /// The ward's own figure. The limit is looser where a breach is tolerated.
    pub stated: i64,
}

/// The terms' own limits play no part.
#[derive(Clone, Debug)]
pub enum Subject {
    Row(usize, Arc<RowTerm>),
    Day(Arc<DayTerm>),
    /// Its sum is 1 if it holds one of the codes.
    Cell(Cell, CodeSet, Hold),
}

/// Why a cell is not free.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Hold {
    Wanted,
    Pinned,
    /// The nurse has not joined yet, or has left.
    Away,
    Frozen,
}

impl Must {
    pub fn new(subject: Subject, limit: Limit) -> Self {
        Self { subject, limit, stated: limit.bound }
    }

    pub fn cell(cell: Cell, codes: CodeSet, hold: Hold) -> Self {
        Self::new(Subject::Cell(cell, codes, hold), Limit::new(Side::AtLeast, 1, Charge::Must))
    }

    pub fn origin(&self) -> Origin {
        match &self.subject {
            Subject::Row(_, term) => term.origin,
            Subject::Day(term) => term.origin,
            Subject::Cell(..) => Origin::Domain,
        }
    }

    /// None if it is about several.
    pub fn nurse(&self) -> Option<usize> {
        match self.subject {
            Subject::Row(nurse, _) | Subject::Cell(Cell { nurse, .. }, ..) => Some(nurse),
            Subject::Day(_) => None,
        }
    }

    pub fn hold(&self) -> Option<Hold> {
        if let Subject::Cell(.., hold) = self.subject { Some(hold) } else { None }
    }

    pub fn days(&self) -> Range<Day> {
        match &self.subject {
            Subject::Row(_, term) => term.days.clone(),
            Subject::Day(term) => term.day..term.day + 1,
            Subject::Cell(cell, ..) => cell.day..cell.day + 1,
        }
    }

    /// The cells of the period that it is about.
    pub fn cells(&self) -> Vec<Cell> {
        let mut cells: Vec<Cell> = match &self.subject {
            Subject::Row(nurse, _) => self.days().map(|day| Cell { nurse: *nurse, day }).collect(),
            Subject::Day(term) => (term.parts.iter())
                .flat_map(|part| part.nurses.iter().map(|&nurse| Cell { nurse, day: part.day }))
                .collect(),
            Subject::Cell(cell, ..) => vec![*cell],
        };
        cells.retain(|cell| cell.day >= 0);
        cells
    }

    /// False only if its sum cannot depend on the cell.
    pub fn may_read(&self, cell: Cell) -> bool {
        match &self.subject {
            Subject::Row(nurse, _) => *nurse == cell.nurse,
            Subject::Day(term) => term.parts.iter().any(|part| part.day == cell.day),
            Subject::Cell(own, ..) => *own == cell,
        }
    }

    /// Whether it is an upper limit on a row, which no hit can help to keep.
    pub fn only_grows(&self) -> bool {
        let Subject::Row(_, term) = &self.subject else { return false };
        self.limit.side == Side::AtMost && term.patterns.iter().all(|pattern| pattern.weight > 0)
    }

    /// Whether any one hit breaks it.
    pub fn forbids(&self) -> bool {
        self.limit.bound == 0 && self.only_grows()
    }

    pub fn sum(&self, model: &Model, roster: &Roster) -> i64 {
        match &self.subject {
            Subject::Row(nurse, term) => Timeline::of(model, roster, *nurse).sum(term),
            Subject::Day(term) => day_sum(model, roster, term),
            Subject::Cell(cell, codes, _) => codes.contains(roster[*cell]).into(),
        }
    }

    pub fn holds(&self, model: &Model, roster: &Roster) -> bool {
        self.limit.breach(self.sum(model, roster)) == 0
    }

    /// Loosens the limit by what `roster` has already used up before the day `end`.
    pub fn excuse(&mut self, model: &Model, roster: &Roster, end: Day) {
        let mut sum = self.sum(model, roster);
        if let Subject::Row(nurse, term) = &self.subject {
            let (line, mut rest) = (Timeline::of(model, roster, *nurse), RowTerm::clone(term));
            for (pattern, rest) in term.patterns.iter().zip(&mut rest.patterns) {
                let is_past = |start: Day| start + pattern.steps.len() as Day <= end;
                rest.starts.retain(|&at| !is_past(at) || line.first_miss(pattern, at).is_some());
            }
            if self.forbids() {
                self.subject = Subject::Row(*nurse, Arc::new(rest));
                return;
            }
            sum -= line.sum(&rest);
        }
        if self.limit.breach(sum) > 0 {
            self.limit.bound = sum;
        }
    }

    pub fn add_to(&self, model: &mut Model, charge: Charge) {
        let limits = vec![Limit { charge, ..self.limit }];
        match &self.subject {
            Subject::Row(nurse, term) if term.limits == limits => {
                model.rows[*nurse].push(Arc::clone(term));
            }
            Subject::Row(nurse, term) => {
                model.rows[*nurse].push(Arc::new(RowTerm { limits, ..RowTerm::clone(term) }));
            }
            Subject::Day(term) => model.day_terms.push(DayTerm { limits, ..DayTerm::clone(term) }),
            Subject::Cell(cell, codes, _) => {
                let patterns = vec![Pattern::new(vec![*codes], 1, vec![cell.day])];
                let (origin, days, report) = (Origin::Replan, self.days(), Report::Total);
                let term = RowTerm { origin, patterns, limits, days, report };
                model.rows[cell.nurse].push(Arc::new(term));
            }
        }
    }
}
