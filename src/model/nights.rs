//! Terms that keep a night and the cell that finishes it together.

use std::ops::Range;

use super::{Charge, Limit, Origin, Pattern, Report, RowTerm, Side};
use crate::ward::{Day, Nights, Ward};

/// More than one cell can gain under any other Must, whose sizes are days or hours. So the best
/// roster has no parted night, even where some Must has to be broken.
const WEIGHT: i64 = 100;

/// Each term with its nurse. `known` gives the days that a nurse's rules see.
pub fn terms(
    ward: &Ward,
    nights: &Nights,
    known: impl Fn(usize) -> Range<Day>,
) -> Vec<(usize, RowTerm)> {
    let forbidden = nights.forbidden();
    let term = |nurse: usize| {
        let known = known(nurse);
        let starts: Vec<Day> = (known.start.max(-1)..known.end - 1).collect();
        let pattern = |&(first, then)| Pattern {
            size: 1,
            ..Pattern::new(vec![first, then], WEIGHT, starts.clone())
        };
        let term = RowTerm {
            origin: Origin::WholeNight,
            patterns: forbidden.iter().map(pattern).filter(Pattern::can_hit).collect(),
            limits: vec![Limit::new(Side::AtMost, 0, Charge::Must)],
            days: known.start.max(0)..known.end,
            report: Report::EachStart,
        };
        (!term.patterns.is_empty()).then_some((nurse, term))
    };
    (0..ward.nurses.len()).filter_map(term).collect()
}
