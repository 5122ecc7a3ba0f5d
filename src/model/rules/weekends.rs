//! Rules on the ward's own weekends.

use std::ops::Range;

use super::amounts::pro_rata;
use crate::model::scope::{Scope, steps};
use crate::model::{Pattern, RowTerm};
use crate::ward::{CodeSet, Day};

pub fn whole(scope: &Scope<'_>) -> Option<RowTerm> {
    let (work, off) = (scope.work(), scope.off());
    scope.forbid(vec![within_weekend(scope, work, off), within_weekend(scope, off, work)])
}

pub fn same_shift(scope: &Scope<'_>) -> Option<RowTerm> {
    let work = scope.work();
    let change = |code: CodeSet| within_weekend(scope, code, work - code);
    scope.forbid(work.iter().map(|code| change(code.into())).collect())
}

pub fn not_before_free(scope: &Scope<'_>, of: CodeSet) -> Option<RowTerm> {
    let steps = steps(&[(of, 1), (scope.off(), scope.ward.calendar.weekend.len())]);
    let eves = scope.ward.weekends(scope.period()).into_iter().map(|weekend| weekend.start - 1);
    scope.forbid(vec![scope.at(steps, 1, eves)])
}

pub fn worked(scope: &Scope<'_>, least: Option<u32>, most: Option<u32>) -> Option<RowTerm> {
    let limits = pro_rata(scope, (least.map(i64::from), most.map(i64::from)));
    scope.total(worked_in_period(scope), scope.period(), limits, 1)
}

pub fn in_a_row(scope: &Scope<'_>, most: usize) -> Vec<RowTerm> {
    let weekends = scope.ward.weekends(scope.known.clone());
    let term = |series: &[Range<Day>]| {
        let days = scope.clip(&(series[0].start..series[most].end));
        let limits = (None, Some(most as i64));
        (days.end > 0).then(|| scope.total(first_shifts(scope, series), days, limits, 1))?
    };
    weekends.windows(most + 1).filter_map(term).collect()
}

/// Patterns that hit once for each weekend whose first shift falls in the period.
pub fn worked_in_period(scope: &Scope<'_>) -> Vec<Pattern> {
    let mut patterns = first_shifts(scope, &scope.ward.weekends(scope.period()));
    for pattern in &mut patterns {
        let allowed = scope.starts(pattern.steps.len());
        pattern.starts.retain(|start| allowed.contains(start));
    }
    patterns
}

/// Patterns that hit once for each worked weekend, on its first known shift.
fn first_shifts(scope: &Scope<'_>, weekends: &[Range<Day>]) -> Vec<Pattern> {
    let known = weekends.iter().map(|weekend| scope.clip(weekend));
    let after = |days_off: usize| {
        let long_enough = known.clone().filter(|weekend| weekend.len() > days_off);
        let steps = steps(&[(scope.off(), days_off), (scope.work(), 1)]);
        Pattern::new(steps, 1, long_enough.map(|weekend| weekend.start).collect())
            .bordered(days_off, 0)
    };
    (0..scope.ward.calendar.weekend.len()).map(after).collect()
}

fn within_weekend(scope: &Scope<'_>, first: CodeSet, then: CodeSet) -> Pattern {
    let weekends = scope.ward.weekends(scope.period()).into_iter();
    scope.at(vec![first, then], 1, weekends.flat_map(|weekend| weekend.start..weekend.end - 1))
}
