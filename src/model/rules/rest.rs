//! What may follow a shift, and how soon. Rest is real elapsed time, between each cell's own times.

use std::ops::Range;
use std::rc::Rc;

use super::amounts::HOUR;
use crate::model::scope::{Scope, by_figure, merged, steps};
use crate::model::{Pattern, RowTerm};
use crate::ward::{Code, CodeSet, Codes, Day, MINUTES_A_DAY, Minutes};

/// The second cell of a night does not count as following its first.
pub fn succession(scope: &Scope<'_>, first: CodeSet, then: CodeSet) -> Option<RowTerm> {
    let then = then - scope.facts.nights.tails_of(first);
    scope.forbid(vec![scope.anywhere(vec![first, then], 1)])
}

pub fn before_leave(scope: &Scope<'_>) -> Option<RowTerm> {
    let (work, leave) = (scope.work(), scope.codes(&Codes::Leave));
    let overnight = |day: Option<Day>| -> CodeSet {
        let ends_late =
            |&code: &Code| span(scope, day, code).is_some_and(|it| it.1 > MINUTES_A_DAY);
        work.iter().filter(ends_late).collect()
    };
    let usual = overnight(None);
    let on = |day: Day| {
        let first = if has_own_times(scope, day) { overnight(Some(day)) } else { usual };
        Pattern::new(vec![first, leave], 1, vec![day])
    };
    scope.forbid(merged(scope.starts(2).map(on)))
}

pub fn between_shifts(scope: &Scope<'_>, hours: Minutes) -> Option<RowTerm> {
    let short = breaks(scope, scope.work(), hours).into_iter().filter(|it| it.hours_short > 0);
    scope.forbid(short.map(|rest| rest.pattern(scope, &[])).collect())
}

pub fn hours_after(scope: &Scope<'_>, of: CodeSet, run: usize, hours: Minutes) -> Option<RowTerm> {
    let nights = &scope.facts.nights;
    let duties = nights.duties(of);
    let sleep_days = duties.seconds & idle(scope);
    let before_sleep = sleep_days.iter().fold(CodeSet::EMPTY, |all, it| all | nights.firsts_of(it));
    // How a block can end: the cell in which its last duty stops, the cell of that duty before
    // this one, and the idle days after which another duty would only go on with the block.
    let endings = [
        (duties.singles, None, 0),
        (duties.seconds - sleep_days, Some(duties.firsts), 0),
        (duties.firsts & before_sleep, None, 1),
    ];
    let mut patterns = Vec::new();
    for (last, first_half, goes_on_after) in endings {
        for mut rest in breaks(scope, last & scope.work(), hours) {
            if rest.days_off == goes_on_after {
                rest.next = rest.next - of;
            }
            for mut before in duties.in_a_row(run - 1) {
                before.extend(first_half.filter(|_| run > 1));
                patterns.push(rest.pattern(scope, &before));
            }
        }
    }
    scope.forbid(patterns)
}

/// The morning after a night is none of the days off, where the ward says so.
pub fn days_after(scope: &Scope<'_>, of: CodeSet, run: usize, days: usize) -> Option<RowTerm> {
    let nights = &scope.facts.nights;
    let morning = nights.tails_of(of) & (nights.mornings() - of);
    let work = scope.work() - nights.tails();
    let mut patterns = Vec::new();
    for block in nights.duties(of).in_a_row(run) {
        for had in 0..days {
            let weight = (days - had) as i64;
            let mut after = steps(&[(scope.off(), had), (work, 1)]);
            let with_morning = [&block[..], &[morning], &after].concat();
            after[0] = after[0] - of;
            for steps in [[&block[..], &after].concat(), with_morning] {
                patterns.push(scope.anywhere(steps, weight).bordered(block.len() - 1, 0));
            }
        }
    }
    scope.forbid(patterns)
}

/// Each wholly known week has a day off that is part of a long enough rest, or such a rest
/// begins in it with no day off at all.
pub fn weekly(scope: &Scope<'_>, hours: Minutes) -> Vec<RowTerm> {
    let all = breaks(scope, scope.work(), hours);
    let always_enough =
        all.iter().filter(|rest| rest.hours_short > 0).map(|rest| rest.days_off + 1);
    let always_enough = always_enough.max().unwrap_or(0).max(1);
    let idle = idle(scope);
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
                let mut pattern =
                    within_known(rest.steps(), week.start - rest.days_off as Day..end);
                pattern.starts.retain(|day| rest.days.binary_search(day).is_ok());
                pattern
            })
            .collect();
        let reaching = |length: usize| week.start - length as Day + 1..week.end;
        patterns.push(within_known(vec![idle; always_enough], reaching(always_enough)));
        // Days off that run into unknown days may be part of a long rest.
        for length in 1..always_enough {
            for start in [scope.known.start, scope.known.end - length as Day] {
                if reaching(length).contains(&start) {
                    patterns.push(within_known(vec![idle; length], start..start + 1));
                }
            }
        }
        scope.total(patterns, week, (Some(1), None), 1)
    };
    let weeks = scope.ward.weeks(scope.period()).into_iter();
    weeks.filter(|week| scope.clip(week) == *week).filter_map(term).collect()
}

/// A shift, some idle days and the next shift.
struct Break {
    last: CodeSet,
    idle: CodeSet,
    days_off: usize,
    next: CodeSet,
    /// In started hours.
    hours_short: i64,
    /// The days of the first shift for which it is that short, in order.
    days: Rc<[Day]>,
}

impl Break {
    fn steps(&self) -> Vec<CodeSet> {
        steps(&[(self.last, 1), (self.idle, self.days_off), (self.next, 1)])
    }

    /// Charges the missing hours where the days `before` lead up to it.
    fn pattern(&self, scope: &Scope<'_>, before: &[CodeSet]) -> Pattern {
        let starts = self.days.iter().map(|day| day - before.len() as Day);
        let steps = [before, &self.steps()].concat();
        scope.at(steps, self.hours_short, starts).bordered(before.len(), 0)
    }
}

/// The codes with no time on the clock: days off, absences, and what follows a night that has all
/// its times in its first cell.
fn idle(scope: &Scope<'_>) -> CodeSet {
    let timed = scope.ward.codes_where(|shift| shift.time.is_some());
    scope.off() | (scope.facts.nights.tails() - timed)
}

fn has_own_times(scope: &Scope<'_>, day: Day) -> bool {
    scope.facts.timesheet.own_times(scope.cell(day)).is_some()
}

/// A code's start and end on one day, or with no day its shift's own.
fn span(scope: &Scope<'_>, day: Option<Day>, code: Code) -> Option<(i64, i64)> {
    match day {
        Some(day) => Some(scope.facts.timesheet.times(scope.cell(day), code)?.span()),
        None => scope.ward.shift(code)?.span(),
    }
}

/// Every break after a shift of `after` with so few days off that it might be under `hours`.
///
/// Most days are alike, and share their breaks. One that touches a cell with its own times or a
/// change of the clocks gets breaks of its own.
fn breaks(scope: &Scope<'_>, after: CodeSet, hours: Minutes) -> Vec<Break> {
    let mut breaks = Vec::new();
    // A shift may end a day after its midnight, and the clocks may take an hour away.
    let has_clocks = scope.facts.timesheet.clocks.fall_on(scope.known.clone());
    let most_days_off = (hours.get() + i64::from(has_clocks) * HOUR) / MINUTES_A_DAY + 1;
    for days_off in 0..=most_days_off as usize {
        let is_usual = |&day: &Day| {
            let next = day + days_off as Day + 1;
            !(has_own_times(scope, day)
                || has_own_times(scope, next)
                || scope.facts.timesheet.clocks.fall_on(day..next + 1))
        };
        let (usual, others): (Vec<Day>, Vec<Day>) = scope.known.clone().partition(is_usual);
        let each = others.into_iter().map(|day| (Some(day), Rc::from([day])));
        for (day, days) in [(None, Rc::from(usual))].into_iter().chain(each) {
            breaks.extend(breaks_from(scope, after, hours, days_off, day, &days));
        }
    }
    breaks.sort_by_key(|rest| {
        span(scope, None, rest.last.iter().next().unwrap_or_default()).map(|it| it.1)
    });
    breaks
}

/// `day` is that of the first shift, or None for any usual day.
fn breaks_from(
    scope: &Scope<'_>,
    after: CodeSet,
    hours: Minutes,
    days_off: usize,
    day: Option<Day>,
    days: &Rc<[Day]>,
) -> Vec<Break> {
    let idle = idle(scope);
    let followers = scope.work() - scope.facts.nights.tails();
    let next_day = day.map(|day| day + days_off as Day + 1);
    let elapsed = |end: i64, start: i64| {
        let start = (days_off as i64 + 1) * MINUTES_A_DAY + start;
        let Some(midnight) = day.map(|day| i64::from(day) * MINUTES_A_DAY) else {
            return start - end;
        };
        scope.facts.timesheet.clocks.elapsed(midnight + end, midnight + start)
    };
    let mut breaks = Vec::new();
    for (end, last) in by_figure(after - idle, |code| Some(span(scope, day, code)?.1)) {
        let short = |code: Code| {
            let rest = elapsed(end, span(scope, next_day, code)?.0);
            Some(((hours.get() - rest).max(0) + HOUR - 1) / HOUR)
        };
        breaks.extend(by_figure(followers, short).into_iter().map(|(hours_short, next)| Break {
            last,
            idle,
            days_off,
            next,
            hours_short,
            days: Rc::clone(days),
        }));
    }
    breaks
}
