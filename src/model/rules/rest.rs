//! What may follow a shift, and how soon.

use std::collections::BTreeMap;
use std::ops::Range;

use super::amounts::HOUR;
use crate::model::scope::{Scope, steps};
use crate::model::{Pattern, RowTerm};
use crate::ward::{CodeSet, Codes, Day, MINUTES_A_DAY, Minutes};

pub fn succession(scope: &Scope<'_>, first: CodeSet, then: CodeSet) -> Option<RowTerm> {
    scope.forbid(vec![scope.anywhere(vec![first, then], 1)])
}

pub fn before_leave(scope: &Scope<'_>) -> Option<RowTerm> {
    let overnight =
        scope.ward.codes_where(|shift| shift.span().is_some_and(|(_, end)| end > MINUTES_A_DAY));
    succession(scope, overnight & scope.work(), scope.codes(&Codes::Leave))
}

pub fn between_shifts(scope: &Scope<'_>, hours: Minutes) -> Option<RowTerm> {
    let patterns = breaks(scope, scope.work(), hours).filter(|rest| rest.hours_short > 0);
    scope.forbid(patterns.map(|rest| scope.anywhere(rest.steps(scope), rest.hours_short)).collect())
}

pub fn hours_after(scope: &Scope<'_>, of: CodeSet, run: usize, hours: Minutes) -> Option<RowTerm> {
    let pattern = |mut rest: Break| {
        if rest.days_off == 0 {
            rest.next = rest.next - of;
        }
        let steps = [vec![of; run - 1], rest.steps(scope)].concat();
        scope.anywhere(steps, rest.hours_short).bordered(run - 1, 0)
    };
    scope.forbid(breaks(scope, of & scope.work(), hours).map(pattern).collect())
}

pub fn days_after(scope: &Scope<'_>, of: CodeSet, run: usize, days: usize) -> Option<RowTerm> {
    let pattern = |had: usize| {
        let mut steps = steps(&[(of, run), (scope.off(), had), (scope.work(), 1)]);
        steps[run] = steps[run] - of;
        scope.anywhere(steps, (days - had) as i64).bordered(run - 1, 0)
    };
    scope.forbid((0..days).map(pattern).collect())
}

/// Each wholly known week has a day off that is part of a long enough rest, or such a rest
/// begins in it with no day off at all.
pub fn weekly(scope: &Scope<'_>, hours: Minutes) -> Vec<RowTerm> {
    let all: Vec<Break> = breaks(scope, scope.work(), hours).collect();
    let always_enough =
        all.iter().filter(|rest| rest.hours_short > 0).map(|rest| rest.days_off + 1);
    let always_enough = always_enough.max().unwrap_or(0).max(1);
    let off = scope.off();
    let term = |week: Range<Day>| {
        let within_known = |steps: Vec<CodeSet>, starts: Range<Day>| {
            let last_start = scope.known.end - steps.len() as Day;
            let starts = starts.start.max(scope.known.start)..starts.end.min(last_start + 1);
            Pattern::new(steps, 1, starts.collect())
        };
        let mut patterns: Vec<Pattern> = (all.iter())
            .filter(|rest| rest.hours_short == 0 && rest.days_off < always_enough)
            .map(|rest| {
                let end = week.end - Day::from(rest.days_off > 0);
                within_known(rest.steps(scope), week.start - rest.days_off as Day..end)
            })
            .collect();
        let reaching = |length: usize| week.start - length as Day + 1..week.end;
        patterns.push(within_known(vec![off; always_enough], reaching(always_enough)));
        // Days off that run into unknown days may be part of a long rest.
        for length in 1..always_enough {
            for start in [scope.known.start, scope.known.end - length as Day] {
                if reaching(length).contains(&start) {
                    patterns.push(within_known(vec![off; length], start..start + 1));
                }
            }
        }
        scope.total(patterns, week, (Some(1), None), 1)
    };
    let weeks = scope.ward.weeks(scope.period()).into_iter();
    weeks.filter(|week| scope.clip(week) == *week).filter_map(term).collect()
}

/// A shift, some days off and the next shift.
struct Break {
    last: CodeSet,
    days_off: usize,
    next: CodeSet,
    /// In started hours.
    hours_short: i64,
}

impl Break {
    fn steps(&self, scope: &Scope<'_>) -> Vec<CodeSet> {
        steps(&[(self.last, 1), (scope.off(), self.days_off), (self.next, 1)])
    }
}

/// Every break after a shift of `after` with so few days off that it might be under `hours`.
fn breaks(scope: &Scope<'_>, after: CodeSet, hours: Minutes) -> impl Iterator<Item = Break> {
    let spans = |codes: CodeSet| {
        codes.iter().filter_map(|code| Some((code, scope.ward.shift(code)?.span()?)))
    };
    let mut by_end: BTreeMap<i64, CodeSet> = BTreeMap::new();
    for (code, (_, end)) in spans(after) {
        let alike = by_end.entry(end).or_default();
        *alike = *alike | code.into();
    }
    let mut breaks = Vec::new();
    for (end, last) in by_end {
        for days_off in 0..=(hours.get() / MINUTES_A_DAY + 1) as usize {
            let mut by_shortfall: BTreeMap<i64, CodeSet> = BTreeMap::new();
            for (code, (start, _)) in spans(scope.work()) {
                let rest = (days_off as i64 + 1) * MINUTES_A_DAY + start - end;
                let hours_short = ((hours.get() - rest).max(0) + HOUR - 1) / HOUR;
                let alike = by_shortfall.entry(hours_short).or_default();
                *alike = *alike | code.into();
            }
            let found = by_shortfall.into_iter();
            breaks.extend(found.map(|(hours_short, next)| Break {
                last,
                days_off,
                next,
                hours_short,
            }));
        }
    }
    breaks.into_iter()
}
