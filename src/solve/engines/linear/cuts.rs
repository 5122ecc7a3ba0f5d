//! Chvátal-Gomory cuts for limits on hours that have to hold.

use std::collections::BTreeSet;

use super::limits::sign;
use super::{LinearExpr, ProgrammeBuilder};
use crate::model::{Limit, RowTerm};
use crate::ward::Cell;

/// With one length of shift the limit's own row is rounded already. With many, rounding would add
/// more rows than it is worth.
const LENGTHS: std::ops::RangeInclusive<usize> = 2..=4;
const PARTS: [i64; 3] = [1, 2, 3];

impl ProgrammeBuilder<'_> {
    /// A limit on hours admits fractions of shifts that no row can have. Dividing it by a shift's
    /// length, or a half or third of that, and rounding down cuts those off.
    pub(super) fn round(&mut self, nurse: usize, term: &RowTerm, limit: Limit) {
        let lengths: BTreeSet<i64> = term.patterns.iter().map(|pattern| pattern.weight).collect();
        if !LENGTHS.contains(&lengths.len())
            || term.patterns.iter().any(|pattern| pattern.steps.len() > 1 || pattern.weight <= 0)
        {
            return;
        }
        for (length, parts) in lengths.iter().flat_map(|&length| PARTS.map(|parts| (length, parts)))
        {
            if limit.bound * parts % length == 0 {
                continue;
            }
            let rounded = |amount: i64| (sign(limit) * amount * parts).div_euclid(length);
            let mut excess = LinearExpr::constant(-rounded(limit.bound));
            for pattern in &term.patterns {
                for cell in pattern.starts.iter().map(|&day| Cell { nurse, day }) {
                    excess.add(rounded(pattern.weight), &self.holds(cell, pattern.steps[0]));
                }
            }
            self.require_non_positive(excess);
        }
    }
}
