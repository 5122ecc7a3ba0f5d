//! The problem of minimising one level of the score.

use std::collections::BTreeSet;

use super::{Alike, Constraint};
use crate::model::Model;
use crate::score::{Score, row_score, score};
use crate::solve::Search;
use crate::ward::Roster;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// One nurse's own Musts. They do not depend on any other row.
    Own(usize),
    Day,
    Penalty,
}

/// The levels before its own may not rise above what they were when it was created.
#[derive(Clone)]
pub struct Problem<'a> {
    pub search: &'a Search,
    pub level: Level,
    /// The task's model, or a relaxation of it.
    pub model: &'a Model,
    /// The roster to start from.
    pub near: Roster,
    /// Rosters with a higher value are of no interest.
    pub ceiling: i64,
    /// These count as Musts that have to hold.
    pub hardened: BTreeSet<Constraint>,
    /// Each group's rows are sorted in `reference`, and have to stay sorted.
    pub(super) alike: &'a Alike,
    /// For each nurse, the most `hard_nurse` that the row may have.
    pub(super) own: Vec<i64>,
    pub(super) day: i64,
    /// False for a relaxation. Its bounds are not reported to the search.
    is_whole: bool,
}

impl<'a> Problem<'a> {
    /// The problem of improving on the search's best roster.
    pub fn new(search: &'a Search, level: Level, alike: &'a Alike) -> Self {
        let (model, (mut near, Score { hard_cover: day, .. })) =
            (&*search.task.model, search.best());
        alike.sort(&mut near);
        let own =
            (0..model.nurses()).map(|nurse| row_score(model, &near, nurse).hard_nurse).collect();
        let hardened = BTreeSet::new();
        let problem = Self {
            search,
            level,
            model,
            near,
            ceiling: 0,
            hardened,
            alike,
            own,
            day,
            is_whole: true,
        };
        Self { ceiling: problem.figure(&problem.near), ..problem }
    }

    /// The same with only some of the terms.
    pub fn relaxed<'b>(&self, model: &'b Model) -> Problem<'b>
    where
        'a: 'b,
    {
        let problem = Problem { model, is_whole: false, ..self.clone() };
        Problem { ceiling: problem.figure(&problem.near), ..problem }
    }

    pub fn figure(&self, roster: &Roster) -> i64 {
        match self.level {
            Level::Own(nurse) => row_score(self.model, roster, nurse).hard_nurse,
            Level::Day => score(self.model, roster).hard_cover,
            Level::Penalty => score(self.model, roster).penalty,
        }
    }

    /// The most `hard_nurse` that a nurse's row may have.
    pub fn own(&self, nurse: usize) -> i64 {
        self.own[nurse]
    }

    /// Whether hardening has excluded rosters that the upper bound admits.
    pub fn is_narrowed(&self) -> bool {
        self.hardened.first().is_some_and(|lightest| lightest.weight <= self.ceiling)
    }

    /// Reports a bound on this problem to the search, if it holds for the task. It does only once
    /// the levels before this one are proven to be minimal.
    pub fn prove(&self, bound: i64) {
        let (own, floor) = (self.own.iter().sum(), self.search.floor());
        if !self.is_whole || self.is_narrowed() || floor.hard_nurse != own {
            return;
        }
        match self.level {
            Level::Day => {
                self.search.prove(Score { hard_nurse: own, hard_cover: bound, penalty: 0 })
            }
            Level::Penalty if floor.hard_cover == self.day => {
                self.search.prove(Score { penalty: bound, ..floor });
            }
            Level::Own(_) | Level::Penalty => {}
        }
    }

    /// The lower bound that the search has already.
    pub(super) fn known_bound(&self) -> i64 {
        let floor = self.search.floor();
        let applies = self.is_whole
            && (floor.hard_nurse, floor.hard_cover) == (self.own.iter().sum(), self.day);
        if applies && self.level == Level::Penalty { floor.penalty } else { 0 }
    }
}
