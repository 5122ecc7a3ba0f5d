//! Totals that add up single days, as those of hours and of shifts do.

use std::ops::{Range, RangeInclusive};

use crate::assist::explain::must::{Must, Subject};
use crate::model::Pattern;
use crate::ward::{CodeSet, Day};

#[derive(Clone, Copy)]
pub struct DailySum<'a> {
    pub nurse: usize,
    pub patterns: &'a [Pattern],
}

impl<'a> DailySum<'a> {
    pub fn of(must: &'a Must) -> Option<Self> {
        let Subject::Row(nurse, term) = &must.subject else { return None };
        let is_by_day = term.patterns.iter().all(|pattern| pattern.steps.len() == 1);
        is_by_day.then_some(Self { nurse: *nurse, patterns: &term.patterns })
    }

    /// No day outside these adds anything.
    pub fn days(self) -> Range<Day> {
        let ends = self.patterns.iter().flat_map(|p| [p.starts.first(), p.starts.last()]).flatten();
        ends.clone().min().map_or(0, |&first| first)..ends.max().map_or(0, |last| last + 1)
    }

    /// What a day adds if it holds one of `codes`.
    pub fn adds(self, day: Day, codes: CodeSet) -> RangeInclusive<i64> {
        let counts = |p: &Pattern| p.steps[0].meets(codes) && p.starts.binary_search(&day).is_ok();
        let Some(at) = self.patterns.iter().position(counts) else { return 0..=0 };
        let Pattern { steps, weight, .. } = &self.patterns[at];
        let rest = Self { patterns: &self.patterns[at + 1..], ..self };
        let (low, high) = rest.adds(day, codes & steps[0]).into_inner();
        let (low, high) = (low + weight, high + weight);
        if codes.is_subset(steps[0]) {
            return low..=high;
        }
        let others = rest.adds(day, codes - steps[0]);
        low.min(*others.start())..=high.max(*others.end())
    }
}
