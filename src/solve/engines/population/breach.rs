//! The cells that are involved in a broken rule, and what each could hold instead.

use super::genes::any_of;
use super::{Evaluator, Rng};
use crate::model::{DayTerm, Limit, RowTerm, Side};
use crate::score::{Score, Timeline, day_sum};
use crate::ward::{Cell, Code, CodeSet, Day};

/// The most severe of a term's broken limits.
#[derive(Clone, Copy)]
pub struct Breach {
    pub severity: Score,
    side: Side,
}

/// A cell, and the codes that would reduce a breach if it held one of them. There is at least one
/// code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flip {
    pub cell: Cell,
    pub codes: CodeSet,
}

impl Flip {
    fn within_domain(evaluator: &Evaluator<'_>, cell: Cell, wanted: CodeSet) -> Option<Self> {
        let codes = (cell.day >= 0).then(|| evaluator.genes.domains[cell] & wanted)?;
        (!codes.is_empty()).then_some(Self { cell, codes })
    }

    pub fn any_code(self, rng: &mut Rng) -> Code {
        any_of(self.codes, rng)
    }
}

impl Breach {
    pub fn of_row(line: &Timeline, term: &RowTerm) -> Option<Self> {
        Self::of(&term.limits, line.sum(term))
    }

    pub fn of_day(evaluator: &Evaluator<'_>, term: &DayTerm) -> Option<Self> {
        Self::of(&term.limits, day_sum(evaluator.model(), evaluator.roster(), term))
    }

    fn of(limits: &[Limit], sum: i64) -> Option<Self> {
        let breach = |limit: &Limit| Self {
            severity: Score::of_row_breach(limit.charge, limit.breach(sum)),
            side: limit.side,
        };
        let worst = limits.iter().map(breach).max_by_key(|breach| breach.severity);
        worst.filter(|breach| breach.severity > Score::ZERO)
    }

    pub fn is_must(&self) -> bool {
        !self.severity.keeps_every_must()
    }

    /// The flips that undo a hit which adds to the breach, or that fill the first missing step of a
    /// hit which would reduce it.
    pub fn row_flips(
        self,
        evaluator: &Evaluator<'_>,
        line: &Timeline,
        term: &RowTerm,
    ) -> Vec<Flip> {
        let every_code = CodeSet::first(evaluator.model().codes);
        let mut flips = Vec::new();
        for pattern in &term.patterns {
            let helps = self.is_helped_by(pattern.weight);
            for &start in &pattern.starts {
                let flip = |step: usize, wanted: CodeSet| {
                    let cell = Cell { nurse: line.nurse, day: start + step as Day };
                    Flip::within_domain(evaluator, cell, wanted)
                };
                match line.first_miss(pattern, start) {
                    Some(step) if helps => flips.extend(flip(step, pattern.steps[step])),
                    None if !helps => {
                        let steps = pattern.steps.iter().enumerate();
                        flips.extend(steps.filter_map(|(step, &of)| flip(step, every_code - of)));
                    }
                    _ => {}
                }
            }
        }
        flips
    }

    /// The flips that put a nurse on a shift that is short, or take one off a shift that has too
    /// many.
    pub fn day_flips(self, evaluator: &Evaluator<'_>, term: &DayTerm) -> Vec<Flip> {
        let every_code = CodeSet::first(evaluator.model().codes);
        let mut flips = Vec::new();
        for part in term.parts.iter().filter(|part| (0..evaluator.model().days).contains(&part.day))
        {
            let helps = self.is_helped_by(part.weight);
            let wanted = if helps { part.codes } else { every_code - part.codes };
            let cells = part.nurses.iter().map(|&nurse| Cell { nurse, day: part.day });
            let involved = cells.filter(|&cell| !wanted.contains(evaluator.roster()[cell]));
            flips.extend(involved.filter_map(|cell| Flip::within_domain(evaluator, cell, wanted)));
        }
        flips
    }

    fn is_helped_by(self, addend: i64) -> bool {
        (addend > 0) == (self.side == Side::AtLeast)
    }
}
