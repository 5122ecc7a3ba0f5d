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

use super::cp::Cp;
use crate::solve::engines::exact::{self, LevelProblem, ScoreLevel, SymmetryGroups, minimise};
use crate::solve::engines::highs::BranchAndCut;
use crate::solve::engines::pumpkin::Pumpkin;
use crate::solve::framework::{Deadline, Family, Parameter, Search, Solver, Task};
use crate::text::{Text, text};
use hierarchy::Hierarchy;

/// `cspThr`. The defaults here and below are those of section 6.
const THRESHOLD: Parameter = Parameter {
    name: "threshold",
    title: text!("method-parameter-threshold"),
    about: text!("method-parameter-threshold.about"),
    default: 10,
    range: 0..=1_000_000,
};

/// `numSols`.
const SOLUTIONS: Parameter = Parameter {
    name: "solutions",
    title: text!("method-parameter-solutions"),
    about: text!("method-parameter-solutions.about"),
    default: 500,
    range: 1..=1_000_000,
};

/// `q`.
const GAP: Parameter = Parameter {
    name: "gap",
    title: text!("method-parameter-gap"),
    about: text!("method-parameter-gap.about"),
    default: 5,
    range: 0..=100,
};

/// `psThr`.
const SIZE: Parameter = Parameter {
    name: "size",
    title: text!("method-parameter-size"),
    about: text!("method-parameter-size.about"),
    default: 10_000,
    range: 0..=10_000_000,
};

const PRESOLVER_SHARE: Parameter = Parameter {
    name: "presolver-share",
    title: text!("method-parameter-presolver-share"),
    about: text!("method-parameter-presolver-share.about"),
    default: 10,
    range: 1..=40,
};

const CP_SHARE: Parameter = Parameter {
    name: "cp-share",
    title: text!("method-parameter-cp-share"),
    about: text!("method-parameter-cp-share.about"),
    default: 30,
    range: 1..=50,
};

/// For the decomposer, and as much again for the balancer.
const SMALL_SHARE: f64 = 0.05;

pub const FAMILY: Family = Family {
    title: text!("method-family-hybrid"),
    about: text!("method-family-hybrid.about"),
    methods: &[&Hybrid::Full, &Hybrid::NoSymmetry, &Hybrid::NoBalancer],
};

/// The three settings of Table 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hybrid {
    Full,
    NoSymmetry,
    NoBalancer,
}

impl Solver for Hybrid {
    fn name(&self) -> &'static str {
        match self {
            Self::Full => "hybrid",
            Self::NoSymmetry => "hybrid:no-symmetry",
            Self::NoBalancer => "hybrid:no-balancer",
        }
    }

    fn title(&self) -> Text {
        match self {
            Self::Full => text!("method-hybrid"),
            Self::NoSymmetry => text!("method-hybrid-no-symmetry"),
            Self::NoBalancer => text!("method-hybrid-no-balancer"),
        }
    }

    fn about(&self) -> Text {
        match self {
            Self::Full => {
                text!("method-hybrid.about")
            }
            Self::NoSymmetry => text!("method-hybrid-no-symmetry.about"),
            Self::NoBalancer => text!("method-hybrid-no-balancer.about"),
        }
    }

    fn parameters(&self) -> &'static [Parameter] {
        const { &[THRESHOLD, SOLUTIONS, GAP, SIZE, PRESOLVER_SHARE, CP_SHARE] }
    }

    fn refusal(&self, task: &Task) -> Option<Text> {
        Cp.refusal(task)
    }

    fn solve(&self, search: &Search) {
        exact::solve(search, &[&Pumpkin, &BranchAndCut::Proof], |deadline| {
            self.lower(search, deadline)
        });
    }
}

impl Hybrid {
    /// Section 5. What one part leaves of its share goes to the main solver.
    fn lower(self, search: &Search, deadline: &Deadline) {
        let Search { task, log, .. } = search;
        let budget = deadline.left();
        let per_cent = |parameter: Parameter| f64::from(parameter.value(task)) / 100.0;
        let symmetry = if self == Self::NoSymmetry {
            SymmetryGroups::default()
        } else {
            SymmetryGroups::of(task)
        };
        let problem = || LevelProblem::new(search, ScoreLevel::Penalty, &symmetry);

        let part = deadline.part_of(budget, per_cent(PRESOLVER_SHARE));
        let size = SIZE.value(task) as usize;
        let main = log.operator("presolver", || presolver::choose(problem, size, &part));

        let hierarchy = Hierarchy {
            threshold: THRESHOLD.value(task).into(),
            solutions: SOLUTIONS.value(task),
            gap: per_cent(GAP),
        };
        let levels = log.operator("hierarchy", || {
            hierarchy.climb(&problem(), &deadline.part_of(budget, per_cent(CP_SHARE)))
        });
        log.operator("decomposer", || {
            problem().prove(decomposer::bound(search, &deadline.part_of(budget, SMALL_SHARE)));
        });

        let Some(setting) = main else {
            log.operator("cp_solver", || minimise(problem(), &Pumpkin, deadline));
            return;
        };
        let hardened = match self {
            Self::NoBalancer => BTreeSet::new(),
            _ => log.operator("balancer", || {
                balancer::harden(problem, &levels, &deadline.part_of(budget, SMALL_SHARE))
            }),
        };
        let mut balanced = problem();
        balanced.hardened = hardened;
        if balanced.is_narrowed() {
            log.operator("ip_solver", || minimise(balanced, &setting, deadline));
        }
        log.operator("ip_solver", || minimise(problem(), &setting, deadline));
    }
}
