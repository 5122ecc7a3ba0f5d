//! A problem as an integer programme with an objective.

use super::{LevelProblem, ScoreLevel, SoftConstraint};
use crate::model::{Charge, Limit, Origin};
use crate::solve::engines::linear::{
    BreachCost, Encoding, LinearExpr, Programme, ProgrammeBuilder,
};
use crate::solve::framework::Deadline;
use crate::ward::{Cell, Shape};

/// A programme is worth rebuilding once that would remove this many costs, and a quarter of them
/// all.
const WORTH_SHEDDING: usize = 200;

pub struct Formulation {
    pub programme: Programme,
    /// At least the problem's objective value, and equal to it when the other variables are as low
    /// as the cells allow.
    pub objective: LinearExpr,
}

impl Formulation {
    /// `None` if the deadline comes first.
    pub fn of(problem: &LevelProblem<'_>, deadline: &Deadline) -> Option<Self> {
        let model = problem.model;
        let domains = &problem.search.task.domains;
        let builder =
            ProgrammeBuilder::new(model, domains, problem.reference.clone(), Encoding::Literals);
        let mut formulation =
            FormulationBuilder { problem, builder, objective: LinearExpr::default() };
        let nurses = match problem.level {
            ScoreLevel::Nurse(nurse) => nurse..nurse + 1,
            ScoreLevel::Cover | ScoreLevel::Penalty => 0..model.nurses(),
        };
        for nurse in nurses {
            (!deadline.is_over()).then(|| formulation.add_row(nurse))?;
        }
        if !matches!(problem.level, ScoreLevel::Nurse(_)) {
            formulation.add_days();
            problem.symmetry.keep_in_order(&mut formulation.builder, model.days);
        }
        Some(Self {
            programme: formulation.builder.programme,
            objective: formulation.objective.normalised(),
        })
    }

    /// Whether so many breaches cost more than `upper_bound` that forbidding them would make a much
    /// smaller and tighter programme.
    pub fn is_stale(&self, upper_bound: i64) -> bool {
        let costs = &self.objective.entries;
        let shed = costs.iter().filter(|cost| cost.1.abs() > upper_bound).count();
        shed >= WORTH_SHEDDING.max(costs.len() / 4)
    }
}

struct FormulationBuilder<'a> {
    problem: &'a LevelProblem<'a>,
    builder: ProgrammeBuilder<'a>,
    objective: LinearExpr,
}

impl FormulationBuilder<'_> {
    fn add_row(&mut self, nurse: usize) {
        let LevelProblem { model, search, level, upper_bound, .. } = *self.problem;
        let is_minimised = level == ScoreLevel::Nurse(nurse);
        let allowance = if is_minimised { upper_bound } else { self.problem.hard_nurse[nurse] };
        let must = BreachCost::within(allowance, 1, Shape::PerUnit);
        let mut limits = Vec::new();
        for term in &model.rows[nurse] {
            let priced = |&limit| Some((&**term, limit, self.price(term.origin, limit, must)?));
            limits.extend(term.limits.iter().filter_map(priced));
        }
        let cells = (0..model.days).map(|day| Cell { nurse, day });
        let misplaced = cells.filter(|&cell| !search.task.domains[cell].meets(model.domains[cell]));
        let mut hard_nurse = LinearExpr::constant(misplaced.count() as i64);
        for ((_, limit, _), cost) in limits.iter().zip(self.builder.row_limits(nurse, &limits)) {
            if limit.charge == Charge::Must { &mut hard_nurse } else { &mut self.objective }
                .add(1, &cost);
        }
        self.minimise_or_limit(hard_nurse, is_minimised, allowance);
    }

    fn add_days(&mut self) {
        let is_minimised = self.problem.level == ScoreLevel::Cover;
        let allowance =
            if is_minimised { self.problem.upper_bound } else { self.problem.hard_cover };
        let must = BreachCost::within(allowance, 1, Shape::Squared);
        let mut day = LinearExpr::default();
        for term in &self.problem.model.day_terms {
            for &limit in &term.limits {
                let Some(price) = self.price(term.origin, limit, must) else { continue };
                let cost = self.builder.day_limit(term, limit, price);
                if limit.charge == Charge::Must { &mut day } else { &mut self.objective }
                    .add(1, &cost);
            }
        }
        self.minimise_or_limit(day, is_minimised, allowance);
    }

    /// Makes the breaches of some Musts the objective, or holds them within their allowance.
    fn minimise_or_limit(&mut self, breaches: LinearExpr, is_minimised: bool, allowance: i64) {
        if is_minimised {
            self.objective = breaches;
        } else {
            self.builder.require_non_positive(breaches.plus(-1, &LinearExpr::constant(allowance)));
        }
    }

    /// None for a limit that does not count at the problem's level.
    fn price(&self, origin: Origin, limit: Limit, must: BreachCost) -> Option<BreachCost> {
        let Charge::Weight(weight, shape) = limit.charge else { return Some(must) };
        let LevelProblem { level, upper_bound, ref hardened, .. } = *self.problem;
        let constraint =
            SoftConstraint::of(origin, &limit).filter(|_| level == ScoreLevel::Penalty)?;
        let allowance = if hardened.contains(&constraint) { 0 } else { upper_bound };
        Some(BreachCost::within(allowance, weight, shape))
    }
}
