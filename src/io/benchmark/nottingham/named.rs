//! Replaces a `Patterns` rule by a named rule, such as `WeekendsWorked`, where that gives exactly
//! the same score. A named rule is easier to read and to edit.

use crate::io::benchmark::value::MOST_MINUTES;
use crate::ward::{
    Codes, DayPattern, Days, Minutes, Per, Priority, Rule, RuleKind, Shift, Ward, Weekday,
};

pub fn equivalent(ward: &Ward, rule: &Rule) -> Option<RuleKind> {
    let RuleKind::Patterns { ref patterns, least, most, from, until } = rule.kind else {
        return None;
    };
    let limits = [least, most].map(|limit| limit.map(i32::unsigned_abs));
    let whole_period = from.or(until).is_none();
    if let [DayPattern { days, starts, counts: 1 }] = &patterns[..]
        && let [of] = &days[..]
        && (whole_period || *starts == Days::Daily)
    {
        let region = (from.unwrap_or(ward.period.first), until.unwrap_or(ward.period.last));
        let on = if whole_period { starts.clone() } else { Days::span(region.0, region.1) };
        let [least, most] = limits;
        return Some(RuleKind::Count { of: of.clone(), least, most, per: Per::Period, on });
    }
    if whole_period && counts_weekends(ward, patterns) {
        let [least, most] = limits;
        return Some(RuleKind::WeekendsWorked { least, most });
    }
    // With a weight, `Hours` would charge by the hour where the benchmark charges by the minute.
    let is_must = rule.priority == Priority::Must;
    let fits = limits.into_iter().flatten().all(|limit| limit <= MOST_MINUTES);
    (whole_period && is_must && fits && counts_paid_minutes(ward, patterns)).then(|| {
        let (least, most) = (least.map(Minutes), most.map(Minutes));
        RuleKind::Hours { least, most, per: Per::Period, worked_only: false }
    })
}

fn counts_weekends(ward: &Ward, patterns: &[DayPattern]) -> bool {
    use Codes::{Off, Work};
    let has = |days: [Codes; 2]| {
        let starts = Days::Every(vec![Weekday::Sat]);
        patterns.contains(&DayPattern { days: days.into(), starts, counts: 1 })
    };
    // Patterns miss half a weekend at either end of the period, which the named rule counts.
    let period = ward.period;
    let halved = period.weekday(0) == Weekday::Sun || period.weekday(period.len()) == Weekday::Sun;
    !halved && patterns.len() == 3 && [[Work, Off], [Off, Work], [Work, Work]].into_iter().all(has)
}

fn counts_paid_minutes(ward: &Ward, patterns: &[DayPattern]) -> bool {
    let added = |pattern: &DayPattern, shift: &Shift| {
        let applies = match (&pattern.days[..], &pattern.starts) {
            ([Codes::Work], Days::Daily) => true,
            ([Codes::Shift(code)], Days::Daily) => *code == shift.code,
            ([Codes::Shifts(codes)], Days::Daily) => codes.contains(&shift.code),
            _ => return None,
        };
        Some(i64::from(applies) * i64::from(pattern.counts))
    };
    ward.shifts.iter().all(|shift| {
        let counted: Option<i64> = patterns.iter().map(|pattern| added(pattern, shift)).sum();
        counted == Some(shift.paid().get())
    })
}
