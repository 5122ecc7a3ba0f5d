//! The weight balancer: constraints that are not difficult become Musts for the IP solver.

use std::collections::BTreeSet;

use super::hierarchy::{Csp, CspResult};
use crate::solve::engines::exact::{AttemptLimits, LevelProblem, SoftConstraint, minimise};
use crate::solve::engines::pumpkin::Pumpkin;
use crate::solve::framework::Deadline;

/// The constraints to harden. The best roster keeps them all, so it stays a warm start. `problem`
/// creates the problem from the best roster at the time of the call.
pub fn harden<'a>(
    problem: impl Fn() -> LevelProblem<'a>,
    levels: &[Csp],
    deadline: &Deadline,
) -> BTreeSet<SoftConstraint> {
    let LevelProblem { model, reference, .. } = problem();
    let broken = SoftConstraint::broken(model, &reference);
    let easy = SoftConstraint::all(model).into_iter().filter(|each| is_easy(each.weight, levels));
    let (doubtful, mut hardened): (BTreeSet<_>, BTreeSet<_>) =
        easy.partition(|constraint| broken.contains(constraint));
    for (left, &constraint) in doubtful.iter().enumerate().rev() {
        let mut trial = problem();
        trial.hardened = hardened.iter().copied().chain([constraint]).collect();
        if SoftConstraint::broken(model, &trial.reference).contains(&constraint) {
            trial.upper_bound -= 1;
            let part = deadline.part(1.0 / (left + 1) as f64);
            let limits = AttemptLimits { solutions: 1, ..AttemptLimits::from(&part) };
            if minimise(trial, &Pumpkin, limits).best.is_none() {
                continue;
            }
        }
        hardened.insert(constraint);
    }
    hardened
}

/// A constraint is difficult if no level that held it gave a roster, and the CP solver could not
/// decide the last of them. Nothing is known of one that no level held.
fn is_easy(weight: i64, levels: &[Csp]) -> bool {
    let mut verdicts = levels.iter().filter(|csp| csp.lightest <= weight).map(|csp| csp.verdict);
    verdicts.clone().any(|verdict| matches!(verdict, CspResult::Feasible(_)))
        || verdicts.next_back() == Some(CspResult::Infeasible)
}
