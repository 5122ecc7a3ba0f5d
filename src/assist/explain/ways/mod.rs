//! Ways out of a conflict.
//!
//! Each is found backwards: let some Musts yield, look for the roster that breaks them least, and
//! change the ward just enough to allow that roster. The changed ward is then checked afresh.

mod agency;
mod cover;
mod pins;
mod rules;

use std::collections::{BTreeSet, VecDeque};
use std::time::Duration;

use super::grouping::grouped;
use super::must::{Hold, Must};
use super::proof::{Feasibility, decide};
use super::{Musts, Question, WayOut};
use crate::assist::explain::searches;
use crate::model::{Charge, Model, Origin};
use crate::solve::Deadline;
use crate::text::{Text, text};
use crate::ward::{Day, Roster, Shape, Ward};

pub(super) use pins::by_pinning;

const MOST_WAYS: usize = 6;
/// Where a ward has several conflicts every way out is long, so fewer are offered.
const MOST_MIXED_WAYS: usize = 4;
const MOST_ATTEMPTS: usize = 10;
/// The other nurses who are tried where a rule has to give for only one.
const OTHER_NURSES: usize = 2;
const NEARBY_DAYS: Day = 2;
const FOR_A_DECISION: Duration = Duration::from_secs(1);
const MOVES: u64 = 300;

/// What may yield beside the Musts that an attempt is about, to mend the ward's other conflicts.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Also {
    Nothing,
    Cover,
    Anything,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Gaps {
    Filled,
    Accepted,
}

pub(super) fn ways_out(
    question: Question<'_>,
    conflict: &[usize],
    near: &Roster,
    deadline: &Deadline,
) -> Vec<WayOut> {
    let musts = &question.musts();
    let mut search = WaysOutSearch { question, musts, conflict, near, deadline, ways: Vec::new() };
    search.cover(Also::Nothing);
    let attempts = search.attempts();
    let failed = search.others(attempts, Also::Nothing, MOST_WAYS);
    let failed = search.others(failed, Also::Cover, MOST_MIXED_WAYS);
    if search.ways.is_empty() {
        search.cover(Also::Anything);
        search.others(failed, Also::Anything, MOST_MIXED_WAYS);
    }
    search.ways
}

struct WaysOutSearch<'a> {
    question: Question<'a>,
    musts: &'a Musts,
    conflict: &'a [usize],
    near: &'a Roster,
    deadline: &'a Deadline,
    ways: Vec<WayOut>,
}

fn is_cover(must: &Must) -> bool {
    matches!(must.origin(), Origin::Cover(_))
}

fn can_yield(must: &Must) -> bool {
    matches!(must.hold(), None | Some(Hold::Pinned)) && must.origin() != Origin::WholeNight
}

/// A rule is loosened for the whole period, and the days beside a pin may be short for the same
/// reason as its own.
fn goes_with(must: &Must, member: &Must) -> bool {
    let kind = |must: &Must| (must.origin(), must.nurse(), must.hold());
    let is_near = || (must.days().start - member.days().start).abs() <= NEARBY_DAYS;
    kind(must) == kind(member) && (matches!(must.origin(), Origin::Rule(_)) || is_near())
}

impl WaysOutSearch<'_> {
    fn cover(&mut self, also: Also) {
        if self.conflict.iter().any(|&at| is_cover(&self.musts.all[at]))
            && let Some(roster) = self.least_breach(&self.musts.such_that(is_cover), also)
        {
            self.offer(&roster, Gaps::Filled);
            self.offer(&roster, Gaps::Accepted);
        }
    }

    /// What is to yield for each rule, each request and each nurse's pins in the conflict.
    fn attempts(&self) -> VecDeque<Vec<usize>> {
        let members = self.conflict.iter().map(|&at| &self.musts.all[at]);
        let members = members.filter(|must| can_yield(must) && !is_cover(must));
        let keyed = members.map(|must| ((must.origin(), must.hold().and(must.nurse())), must));
        let yielding = |(_, group): (_, Vec<&Must>)| {
            self.musts.such_that(|must| group.iter().any(|member| goes_with(must, member)))
        };
        grouped(keyed).into_iter().map(yielding).take(MOST_ATTEMPTS).collect()
    }

    /// Gives back the attempts for which it found no roster.
    fn others(
        &mut self,
        mut attempts: VecDeque<Vec<usize>>,
        also: Also,
        most: usize,
    ) -> VecDeque<Vec<usize>> {
        let (all, mut failed) = (&self.musts.all, VecDeque::new());
        while let Some(yielding) = attempts.pop_front().filter(|_| self.ways.len() < most) {
            let Some(roster) = self.least_breach(&yielding, also) else {
                failed.push_back(yielding);
                continue;
            };
            self.offer(&roster, Gaps::Filled);
            let broken = self.musts.broken(&yielding, &roster);
            let nurses: BTreeSet<_> = broken.iter().map(|&at| all[at].nurse()).collect();
            if nurses.len() == 1 && also == Also::Nothing {
                let others = yielding.iter().map(|&at| (all[at].nurse(), at));
                let others = grouped(others.filter(|(nurse, _)| !nurses.contains(nurse)));
                attempts.extend(others.into_iter().take(OTHER_NURSES).map(|(_, own)| own));
            }
        }
        failed
    }

    /// A roster that breaks `chosen` as little and as evenly as can be found.
    fn least_breach(&self, chosen: &[usize], also: Also) -> Option<Roster> {
        if self.deadline.is_over() {
            return None;
        }
        let chosen: BTreeSet<usize> = chosen.iter().copied().collect();
        let yields = |&at: &usize| {
            let must = &self.musts.all[at];
            let is_extra = match also {
                Also::Nothing => false,
                Also::Cover => is_cover(must),
                Also::Anything => can_yield(must),
            };
            chosen.contains(&at) || is_extra && !self.conflict.contains(&at)
        };
        let (yielding, kept): (Vec<usize>, Vec<usize>) =
            self.musts.every().into_iter().partition(yields);
        let start = self.possible(self.musts, &kept, self.near)?;
        let mut model = self.musts.model(&kept);
        for must in yielding.iter().map(|&at| &self.musts.all[at]) {
            // Cover gives way first and promises last, as they do when a roster is made.
            let weight = if is_cover(must) { 1 } else { 4 + 4 * i64::from(must.hold().is_some()) };
            let shape = if must.forbids() { Shape::PerUnit } else { Shape::Squared };
            must.add_to(&mut model, Charge::Weight(weight, shape));
        }
        let roster = searches::anneal(model, &start, MOVES, self.deadline);
        self.musts.broken(&kept, &roster).is_empty().then_some(roster)
    }

    fn possible(&self, musts: &Musts, kept: &[usize], near: &Roster) -> Option<Roster> {
        match decide(musts, kept, near, &self.deadline.at_most(FOR_A_DECISION)) {
            Feasibility::Possible(roster) => Some(roster),
            Feasibility::Impossible(_) | Feasibility::Unknown => None,
        }
    }

    fn offer(&mut self, roster: &Roster, gaps: Gaps) {
        let (ward, changes) = self.amended(roster, gaps);
        let changes = changes.into_iter().reduce(|first, next| text!("way-and", first, next));
        let sentence = text!("way", changes = changes.unwrap_or_default());
        if self.ways.iter().all(|way| way.sentence != sentence)
            && let Some(ward) = self.solved(ward, roster)
        {
            self.ways.push(WayOut { sentence, ward });
        }
    }

    /// The ward changed to allow `roster`, and each change in words.
    fn amended(&self, roster: &Roster, gaps: Gaps) -> (Ward, Vec<Text>) {
        let Self { question, musts, .. } = *self;
        let broken = musts.broken(&musts.every(), roster).into_iter();
        let broken: Vec<&Must> = broken.map(|at| &musts.all[at]).collect();
        let mut ward = question.ward.clone();
        let mut changes = pins::release(&mut ward, &broken);
        changes.extend(pins::demote_requests(&mut ward, &broken));
        changes.extend(rules::loosen(&mut ward, question.model, roster, &broken));
        let mut misses = cover::Miss::all(&musts.blank, roster, &broken);
        if gaps == Gaps::Filled {
            changes.extend(agency::book(&mut ward, &mut misses));
        }
        changes.extend(cover::adjust(&mut ward, &misses));
        // Several rules may share a label.
        changes.dedup();
        (ward, changes)
    }

    /// None unless the ward is valid and a roster for it keeps every Must.
    fn solved(&self, mut ward: Ward, roster: &Roster) -> Option<Ward> {
        if ward.roster.is_empty() {
            // It would freeze the new roster's first days, which nobody has seen yet.
            ward.benchmark_day = None;
        }
        let model = &Model::new(&ward).ok().filter(|_| !self.deadline.is_over())?;
        let question = Question { ward: &ward, model, ..self.question };
        let musts = question.musts();
        let mut near = musts.start();
        roster.cells().for_each(|cell| near[cell] = roster[cell]);
        musts.domains(musts.every()).conform(&mut near);
        let roster = self.possible(&musts, &musts.every(), &near)?;
        let roster = question.polished(&musts, roster, self.deadline);
        ward.set_grid(&roster);
        Some(ward)
    }
}
