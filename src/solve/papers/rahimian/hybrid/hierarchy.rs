//! The CP solver over a hierarchy of weight thresholds: Algorithm 1.

use std::collections::BTreeSet;

use crate::solve::engines::exact::{AttemptLimits, LevelProblem, SoftConstraint, minimise};
use crate::solve::engines::pumpkin::Pumpkin;
use crate::solve::framework::Deadline;

/// The fraction of the remaining budget that one level may take.
const FOR_A_LEVEL: f64 = 0.6;

pub struct Hierarchy {
    pub threshold: i64,
    pub solutions: u32,
    pub gap: f64,
}

/// The problem in which every constraint that weighs more than a threshold has to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Csp {
    /// The weight of the lightest of those constraints, which the next level drops. It is
    /// `i64::MAX` at the last level, which has none.
    pub lightest: i64,
    pub verdict: CspResult,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CspResult {
    /// With the penalty of its best roster.
    Feasible(i64),
    Infeasible,
    Undecided,
}

impl Hierarchy {
    /// Solves the levels in turn, and returns those that it tried. Each starts from the problem's
    /// own roster, so that their results can be compared.
    pub fn climb(&self, problem: &LevelProblem<'_>, deadline: &Deadline) -> Vec<Csp> {
        let all = SoftConstraint::all(problem.model);
        // Raising the threshold by one unit changes nothing until it reaches a weight.
        let weights: BTreeSet<i64> = all.iter().map(|constraint| constraint.weight).collect();
        let weights = weights.range(self.threshold + 1..).copied();
        let weights: Vec<i64> = weights.chain([i64::MAX]).collect();
        let mut levels = Vec::new();
        let mut last = None;
        for (at, &lightest) in weights.iter().enumerate().take_while(|_| !deadline.is_over()) {
            let mut csp = problem.clone();
            csp.hardened = all.iter().copied().filter(|each| each.weight >= lightest).collect();
            let part = deadline.part(FOR_A_LEVEL);
            let first_solution = part.part_of(deadline.left(), 1.0 / (weights.len() - at) as f64);
            let limits = AttemptLimits {
                deadline: &part,
                first_solution: &first_solution,
                solutions: self.solutions,
            };
            let result = minimise(csp, &Pumpkin, limits);
            let verdict = match result.best {
                Some(_) => CspResult::Feasible(result.to_beat),
                None if result.is_complete() => CspResult::Infeasible,
                None => CspResult::Undecided,
            };
            levels.push(Csp { lightest, verdict });
            let best = result.best.map(|_| result.to_beat);
            // A roster that breaks what this level holds would cost at least as much as this one.
            let is_last = best.is_some_and(|best| best <= lightest);
            if is_last || last.is_some_and(|last| self.is_much_worse(best, last)) {
                break;
            }
            last = best;
        }
        levels
    }

    fn is_much_worse(&self, best: Option<i64>, last: i64) -> bool {
        best.is_none_or(|best| (best - last) as f64 >= self.gap * best as f64)
    }
}
