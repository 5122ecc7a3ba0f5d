//! Checks of a rule's names and figures.

use std::collections::HashSet;
use std::fmt::Display;

use super::names::{self, Names, in_order};
use super::{Check, MAX_DAYS, ensure};
use crate::ward::{CodeSet, Codes, Load, Minutes, Per, Rule, RuleKind, Ward};

/// Runs and blocks become patterns of their own length, so their size is capped.
const LONGEST_RUN: i64 = 100;
const LONGEST_REST: Minutes = Minutes::hours(7 * 24);

pub fn rule(names: &Names<'_>, rule: &Rule) -> Check {
    names.who(&rule.who)?;
    rule.except.iter().try_for_each(|id| names.nurse(id))?;
    match &rule.kind {
        RuleKind::Hours { least, most, per, .. } => {
            not_negative([least, most])?;
            limits(*least, *most)?;
            window(*per)
        }
        RuleKind::ContractHours { under, over } => {
            not_negative([under, over])?;
            ensure(under.or(*over).is_some(), || "Give under, over or both.".to_owned())
        }
        RuleKind::Count { of, least, most, per, on } => {
            names.codes(of)?;
            names::days(on)?;
            limits(*least, *most)?;
            window(*per)
        }
        RuleKind::Never { of, on } => names.codes(of).and(names::days(on)),
        RuleKind::Run { of, least, most } | RuleKind::Gap { of, least, most } => {
            names.codes(of)?;
            limits(*least, *most)?;
            between("least", least.unwrap_or(0).into(), 0, LONGEST_RUN)
        }
        RuleKind::Blocks { of, costs, .. } => blocks(names, of, costs),
        RuleKind::NotFollowedBy { first: of, then: with } | RuleKind::Balance { of, with, .. } => {
            names.codes(of).and(names.codes(with))
        }
        RuleKind::Rest { hours } | RuleKind::WeeklyRest { hours } => rest(names.ward, *hours),
        RuleKind::RestAfter { of, run, hours } => {
            names.codes(of)?;
            between("run", (*run).into(), 1, LONGEST_RUN)?;
            rest(names.ward, *hours)
        }
        RuleKind::DaysOffAfter { of, run, days } => {
            names.codes(of)?;
            between("run", (*run).into(), 1, LONGEST_RUN)?;
            between("days", (*days).into(), 1, LONGEST_RUN)
        }
        RuleKind::Patterns { patterns, least, most, from, until } => {
            for pattern in patterns {
                between("A pattern's length", pattern.days.len() as i64, 1, MAX_DAYS.into())?;
                pattern.days.iter().try_for_each(|codes| names.codes(codes))?;
                names::days(&pattern.starts)?;
            }
            in_order(*from, *until)?;
            limits(*least, *most)
        }
        RuleKind::WeekendsWorked { least, most } => limits(*least, *most),
        RuleKind::NotBeforeFreeWeekend { of } => names.codes(of),
        RuleKind::NeverTogether { of }
        | RuleKind::AlwaysTogether { of }
        | RuleKind::FairShare { of: Load::Shifts(of) } => {
            names.codes(of)?;
            ensure(
                *of == Codes::Work || of.resolve(names.ward).meets(names.ward.ward_shifts()),
                || "This rule is about shifts on the ward, and `of` has none. Name one.".to_owned(),
            )
        }
        RuleKind::OnlyWith { mentors } => names.who(mentors),
        RuleKind::Costs { costs } => {
            costs.iter().try_for_each(|(code, _)| names.code(code))?;
            listed_once(costs)
        }
        RuleKind::NoSingleDayOn
        | RuleKind::NoSingleDayOff
        | RuleKind::ClearBeforeLeave
        | RuleKind::WholeWeekends
        | RuleKind::SameShiftAllWeekend
        | RuleKind::WeekendsInARow { .. }
        | RuleKind::FairShare { .. } => Ok(()),
    }
}

fn limits<T: PartialOrd + Display>(least: Option<T>, most: Option<T>) -> Check {
    match (least, most) {
        (None, None) => Err("This rule has no limit. Give least, most or both.".to_owned()),
        (Some(least), Some(most)) if least > most => {
            Err(format!("The least, {least}, is above the most, {most}. Correct one of them."))
        }
        _ => Ok(()),
    }
}

fn not_negative(hours: [&Option<Minutes>; 2]) -> Check {
    hours.into_iter().flatten().try_for_each(|hours| {
        ensure(hours.0 >= 0, || format!("{hours} is negative. Leave out the minus sign."))
    })
}

fn between(what: &str, value: i64, low: i64, high: i64) -> Check {
    ensure((low..=high).contains(&value), || format!("{what} is {value}. Give {low} to {high}."))
}

fn window(per: Per) -> Check {
    match per {
        Per::Rolling(days) => between("Rolling", days.into(), 1, MAX_DAYS.into()),
        Per::Period | Per::Week => Ok(()),
    }
}

fn rest(ward: &Ward, hours: Minutes) -> Check {
    ensure((Minutes(0)..=LONGEST_REST).contains(&hours), || {
        format!("A rest of {hours} hours is out of range. Give 0:00 to {LONGEST_REST}.")
    })?;
    clock_times(ward, Codes::Work.resolve(ward))
}

pub fn clock_times(ward: &Ward, needed: CodeSet) -> Check {
    let untimed = needed & ward.codes_where(|shift| shift.time.is_none());
    untimed.iter().next().map_or(Ok(()), |code| {
        Err(format!(
            "This needs clock times, and shift {} has none. Give it a time, as in \
             time: (\"09:00\", \"17:00\").",
            ward.code_text(code)
        ))
    })
}

fn blocks(names: &Names<'_>, of: &Codes, costs: &[(String, u32)]) -> Check {
    names.codes(of)?;
    let allowed = of.resolve(names.ward);
    for (block, _) in costs {
        between("A block's length", block.split_whitespace().count() as i64, 1, 31)?;
        for code in block.split_whitespace() {
            names.code(code)?;
            ensure(names.ward.code(code).is_some_and(|code| allowed.contains(code)), || {
                format!("The block \"{block}\" has {code}, which is not in `of`. Correct either.")
            })?;
        }
    }
    listed_once(costs)
}

fn listed_once(costs: &[(String, u32)]) -> Check {
    let mut seen = HashSet::new();
    costs.iter().try_for_each(|(name, _)| {
        let codes: Vec<&str> = name.split_whitespace().collect();
        ensure(seen.insert(codes), || format!("\"{name}\" has two costs. Remove one."))
    })
}
