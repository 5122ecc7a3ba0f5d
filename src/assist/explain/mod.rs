//! Why no roster keeps every Must, and what would have to give. `docs/answers.md` is its manual.

mod grouping;
mod members;
mod must;
mod musts;

mod polish;
mod prechecks;
mod proof;
mod searches;

#[cfg(test)]
mod tests;
mod ways;

use std::ops::Range;
use std::sync::Arc;

use std::time::Duration;

use crate::model::Model;
use crate::solve::Deadline;
use crate::text::Text;
use crate::ward::{Cell, CodeSet, Day, Roster, Ward};
use musts::Musts;
use proof::Feasibility;

pub use prechecks::{broken_by_pins, prechecks};

/// The longest that a question takes, and its stages.
const FOR_AN_ANSWER: Duration = Duration::from_secs(20);
const FOR_A_PROOF: Duration = Duration::from_secs(12);
const FOR_SHRINKING: Duration = Duration::from_secs(8);
/// The time that shrinking must leave for the ways out.
const FOR_WAYS_OUT: Duration = Duration::from_secs(4);

/// A sentence, and what to mark on the grid for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub sentence: Text,
    /// All within the period.
    pub cells: Vec<Cell>,
    /// The dates to mark, if any.
    pub days: Range<Day>,
}

#[derive(Clone, Debug)]
pub struct WayOut {
    /// Every change that it makes, without a full stop.
    pub sentence: Text,
    /// The changed ward, with a roster that keeps every Must. It may have more nurses.
    pub ward: Ward,
}

#[derive(Clone, Debug)]
pub struct Conflict {
    /// Proven not to hold together.
    pub members: Vec<Finding>,
    /// Whether each member is proven to be needed for that. Only a lack of time makes it false.
    pub is_smallest: bool,
    /// Each also mends whatever other conflicts the ward has.
    pub ways_out: Vec<WayOut>,
}

#[derive(Clone, Debug)]
pub enum Answer {
    Possible(Roster),
    Impossible(Conflict),
    /// Neither a roster nor a proof was found in time, or the question was cancelled.
    Undecided,
}

/// It ends within [`FOR_AN_ANSWER`], or sooner with `deadline`.
pub fn why_no_roster(ward: &Ward, model: &Arc<Model>, deadline: &Deadline) -> Answer {
    let question = Question { ward, model, wanted: &[] };
    question.answer(&question.musts(), &deadline.at_most(FOR_AN_ANSWER))
}

/// `Possible` is a good roster, near the ward's own, in which each of the cells holds one of the
/// codes wanted for it. It may break Musts that the ward's own roster breaks, but none by more.
pub fn why_not(
    ward: &Ward,
    model: &Arc<Model>,
    wanted: &[(Cell, CodeSet)],
    deadline: &Deadline,
) -> Answer {
    let question = Question { ward, model, wanted };
    let deadline = &deadline.at_most(FOR_AN_ANSWER);
    ways::by_pinning(question, deadline).unwrap_or_else(|| question.answer_leniently(deadline))
}

/// How the ward's first rule would be told in a conflict: once for each limit that it sets.
#[cfg(test)]
pub fn demands(ward: &Ward, model: &Model) -> Vec<Finding> {
    let musts = Musts::of(ward, model);
    let of_the_rule = musts.such_that(|must| must.origin() == crate::model::Origin::Rule(0));
    let limit = |at: usize| match &musts.all[at].subject {
        must::Subject::Row(_, term) => (musts.all[at].limit.side, Some(term.report)),
        _ => (musts.all[at].limit.side, None),
    };
    let limits = grouping::grouped(of_the_rule.into_iter().map(|at| (limit(at), at)));
    limits.iter().flat_map(|(_, alike)| members::findings(ward, &musts, &alike[..1])).collect()
}

#[derive(Clone, Copy)]
struct Question<'a> {
    ward: &'a Ward,
    model: &'a Model,
    wanted: &'a [(Cell, CodeSet)],
}

impl Question<'_> {
    fn musts(self) -> Musts {
        let mut musts = Musts::of(self.ward, self.model);
        musts.want(self.wanted);
        musts
    }

    /// What the ward's roster breaks already is no reason to refuse a wish.
    fn answer_leniently(self, deadline: &Deadline) -> Answer {
        let mut musts = self.musts();
        if !self.ward.roster.is_empty() {
            musts.tolerate(&self.ward.grid());
        }
        self.answer(&musts, deadline)
    }

    fn answer(self, musts: &Musts, deadline: &Deadline) -> Answer {
        let shortfalls = prechecks::shortfalls(self.ward, musts);
        let mut near = musts.start();
        let feasibility =
            proof::find(musts, &shortfalls, &mut near, &deadline.at_most(FOR_A_PROOF));
        let answer = match feasibility {
            Feasibility::Possible(roster) => {
                Answer::Possible(self.polished(musts, roster, deadline))
            }
            Feasibility::Impossible(members) => {
                Answer::Impossible(self.conflict(musts, members, &near, deadline))
            }
            // A count is a proof too, where the ward is too large for any other.
            Feasibility::Unknown => {
                shortfalls.into_iter().next().map_or(Answer::Undecided, |short| {
                    let members = vec![short];
                    Answer::Impossible(Conflict {
                        members,
                        is_smallest: false,
                        ways_out: Vec::new(),
                    })
                })
            }
        };
        if deadline.is_stopped() { Answer::Undecided } else { answer }
    }

    fn conflict(
        self,
        musts: &Musts,
        members: Vec<usize>,
        near: &Roster,
        deadline: &Deadline,
    ) -> Conflict {
        let shrinking = &deadline.leaving(FOR_WAYS_OUT).at_most(FOR_SHRINKING);
        let (members, is_smallest) = proof::shrink(musts, members, near, shrinking);
        let mut told = members::findings(self.ward, musts, &members);
        let histories = proof::histories(musts, &members, near, shrinking).into_iter();
        told.extend(
            histories.map(|(nurse, first)| members::history(self.ward, musts, nurse, first)),
        );
        let ways_out = ways::ways_out(self, &members, near, deadline);
        Conflict { members: told, is_smallest, ways_out }
    }
}
