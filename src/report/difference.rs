//! What got worse and what got better between two rosters.

use std::collections::HashMap;

use crate::model::Model;
use crate::score::{self, Detail, Score, Severity, Violation};
use crate::ward::{Cell, Code, Roster};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Difference {
    /// Problems that are new or have grown, the gravest first.
    pub worse: Vec<Violation>,
    /// Problems that have shrunk, as they now are.
    pub eased: Vec<Violation>,
    /// Problems that have gone, as they were.
    pub gone: Vec<Violation>,
    /// What is added to the score.
    pub change: Score,
}

impl Difference {
    pub fn between(before: &[Violation], after: &[Violation]) -> Self {
        let identity = |v: &Violation| {
            // Cover by the hour can be short in several parts of one day.
            let hours = if let Detail::Day { hours, .. } = v.detail { hours } else { None };
            (v.origin, v.side, v.charge, v.nurses.clone(), v.days.clone(), hours)
        };
        let mut earlier: HashMap<_, Vec<usize>> = HashMap::new();
        for (index, violation) in before.iter().enumerate().rev() {
            earlier.entry(identity(violation)).or_default().push(index);
        }
        let mut difference = Self::default();
        for violation in after {
            let was = earlier.get_mut(&identity(violation)).and_then(Vec::pop);
            match was.map(|index| before[index].score) {
                Some(was) if was == violation.score => {}
                Some(was) if was > violation.score => difference.eased.push(violation.clone()),
                _ => difference.worse.push(violation.clone()),
            }
        }
        let mut gone: Vec<usize> = earlier.into_values().flatten().collect();
        gone.sort_unstable();
        difference.gone = gone.into_iter().map(|index| before[index].clone()).collect();
        for list in [&mut difference.worse, &mut difference.eased, &mut difference.gone] {
            list.sort_by_key(Violation::gravity);
        }
        let total = |violations: &[Violation]| violations.iter().map(|v| v.score).sum::<Score>();
        Self { change: total(after) - total(before), ..difference }
    }

    /// What new codes would do. Only their nurses' rows and their days are read.
    pub fn of_change(model: &Model, roster: &Roster, codes: &[(Cell, Code)]) -> Self {
        let mut changed = roster.clone();
        codes.iter().for_each(|&(cell, code)| changed[cell] = code);
        let cells: Vec<Cell> = codes.iter().map(|&(cell, _)| cell).collect();
        model.mark_mornings(&mut changed, &cells);
        let [before, after] = [roster, &changed].map(|r| score::violations_near(model, r, &cells));
        Self::between(&before, &after)
    }

    pub fn breaks_a_must(&self) -> bool {
        self.worse.iter().any(|violation| violation.severity() == Severity::Must)
    }
}
