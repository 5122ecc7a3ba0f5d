//! One figure of the score to be made as low as it can be.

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

/// The figures before its own may not rise above what they were when it was posed.
#[derive(Clone)]
pub struct Problem<'a> {
    pub search: &'a Search,
    pub level: Level,
    /// The task's model, or a relaxation of it.
    pub model: &'a Model,
    /// The roster to start from.
    pub near: Roster,
    /// Rosters whose figure is higher are of no interest.
    pub ceiling: i64,
    /// These count as Musts that have to hold.
    pub hardened: BTreeSet<Constraint>,
    /// Its rows are in order in `near`, and have to stay so.
    pub(super) alike: &'a Alike,
    /// For each nurse, how much of her own Musts she may break.
    pub(super) own: Vec<i64>,
    pub(super) day: i64,
    /// Whether its bounds hold for the task, which they do not for a relaxation's own optimum.
    is_whole: bool,
}

impl<'a> Problem<'a> {
    /// To improve on the search's best roster.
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

    /// How much of her own Musts a nurse may break.
    pub fn own(&self, nurse: usize) -> i64 {
        self.own[nurse]
    }

    /// Whether hardening has shut out rosters that the ceiling lets in.
    pub fn is_narrowed(&self) -> bool {
        self.hardened.first().is_some_and(|lightest| lightest.weight <= self.ceiling)
    }

    /// Tells the search that none of the problem's rosters has a lower figure, if that says anything
    /// about the task. It does only once the figures before this one are proven to be the least.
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

    /// The least that its figure is known to be already.
    pub(super) fn known_bound(&self) -> i64 {
        let floor = self.search.floor();
        let applies = self.is_whole
            && (floor.hard_nurse, floor.hard_cover) == (self.own.iter().sum(), self.day);
        if applies && self.level == Level::Penalty { floor.penalty } else { 0 }
    }
}
