//! Sends each kind of rule to the file that lowers it.

#![deny(clippy::wildcard_enum_match_arm)]

mod amounts;
mod blocks;

mod patterns;
mod rest;
mod runs;
mod together;
mod weekends;

use super::scope::{Scope, Target};
use super::{DayTerm, Domains, Origin, RowTerm};
use crate::ward::{Day, Rule, RuleKind, Ward};
use together::Together;

/// For each of `nurses`, the amounts that the rule allows that nurse in particular. Most kinds ask
/// the same of everyone, and have none. Those of fair shares come from `Shares`.
pub fn targets(ward: &Ward, rule: &Rule, nurses: &[usize]) -> Vec<Target> {
    let is_contract = matches!(rule.kind, RuleKind::ContractHours { .. });
    let due = |&nurse: &usize| is_contract.then(|| ward.minutes_due(&ward.nurses[nurse]))?;
    nurses.iter().map(due).map(|due| due.zip(due)).collect()
}

pub fn row_terms(scope: &Scope<'_>) -> Vec<RowTerm> {
    let one = |term: Option<RowTerm>| term.into_iter().collect();
    let codes = |codes| scope.codes(codes);
    match &scope.rule.kind {
        RuleKind::Hours { least, most, per, worked_only } => {
            amounts::hours(scope, *least, *most, *per, *worked_only)
        }
        RuleKind::ContractHours { under, over } => one(amounts::contract(scope, *under, *over)),
        RuleKind::Count { of, least, most, per, on } => {
            amounts::count(scope, codes(of), *least, *most, *per, on)
        }
        RuleKind::Never { of, on } => one(amounts::never(scope, codes(of), on)),
        RuleKind::Balance { of, with, within } => {
            one(amounts::balance(scope, codes(of), codes(with), *within))
        }
        RuleKind::Costs { costs } => one(amounts::costs(scope, costs)),
        RuleKind::Run { of, least, most } => runs::run(scope, codes(of), *least, *most),
        RuleKind::NoSingleDayOn => runs::run(scope, scope.work(), Some(2), None),
        RuleKind::NoSingleDayOff => runs::run(scope, scope.off(), Some(2), None),
        RuleKind::Gap { of, least, most } => runs::gap(scope, codes(of), *least, *most),
        RuleKind::Blocks { of, costs, any_other } => {
            one(blocks::table(scope, codes(of), costs, *any_other))
        }
        RuleKind::NotFollowedBy { first, then } => {
            one(rest::succession(scope, codes(first), codes(then)))
        }
        RuleKind::ClearBeforeLeave => one(rest::before_leave(scope)),
        RuleKind::Rest { hours } => one(rest::between_shifts(scope, *hours)),
        RuleKind::WeeklyRest { hours } => rest::weekly(scope, *hours),
        RuleKind::RestAfter { of, run, hours } => {
            one(rest::hours_after(scope, codes(of), *run as usize, *hours))
        }
        RuleKind::DaysOffAfter { of, run, days } => {
            one(rest::days_after(scope, codes(of), *run as usize, *days as usize))
        }
        RuleKind::Patterns { patterns, least, most, from, until } => {
            one(patterns::counted(scope, patterns, (*least, *most), (*from, *until)))
        }
        RuleKind::WholeWeekends => one(weekends::whole(scope)),
        RuleKind::SameShiftAllWeekend => one(weekends::same_shift(scope)),
        RuleKind::NotBeforeFreeWeekend { of } => one(weekends::not_before_free(scope, codes(of))),
        RuleKind::WeekendsWorked { least, most } => one(weekends::worked(scope, *least, *most)),
        RuleKind::WeekendsInARow { most } => weekends::in_a_row(scope, *most as usize),
        RuleKind::FairShare { of } => one(amounts::share(scope, of)),
        RuleKind::NeverTogether { .. }
        | RuleKind::AlwaysTogether { .. }
        | RuleKind::OnlyWith { .. } => Vec::new(),
    }
}

pub fn day_terms(
    ward: &Ward,
    origin: Origin,
    rule: &Rule,
    nurses: &[usize],
    domains: &Domains,
    day: Day,
) -> Vec<DayTerm> {
    let together = Together { ward, origin, rule, nurses, day };
    match &rule.kind {
        RuleKind::NeverTogether { of } => together.never(of.resolve(ward)),
        RuleKind::AlwaysTogether { of } => together.always(of.resolve(ward), domains),
        RuleKind::OnlyWith { mentors } => together.only_with(mentors),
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
        | RuleKind::ContractHours { .. }
        | RuleKind::Hours { .. }
        | RuleKind::Count { .. }
        | RuleKind::Never { .. }
        | RuleKind::WholeWeekends
        | RuleKind::SameShiftAllWeekend
        | RuleKind::NotBeforeFreeWeekend { .. }
        | RuleKind::WeekendsWorked { .. }
        | RuleKind::WeekendsInARow { .. }
        | RuleKind::FairShare { .. }
        | RuleKind::Balance { .. }
        | RuleKind::Costs { .. }
        | RuleKind::Patterns { .. } => Vec::new(),
    }
}
