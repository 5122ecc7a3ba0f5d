//! One run of a general-purpose solver on one level of the score.

use super::{Formulation, Problem, Share};
use crate::ward::Roster;

/// A general-purpose solver: HiGHS or Pumpkin.
pub trait Engine {
    /// The highest objective value that it can represent.
    fn highest(&self) -> i64 {
        i64::MAX
    }

    /// Reports solutions and bounds to `attempt` until that is over. The programme has at least one
    /// variable, and no row that is infeasible by itself.
    fn solve(&self, formulation: &Formulation, attempt: &mut Attempt<'_>);
}

/// When an attempt ends without a proof.
#[derive(Clone, Copy)]
pub struct Orders<'a> {
    pub share: Share<'a>,
    /// The deadline for finding its first roster.
    pub patience: Share<'a>,
    /// The most rosters to find, each better than the one before.
    pub solutions: u32,
}

impl<'a> From<Share<'a>> for Orders<'a> {
    fn from(share: Share<'a>) -> Self {
        Self { share, patience: share, solutions: u32::MAX }
    }
}

/// Its bound holds for the problem as posed, which may be narrower than the task.
#[derive(Clone, Debug)]
pub struct Finding {
    pub best: Option<Roster>,
    /// The objective value of `best`, or else the upper bound plus 1.
    pub to_beat: i64,
    /// No roster has a lower value. It is at most `to_beat`.
    pub bound: i64,
}

impl Finding {
    /// Whether the best is proven to be so, or it is proven that there is no roster.
    pub fn is_complete(&self) -> bool {
        self.bound == self.to_beat
    }
}

pub struct Attempt<'a> {
    problem: &'a Problem<'a>,
    formulation: &'a Formulation,
    orders: Orders<'a>,
    finding: Finding,
    is_stale: bool,
}

/// Offers the search each roster that the backend finds, and each bound that holds for the task.
/// The problem is formulated again whenever a better roster makes it much smaller.
pub fn minimise<'a>(
    mut problem: Problem<'a>,
    engine: &dyn Engine,
    orders: impl Into<Orders<'a>>,
) -> Finding {
    let mut orders = orders.into();
    problem.ceiling = problem.ceiling.min(engine.highest());
    let to_beat = problem.ceiling + 1;
    let mut finding = Finding { best: None, to_beat, bound: problem.known_bound().min(to_beat) };
    while let Some(formulation) = Formulation::of(&problem, orders.share) {
        let (is_stale, solutions);
        Attempt { finding, is_stale, orders: Orders { solutions, .. }, .. } =
            Attempt::make(&problem, &formulation, engine, orders, finding);
        let Some(best) = finding.best.clone().filter(|_| is_stale) else { break };
        (problem.near, problem.ceiling, orders.solutions) = (best, finding.to_beat, solutions);
    }
    finding
}

impl<'a> Attempt<'a> {
    fn make(
        problem: &'a Problem<'a>,
        formulation: &'a Formulation,
        engine: &dyn Engine,
        orders: Orders<'a>,
        mut finding: Finding,
    ) -> Self {
        let Formulation { programme, objective } = formulation;
        let start = objective.at(&programme.start);
        if start < finding.to_beat && programme.admits_start() {
            (finding.best, finding.to_beat) = (Some(problem.near.clone()), start);
        }
        let mut attempt = Self { problem, formulation, orders, finding, is_stale: false };
        let is_settled = programme.hopeless.is_some() || programme.uppers.is_empty();
        attempt.prove(if is_settled { i64::MAX } else { objective.lowest });
        if !attempt.is_over() {
            engine.solve(formulation, &mut attempt);
        }
        attempt
    }

    pub fn seed(&self) -> u64 {
        self.problem.search.task.seed
    }

    /// The deadline that applies now.
    pub fn share(&self) -> Share<'a> {
        if self.finding.best.is_some() { self.orders.share } else { self.orders.patience }
    }

    /// Only a roster with a lower value is of use.
    pub fn to_beat(&self) -> i64 {
        self.finding.to_beat
    }

    pub fn is_over(&self) -> bool {
        self.finding.is_complete()
            || self.is_stale
            || self.orders.solutions == 0
            || self.share().is_over()
    }

    /// Takes a solution. `is_set` tells which of the cells' variables are 1 in it.
    pub fn found(&mut self, is_set: impl Fn(usize) -> bool) {
        let roster = self.formulation.programme.roster(is_set);
        let figure = self.problem.figure(&roster);
        if figure >= self.finding.to_beat {
            return;
        }
        self.problem.search.offer(&roster);
        let is_no_longer_narrowed = self.problem.is_narrowed()
            && self.problem.hardened.first().is_some_and(|lightest| lightest.weight > figure);
        self.is_stale = is_no_longer_narrowed || self.formulation.is_stale(figure);
        self.orders.solutions = self.orders.solutions.saturating_sub(1);
        let bound = self.finding.bound.min(figure);
        self.finding = Finding { best: Some(roster), to_beat: figure, bound };
    }

    /// Takes the backend's proof that no solution has a value below `bound`.
    pub fn prove(&mut self, bound: i64) {
        self.finding.bound = bound.clamp(self.finding.bound, self.finding.to_beat);
        self.problem.prove(self.finding.bound);
    }
}
