//! A table of costs for blocks of shifts, such as nights.
//!
//! A block is charged day by day: each day adds what the block can from then on no longer avoid.
//! So one that is cut off by the end of the known days pays for its cheapest completion.

use std::collections::BTreeSet;

use crate::model::scope::Scope;
use crate::model::{Pattern, Report, RowTerm};
use crate::ward::{Code, CodeSet};

pub fn table(
    scope: &Scope<'_>,
    of: CodeSet,
    costs: &[(String, u32)],
    any_other: u32,
) -> Option<RowTerm> {
    let of = scope.facts.nights.duties(of).cells();
    let shaped = |cost: u32| match i64::from(cost) {
        cost if scope.is_squared() => cost.saturating_pow(2),
        cost if scope.is_each_once() => cost.min(1),
        cost => cost,
    };
    let spelt = |block: &str| block.split_whitespace().filter_map(|c| scope.ward.code(c)).collect();
    let listed: Vec<(Vec<Code>, i64)> =
        costs.iter().map(|(block, cost)| (spelt(block), shaped(*cost))).collect();
    let any_other = shaped(any_other);

    // A block on the first known day may be the tail of any listed block, or of any other.
    let tails = listed.iter().flat_map(|(block, cost)| {
        (0..block.len()).map(move |cut| (block[cut..].to_vec(), any_other.min(*cost)))
    });
    let opening = BlockCosts { of, listed: tails.collect(), any_other };
    let whole = BlockCosts { of, listed, any_other };

    let outside = scope.all_but(of);
    let mut patterns: Vec<Pattern> = Vec::new();
    for (steps, weight, closed) in whole.increments(outside) {
        let steps = [vec![outside], steps].concat();
        patterns.push(scope.anywhere(steps, weight).bordered(1, closed.into()));
    }
    for (steps, weight, closed) in opening.increments(outside) {
        patterns.push(scope.at(steps, weight, [scope.known.start]).bordered(0, closed.into()));
    }
    scope.charge_hits(patterns, Report::EachStart)
}

struct BlockCosts {
    of: CodeSet,
    listed: Vec<(Vec<Code>, i64)>,
    any_other: i64,
}

impl BlockCosts {
    /// The steps from a block's first day on, what their last day adds, and whether that day
    /// lies past the block.
    fn increments(&self, outside: CodeSet) -> Vec<(Vec<CodeSet>, i64, bool)> {
        let beginnings: BTreeSet<&[Code]> = (self.listed.iter())
            .flat_map(|(block, _)| (1..=block.len()).map(|length| &block[..length]))
            .chain([&[][..]])
            .collect();
        let mut increments = Vec::new();
        for &begun in &beginnings {
            let paid = if begun.is_empty() { 0 } else { self.unavoidable(begun) };
            let then = |next: CodeSet| begun.iter().map(|&c| c.into()).chain([next]).collect();
            let mut unlisted = self.of;
            for code in self.of.iter() {
                let longer = [begun, &[code]].concat();
                if beginnings.contains(&longer[..]) {
                    increments.push((then(code.into()), self.unavoidable(&longer) - paid, false));
                    unlisted = unlisted - code.into();
                }
            }
            increments.push((then(unlisted), self.any_other - paid, false));
            if !begun.is_empty() {
                increments.push((then(outside), self.cost(begun) - paid, true));
            }
        }
        increments
    }

    fn cost(&self, block: &[Code]) -> i64 {
        let listed = self.listed.iter().filter(|(listed, _)| listed == block);
        listed.map(|&(_, cost)| cost).min().unwrap_or(self.any_other)
    }

    fn unavoidable(&self, begun: &[Code]) -> i64 {
        let completions = self.listed.iter().filter(|(block, _)| block.starts_with(begun));
        completions.map(|&(_, cost)| cost).fold(self.any_other, i64::min)
    }
}
