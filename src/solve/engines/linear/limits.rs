//! Limits on terms, and what their breaches cost.

use super::hits::{LinearHit, OpenStep, TermHits};
use super::{LinearExpr, ProgrammeBuilder};
use crate::model::{DayTerm, Limit, RowTerm, Side};
use crate::ward::{Cell, Shape};

/// What a breach of a limit costs. It takes the place of the limit's own charge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BreachCost {
    weight: i64,
    shape: Shape,
    /// Rosters with a larger breach may be left out. If it is 0, they are.
    most: i64,
}

impl BreachCost {
    pub const FORBIDDEN: Self = Self { weight: 0, shape: Shape::PerUnit, most: 0 };

    /// A cost under which only breaches of at most `allowance` are possible. `weight` must be above
    /// 0.
    pub fn within(allowance: i64, weight: i64, shape: Shape) -> Self {
        let most = match (allowance.max(0) / weight, shape) {
            (0, _) => 0,
            (times, Shape::PerUnit) => times,
            (times, Shape::Squared) => times.isqrt(),
            (_, Shape::Once) => i64::MAX,
        };
        Self { weight, shape, most }
    }
}

/// Each of these returns expressions that are at least what the breaches cost, and equal to it at
/// an optimum.
impl ProgrammeBuilder<'_> {
    /// Adds limits on one nurse's terms. The hits that one of them forbids are used to strengthen
    /// the others.
    pub fn row_limits(
        &mut self,
        nurse: usize,
        limits: &[(&RowTerm, Limit, BreachCost)],
    ) -> Vec<LinearExpr> {
        let mut forbidden: Vec<Vec<OpenStep>> = Vec::new();
        let mut counts = Vec::new();
        for &(term, limit, price) in limits {
            let mut count = self.count(nurse, term);
            if limit.side == Side::AtMost && count.only_grows() {
                let room = price.most.saturating_mul(limit.unit);
                let room = room.saturating_add(limit.bound - count.base);
                let too_heavy = count.hits.extract_if(.., |hit| hit.weight > room && room >= 0);
                forbidden.extend(too_heavy.map(|hit| hit.steps));
            }
            counts.push(count);
        }
        self.strengthen(nurse, &mut forbidden);
        for steps in &forbidden {
            let all = LinearExpr::all_of(&self.literals(nurse, steps));
            self.require_non_positive(all);
        }
        let cost =
            |(&(term, limit, price), mut count): (&(&RowTerm, Limit, BreachCost), TermHits)| {
                let widened = |LinearHit { steps, weight }| {
                    Some(LinearHit { steps: self.widened(nurse, steps, &forbidden, None)?, weight })
                };
                count.hits = count.hits.into_iter().filter_map(widened).collect();
                if price.most == 0 && !count.hits.is_empty() {
                    self.round(nurse, term, limit);
                }
                self.row_limit(nurse, &count, limit, price)
            };
        limits.iter().zip(counts).map(cost).collect()
    }

    pub fn day_limit(&mut self, term: &DayTerm, limit: Limit, price: BreachCost) -> LinearExpr {
        let sign = sign(limit);
        let mut excess = LinearExpr::constant(-sign * limit.bound);
        for part in &term.parts {
            for cell in part.nurses.iter().map(|&nurse| Cell { nurse, day: part.day }) {
                excess.add(sign * part.weight, &self.holds(cell, part.codes));
            }
        }
        self.charge(excess, limit.unit, price)
    }

    /// A limit on a sum that is exact, such as [`Self::holds`] gives.
    pub fn limit(&mut self, sum: &LinearExpr, limit: Limit, price: BreachCost) -> LinearExpr {
        let sign = sign(limit);
        self.charge(LinearExpr::constant(-sign * limit.bound).plus(sign, sum), limit.unit, price)
    }

    fn row_limit(
        &mut self,
        nurse: usize,
        count: &TermHits,
        limit: Limit,
        price: BreachCost,
    ) -> LinearExpr {
        let sign = sign(limit);
        let room = limit.bound - count.base;
        let any_hit_breaks =
            sign > 0 && room >= 0 && count.hits.iter().all(|hit| hit.weight > room);
        if price.shape == Shape::Once && price.most > 0 && any_hit_breaks {
            return LinearExpr::default().plus(price.weight, &self.any(nurse, &count.hits));
        }
        let excess = self.total(nurse, count, sign).plus(-sign, &LinearExpr::constant(limit.bound));
        self.charge(excess, limit.unit, price)
    }

    /// At least 1 if any of the hits happens.
    fn any(&mut self, nurse: usize, hits: &[LinearHit]) -> LinearExpr {
        let all = |hit: &LinearHit| LinearExpr::all_of(&self.literals(nurse, &hit.steps));
        let each: Vec<LinearExpr> = hits.iter().map(all).collect();
        let Some(start) = each.iter().map(|hit| self.at_start(hit)).max() else {
            return LinearExpr::default();
        };
        let any = self.variable(1, start);
        each.into_iter().for_each(|hit| self.require_non_positive(hit.plus(-1, &any)));
        any
    }

    /// Charges each started `unit` by which `excess` is above 0.
    fn charge(&mut self, excess: LinearExpr, unit: i64, price: BreachCost) -> LinearExpr {
        let BreachCost { weight, shape, most } = price;
        if most == 0 || excess.highest <= 0 {
            self.require_non_positive(excess);
            return LinearExpr::default();
        }
        if shape == Shape::PerUnit && unit == 1 && excess.lowest >= 0 {
            return LinearExpr::default().plus(weight, &excess);
        }
        let unit = if shape == Shape::Once { excess.highest } else { unit.min(excess.highest) };
        let started = |amount: i64| (amount.max(0) + unit - 1) / unit;
        let size =
            self.variable(started(excess.highest).min(most), started(self.at_start(&excess)));
        self.require_non_positive(excess.plus(-unit, &size));
        let charged = if shape == Shape::Squared { self.square(size) } else { size };
        LinearExpr::default().plus(weight, &charged)
    }

    /// A variable for `size` squared, by the secants `square >= (2k + 1) * size - k * (k + 1)`.
    /// They are exact at whole numbers.
    fn square(&mut self, size: LinearExpr) -> LinearExpr {
        if size.highest <= 1 {
            return size;
        }
        let square = self.variable(size.highest.pow(2), self.at_start(&size).pow(2));
        for k in 0..size.highest {
            let line = LinearExpr::constant(-k * (k + 1)).plus(2 * k + 1, &size);
            self.programme.require_non_positive(line.plus(-1, &square), None);
        }
        square
    }
}

/// The sign for which `sign * (sum - bound)` is the excess over the limit.
pub fn sign(limit: Limit) -> i64 {
    if limit.side == Side::AtMost { 1 } else { -1 }
}
