//! Rules on the ward's own weekends.

use std::ops::Range;

use super::amounts::pro_rata;
use crate::model::scope::{Scope, merged, steps};
use crate::model::{Charge, Pattern, RowTerm};
use crate::ward::{CodeSet, Day, NightsOf, Shape};

/// Two days of a weekend in a row are both worked or both free. A night that is written into the
/// next day has worked both.
pub fn whole(scope: &Scope<'_>) -> Option<RowTerm> {
    let weekends = &scope.facts.weekends;
    let (duties, nights, off) = (weekends.duties, weekends.nights, scope.off());
    let pairs = || {
        let whole = scope.ward.weekends(0..scope.known.end + 1).into_iter();
        whole.flat_map(|weekend| weekend.start..weekend.end - 1)
    };
    let belong = scope.ward.calendar.weekend_nights;
    if belong == NightsOf::Starting || nights.is_empty() {
        let change = |first, then| scope.at(vec![first, then], 1, pairs());
        return scope.forbid(vec![change(duties, off), change(off, duties)]);
    }
    // A day is worked by the night before it, or by a shift of its own that belongs to it.
    let own = belong.belonging(duties, nights, true, false);
    let mut patterns = Vec::new();
    for (eve, is_eve_worked) in [(nights, true), (scope.all_but(nights), false)] {
        for first in [nights, duties - nights, scope.all_but(duties)] {
            let is_first_worked = is_eve_worked || first.meets(own);
            let breaking = match (is_first_worked, first.meets(nights)) {
                (true, true) => CodeSet::EMPTY,
                (true, false) => (duties | off) - own,
                (false, true) => duties | off,
                (false, false) => own,
            };
            patterns.push(scope.at(vec![eve, first, breaking], 1, pairs().map(|day| day - 1)));
        }
    }
    scope.forbid(patterns)
}

pub fn same_shift(scope: &Scope<'_>) -> Option<RowTerm> {
    let weekends = &scope.facts.weekends;
    let all = weekends.touching(scope.period());
    let mut patterns = Vec::new();
    for code in weekends.duties.iter().map(CodeSet::from) {
        for weekend in &all {
            let changes = weekend.clone().zip(weekends.counted.windows(2));
            let change = |(day, pair): (Day, &[CodeSet])| {
                scope.at(vec![code & pair[0], pair[1] - code], 1, [day])
            };
            patterns.extend(changes.map(change));
        }
    }
    scope.forbid(merged(patterns))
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

/// One term for each series of weekends that is one too long, which is broken if all are worked.
pub fn in_a_row(scope: &Scope<'_>, most: usize) -> Vec<RowTerm> {
    let weekends = scope.facts.weekends.touching(scope.known.clone());
    let term = |series: Range<usize>, unless: &[Range<Day>]| {
        let series = &weekends[series];
        let days = scope.clip(&(series[0].start..series[series.len() - 1].end));
        let against =
            first_shifts(scope, unless).into_iter().map(|it| Pattern { weight: -1, ..it });
        let patterns = first_shifts(scope, series).into_iter().chain(against).collect();
        let limits = (None, Some(series.len() as i64 - 1));
        (days.end > 0).then(|| scope.total(patterns, days, limits, 1))?
    };
    let series = |length: usize| {
        (0..(weekends.len() + 1).saturating_sub(length)).map(move |first| first..first + length)
    };
    match scope.charge() {
        // Only the series that begins a streak is charged: the weekend before it is free, or the
        // series before it lies wholly in history.
        Charge::Weight(_, Shape::Once) => (series(most + 1))
            .filter_map(|it| {
                let goes_on = it.start > 0 && weekends[it.end - 2].start >= 0;
                term(it.clone(), &weekends[it.start - usize::from(goes_on)..it.start])
            })
            .collect(),
        // A streak that is e too long has e of the shortest series, and e - 1, e - 2, ... of the
        // longer ones. Counting those twice makes e squared.
        Charge::Weight(weight, Shape::Squared) => (most + 1..=weekends.len())
            .flat_map(series)
            .filter_map(|it| {
                let times = if it.len() > most + 1 { 2 } else { 1 };
                let mut term = term(it, &[])?;
                term.limits[0].charge = Charge::Weight(times * weight, Shape::PerUnit);
                Some(term)
            })
            .collect(),
        Charge::Must | Charge::Weight(..) => {
            series(most + 1).filter_map(|it| term(it, &[])).collect()
        }
    }
}

/// Patterns that hit once for each weekend whose first shift falls in the period.
pub fn worked_in_period(scope: &Scope<'_>) -> Vec<Pattern> {
    let mut patterns = first_shifts(scope, &scope.facts.weekends.touching(scope.period()));
    for pattern in &mut patterns {
        let allowed = scope.starts(pattern.steps.len());
        pattern.starts.retain(|start| allowed.contains(start));
    }
    patterns
}

/// Patterns that hit once for each worked weekend, on its first known shift.
fn first_shifts(scope: &Scope<'_>, weekends: &[Range<Day>]) -> Vec<Pattern> {
    let counted = &scope.facts.weekends.counted;
    let after = |free_days: usize| {
        weekends.iter().filter_map(move |weekend| {
            let known = scope.clip(weekend);
            let counted = counted.get((known.start - weekend.start) as usize..)?;
            let worked = *counted.get(free_days).filter(|_| known.len() > free_days)?;
            let free = counted[..free_days].iter().map(|&codes| scope.all_but(codes));
            let steps = free.chain([worked]).collect();
            Some(Pattern::new(steps, 1, vec![known.start]).bordered(free_days, 0))
        })
    };
    merged((0..counted.len()).flat_map(after))
}
