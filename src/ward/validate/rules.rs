//! Checks of a rule's names and figures.

use std::collections::HashSet;
use std::fmt::Display;
use std::ops::RangeInclusive;

use super::names::{self, Names, in_order};
use super::{Check, Fault, Figure, MAX_DAYS, ensure};
use crate::ward::{
    CodeSet, Codes, Field, LONGEST_RUN, Load, MOST_WEEKS, Minutes, Per, Rule, RuleKind, Ward,
};

const LONGEST_REST: Minutes = Minutes::hours(7 * 24);
/// A run of nights of one cell and of two has a pattern for each order in which they can come.
const LONGEST_MIXED_RUN: u32 = 8;
const LONGEST_BLOCK: u32 = 31;
const ANY_STRETCH: RangeInclusive<u32> = 1..=MAX_DAYS as u32;

pub fn rule(names: &Names<'_>, rule: &Rule) -> Check {
    names.who(&rule.who)?;
    rule.except.iter().try_for_each(|id| names.nurse(id))?;
    let mut kind = rule.kind.clone();
    let mut first_date = None;
    let mut is_mixed = false;
    let mixed_run = |is_mixed: bool, length: u32| {
        let longest = LONGEST_MIXED_RUN;
        ensure(!is_mixed || length <= longest, || Fault::MixedRunTooLong { longest })
    };
    let mut tolerances = Vec::new();
    for (name, field) in kind.fields() {
        match field {
            Field::Codes(codes) => {
                names.codes(codes)?;
                let is_gap = matches!(rule.kind, RuleKind::Gap { .. });
                is_mixed = !is_gap && names.nights.duties(codes.resolve(names.ward)).is_mixed();
            }
            Field::WardShifts(codes) | Field::Load(Load::Shifts(codes)) => {
                ward_shifts(names, codes)?
            }
            Field::Days(days) => names::days(days)?,
            Field::Who(who) => names.who(who)?,
            Field::Per(per) => window(*per)?,
            Field::Number(value, range) => between(Figure::Field(name), *value, range)?,
            Field::RunLength(days) => {
                between(Figure::Field(name), *days, 1..=LONGEST_RUN)?;
                mixed_run(is_mixed, *days as u32)?;
            }
            Field::Rest(hours) => rest(names.ward, *hours)?,
            Field::Tolerance(hours) => {
                not_negative(*hours)?;
                tolerances.push(*hours);
            }
            Field::CountLimits(least, most) => limits(*least, *most)?,
            Field::RunLimits(least, most) => {
                limits(*least, *most)?;
                between(Figure::Field("least"), least.unwrap_or(0), 0..=LONGEST_RUN)?;
                mixed_run(is_mixed, least.max(most).unwrap_or(0))?;
            }
            Field::HourLimits(least, most) => {
                not_negative(*least).and(not_negative(*most))?;
                limits(*least, *most)?;
            }
            Field::SumLimits(least, most) => limits(*least, *most)?,
            Field::From(date) => first_date = *date,
            Field::Until(date) => in_order(first_date, *date)?,
            Field::Patterns(patterns) => {
                for pattern in patterns {
                    between(Figure::PatternLength, pattern.days.len() as i64, ANY_STRETCH)?;
                    pattern.days.iter().try_for_each(|codes| names.codes(codes))?;
                    names::days(&pattern.starts)?;
                }
            }
            Field::BlockCosts(costs, of) => blocks(names, &of, costs)?,
            Field::ShiftCosts(costs) => {
                costs.iter().try_for_each(|(code, _)| names.code(code))?;
                listed_once(costs)?;
            }
            Field::Load(_) | Field::WorkedOnly(_) => {}
        }
    }
    ensure(tolerances.is_empty() || tolerances.iter().any(Option::is_some), || Fault::NoTolerance)
}

fn ward_shifts(names: &Names<'_>, codes: &Codes) -> Check {
    names.codes(codes)?;
    let has_one = codes.resolve(names.ward).meets(names.ward.ward_shifts());
    ensure(*codes == Codes::Work || has_one, || Fault::NoWardShift)
}

fn limits<T: PartialOrd + Display>(least: Option<T>, most: Option<T>) -> Check {
    match (least, most) {
        (None, None) => Err(Fault::NoLimit),
        (Some(least), Some(most)) if least > most => {
            Err(Fault::LeastAboveMost { least: least.to_string(), most: most.to_string() })
        }
        _ => Ok(()),
    }
}

fn not_negative(hours: Option<Minutes>) -> Check {
    let hours = hours.unwrap_or_default();
    ensure(hours.0 >= 0, || Fault::NegativeHours(hours))
}

fn between(figure: Figure, value: impl Into<i64>, range: RangeInclusive<u32>) -> Check {
    let value = value.into();
    let [low, high] = [*range.start(), *range.end()].map(i64::from);
    ensure((low..=high).contains(&value), || Fault::OutOfRange { figure, value, low, high })
}

fn window(per: Per) -> Check {
    match per {
        Per::Rolling(days) => between(Figure::Field("per"), days, ANY_STRETCH),
        Per::Block { weeks, .. } | Per::Average(weeks) => {
            between(Figure::Field("weeks"), weeks, 1..=MOST_WEEKS)
        }
        Per::Period | Per::Week | Per::Month => Ok(()),
    }
}

fn rest(ward: &Ward, hours: Minutes) -> Check {
    let is_in_range = (Minutes(0)..=LONGEST_REST).contains(&hours);
    ensure(is_in_range, || Fault::RestOutOfRange { hours, longest: LONGEST_REST })?;
    clock_times(ward, Codes::Work.resolve(ward))
}

pub fn clock_times(ward: &Ward, needed: CodeSet) -> Check {
    // A second cell with no times is a sleep day: the whole night is in the first.
    let untimed = needed & ward.codes_where(|shift| shift.time.is_none());
    let untimed = untimed - ward.second_cells_of(ward.written_codes());
    let fault = |code| Err(Fault::NeedsClockTimes(ward.code_text(code).to_owned()));
    untimed.iter().next().map_or(Ok(()), fault)
}

fn blocks(names: &Names<'_>, of: &Codes, costs: &[(String, u32)]) -> Check {
    let allowed = names.nights.duties(of.resolve(names.ward)).cells();
    for (block, _) in costs {
        between(Figure::BlockLength, block.split_whitespace().count() as i64, 1..=LONGEST_BLOCK)?;
        for code in block.split_whitespace() {
            names.code(code)?;
            ensure(names.ward.code(code).is_some_and(|code| allowed.contains(code)), || {
                Fault::CodeOutsideBlock { block: block.clone(), code: code.to_owned() }
            })?;
        }
    }
    listed_once(costs)
}

fn listed_once(costs: &[(String, u32)]) -> Check {
    let mut seen = HashSet::new();
    costs.iter().try_for_each(|(name, _)| {
        let codes: Vec<&str> = name.split_whitespace().collect();
        ensure(seen.insert(codes), || Fault::TwoCosts(name.clone()))
    })
}
