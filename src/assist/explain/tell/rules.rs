//! What each kind of rule demands, in the words that follow a nurse's name.

use crate::assist::explain::must::Must;
use crate::model::{DayTerm, Report, RowTerm, Side};
use crate::ward::words::{counted, duration, on_counted_days};
use crate::ward::{Codes, Load, Rule, RuleKind, Ward};

pub fn together(ward: &Ward, term: &DayTerm) -> String {
    let shift = term.parts.first().map_or_else(String::new, |part| ward.say_codes(part.codes));
    match term.parts.get(1).map(|part| &part.nurses[..]) {
        None => format!("may not be together on {shift}"),
        Some(others @ ([_] | [_, _] | [_, _, _])) => {
            format!("may work {shift} only with {}", ward.say_nurses(others, "or"))
        }
        Some(_) => format!("may work {shift} only with a mentor"),
    }
}

fn within(side: Side, amount: &str) -> String {
    match side {
        Side::AtLeast => format!("must have at least {amount}"),
        Side::AtMost => format!("may have at most {amount}"),
    }
}

/// None unless the rule is about a total.
pub fn total(ward: &Ward, kind: &RuleKind, must: &Must) -> Option<String> {
    let (side, bound) = (must.limit.side, must.stated);
    let count = |codes: &Codes| ward.say_count(bound, codes.resolve(ward));
    let amount = match kind {
        RuleKind::Hours { .. } | RuleKind::ContractHours { .. } => duration(bound),
        RuleKind::Count { of, on, .. } => count(of) + &on_counted_days(on),
        RuleKind::WeekendsWorked { .. } | RuleKind::WeekendsInARow { .. } => {
            counted(bound, "working weekend")
        }
        RuleKind::WeeklyRest { hours } => format!("one unbroken rest of {}", duration(hours.get())),
        RuleKind::Patterns { .. } if bound != 0 || side == Side::AtLeast => {
            format!("{} of the rule's patterns", counted(bound, "case"))
        }
        RuleKind::FairShare { of } => {
            let share = match of {
                Load::Hours => duration(bound),
                Load::Nights => counted(bound, "night"),
                Load::Weekends => counted(bound, "working weekend"),
                Load::Holidays => counted(bound, "working holiday"),
                Load::Shifts(codes) => count(codes),
            };
            format!("{share}, as a fair share,")
        }
        _ => return None,
    };
    Some(within(side, &amount))
}

pub fn incident(ward: &Ward, rule: &Rule, term: &RowTerm) -> String {
    let say = |codes: &Codes| ward.say_codes(codes.resolve(ward));
    let count = |count: i64, codes: &Codes| ward.say_count(count, codes.resolve(ward));
    let run = |least: &Option<u32>, most: &Option<u32>| match term.report {
        Report::EachRun => (Side::AtMost, i64::from(most.unwrap_or(0))),
        _ => (Side::AtLeast, i64::from(least.unwrap_or(0))),
    };
    match &rule.kind {
        RuleKind::Never { of, on } => format!("may not have {}{}", say(of), on_counted_days(on)),
        RuleKind::Run { of, least, most } => {
            let (side, length) = run(least, most);
            within(side, &format!("{} in a row", count(length, of)))
        }
        RuleKind::Gap { of, least, most } => {
            let (side, length) = run(least, most);
            within(side, &format!("{} in a row without {}", counted(length, "day"), say(of)))
        }
        RuleKind::NoSingleDayOn => "may not work a single day between days off".to_owned(),
        RuleKind::NoSingleDayOff => "may not have a single day off".to_owned(),
        RuleKind::NotFollowedBy { first, then } => {
            format!("may not have {} followed by {}", say(first), say(then))
        }
        RuleKind::ClearBeforeLeave => "may not work a night that runs into leave".to_owned(),
        RuleKind::Rest { hours } => {
            format!("must have {} of rest between shifts", duration(hours.get()))
        }
        RuleKind::RestAfter { of, run, hours } => {
            let (rest, block) = (duration(hours.get()), count((*run).into(), of));
            format!("must have {rest} of rest after a block of {block} or more")
        }
        RuleKind::DaysOffAfter { of, run, days } => {
            let (rest, block) = (counted(*days, "day"), count((*run).into(), of));
            format!("must have {rest} off after a block of {block} or more")
        }
        RuleKind::WholeWeekends => "must work a weekend whole or not at all".to_owned(),
        RuleKind::SameShiftAllWeekend => "must keep to one shift within a weekend".to_owned(),
        RuleKind::NotBeforeFreeWeekend { of } => {
            format!("may not have {} just before a free weekend", say(of))
        }
        RuleKind::Balance { of, with, within } => {
            format!("must have {} as often as {}, give or take {within}", say(of), say(with))
        }
        RuleKind::Blocks { of, .. } => format!("may have {} only in the listed blocks", say(of)),
        RuleKind::Costs { .. } => "may not have any shift that has a cost".to_owned(),
        _ => "must avoid the rule's patterns".to_owned(),
    }
}
