//! For each kind of rule, how a breach of it and its part in a conflict fill their messages.

#![deny(clippy::wildcard_enum_match_arm)]

use std::collections::BTreeSet;
use std::ops::Range;

use super::rules::{Claim, RowBreach, RuleDemand, When, hours};
use super::{
    Quantity, code, codes, count, day, days, duration, during, load, nurses, on_counted_days,
    quantity, share,
};
use crate::model::{Report, Side};
use crate::score::{Detail, Violation};
use crate::text::{Joiner, Slots, Text, slots, text};
use crate::ward::{
    Cell, ClockChanges, Codes, Day, Load, MINUTES_A_DAY, Minutes, Nights, Per, RuleKind, RuleName,
    Times, Ward,
};

/// The most dates, patterns or colleagues that a sentence lists.
const MOST_NAMED: usize = 3;

pub(super) fn breach(ward: &Ward, kind: &RuleKind, violation: &Violation) -> Text {
    let row = RowBreach { ward, violation };
    let name = row.name();
    let Violation { side, sum, bound, .. } = *violation;
    let stretch = &violation.days;
    let (first, last) = (stretch.start, stretch.end - 1);
    let (shift, next) = (row.code_on(first), row.code_on(last));
    let (day, dates, when) = (day(ward, first), days(ward, stretch.clone()), during(ward, stretch));
    let limit = text!("limit", side, amount = bound);
    let or_none =
        |count: i64, of: &Codes| quantity(ward, count, of.resolve(ward), Quantity::OrNone);
    match kind {
        RuleKind::Rest { hours } | RuleKind::RestAfter { hours, .. } => short_rest(row, *hours),
        RuleKind::WeeklyRest { hours } => {
            text!("rule-weekly-rest.breach", name, hours = duration(hours.get()), when)
        }
        RuleKind::DaysOffAfter { days, .. } => {
            let limit = text!("limit", side = Side::AtLeast, amount = *days);
            text!(
                "rule-days-off-after.breach",
                name,
                count = i64::from(*days) - violation.size,
                shift,
                day,
                limit
            )
        }
        RuleKind::ClearBeforeLeave => {
            text!("rule-clear-before-leave.breach", name, shift, day, next)
        }
        RuleKind::NotFollowedBy { .. } => {
            text!("rule-not-followed-by.breach", name, shift, day, next)
        }
        RuleKind::Run { of, least, most } => {
            let duties = Nights::of(ward).duties(of.resolve(ward));
            let run = row.whole_run(duties.cells());
            let codes = run.clone().filter_map(|day| row.get(day));
            let count = codes.filter(|&code| duties.beginnings().contains(code)).count();
            let amount = quantity(ward, count as i64, of.resolve(ward), Quantity::OrSingle);
            let limit = match row.is_too_long() {
                true => text!("limit", side = Side::AtMost, amount = most.unwrap_or(0)),
                false => text!("limit-least-in-a-row", amount = least.unwrap_or(0)),
            };
            let dates = days(ward, run);
            match *of == Codes::Work {
                true => text!("rule-run.breach-work", name, count, dates, limit),
                false => text!("rule-run.breach", name, count, amount, dates, limit),
            }
        }
        RuleKind::NoSingleDayOn => text!("rule-no-single-day-on.breach", name, day),
        RuleKind::NoSingleDayOff => text!("rule-no-single-day-off.breach", name, day),
        RuleKind::Gap { of, least, most } => {
            let gap =
                row.whole_run(ward.all_codes() - Nights::of(ward).duties(of.resolve(ward)).cells());
            let (side, amount) =
                if row.is_too_long() { (Side::AtMost, most) } else { (Side::AtLeast, least) };
            let limit = text!("limit", side, amount = amount.unwrap_or(0));
            let of = codes(ward, of.resolve(ward));
            text!("rule-gap.breach", name, count = gap.len(), of, dates = days(ward, gap), limit)
        }
        RuleKind::Blocks { of, .. } => {
            let block = row.whole_run(Nights::of(ward).duties(of.resolve(ward)).cells());
            let spelling = row.spelling(block.clone());
            text!("rule-blocks.breach", name, spelling, dates = days(ward, block))
        }
        RuleKind::ContractHours { .. } => off_contract(row),
        RuleKind::Hours { worked_only, least, most, per } => {
            let amount = hours(sum, Quantity::OrNone);
            let stated = if side == Side::AtLeast { least } else { most };
            let limit = limit_per(violation, *per, stated.map(Minutes::get), duration);
            text!("rule-hours.breach", name, worked_only = *worked_only, amount, when, limit)
        }
        RuleKind::Count { of, on, least, most, per } => {
            let amount = on_counted_days(or_none(sum, of), on);
            let stated = if side == Side::AtLeast { least } else { most };
            let limit = limit_per(violation, *per, stated.map(i64::from), Text::from);
            text!("rule-count.breach", name, amount, when, limit)
        }
        RuleKind::Never { .. } => {
            let had = violation.cells.iter().filter_map(|cell| row.get(cell.day)).collect();
            text!("rule-never.breach", name, shifts = codes(ward, had), dates = dates_at_fault(row))
        }
        RuleKind::WholeWeekends => text!("rule-whole-weekends.breach", name, dates),
        RuleKind::SameShiftAllWeekend => {
            text!("rule-same-shift-all-weekend.breach", name, shift, next, dates)
        }
        RuleKind::NotBeforeFreeWeekend { .. } => {
            text!("rule-not-before-free-weekend.breach", name, shift, day)
        }
        RuleKind::WeekendsWorked { .. } => {
            let amount = load(ward, &Load::Weekends, sum, Quantity::OrNone);
            text!("rule-weekends-worked.breach", name, amount, when, limit)
        }
        RuleKind::WeekendsInARow { most } => {
            let limit = text!("limit", side, amount = *most);
            text!("rule-weekends-in-a-row.breach", name, count = sum, dates, limit)
        }
        RuleKind::NeverTogether { .. } => {
            let names = nurses(ward, &violation.nurses, Joiner::And);
            text!("rule-never-together.breach", names, day)
        }
        RuleKind::AlwaysTogether { .. } | RuleKind::OnlyWith { .. } => alone(row),
        RuleKind::FairShare { of } => unfair(row, of),
        RuleKind::Balance { of, with, within } => {
            let hits = row.hits();
            let count = |sign: i64| hits.iter().filter(|hit| hit.pattern.weight == sign).count();
            let (of, with) = (or_none(count(1) as i64, of), or_none(count(-1) as i64, with));
            text!("rule-balance.breach", name, of, with, within = *within)
        }
        RuleKind::Costs { .. } => text!("rule-costs.breach", name, cost = sum),
        RuleKind::Patterns { .. } if violation.is_total => pattern_count(row, when, limit),
        RuleKind::Patterns { .. } => avoided(row, stretch.clone()),
    }
}

/// "8 nights at weekends": so much of what a rule adds up. None where its sum is no such amount.
pub fn amount(ward: &Ward, kind: &RuleKind, sum: i64) -> Option<Text> {
    match kind {
        RuleKind::ContractHours { .. } | RuleKind::Hours { .. } => Some(duration(sum)),
        RuleKind::Count { of, on, .. } => {
            Some(on_counted_days(count(ward, sum, of.resolve(ward)), on))
        }
        RuleKind::WeekendsWorked { .. } | RuleKind::WeekendsInARow { .. } => {
            Some(text!("count-working-weekends", count = sum))
        }
        RuleKind::Rest { .. }
        | RuleKind::WeeklyRest { .. }
        | RuleKind::RestAfter { .. }
        | RuleKind::DaysOffAfter { .. }
        | RuleKind::ClearBeforeLeave
        | RuleKind::NotFollowedBy { .. }
        | RuleKind::Run { .. }
        | RuleKind::NoSingleDayOn
        | RuleKind::NoSingleDayOff
        | RuleKind::Gap { .. }
        | RuleKind::Blocks { .. }
        | RuleKind::Never { .. }
        | RuleKind::WholeWeekends
        | RuleKind::SameShiftAllWeekend
        | RuleKind::NotBeforeFreeWeekend { .. }
        | RuleKind::NeverTogether { .. }
        | RuleKind::AlwaysTogether { .. }
        | RuleKind::OnlyWith { .. }
        | RuleKind::FairShare { .. }
        | RuleKind::Balance { .. }
        | RuleKind::Costs { .. }
        | RuleKind::Patterns { .. } => None,
    }
}

/// What a rule asks, in the words of a conflict.
pub fn demand(ward: &Ward, kind: &RuleKind, demand: &RuleDemand<'_>) -> Claim {
    let RuleDemand { side, bound, .. } = *demand;
    let say = |of: &Codes| codes(ward, of.resolve(ward));
    let block = |days: i64, of: &Codes| count(ward, days, of.resolve(ward));
    let claim = |when: When, slots: Slots| Claim {
        sentence: Text::attribute(RuleName::from(kind).into(), "demand", slots),
        when,
    };
    let always = |slots: Slots| claim(When::Always, slots);
    let total = |amount: Text| Claim {
        sentence: Text::attribute("demand", "total", slots!(side, amount)),
        when: When::During,
    };
    // The hits of a run's term are the breaches, so its own limit says nothing of the length.
    let run_limit = |least: &Option<u32>, most: &Option<u32>| match demand.report {
        Report::EachRun => (Side::AtMost, i64::from(most.unwrap_or(0))),
        Report::EachStart | Report::Total => (Side::AtLeast, i64::from(least.unwrap_or(0))),
    };
    match kind {
        RuleKind::Rest { hours } => always(slots!(hours = duration(hours.get()))),
        RuleKind::WeeklyRest { hours } => {
            claim(When::During, slots!(hours = duration(hours.get())))
        }
        RuleKind::RestAfter { of, run, hours } => {
            always(slots!(hours = duration(hours.get()), block = block((*run).into(), of)))
        }
        RuleKind::DaysOffAfter { of, run, days } => {
            always(slots!(days = *days, block = block((*run).into(), of)))
        }
        RuleKind::NotFollowedBy { first, then } => {
            always(slots!(first = say(first), then = say(then)))
        }
        RuleKind::Run { of, least, most } => {
            let (side, length) = run_limit(least, most);
            always(slots!(side, amount = block(length, of)))
        }
        RuleKind::Gap { of, least, most } => {
            let (side, count) = run_limit(least, most);
            always(slots!(side, amount = text!("days", count), of = say(of)))
        }
        RuleKind::Blocks { of, .. } | RuleKind::NotBeforeFreeWeekend { of } => {
            always(slots!(of = say(of)))
        }
        RuleKind::ContractHours { .. }
        | RuleKind::Hours { .. }
        | RuleKind::Count { .. }
        | RuleKind::WeekendsWorked { .. }
        | RuleKind::WeekendsInARow { .. } => total(amount(ward, kind, bound).unwrap_or_default()),
        RuleKind::Never { of, on } => always(slots!(of = on_counted_days(say(of), on))),

        RuleKind::NeverTogether { .. } => {
            claim(When::OnDates, slots!(of = codes(ward, demand.codes)))
        }
        RuleKind::AlwaysTogether { .. } | RuleKind::OnlyWith { .. } => {
            let slots =
                slots!(of = codes(ward, demand.codes), partner = partner(ward, demand.partners));
            Claim { sentence: Text::attribute("demand", "only-with", slots), when: When::OnDates }
        }
        RuleKind::FairShare { of } => {
            claim(When::During, slots!(side, amount = load(ward, of, bound, Quantity::Figure)))
        }
        RuleKind::Balance { of, with, within } => {
            always(slots!(of = say(of), with = say(with), within = *within))
        }
        RuleKind::Patterns { .. } if bound != 0 || side == Side::AtLeast => {
            total(text!("count-pattern-cases", count = bound))
        }
        RuleKind::ClearBeforeLeave
        | RuleKind::NoSingleDayOn
        | RuleKind::NoSingleDayOff
        | RuleKind::WholeWeekends
        | RuleKind::SameShiftAllWeekend
        | RuleKind::Costs { .. }
        | RuleKind::Patterns { .. } => always(Slots::new()),
    }
}

/// "The limit is 48 hours." `stated` is the rule's own figure, which a window's bound may differ from.
fn limit_per(
    violation: &Violation,
    per: Per,
    stated: Option<i64>,
    say: impl Fn(i64) -> Text,
) -> Text {
    let Violation { side, bound, .. } = *violation;
    match (per, stated) {
        (Per::Average(_), Some(stated)) => {
            text!("limit-average", side, each = say(stated), amount = say(bound))
        }
        // A bound that history had passed has been raised.
        (_, Some(stated)) if side == Side::AtMost => {
            text!("limit", side, amount = say(bound.min(stated)))
        }
        _ => text!("limit", side, amount = say(bound)),
    }
}

/// It gives the share as the Fairness view does, and the balance that the rule also evens out.
fn unfair(row: RowBreach<'_>, of: &Load) -> Text {
    let RowBreach { ward, violation } = row;
    let tenths =
        if let Detail::Row { share: Some(share), .. } = violation.detail { share } else { 0 };
    let figure = |amount: f64| match of {
        Load::Hours => duration(amount.round() as i64),
        Load::Nights | Load::Weekends | Load::Holidays | Load::Shifts(_) => share(amount),
    };
    let (name, amount) = (row.name(), load(ward, of, violation.sum, Quantity::OrNone));
    let fair = figure(tenths as f64 / 10.0);
    match ward.nurses[violation.nurses[0]].carried.of(of) {
        0.0 => text!("rule-fair-share.breach", name, amount, fair),
        carried => {
            let (is_ahead, carried) = (carried > 0.0, figure(carried.abs()));
            text!("rule-fair-share.breach-with-balance", name, amount, fair, is_ahead, carried)
        }
    }
}

fn short_rest(row: RowBreach<'_>, needed: Minutes) -> Text {
    let RowBreach { ward, violation } = row;
    let (first, last) = (violation.days.start, violation.days.end - 1);
    let span = |day: Day| {
        let times = row
            .get(day)
            .and_then(|code| ward.times(Cell { nurse: violation.nurses[0], day }, code));
        let (start, end) = times.map(Times::span).unwrap_or_default();
        [start, end].map(|minute| i64::from(day) * MINUTES_A_DAY + minute)
    };
    let ([_, from], [to, _]) = (span(first), span(last));
    let rest = ClockChanges::of(ward).elapsed(from, to);
    let sentence = text!(
        "breach-rest",
        name = row.name(),
        has_some = rest > 0,
        rest = duration(rest),
        shift = row.code_on(first),
        day = day(ward, first),
        next = row.code_on(last),
        next_day = day(ward, last),
        limit = text!("limit", side = Side::AtLeast, amount = duration(needed.get())),
    );
    Text::sentences(
        [sentence].into_iter().chain((rest < to - from).then_some(text!("breach-rest-clocks"))),
    )
}

fn off_contract(row: RowBreach<'_>) -> Text {
    let RowBreach { ward, violation } = row;
    let nurse = &ward.nurses[violation.nurses[0]];
    let due = ward.minutes_due(nurse).unwrap_or(violation.bound);
    text!(
        "rule-contract-hours.breach",
        name = row.name(),
        amount = hours(violation.sum, Quantity::OrNone),
        gap = duration((violation.sum - due).abs()),
        is_under = violation.sum < due,
        has_balance = nurse.carried.hours.get() != 0,
        due = duration(due),
    )
}

fn dates_at_fault(RowBreach { ward, violation }: RowBreach<'_>) -> Text {
    let named = violation.cells.iter().take(MOST_NAMED).map(|cell| day(ward, cell.day));
    let count = violation.cells.len().saturating_sub(MOST_NAMED);
    Text::and(named.chain((count > 0).then(|| text!("count-more-days", count))))
}

/// A nurse who works without the colleague or the mentor that a rule asks for.
fn alone(row: RowBreach<'_>) -> Text {
    let RowBreach { ward, violation } = row;
    let Detail::Day { shift, partners, .. } = &violation.detail else { return Text::default() };
    let (shift, day) = (code(ward, *shift), day(ward, violation.days.start));
    text!("breach-alone", name = row.name(), shift, day, partner = partner(ward, partners))
}

fn partner(ward: &Ward, partners: &[usize]) -> Text {
    match partners.len() {
        1..=MOST_NAMED => nurses(ward, partners, Joiner::Or),
        _ => text!("a-mentor"),
    }
}

fn avoided(row: RowBreach<'_>, stretch: Range<Day>) -> Text {
    let (name, dates) = (row.name(), days(row.ward, stretch.clone()));
    match stretch.len() {
        1 => text!("rule-patterns.breach-day", name, shift = row.code_on(stretch.start), dates),
        _ => text!("rule-patterns.breach", name, spelling = row.spelling(stretch), dates),
    }
}

fn pattern_count(row: RowBreach<'_>, when: Text, limit: Text) -> Text {
    let (name, hits, count) = (row.name(), row.hits(), row.violation.sum);
    if let ([hit], Side::AtMost, 0) = (&hits[..], row.violation.side, row.violation.bound) {
        return avoided(row, hit.days_at_fault());
    }
    if !row.counts_hits() {
        return text!("rule-patterns.breach-sum", name, count, when, limit);
    }
    let spellings: BTreeSet<Text> =
        hits.iter().map(|hit| row.spelling(hit.days_at_fault())).collect();
    let spelling = match spellings.len() {
        0 => return text!("rule-patterns.breach-never", name, when, limit),
        1..=MOST_NAMED => Text::or(spellings),
        _ => text!("a-pattern"),
    };
    text!("rule-patterns.breach-count", name, spelling, count, when, limit)
}
