//! Shrinks an infeasible set of Musts to an irreducible one: a deletion filter that drops halves at
//! a time, with model rotation to show members necessary without solving.

use std::collections::BTreeSet;
use std::time::Duration;

use super::{Feasibility, decide};
use crate::assist::explain::Musts;
use crate::assist::explain::grouping::grouped;
use crate::assist::explain::must::{Hold, Must};
use crate::model::Origin;
use crate::solve::Deadline;
use crate::ward::Roster;

/// One hard decision must not use up the time of all the others.
const FOR_A_DECISION: Duration = Duration::from_secs(2);

/// The members that are left, and whether every one of them is proven to be needed.
pub fn shrink(
    musts: &Musts,
    members: Vec<usize>,
    near: &Roster,
    deadline: &Deadline,
) -> (Vec<usize>, bool) {
    let mut set =
        InfeasibleSet { musts, members, needed: BTreeSet::new(), near: near.clone(), deadline };
    // Whole rules go first: the fewer sentences, the better.
    for is_by_sentence in [true, false] {
        let mut members = set.members.clone();
        members.sort_by_key(|&at| readiness_to_drop(&musts.all[at]));
        let groups: Vec<Vec<usize>> = if is_by_sentence {
            let keyed = members.into_iter().map(|at| (sentence(&musts.all[at]), at));
            grouped(keyed).into_iter().map(|group| group.1).collect()
        } else {
            members.into_iter().map(|at| vec![at]).collect()
        };
        set.thin(&groups);
    }
    let is_smallest = set.members.iter().all(|at| set.needed.contains(at));
    (set.members, is_smallest)
}

fn readiness_to_drop(must: &Must) -> u8 {
    match (must.hold(), must.origin()) {
        (Some(Hold::Wanted), _) => 3,
        (Some(_), _) => 1,
        (None, Origin::Cover(_)) => 2,
        (None, _) => 0,
    }
}

fn sentence(must: &Must) -> impl PartialEq + use<> {
    (must.origin(), must.limit.side, must.hold().map(|hold| (hold, must.nurse())))
}

/// Its members cannot hold together.
struct InfeasibleSet<'a> {
    musts: &'a Musts,
    members: Vec<usize>,
    /// For each of these, a roster has been seen that keeps all the other members.
    needed: BTreeSet<usize>,
    near: Roster,
    deadline: &'a Deadline,
}

impl InfeasibleSet<'_> {
    /// Drops all of the groups if it can, and otherwise tries each half of them.
    fn thin(&mut self, groups: &[Vec<usize>]) {
        let is_open = |group: &&Vec<usize>| !group.iter().any(|at| self.needed.contains(at));
        let dropped: BTreeSet<usize> = groups.iter().filter(is_open).flatten().copied().collect();
        let rest: Vec<usize> =
            self.members.iter().copied().filter(|at| !dropped.contains(at)).collect();
        if rest.len() == self.members.len() || self.deadline.is_over() {
            return;
        }
        match decide(self.musts, &rest, &self.near, &self.deadline.at_most(FOR_A_DECISION)) {
            Feasibility::Impossible(members) => return self.members = members,
            Feasibility::Possible(roster) => self.learn(roster),
            Feasibility::Unknown => {}
        }
        if groups.len() > 1 {
            let (first, second) = groups.split_at(groups.len() / 2);
            self.thin(first);
            self.thin(second);
        }
    }

    /// A roster that breaks only one member shows that it is needed. Changing one cell often moves
    /// the breach to another member, and so shows the same for that one without any search.
    fn learn(&mut self, roster: Roster) {
        let Musts { all, blank, .. } = self.musts;
        let [only] = self.musts.broken(&self.members, &roster)[..] else { return };
        self.near = roster.clone();
        self.needed.insert(only);
        let mut open = vec![(only, roster)];
        while let Some((broken, mut roster)) = open.pop().filter(|_| !self.deadline.is_over()) {
            for cell in all[broken].cells() {
                let mut readers = self.members.clone();
                readers.retain(|&at| all[at].may_read(cell));
                if readers.iter().all(|at| self.needed.contains(at)) {
                    continue;
                }
                let was = roster[cell];
                for code in (blank.domains[cell] - was.into()).iter() {
                    roster[cell] = code;
                    if all[broken].holds(blank, &roster)
                        && let [next] = self.musts.broken(&readers, &roster)[..]
                        && self.needed.insert(next)
                    {
                        open.push((next, roster.clone()));
                    }
                }
                roster[cell] = was;
            }
        }
    }
}
