//! The problem of minimising one level of the score.

use std::collections::BTreeSet;

use super::{SoftConstraint, SymmetryGroups};
use crate::model::Model;
use crate::score::{Score, row_score, score};
use crate::solve::framework::Search;
use crate::ward::Roster;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScoreLevel {
    /// One nurse's own Musts. They do not depend on any other row.
    Nurse(usize),
    Cover,
    Penalty,
}

/// The levels before its own may not rise above what they were when it was created.
#[derive(Clone)]
pub struct LevelProblem<'a> {
    pub search: &'a Search,
    pub level: ScoreLevel,
    /// The task's model, or a relaxation of it.
    pub model: &'a Model,
    /// The roster to start from.
    pub reference: Roster,
    /// Rosters with a higher value are of no interest.
    pub upper_bound: i64,
    /// These count as Musts that have to hold.
    pub hardened: BTreeSet<SoftConstraint>,
    /// Each group's rows are sorted in `reference`, and have to stay sorted.
    pub(super) symmetry: &'a SymmetryGroups,
    /// For each nurse, the most `hard_nurse` that the row may have.
    pub(super) hard_nurse: Vec<i64>,
    pub(super) hard_cover: i64,
    /// False for a relaxation. Its bounds are not reported to the search.
    is_unrelaxed: bool,
}

impl<'a> LevelProblem<'a> {
    /// The problem of improving on the search's best roster.
    pub fn new(search: &'a Search, level: ScoreLevel, symmetry: &'a SymmetryGroups) -> Self {
        let model = &*search.task.model;
        let (mut reference, Score { hard_cover, .. }) = search.best();
        symmetry.sort(&mut reference);
        let hard_nurse = (0..model.nurses())
            .map(|nurse| row_score(model, &reference, nurse).hard_nurse)
            .collect();
        let hardened = BTreeSet::new();
        let problem = Self {
            search,
            level,
            model,
            reference,
            upper_bound: 0,
            hardened,
            symmetry,
            hard_nurse,
            hard_cover,
            is_unrelaxed: true,
        };
        Self { upper_bound: problem.value(&problem.reference), ..problem }
    }

    /// The same with only some of the terms.
    pub fn relaxed<'b>(&self, model: &'b Model) -> LevelProblem<'b>
    where
        'a: 'b,
    {
        let problem = LevelProblem { model, is_unrelaxed: false, ..self.clone() };
        LevelProblem { upper_bound: problem.value(&problem.reference), ..problem }
    }

    pub fn value(&self, roster: &Roster) -> i64 {
        match self.level {
            ScoreLevel::Nurse(nurse) => row_score(self.model, roster, nurse).hard_nurse,
            ScoreLevel::Cover => score(self.model, roster).hard_cover,
            ScoreLevel::Penalty => score(self.model, roster).penalty,
        }
    }

    /// The most `hard_nurse` that a nurse's row may have.
    pub fn hard_nurse(&self, nurse: usize) -> i64 {
        self.hard_nurse[nurse]
    }

    /// Whether hardening has excluded rosters that the upper bound admits.
    pub fn is_narrowed(&self) -> bool {
        self.hardened.first().is_some_and(|lightest| lightest.weight <= self.upper_bound)
    }

    /// Reports a bound on this problem to the search, if it holds for the task. It does only once
    /// the levels before this one are proven to be minimal.
    pub fn prove(&self, bound: i64) {
        let hard_nurse = self.hard_nurse.iter().sum();
        let lower_bound = self.search.lower_bound();
        if !self.is_unrelaxed || self.is_narrowed() || lower_bound.hard_nurse != hard_nurse {
            return;
        }
        match self.level {
            ScoreLevel::Cover => {
                self.search.prove(Score { hard_nurse, hard_cover: bound, penalty: 0 })
            }
            ScoreLevel::Penalty if lower_bound.hard_cover == self.hard_cover => {
                self.search.prove(Score { penalty: bound, ..lower_bound });
            }
            ScoreLevel::Nurse(_) | ScoreLevel::Penalty => {}
        }
    }

    /// The lower bound that the search has already.
    pub(super) fn known_bound(&self) -> i64 {
        let lower_bound = self.search.lower_bound();
        let applies = self.is_unrelaxed
            && (lower_bound.hard_nurse, lower_bound.hard_cover)
                == (self.hard_nurse.iter().sum(), self.hard_cover);
        if applies && self.level == ScoreLevel::Penalty { lower_bound.penalty } else { 0 }
    }
}
