//! Sentences for rules on a nurse's totals.

use std::collections::BTreeSet;

use super::{RowBreach, limit_is, or_none};
use crate::model::Side;
use crate::ward::words::{counted, duration, listed, on_counted_days};
use crate::ward::{Codes, Day, Load, RuleKind};

/// The most dates or patterns that a sentence lists.
const MOST_NAMED: usize = 3;

impl RowBreach<'_> {
    /// None for rules that are broken at one place.
    pub(super) fn total(&self, kind: &RuleKind, at_fault: &[Day]) -> Option<String> {
        let (ward, name, sum) = (self.ward, self.name(), self.sum);
        let (side, bound) = (self.limit.side, self.limit.bound);
        let when = ward.say_during(&self.days);
        Some(match kind {
            RuleKind::Hours { worked_only, .. } => format!(
                "{name} {} {} {when}. {}",
                if *worked_only { "works" } else { "has" },
                or_none(duration(sum)),
                limit_is(side, duration(bound)),
            ),
            RuleKind::ContractHours { .. } => {
                let nurse = &ward.nurses[self.line.nurse];
                let due = ward.minutes_due(nurse)?;
                let way = if sum < due { "under" } else { "over" };
                let (had, gap) = (or_none(duration(sum)), duration((sum - due).abs()));
                let due = match nurse.carried.hours.get() {
                    0 => format!("contract's {}", duration(due)),
                    _ => format!("{} due with last period's balance", duration(due)),
                };
                format!("{name} has {had}, which is {gap} {way} the {due}.")
            }
            RuleKind::Count { of, on, .. } => format!(
                "{name} has {}{} {when}. {}",
                or_none(ward.say_count(sum, self.codes(of))),
                on_counted_days(on),
                limit_is(side, bound),
            ),
            RuleKind::Never { .. } => {
                let had = at_fault.iter().filter_map(|&day| self.line.get(day)).collect();
                let (had, dates) = (ward.say_codes(had), self.dates(at_fault));
                format!("{name} has {had} on {dates}, which is not allowed.")
            }
            RuleKind::WeeklyRest { hours } => {
                format!("{name} has no unbroken rest of {} {when}.", duration(hours.get()))
            }
            RuleKind::WeekendsWorked { .. } => {
                format!(
                    "{name} works {} {when}. {}",
                    or_none(counted(sum, "weekend")),
                    limit_is(side, bound)
                )
            }
            RuleKind::WeekendsInARow { .. } => format!(
                "{name} works {} in a row, {}. {}",
                counted(sum, "weekend"),
                ward.say_days(self.days.clone()),
                limit_is(side, bound),
            ),
            RuleKind::FairShare { of } => self.unfair(of),
            RuleKind::Balance { of, with, within } => {
                let count = |sign: i64, codes: &Codes| {
                    let hits = self.hits.iter().filter(|hit| hit.pattern.weight == sign);
                    or_none(ward.say_count(hits.count() as i64, self.codes(codes)))
                };
                let (of, with) = (count(1, of), count(-1, with));
                format!("{name} has {of} and {with}. They should differ by at most {within}.")
            }
            RuleKind::Costs { .. } => format!("{name}'s shifts cost {sum}."),
            RuleKind::Patterns { .. } => self.pattern_count(&when),
            _ => return None,
        })
    }

    fn unfair(&self, load: &Load) -> String {
        let amount = |amount: i64| match load {
            Load::Hours => duration(amount),
            Load::Nights => counted(amount, "night"),
            Load::Weekends => counted(amount, "weekend"),
            Load::Holidays => counted(amount, "holiday"),
            Load::Shifts(codes) => self.ward.say_count(amount, self.codes(codes)),
        };
        let bound = if self.limit.side == Side::AtLeast { "at least" } else { "at most" };
        let (name, had, fair) = (self.name(), or_none(amount(self.sum)), amount(self.limit.bound));
        match self.limit.bound {
            0 => format!("{name} works {had}. A fair share is none."),
            _ => format!("{name} works {had}. A fair share is {bound} {fair}."),
        }
    }

    fn pattern_count(&self, when: &str) -> String {
        let (name, limit) = (self.name(), limit_is(self.limit.side, self.limit.bound));
        if let ([hit], Side::AtMost, 0) = (self.hits, self.limit.side, self.limit.bound) {
            return self.to_be_avoided(hit.days_at_fault());
        }
        if self.term.patterns.iter().any(|pattern| pattern.weight != 1) {
            return format!("{name}'s patterns add up to {} {when}. {limit}", self.sum);
        }
        let spellings: BTreeSet<String> =
            self.hits.iter().map(|hit| self.spelt(hit.days_at_fault())).collect();
        let times = if self.sum == 1 { "once".to_owned() } else { counted(self.sum, "time") };
        match spellings.len() {
            0 => format!("{name} never has the pattern that is asked for {when}. {limit}"),
            1..=MOST_NAMED => {
                format!("{name} has {} {times} {when}. {limit}", listed(spellings, "or"))
            }
            _ => format!("{name} has a pattern {times} {when}. {limit}"),
        }
    }

    fn dates(&self, days: &[Day]) -> String {
        let named = days.iter().take(MOST_NAMED).map(|&day| self.ward.say_day(day));
        let others = days.len().saturating_sub(MOST_NAMED);
        listed(named.chain((others > 0).then(|| counted(others, "more day"))), "and")
    }
}
