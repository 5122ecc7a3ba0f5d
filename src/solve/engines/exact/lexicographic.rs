//! Lexicographic optimisation: minimises `hard_nurse`, `hard_cover` and the penalty in turn, each
//! with those before it held.

use super::{Backend, LevelProblem, ScoreLevel, SymmetryGroups, minimise};
use crate::score::{Score, row_score};
use crate::solve::framework::{Deadline, Search};

/// The fraction of the remaining budget for each kind of Must. A forced breach can be far harder to
/// prove than to reach, and the penalty needs time too.
const FOR_MUSTS: f64 = 0.5;
/// The least fraction of that which one nurse may use.
const FOR_A_NURSE: f64 = 0.3;

/// The `backends` take turns at the Musts, and `lower_penalty` has the rest of the budget.
pub fn solve(search: &Search, backends: &[&dyn Backend], lower_penalty: impl Fn(&Deadline)) {
    let whole = &search.deadline;
    let no_symmetry = SymmetryGroups::default();
    let mut lower_bounds = vec![0; search.task.model.nurses()];
    while !whole.is_over() {
        let before = (search.best_score(), search.lower_bound());
        in_turns(backends, &whole.part(FOR_MUSTS), |backend, deadline| {
            search.log.operator("nurse_musts", || {
                minimise_nurse_musts(search, backend, deadline, &mut lower_bounds);
            });
        });
        in_turns(backends, &whole.part(FOR_MUSTS), |backend, deadline| {
            let best = search.best_score();
            let bound = search.lower_bound();
            let least = if bound.hard_nurse == best.hard_nurse { bound.hard_cover } else { 0 };
            if best.hard_cover > least {
                let problem = LevelProblem::new(search, ScoreLevel::Cover, &no_symmetry);
                search.log.operator("cover_musts", || minimise(problem, backend, deadline));
            }
        });
        lower_penalty(whole);
        // Budget is left only if the penalty is optimal while the Musts are not proven to be. Go
        // round again while that makes progress.
        if (search.best_score(), search.lower_bound()) == before {
            break;
        }
    }
}

/// Solves every level with one backend.
pub fn solve_alone(search: &Search, backend: &dyn Backend) {
    solve(search, &[backend], |deadline| {
        let no_symmetry = SymmetryGroups::default();
        let problem = LevelProblem::new(search, ScoreLevel::Penalty, &no_symmetry);
        search.log.operator("penalty", || minimise(problem, backend, deadline));
    });
}

fn in_turns(
    backends: &[&dyn Backend],
    deadline: &Deadline,
    mut work: impl FnMut(&dyn Backend, &Deadline),
) {
    for (at, &backend) in backends.iter().enumerate() {
        work(backend, &deadline.part(1.0 / (backends.len() - at) as f64));
    }
}

/// Minimises each nurse's own Musts separately. `lower_bounds` has each nurse's proven minimum.
fn minimise_nurse_musts(
    search: &Search,
    backend: &dyn Backend,
    deadline: &Deadline,
    lower_bounds: &mut [i64],
) {
    let (roster, _) = search.best();
    let no_symmetry = SymmetryGroups::default();
    let mut open: Vec<usize> = (0..lower_bounds.len()).collect();
    open.retain(|&nurse| {
        row_score(&search.task.model, &roster, nurse).hard_nurse > lower_bounds[nurse]
    });
    for (at, &nurse) in open.iter().enumerate().take_while(|_| !deadline.is_over()) {
        let part = deadline.part(FOR_A_NURSE.max(1.0 / (open.len() - at) as f64));
        let problem = LevelProblem::new(search, ScoreLevel::Nurse(nurse), &no_symmetry);
        let result = minimise(problem, backend, &part);
        lower_bounds[nurse] = lower_bounds[nurse].max(result.bound);
        search.prove(Score { hard_nurse: lower_bounds.iter().sum(), ..Score::ZERO });
    }
}
