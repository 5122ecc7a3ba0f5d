//! Looks for a roster and for a proof that there is none, the cheapest attempts first.
//!
//! Most conflicts lie in one nurse's row or within a few days. Such parts are decided far sooner
//! than the whole ward, and a part that is impossible is a proof for the whole.

use std::collections::BTreeSet;
use std::ops::{ControlFlow, Range};
use std::time::Duration;

use super::{Feasibility, decide};
use crate::assist::explain::must::Subject;
use crate::assist::explain::searches;
use crate::assist::explain::{Finding, Musts};
use crate::solve::Deadline;
use crate::solve::{self, Budget, Task};
use crate::ward::{Day, Roster};

const FOR_A_PART: Duration = Duration::from_millis(1500);
const FOR_A_SEARCH: Duration = Duration::from_secs(3);
const MOVES: u64 = 300;
/// So many broken Musts are looked into one by one.
const FEW: usize = 3;
/// A roster that breaks more than this says little about where a conflict is.
const MANY: usize = 10;
/// The days on either side of a broken Must that are looked at with it.
const MARGINS: [Day; 3] = [0, 2, 6];

/// Leaves in `near` the least bad roster that it has met.
pub fn find(
    musts: &Musts,
    shortfalls: &[Finding],
    near: &mut Roster,
    deadline: &Deadline,
) -> Feasibility {
    let mut search = ConflictSearch { musts, every: musts.every(), near, deadline };
    search.run(shortfalls).break_value().unwrap_or(Feasibility::Unknown)
}

struct ConflictSearch<'a> {
    musts: &'a Musts,
    every: Vec<usize>,
    near: &'a mut Roster,
    deadline: &'a Deadline,
}

impl ConflictSearch<'_> {
    fn run(&mut self, shortfalls: &[Finding]) -> ControlFlow<Feasibility> {
        if self.broken()?.len() > MANY {
            *self.near =
                searches::anneal(self.musts.model(&self.every), self.near, MOVES, self.deadline);
        }
        self.rows()?;
        for short in shortfalls.iter().take(FEW) {
            self.days(&short.days)?;
        }
        let broken = self.broken()?;
        let mut tried = Vec::new();
        for margin in MARGINS {
            for days in broken.iter().take(FEW).map(|&at| self.musts.all[at].days()) {
                let days = days.start - margin..days.end + margin;
                if days.len() < self.musts.blank.days as usize && !tried.contains(&days) {
                    self.days(&days)?;
                    tried.push(days);
                }
            }
        }
        self.part(&self.every, &self.deadline.at_most(FOR_A_PART))?;
        self.search();
        self.rows()?;
        self.part(&self.every, self.deadline)?;
        ControlFlow::Continue(())
    }

    fn broken(&self) -> ControlFlow<Feasibility, Vec<usize>> {
        match self.musts.broken(&self.every, self.near) {
            broken if broken.is_empty() => {
                ControlFlow::Break(Feasibility::Possible(self.near.clone()))
            }
            broken => ControlFlow::Continue(broken),
        }
    }

    /// Mends each nurse's own Musts, which do not depend on anyone else's row.
    fn rows(&mut self) -> ControlFlow<Feasibility> {
        let deadline = &self.deadline.at_most(FOR_A_PART);
        let nurses = self.broken()?.into_iter().filter_map(|at| self.musts.all[at].nurse());
        for nurse in nurses.collect::<BTreeSet<_>>().into_iter().take_while(|_| !deadline.is_over())
        {
            let own = self.musts.such_that(|must| must.nurse() == Some(nurse));
            if let Some(roster) = self.part(&own, deadline)? {
                self.near.row_mut(nurse).copy_from_slice(roster.row(nurse));
            }
        }
        ControlFlow::Continue(())
    }

    fn days(&self, days: &Range<Day>) -> ControlFlow<Feasibility, Option<Roster>> {
        let within = self.musts.such_that(|must| {
            let own = must.days();
            matches!(must.subject, Subject::Cell(..))
                || own.start < days.end && days.start < own.end
        });
        self.part(&within, &self.deadline.at_most(FOR_A_PART))
    }

    /// Goes on with a roster for the part, if that settles nothing about the whole.
    fn part(
        &self,
        part: &[usize],
        deadline: &Deadline,
    ) -> ControlFlow<Feasibility, Option<Roster>> {
        if deadline.is_over() {
            return ControlFlow::Continue(None);
        }
        match decide(self.musts, part, self.near, deadline) {
            Feasibility::Possible(roster) if !self.musts.are_kept_by(&roster) => {
                ControlFlow::Continue(Some(roster))
            }
            Feasibility::Unknown => ControlFlow::Continue(None),
            settled => ControlFlow::Break(settled),
        }
    }

    /// The default method on every core, for a ward that is tight or large rather than impossible.
    fn search(&mut self) {
        let time = self.deadline.at_most(FOR_A_SEARCH).left().time;
        let model = self.musts.model(&self.every).into();
        let task = Task::new(model, self.near.clone(), Budget { time, iterations: None });
        *self.near = searches::best_roster(solve::all()[0], task, self.deadline);
    }
}
