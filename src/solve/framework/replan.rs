//! Re-planning: tasks that start from a roster which people already know.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Task;
use crate::model::{Charge, Limit, Model, Origin, Pattern, Report, RowTerm, Side};
use crate::score::score;
use crate::ward::{Cell, Code, CodeSet, Day, Roster, Shape};

/// When a different roster is wanted, the cost of each unchanged shift beyond half of a nurse's.
const SAMENESS: i64 = 100;

/// How much a change has to gain before it is made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Steadiness {
    /// Change only to mend a Must
    Strict,
    /// Each changed cell counts 20
    Firm,
    /// Each changed cell counts 1
    Light,
    /// Changes cost nothing
    #[default]
    Free,
}

impl Steadiness {
    pub const ALL: [Self; 4] = [Self::Strict, Self::Firm, Self::Light, Self::Free];
}

/// Ways to restrict and steer a task. They can be combined.
impl Task {
    /// Keeps cells as they are in the start, even against a pin.
    pub fn hold(&mut self, cells: impl IntoIterator<Item = Cell>) {
        cells.into_iter().for_each(|cell| self.domains[cell] = self.start[cell].into());
    }

    /// Charges for each cell that differs from `known`. That roster itself pays nothing, so a result
    /// that beats it with the charges beats it without them too.
    pub fn stay_near(&mut self, known: &Roster, steadiness: Steadiness) {
        let weight = match steadiness {
            Steadiness::Free => return,
            Steadiness::Light => 1,
            Steadiness::Firm => 20,
            // More than the whole penalty, but not so much that a score could overflow.
            Steadiness::Strict => {
                (score(&self.model, known).penalty + 1).clamp(1000, u32::MAX.into())
            }
        };
        let all: CodeSet = CodeSet::first(self.model.codes);
        add_terms(self, known, |code| all - code.into(), |_| (0, weight));
    }

    /// Charges each nurse for keeping more than half of their shifts in `known`.
    pub fn stay_away_from(&mut self, known: &Roster) {
        let kept = |code: Code| CodeSet::from(code) - Code::OFF.into();
        add_terms(self, known, kept, |shifts| (shifts / 2, SAMENESS));
    }
}

/// Adds a term to each nurse that counts the open cells which hold one of `counted(known code)`.
/// `limit` gives its bound and weight from the number of such cells.
fn add_terms(
    task: &mut Task,
    known: &Roster,
    counted: impl Fn(Code) -> CodeSet,
    limit: impl Fn(i64) -> (i64, i64),
) {
    let mut model = Model::clone(&task.model);
    for (nurse, terms) in model.rows.iter_mut().enumerate() {
        let pattern = |code: Code| {
            let is_watched = |&day: &Day| {
                let cell = Cell { nurse, day };
                known[cell] == code && task.domains[cell].len() > 1
            };
            Pattern::new(vec![counted(code)], 1, (0..model.days).filter(is_watched).collect())
        };
        let codes: CodeSet = known.row(nurse).iter().copied().collect();
        let patterns: Vec<Pattern> = codes.iter().map(pattern).filter(Pattern::can_hit).collect();
        let (bound, weight) =
            limit(patterns.iter().map(|pattern| pattern.starts.len() as i64).sum());
        let limits = vec![Limit::new(Side::AtMost, bound, Charge::Weight(weight, Shape::PerUnit))];
        let origin = Origin::Replan;
        let days = 0..model.days;
        let report = Report::Total;
        terms.push(Arc::new(RowTerm { origin, patterns, limits, days, report }));
    }
    task.model = Arc::new(model);
}
