//! One run of a general-purpose solver on one level of the score.

use super::{Formulation, LevelProblem};
use crate::solve::framework::Deadline;
use crate::ward::Roster;

/// The iterations that one step of a backend counts for. It is far more work than a move of
/// annealing.
const ITERATIONS_PER_STEP: u64 = 25;

/// Takes a backend's steps out of the budget. A step is a pivot of the simplex method, or a conflict
/// or a solution in Pumpkin.
pub fn count_steps(deadline: &Deadline, steps: u64) {
    deadline.take(steps.saturating_mul(ITERATIONS_PER_STEP));
}

/// A general-purpose solver: HiGHS or Pumpkin.
pub trait Backend {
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
pub struct AttemptLimits<'a> {
    pub deadline: &'a Deadline,
    /// The deadline for finding its first roster.
    pub first_solution: &'a Deadline,
    /// The most rosters to find, each better than the one before.
    pub solutions: u32,
}

impl<'a> From<&'a Deadline> for AttemptLimits<'a> {
    fn from(deadline: &'a Deadline) -> Self {
        Self { deadline, first_solution: deadline, solutions: u32::MAX }
    }
}

/// Its bound holds for the problem as posed, which may be narrower than the task.
#[derive(Clone, Debug)]
pub struct AttemptResult {
    pub best: Option<Roster>,
    /// The objective value of `best`, or else the upper bound plus 1.
    pub to_beat: i64,
    /// No roster has a lower value. It is at most `to_beat`.
    pub bound: i64,
}

impl AttemptResult {
    /// Whether the best is proven to be so, or it is proven that there is no roster.
    pub fn is_complete(&self) -> bool {
        self.bound == self.to_beat
    }
}

pub struct Attempt<'a> {
    problem: &'a LevelProblem<'a>,
    formulation: &'a Formulation,
    limits: AttemptLimits<'a>,
    result: AttemptResult,
    is_stale: bool,
}

/// Offers the search each roster that the backend finds, and each bound that holds for the task.
/// The problem is formulated again whenever a better roster makes it much smaller.
pub fn minimise<'a>(
    mut problem: LevelProblem<'a>,
    backend: &dyn Backend,
    limits: impl Into<AttemptLimits<'a>>,
) -> AttemptResult {
    let mut limits = limits.into();
    problem.upper_bound = problem.upper_bound.min(backend.highest());
    let to_beat = problem.upper_bound + 1;
    let mut result =
        AttemptResult { best: None, to_beat, bound: problem.known_bound().min(to_beat) };
    while let Some(formulation) = Formulation::of(&problem, limits.deadline) {
        let (is_stale, solutions);
        Attempt { result, is_stale, limits: AttemptLimits { solutions, .. }, .. } =
            Attempt::make(&problem, &formulation, backend, limits, result);
        let Some(best) = result.best.clone().filter(|_| is_stale) else { break };
        problem.reference = best;
        problem.upper_bound = result.to_beat;
        limits.solutions = solutions;
    }
    result
}

impl<'a> Attempt<'a> {
    fn make(
        problem: &'a LevelProblem<'a>,
        formulation: &'a Formulation,
        backend: &dyn Backend,
        limits: AttemptLimits<'a>,
        mut result: AttemptResult,
    ) -> Self {
        let Formulation { programme, objective } = formulation;
        let start = objective.at(&programme.start);
        if start < result.to_beat && programme.admits_start() {
            (result.best, result.to_beat) = (Some(problem.reference.clone()), start);
        }
        let mut attempt = Self { problem, formulation, limits, result, is_stale: false };
        let is_settled = programme.infeasible_row.is_some() || programme.uppers.is_empty();
        attempt.prove(if is_settled { i64::MAX } else { objective.lowest });
        if !attempt.is_over() {
            backend.solve(formulation, &mut attempt);
        }
        attempt
    }

    pub fn seed(&self) -> u64 {
        self.problem.search.task.seed
    }

    /// The deadline that applies now.
    pub fn deadline(&self) -> &'a Deadline {
        if self.result.best.is_some() { self.limits.deadline } else { self.limits.first_solution }
    }

    /// Only a roster with a lower value is of use.
    pub fn to_beat(&self) -> i64 {
        self.result.to_beat
    }

    pub fn is_over(&self) -> bool {
        self.result.is_complete()
            || self.is_stale
            || self.limits.solutions == 0
            || self.deadline().is_over()
    }

    /// Takes a solution. `is_set` tells which of the cells' variables are 1 in it.
    pub fn found(&mut self, is_set: impl Fn(usize) -> bool) {
        let roster = self.formulation.programme.roster(is_set);
        let value = self.problem.value(&roster);
        if value >= self.result.to_beat {
            return;
        }
        self.problem.search.offer(&roster);
        let is_no_longer_narrowed = self.problem.is_narrowed()
            && self.problem.hardened.first().is_some_and(|lightest| lightest.weight > value);
        self.is_stale = is_no_longer_narrowed || self.formulation.is_stale(value);
        self.limits.solutions = self.limits.solutions.saturating_sub(1);
        let bound = self.result.bound.min(value);
        self.result = AttemptResult { best: Some(roster), to_beat: value, bound };
    }

    /// Takes the backend's proof that no solution has a value below `bound`.
    pub fn prove(&mut self, bound: i64) {
        self.result.bound = bound.clamp(self.result.bound, self.result.to_beat);
        self.problem.prove(self.result.bound);
    }
}
