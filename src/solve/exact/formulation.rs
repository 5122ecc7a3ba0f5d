//! A problem as an integer programme with an objective.

use super::{Constraint, Level, Problem, Share};
use crate::model::{Charge, Limit, Origin};
use crate::solve::linear::{Encoding, Price, Programme, Sum, Writer};
use crate::ward::{Cell, Shape};

/// A programme is worth rebuilding once that would remove this many costs, and a quarter of them
/// all.
const WORTH_SHEDDING: usize = 200;

pub struct Formulation {
    pub programme: Programme,
    /// At least the problem's objective value, and equal to it when the other variables are as low
    /// as the cells allow.
    pub objective: Sum,
}

impl Formulation {
    /// `None` if the deadline comes first.
    pub fn of(problem: &Problem<'_>, share: Share<'_>) -> Option<Self> {
        let (model, domains) = (problem.model, &problem.search.task.domains);
        let writer = Writer::new(model, domains, problem.near.clone(), Encoding::Literals);
        let mut draft = Draft { problem, writer, objective: Sum::default() };
        let nurses = match problem.level {
            Level::Own(nurse) => nurse..nurse + 1,
            Level::Day | Level::Penalty => 0..model.nurses(),
        };
        for nurse in nurses {
            (!share.is_over()).then(|| draft.add_row(nurse))?;
        }
        if !matches!(problem.level, Level::Own(_)) {
            draft.add_days();
            problem.alike.keep_in_order(&mut draft.writer, model.days);
        }
        Some(Self { programme: draft.writer.programme, objective: draft.objective.tidied() })
    }

    /// Whether so many breaches cost more than `upper_bound` that forbidding them would make a much
    /// smaller and tighter programme.
    pub fn is_stale(&self, ceiling: i64) -> bool {
        let costs = &self.objective.entries;
        let shed = costs.iter().filter(|cost| cost.1.abs() > ceiling).count();
        shed >= WORTH_SHEDDING.max(costs.len() / 4)
    }
}

struct Draft<'a> {
    problem: &'a Problem<'a>,
    writer: Writer<'a>,
    objective: Sum,
}

impl Draft<'_> {
    fn add_row(&mut self, nurse: usize) {
        let Problem { model, search, level, ceiling, .. } = *self.problem;
        let is_minimised = level == Level::Own(nurse);
        let allowance = if is_minimised { ceiling } else { self.problem.own[nurse] };
        let must = Price::within(allowance, 1, Shape::PerUnit);
        let mut limits = Vec::new();
        for term in &model.rows[nurse] {
            let priced = |&limit| Some((&**term, limit, self.price(term.origin, limit, must)?));
            limits.extend(term.limits.iter().filter_map(priced));
        }
        let cells = (0..model.days).map(|day| Cell { nurse, day });
        let misplaced = cells.filter(|&cell| !search.task.domains[cell].meets(model.domains[cell]));
        let mut own = Sum::constant(misplaced.count() as i64);
        for ((_, limit, _), cost) in limits.iter().zip(self.writer.row_limits(nurse, &limits)) {
            if limit.charge == Charge::Must { &mut own } else { &mut self.objective }.add(1, &cost);
        }
        self.settle(own, is_minimised, allowance);
    }

    fn add_days(&mut self) {
        let is_minimised = self.problem.level == Level::Day;
        let allowance = if is_minimised { self.problem.ceiling } else { self.problem.day };
        let (must, mut day) = (Price::within(allowance, 1, Shape::Squared), Sum::default());
        for term in &self.problem.model.day_terms {
            for &limit in &term.limits {
                let Some(price) = self.price(term.origin, limit, must) else { continue };
                let cost = self.writer.day_limit(term, limit, price);
                if limit.charge == Charge::Must { &mut day } else { &mut self.objective }
                    .add(1, &cost);
            }
        }
        self.settle(day, is_minimised, allowance);
    }

    /// Makes the breaches of some Musts the objective, or holds them within their allowance.
    fn settle(&mut self, breaches: Sum, is_minimised: bool, allowance: i64) {
        if is_minimised {
            self.objective = breaches;
        } else {
            self.writer.not_positive(breaches.plus(-1, &Sum::constant(allowance)));
        }
    }

    /// None for a limit that does not count at the problem's level.
    fn price(&self, origin: Origin, limit: Limit, must: Price) -> Option<Price> {
        let Charge::Weight(weight, shape) = limit.charge else { return Some(must) };
        let Problem { level, ceiling, ref hardened, .. } = *self.problem;
        let constraint = Constraint::of(origin, &limit).filter(|_| level == Level::Penalty)?;
        let allowance = if hardened.contains(&constraint) { 0 } else { ceiling };
        Some(Price::within(allowance, weight, shape))
    }
}
