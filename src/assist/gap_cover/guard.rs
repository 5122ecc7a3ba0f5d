//! The sums that cover for an absence has to keep within bounds, and the changes that move them.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::model::{Charge, DayTerm, Limit, Model, Origin, RowTerm, Side};
use crate::score::{Timeline, day_sum};
use crate::ward::{Cell, CodeSet, Day, Roster};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CoverGoal {
    /// No Must is broken further than it was before the absence.
    Musts,
    /// Nor is any shift further below its ideal.
    FullCover,
}

/// A term with the range that its sum has to stay in.
pub struct Guard<'a, T> {
    pub term: &'a T,
    allowed: RangeInclusive<i64>,
}

/// Cells with codes that would move a sum the right way. Any roster that mends it has one of them.
pub type Remedies = BTreeMap<Cell, CodeSet>;

pub struct Guards<'a> {
    pub model: &'a Model,
    pub rows: Vec<Vec<Guard<'a, RowTerm>>>,
    pub days: Vec<Guard<'a, DayTerm>>,
    /// For each day, the positions in `days` of the guards that read it.
    pub reading: Vec<Vec<usize>>,
    all: CodeSet,
}

impl<'a, T> Guard<'a, T> {
    /// Allows each limit the breach that it has at `sum`.
    fn new<'l>(
        term: &'a T,
        limits: impl Iterator<Item = &'l Limit>,
        sum: impl Fn() -> i64,
    ) -> Option<Self> {
        let mut limits = limits.peekable();
        limits.peek()?;
        let (sum, mut least, mut most) = (sum(), i64::MIN, i64::MAX);
        for limit in limits {
            let slack = limit.breach(sum) * limit.unit;
            match limit.side {
                Side::AtLeast => least = least.max(limit.bound - slack),
                Side::AtMost => most = most.min(limit.bound + slack),
            }
        }
        Some(Self { term, allowed: least..=most })
    }

    /// What has to be added to a sum to bring it within bounds.
    pub fn shortfall(&self, sum: i64) -> i64 {
        sum.clamp(*self.allowed.start(), *self.allowed.end()) - sum
    }
}

impl<'a> Guards<'a> {
    pub fn new(model: &'a Model, before: &Roster, goal: CoverGoal) -> Self {
        let is_must = |limit: &&Limit| limit.charge == Charge::Must;
        let row = |nurse: usize| {
            let line = Timeline::of(model, before, nurse);
            let guard = |term: &'a RowTerm| {
                Guard::new(term, term.limits.iter().filter(is_must), || line.sum(term))
            };
            model.rows[nurse].iter().filter_map(|term| guard(term)).collect()
        };
        let day = |term: &'a DayTerm| {
            let fills = goal == CoverGoal::FullCover && matches!(term.origin, Origin::Cover(_));
            let limits = term
                .limits
                .iter()
                .filter(|limit| is_must(limit) || (fills && limit.side == Side::AtLeast));
            Guard::new(term, limits, || day_sum(model, before, term))
        };
        let days: Vec<Guard<'a, DayTerm>> = model.day_terms.iter().filter_map(day).collect();
        let mut reading = vec![Vec::new(); model.days as usize];
        for (index, guard) in days.iter().enumerate() {
            for part in guard.term.parts.iter().filter(|part| part.day >= 0) {
                let readers: &mut Vec<usize> = &mut reading[part.day as usize];
                readers.extend((readers.last() != Some(&index)).then_some(index));
            }
        }
        let all = CodeSet::first(model.codes);
        Self { model, rows: (0..model.nurses()).map(row).collect(), days, reading, all }
    }

    pub fn hold_in(&self, roster: &Roster) -> bool {
        let row_holds =
            |nurse: usize| self.row_remedies(&Timeline::of(self.model, roster, nurse)).is_none();
        let day_holds = |guard: &Guard<'_, DayTerm>| {
            guard.shortfall(day_sum(self.model, roster, guard.term)) == 0
        };
        self.days.iter().all(day_holds) && (0..self.rows.len()).all(row_holds)
    }

    /// Whether some guard is short of a level that is no Must.
    pub fn is_short_of_an_ideal(&self, roster: &Roster) -> bool {
        self.days.iter().any(|guard| {
            let sum = day_sum(self.model, roster, guard.term);
            let mut wishes = guard.term.limits.iter().filter(|limit| limit.charge != Charge::Must);
            guard.shortfall(sum) > 0 && wishes.any(|limit| limit.breach(sum) > 0)
        })
    }

    /// For the broken guard of a row that leaves the least choice, if any is broken.
    pub fn row_remedies(&self, line: &Timeline) -> Option<Remedies> {
        let broken = self.rows[line.nurse].iter().filter_map(|guard| {
            let shortfall = guard.shortfall(line.sum(guard.term));
            (shortfall != 0).then(|| self.row_guard_remedies(line, guard, shortfall))
        });
        broken.min_by_key(Remedies::len)
    }

    fn row_guard_remedies(
        &self,
        line: &Timeline,
        guard: &Guard<'_, RowTerm>,
        shortfall: i64,
    ) -> Remedies {
        // Where every hit has to go, the first alone makes a smaller choice.
        let one_will_do = *guard.allowed.end() == 0 && guard.term.forbids_every_hit();
        let mut remedies = Remedies::new();
        let mut add = |day: Day, codes: CodeSet| {
            let entry = remedies.entry(Cell { nurse: line.nurse, day }).or_default();
            *entry = *entry | codes;
        };
        'patterns: for pattern in &guard.term.patterns {
            let hits_help = (pattern.weight > 0) == (shortfall > 0);
            for &start in &pattern.starts {
                match line.first_miss(pattern, start) {
                    Some(step) if hits_help => add(start + step as Day, pattern.steps[step]),
                    None if !hits_help => {
                        (start..)
                            .zip(&pattern.steps)
                            .for_each(|(day, &step)| add(day, self.all - step));
                        if one_will_do {
                            break 'patterns;
                        }
                    }
                    _ => {}
                }
            }
        }
        remedies
    }

    pub fn day_remedies(&self, roster: &Roster, term: &DayTerm, shortfall: i64) -> Remedies {
        let mut remedies = Remedies::new();
        for part in term.parts.iter().filter(|part| part.day >= 0) {
            let counting_helps = (part.weight > 0) == (shortfall > 0);
            let codes = if counting_helps { part.codes } else { self.all - part.codes };
            let cells = part.nurses.iter().map(|&nurse| Cell { nurse, day: part.day });
            for cell in cells.filter(|&cell| !codes.contains(roster[cell])) {
                let entry = remedies.entry(cell).or_default();
                *entry = *entry | codes;
            }
        }
        remedies
    }
}
