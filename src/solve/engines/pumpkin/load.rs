//! A formulation as Pumpkin's variables, clauses and inequalities.

use pumpkin_constraints::less_than_or_equals;
use pumpkin_core::Solver;
use pumpkin_core::predicates::{Predicate, PredicateConstructor};
use pumpkin_core::variables::{DomainId, TransformableVariable};

use crate::solve::engines::exact::{Attempt, Formulation};
use crate::solve::engines::linear::{LinearConstraint, coefficient_gcd};

/// Pumpkin has 32-bit numbers, and adds up to three of this size without a check.
pub const HIGHEST: i64 = 500_000_000;
/// Pumpkin reads a whole inequality to propagate or explain it, so the objective is a tree of sums
/// with this many parts each.
const PARTS: usize = 32;

type Coefficients = Vec<(usize, i64)>;

pub struct PumpkinModel {
    /// The programme's, and then the partial sums.
    pub variables: Vec<DomainId>,
    pub uppers: Vec<i64>,
    /// The objective is at most `base + gcd * steps`.
    pub steps: DomainId,
    base: i64,
    divisor: i64,
}

impl PumpkinModel {
    /// None if the attempt ends first, or a number is too large.
    pub fn new(
        solver: &mut Solver,
        formulation: &Formulation,
        attempt: &Attempt<'_>,
    ) -> Option<Self> {
        let Formulation { programme, objective } = formulation;
        let mut tree = SumTree { uppers: programme.uppers.clone(), rows: Vec::new(), room: 0 };
        let base = objective.constant + tree.least(&objective.entries);
        tree.room = (attempt.to_beat() - 1 - base).max(0);
        let (steps, divisor) = tree.add_up(objective.entries.clone());
        let SumTree { uppers, rows: sums, .. } = tree;

        // Pumpkin takes no more variables once a constraint has failed, so these come first.
        let variable = |&upper: &i64| Some(solver.new_bounded_integer(0, small(upper)?));
        let variables: Vec<DomainId> = uppers.iter().map(variable).collect::<Option<_>>()?;
        let loaded = Self { steps: variables[steps], variables, uppers, base, divisor };
        for row in programme.rows.iter().chain(&sums).take_while(|_| !attempt.is_over()) {
            loaded.post(solver, &row.entries, row.most)?;
            if row.is_equation {
                let opposite: Coefficients =
                    row.entries.iter().map(|&(at, by)| (at, -by)).collect();
                loaded.post(solver, &opposite, -row.most)?;
            }
        }
        (!attempt.is_over()).then_some(loaded)
    }

    /// The most steps that keep the objective below `value`.
    pub fn steps_below(&self, value: i64) -> i32 {
        (value - 1 - self.base).div_euclid(self.divisor).clamp(-1, HIGHEST) as i32
    }

    pub fn value(&self, steps: i32) -> i64 {
        self.base + self.divisor * i64::from(steps)
    }

    fn post(&self, solver: &mut Solver, entries: &[(usize, i64)], most: i64) -> Option<()> {
        let reach = || entries.iter().map(|&(at, factor)| factor * self.uppers[at]);
        let surplus = reach().filter(|&reach| reach > 0).sum::<i64>() - most;
        if surplus <= 0 || solver.is_inconsistent() {
            return Some(());
        }
        let tag = solver.new_constraint_tag();
        let relieves =
            |&(at, factor): &(usize, i64)| self.uppers[at] == 1 && factor.abs() >= surplus;
        if entries.iter().all(relieves) {
            let relief = |&(at, factor): &(usize, i64)| is(self.variables[at], factor < 0);
            solver.add_clause(entries.iter().map(relief), tag);
            return Some(());
        }
        small(reach().filter(|&reach| reach < 0).sum())?;
        small(reach().max().unwrap_or(0))?;
        let term = |&(at, factor): &(usize, i64)| Some(self.variables[at].scaled(small(factor)?));
        let terms: Vec<_> = entries.iter().map(term).collect::<Option<_>>()?;
        solver.add_constraint(less_than_or_equals(terms, small(most)?, tag)).post();
        Some(())
    }
}

/// The predicate that a 0/1 variable is 1, or that it is 0.
pub fn is(variable: DomainId, is_set: bool) -> Predicate {
    if is_set { variable.lower_bound_predicate(1) } else { variable.upper_bound_predicate(0) }
}

fn small(number: i64) -> Option<i32> {
    (number.abs() <= HIGHEST).then_some(number as i32)
}

/// Partial sums, each counted up from the least that it can be.
struct SumTree {
    uppers: Vec<i64>,
    rows: Vec<LinearConstraint>,
    /// No partial sum may exceed this.
    room: i64,
}

impl SumTree {
    /// Returns a variable for the total, and what one unit of it is worth. Costs of one size are
    /// summed together, so that a clause learnt about a sum holds for any of its parts.
    fn add_up(&mut self, mut entries: Coefficients) -> (usize, i64) {
        while entries.len() > PARTS {
            entries.sort_by_key(|entry| entry.1.abs());
            entries = entries.chunks(PARTS).map(|parts| self.sum(parts)).collect();
        }
        self.sum(&entries)
    }

    fn sum(&mut self, parts: &[(usize, i64)]) -> (usize, i64) {
        let divisor = coefficient_gcd(parts);
        let reach: i64 = parts.iter().map(|&(at, factor)| factor.abs() * self.uppers[at]).sum();
        let sum = self.uppers.len();
        let most = self.least(parts) / divisor;
        let entries = parts.iter().map(|&(at, factor)| (at, factor / divisor)).chain([(sum, -1)]);
        self.rows.push(LinearConstraint {
            entries: entries.collect(),
            most,
            is_equation: false,
            tag: None,
        });
        self.uppers.push(reach.min(self.room) / divisor);
        (sum, divisor)
    }

    fn least(&self, entries: &[(usize, i64)]) -> i64 {
        entries.iter().map(|&(at, factor)| factor.min(0) * self.uppers[at]).sum()
    }
}
