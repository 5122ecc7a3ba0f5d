//! The IP pre-solver: which of the two solvers suits the ward.

use crate::solve::engines::exact::{Formulation, LevelProblem, minimise};
use crate::solve::engines::highs::{BranchAndCut, presolved_size, relaxed_bound};
use crate::solve::framework::Deadline;

/// The fraction of the budget for the root node. The rest is for the relaxation and the size, which
/// are needed only if the root gives a bound.
const FOR_THE_ROOT: f64 = 0.7;
/// More than the error in a relaxation's value.
const CLOSE: f64 = 1e-4;

/// How to run the IP solver, or `None` if the CP solver is to be the main one. `problem` creates
/// the problem from the best roster at the time of the call.
///
/// A bound at the root that is above the plain relaxation's is the sign of a structure that the IP
/// solver can use.
pub fn choose<'a>(
    problem: impl Fn() -> LevelProblem<'a>,
    large: usize,
    deadline: &Deadline,
) -> Option<BranchAndCut> {
    let bound = minimise(problem(), &BranchAndCut::Root, &deadline.part(FOR_THE_ROOT)).bound;
    if bound == 0 {
        return None;
    }
    let formulation = Formulation::of(&problem(), deadline);
    let formulation = formulation.as_ref();
    let relaxed = formulation.and_then(|formulation| relaxed_bound(formulation, deadline));
    if relaxed.is_some_and(|relaxed| bound as f64 <= relaxed + CLOSE) {
        return None;
    }
    let size = formulation.and_then(|formulation| presolved_size(formulation, deadline));
    Some(if size.is_some_and(|size| size <= large) {
        BranchAndCut::Proof
    } else {
        BranchAndCut::Heuristic
    })
}
