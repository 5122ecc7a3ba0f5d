//! Reduces a nurse's terms to the hits that the open cells can still make or avoid. All other hits
//! are constants.

use std::ops::Range;

use super::{PricingProblem, cost_within};
use crate::model::{Charge, Limit, Match, Model, RowTerm, Side, gcd};
use crate::score::Score;
use crate::ward::{Cell, CodeSet, Day};

/// A pattern at one start, without the steps at either end that are sure to match.
pub struct OpenHit<'a> {
    /// Counted from the first open day.
    pub first: usize,
    pub steps: &'a [CodeSet],
    pub on_hit: HitEffect,
}

#[derive(Clone, Copy)]
pub enum HitEffect {
    Costs(Score),
    Adds { sum: usize, amount: i64 },
}

/// A term whose charge depends on its whole sum, which is `base + unit * amount`.
pub struct SumTerm {
    limits: Vec<Limit>,
    base: i64,
    unit: i64,
    /// What it charges whatever the row.
    fixed_cost: Score,
}

pub struct OpenHits<'a> {
    /// From the first open day to the last.
    pub days: Range<usize>,
    pub hits: Vec<OpenHit<'a>>,
    pub sums: Vec<SumTerm>,
    /// What every row is charged.
    pub fixed_cost: Score,
}

impl<'a> OpenHits<'a> {
    pub fn new(model: &'a Model, problem: &PricingProblem<'_>) -> Self {
        let PricingProblem { nurse, cells, .. } = *problem;
        let is_open = |codes: &CodeSet| codes.len() > 1;
        let first = cells.iter().position(is_open).unwrap_or(0);
        let last = cells.iter().rposition(is_open).unwrap_or(0);
        let is_misplaced =
            |&(&codes, day): &(&CodeSet, Day)| !codes.meets(model.domains[Cell { nurse, day }]);
        let hard_nurse = cells.iter().zip(0..).filter(is_misplaced).count() as i64;
        let fixed_cost = Score { hard_nurse, ..Score::ZERO };
        let mut hits =
            Self { days: first..last + 1, hits: Vec::new(), sums: Vec::new(), fixed_cost };

        let past = model.past[nurse].iter().map(|&code| CodeSet::from(code));
        let line: Vec<CodeSet> = past.chain(cells.iter().copied()).collect();
        for term in &model.rows[nurse] {
            let counts = |limit: &&Limit| problem.with_penalty || limit.charge == Charge::Must;
            let limits: Vec<Limit> = term.limits.iter().filter(counts).copied().collect();
            if !limits.is_empty() {
                hits.add(term, limits, &line, model.past[nurse].len());
            }
        }
        hits
    }

    fn add(
        &mut self,
        term: &'a RowTerm,
        limits: Vec<Limit>,
        line: &[CodeSet],
        history_days: usize,
    ) {
        let mut base = 0;
        let mut open = Vec::new();
        for pattern in &term.patterns {
            for &start in &pattern.starts {
                match pattern.against(start, |day| line[(day + history_days as Day) as usize]) {
                    Match::Impossible => {}
                    Match::Possible(undecided) => {
                        let day = (start + undecided.start as Day) as usize - self.days.start;
                        open.push((day, &pattern.steps[undecided], pattern.weight));
                    }
                    Match::Certain => base += pattern.weight,
                }
            }
        }

        let weights = || open.iter().map(|&(_, _, weight)| weight);
        let lowest = base + weights().filter(|&weight| weight < 0).sum::<i64>();
        let highest = base + weights().filter(|&weight| weight > 0).sum::<i64>();
        let charged = |if_at_most: i64, if_at_least: i64| -> Score {
            let sum = |side| if side == Side::AtMost { if_at_most } else { if_at_least };
            let breaches = limits.iter().map(|limit| (limit.charge, limit.breach(sum(limit.side))));
            breaches.map(|(charge, size)| Score::of_row_breach(charge, size)).sum()
        };
        let fixed_cost = charged(lowest, highest);
        self.fixed_cost += fixed_cost;
        if fixed_cost == charged(highest, lowest) {
            return;
        }
        let per_hit = term.charge_per_hit();
        let sum = self.sums.len();
        let unit = weights().fold(0, gcd);
        if per_hit.is_none() {
            self.sums.push(SumTerm { limits, base, unit, fixed_cost });
        }
        self.hits.extend(open.into_iter().map(|(first, steps, weight)| {
            let on_hit = match per_hit {
                Some(charge) => HitEffect::Costs(Score::of_row_breach(charge, weight)),
                None => HitEffect::Adds { sum, amount: weight / unit },
            };
            OpenHit { first, steps, on_hit }
        }));
    }
}

impl SumTerm {
    /// What it charges above its fixed cost once `amount` is added. Infinite beyond `slack`.
    pub fn charge(&self, amount: i32, slack: Score) -> f64 {
        let sum = self.base + self.unit * i64::from(amount);
        cost_within(Score::of_row_sum(&self.limits, sum) - self.fixed_cost, slack)
    }

    /// The least amount that keeps every lower limit, and the most that keeps every upper one.
    pub fn free_range(&self) -> (i64, i64) {
        let on = |side| self.limits.iter().filter(move |limit| limit.side == side);
        let least = on(Side::AtLeast).map(|limit| -(self.base - limit.bound).div_euclid(self.unit));
        let most = on(Side::AtMost).map(|limit| (limit.bound - self.base).div_euclid(self.unit));
        (least.max().unwrap_or(i64::MIN), most.min().unwrap_or(i64::MAX))
    }
}
