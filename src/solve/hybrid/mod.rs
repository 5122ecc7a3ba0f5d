//! The hybrid of constraint and integer programming (section 5). `docs/methods/hybrid.md` lists our
//! readings and departures.
//!
//! Four of its six parts are in this folder. The IP solver is [`BranchAndCut`], and the symmetry
//! breaker is [`SymmetryGroups`].

mod balancer;
mod decomposer;
mod hierarchy;
mod presolver;
#[cfg(test)]
mod tests;
mod weeks;

use std::collections::BTreeSet;

use super::cp::{Cp, Pumpkin};
use super::exact::{self, Alike, Level, Problem, Share, minimise};
use super::mip::Focus;
use super::{Family, Parameter, Search, Solver, Task};
use hierarchy::Hierarchy;

/// `cspThr`. The defaults here and below are those of section 6.
const THRESHOLD: Parameter = Parameter {
    name: "threshold",
    title: "First threshold",
    about: "The first rosters must keep every rule whose weight is above this.",
    default: 10,
    range: 0..=1_000_000,
};

/// `numSols`.
const SOLUTIONS: Parameter = Parameter {
    name: "solutions",
    title: "Rosters at each threshold",
    about: "The most rosters that constraint programming makes before the threshold rises.",
    default: 500,
    range: 1..=1_000_000,
};

/// `q`.
const GAP: Parameter = Parameter {
    name: "gap",
    title: "Gap between thresholds (%)",
    about: "The threshold stops rising once its best roster is this much worse than the last one's.",
    default: 5,
    range: 0..=100,
};

/// `psThr`.
const SIZE: Parameter = Parameter {
    name: "size",
    title: "Large model",
    about: "With more variables and constraints than this, good rosters come before proof.",
    default: 10_000,
    range: 0..=10_000_000,
};

const PRESOLVER_SHARE: Parameter = Parameter {
    name: "presolver-share",
    title: "Pre-solver's share (%)",
    about: "The part of the time in which to tell which solver suits the ward.",
    default: 10,
    range: 1..=40,
};

const CP_SHARE: Parameter = Parameter {
    name: "cp-share",
    title: "Thresholds' share (%)",
    about: "The part of the time in which constraint programming makes the first rosters.",
    default: 30,
    range: 1..=50,
};

/// For the decomposer, and as much again for the balancer.
const SMALL_SHARE: f64 = 0.05;

pub const FAMILY: Family = Family {
    title: "Hybrid CP and IP",
    about: "Keeps the weightiest rules first, then improves the roster and shows how good it is.",
    methods: &[&Hybrid::Whole, &Hybrid::NoSymmetry, &Hybrid::NoBalancer],
};

/// The three settings of Table 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hybrid {
    Whole,
    NoSymmetry,
    NoBalancer,
}

impl Solver for Hybrid {
    fn name(&self) -> &'static str {
        match self {
            Self::Whole => "hybrid",
            Self::NoSymmetry => "hybrid:no-symmetry",
            Self::NoBalancer => "hybrid:no-balancer",
        }
    }

    fn title(&self) -> &'static str {
        match self {
            Self::Whole => "With all six parts",
            Self::NoSymmetry => "Without the symmetry breaker",
            Self::NoBalancer => "Without the weight balancer",
        }
    }

    fn about(&self) -> &'static str {
        match self {
            Self::Whole => {
                "Constraint programming makes rosters for integer programming to improve and bound."
            }
            Self::NoSymmetry => "The hybrid, leaving nurses who are alike free to change places.",
            Self::NoBalancer => "The hybrid, without treating the rules that are easy as Musts.",
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        &[THRESHOLD, SOLUTIONS, GAP, SIZE, PRESOLVER_SHARE, CP_SHARE]
    }

    fn refusal(&self, task: &Task) -> Option<String> {
        Cp.refusal(task)
    }

    fn solve(&self, search: &Search) {
        exact::solve(search, &[&Pumpkin, &Focus::Proof], |share| self.lower(search, share));
    }
}

impl Hybrid {
    /// Section 5. What one part leaves of its share goes to the main solver.
    fn lower(self, search: &Search, share: Share<'_>) {
        let (task, budget) = (&search.task, share.left());
        let per_cent = |parameter: Parameter| f64::from(parameter.value(task)) / 100.0;
        let alike = if self == Self::NoSymmetry { Alike::default() } else { Alike::of(task) };
        let problem = || Problem::new(search, Level::Penalty, &alike);

        let part = share.take(budget, per_cent(PRESOLVER_SHARE));
        let main = presolver::choose(problem, SIZE.value(task) as usize, part);

        let hierarchy = Hierarchy {
            threshold: THRESHOLD.value(task).into(),
            solutions: SOLUTIONS.value(task),
            gap: per_cent(GAP),
        };
        let levels = hierarchy.climb(&problem(), share.take(budget, per_cent(CP_SHARE)));

        let whole = problem();
        whole.prove(decomposer::bound(search, share.take(budget, SMALL_SHARE)));

        let Some(focus) = main else {
            minimise(problem(), &Pumpkin, share);
            return;
        };
        let hardened = match self {
            Self::NoBalancer => BTreeSet::new(),
            _ => balancer::harden(problem, &levels, share.take(budget, SMALL_SHARE)),
        };
        let mut balanced = problem();
        balanced.hardened = hardened;
        if balanced.is_narrowed() {
            minimise(balanced, &focus, share);
        }
        minimise(problem(), &focus, share);
    }
}
