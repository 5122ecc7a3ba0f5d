//! The general rule: a count of patterns between limits.

use jiff::civil::Date;

use crate::model::scope::Scope;
use crate::model::{Charge, Pattern, Report, RowTerm};
use crate::ward::{Day, DayPattern};

pub fn counted(
    scope: &Scope<'_>,
    patterns: &[DayPattern],
    (least, most): (Option<i32>, Option<i32>),
    (from, until): (Option<Date>, Option<Date>),
) -> Option<RowTerm> {
    let period = scope.ward.period;
    let first = from.map_or(Day::MIN, |date| period.day(date));
    let end = until.map_or(Day::MAX, |date| period.day(date) + 1);
    let region = scope.clip(&(first..end));
    let lowered = |pattern: &DayPattern| {
        let steps: Vec<_> = pattern.days.iter().map(|codes| scope.codes(codes)).collect();
        let fits = region.start..region.end - steps.len() as Day + 1;
        let starts = pattern.starts.within(scope.ward, fits);
        // History counts in full only where the rule's own dates reach back into it.
        match from {
            Some(_) => Pattern::new(steps, pattern.counts.into(), starts),
            None => scope.at(steps, pattern.counts.into(), starts),
        }
    };
    let patterns: Vec<Pattern> = patterns.iter().map(lowered).collect();
    let is_forbidden = (least, most) == (None, Some(0)) && patterns.iter().all(|it| it.weight >= 0);
    if is_forbidden && scope.is_each_once() {
        return scope.forbid(patterns);
    }
    let days = if from.is_some() { region.clone() } else { region.start.max(0)..region.end };
    let mut term = scope.total(patterns, days, (least.map(i64::from), most.map(i64::from)), 1)?;
    // A Must stays one limit however often it is hit, as the benchmarks count it.
    if term.charge_per_hit().is_some_and(|charge| charge != Charge::Must) {
        term.report = Report::EachStart;
    }
    Some(term)
}
