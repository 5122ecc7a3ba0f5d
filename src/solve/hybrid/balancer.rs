//! The weight balancer: constraints that are not difficult become Musts for the IP solver.

use std::collections::BTreeSet;

use super::hierarchy::{Csp, Verdict};
use crate::solve::cp::Pumpkin;
use crate::solve::exact::{Constraint, Orders, Problem, Share, minimise};

/// The constraints to harden. The best roster keeps them all, so it stays a warm start. `problem`
/// creates the problem from the best roster at the time of the call.
pub fn harden<'a>(
    problem: impl Fn() -> Problem<'a>,
    levels: &[Csp],
    share: Share<'a>,
) -> BTreeSet<Constraint> {
    let Problem { model, near, .. } = problem();
    let broken = Constraint::broken(model, &near);
    let easy = Constraint::all(model).into_iter().filter(|each| is_easy(each.weight, levels));
    let (doubtful, mut hardened): (BTreeSet<_>, BTreeSet<_>) =
        easy.partition(|constraint| broken.contains(constraint));
    for (left, &constraint) in doubtful.iter().enumerate().rev() {
        let mut trial = problem();
        trial.hardened = hardened.iter().copied().chain([constraint]).collect();
        if Constraint::broken(model, &trial.near).contains(&constraint) {
            trial.ceiling -= 1;
            let orders = Orders { solutions: 1, ..share.part(1.0 / (left + 1) as f64).into() };
            if minimise(trial, &Pumpkin, orders).best.is_none() {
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
    verdicts.clone().any(|verdict| matches!(verdict, Verdict::Feasible(_)))
        || verdicts.next_back() == Some(Verdict::Infeasible)
}
