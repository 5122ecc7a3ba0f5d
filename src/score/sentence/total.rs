//! Sentences for rules on a nurse's totals.

use super::{RowBreach, limit_is};
use crate::model::Side;
use crate::ward::words::{counted, duration, listed};
use crate::ward::{Codes, Day, Days, Load, RuleKind};

/// The most dates that a sentence lists.
const DATES_NAMED: usize = 3;

impl RowBreach<'_> {
    /// None for rules that are broken at one place.
    pub(super) fn total(&self, kind: &RuleKind, at_fault: &[Day]) -> Option<String> {
        let (ward, name, sum) = (self.ward, self.name(), self.sum);
        let (side, bound) = (self.limit.side, self.limit.bound);
        let when = if self.days == ward.period.days() {
            "in this period".to_owned()
        } else {
            format!("from {}", ward.say_days(self.days.clone()))
        };
        Some(match kind {
            RuleKind::Hours { .. } => {
                format!("{name} has {} {when}. {}", duration(sum), limit_is(side, duration(bound)))
            }
            RuleKind::ContractHours { .. } => {
                let due = ward.contract_minutes(&ward.nurses[self.line.nurse])?;
                let way = if sum < due { "under" } else { "over" };
                let (had, gap) = (duration(sum), duration((sum - due).abs()));
                format!("{name} has {had}, which is {gap} {way} the contract's {}.", duration(due))
            }
            RuleKind::Count { of, on, .. } => format!(
                "{name} has {}{} {when}. {}",
                ward.say_count(sum, self.codes(of)),
                match on {
                    Days::Daily => "",
                    Days::Weekends => " at weekends",
                    Days::Holidays => " on holidays",
                    _ => " on the days that this rule counts",
                },
                limit_is(side, bound),
            ),
            RuleKind::Never { of, .. } => format!(
                "{name} is not to have {}, but has it on {}.",
                ward.say_codes(self.codes(of)),
                self.dates(at_fault),
            ),
            RuleKind::WeeklyRest { hours } => {
                format!("{name} has no unbroken rest of {} {when}.", duration(hours.get()))
            }
            RuleKind::WeekendsWorked { .. } => {
                format!(
                    "{name} works {} {when}. {}",
                    counted(sum, "weekend"),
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
                    ward.say_count(hits.count() as i64, self.codes(codes))
                };
                let (of, with) = (count(1, of), count(-1, with));
                format!("{name} has {of} and {with}. They should differ by at most {within}.")
            }
            RuleKind::Costs { .. } => format!("{name}'s shifts cost {sum}."),
            RuleKind::Patterns { .. } => {
                format!("{name}'s count for a pattern is {sum} {when}. {}", limit_is(side, bound))
            }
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
        let (name, had, fair) = (self.name(), amount(self.sum), amount(self.limit.bound));
        format!("{name} works {had}. A fair share is {bound} {fair}.")
    }

    fn dates(&self, days: &[Day]) -> String {
        let named = days.iter().take(DATES_NAMED).map(|&day| self.ward.say_day(day));
        let others = days.len().saturating_sub(DATES_NAMED);
        listed(named.chain((others > 0).then(|| counted(others, "more day"))), "and")
    }
}
