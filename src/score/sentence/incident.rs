//! Sentences for rules that are broken at one place in a row.

use std::ops::Range;

use super::{RowBreach, limit_is, or_none};
use crate::model::{Report, Side};
use crate::ward::words::{counted, duration};
use crate::ward::{CodeSet, Codes, Day, MINUTES_A_DAY, Minutes, RuleKind};

impl RowBreach<'_> {
    /// None for rules on totals.
    pub(super) fn incident(&self, kind: &RuleKind) -> Option<String> {
        let (ward, name) = (self.ward, self.name());
        let (first, last) = (self.days.start, self.days.end - 1);
        let when = || ward.say_days(self.days.clone());
        Some(match kind {
            RuleKind::Run { of, least, most } => {
                let run = self.whole_run(self.codes(of));
                let (verb, length) = match of {
                    Codes::Work => ("works", counted(run.len(), "day")),
                    _ => ("has", ward.say_count(run.len() as i64, self.codes(of))),
                };
                let length = match length.strip_prefix("1 ") {
                    Some(one) => format!("a single {one}"),
                    None => format!("{length} in a row"),
                };
                let limit = self.run_limit(*least, *most, " in a row");
                format!("{name} {verb} {length}, {}. {limit}", ward.say_days(run))
            }
            RuleKind::NoSingleDayOn => format!("{name} works a single day, {}.", when()),
            RuleKind::NoSingleDayOff => format!("{name} has a single day off, {}.", when()),
            RuleKind::Gap { of, least, most } => {
                let gap = self.whole_run(ward.all_codes() - self.codes(of));
                format!(
                    "{name} has a gap of {} without {}, {}. {}",
                    counted(gap.len(), "day"),
                    ward.say_codes(self.codes(of)),
                    ward.say_days(gap),
                    self.run_limit(*least, *most, ""),
                )
            }
            RuleKind::Blocks { of, .. } => {
                let block = self.whole_run(self.codes(of));
                let spelt = self.spelt(block.clone());
                format!(
                    "{name} has the block {spelt}, {}, which is not preferred.",
                    ward.say_days(block)
                )
            }
            RuleKind::NotFollowedBy { .. } => format!(
                "{name} has {} on {}, which is not to be followed by {}.",
                self.code_on(first),
                ward.say_day(first),
                self.code_on(last),
            ),
            RuleKind::ClearBeforeLeave => format!(
                "{name}'s {} on {} runs into {} the next morning.",
                self.code_on(first),
                ward.say_day(first),
                self.code_on(last),
            ),
            RuleKind::Rest { hours } | RuleKind::RestAfter { hours, .. } => {
                self.short_rest(*hours)?
            }
            RuleKind::DaysOffAfter { days, .. } => format!(
                "{name} has {} off after {} on {}. {}",
                or_none(counted(last - first - 1, "day")),
                self.code_on(first),
                ward.say_day(first),
                limit_is(Side::AtLeast, days),
            ),
            RuleKind::WholeWeekends => {
                format!("{name} works only part of the weekend, {}.", when())
            }
            RuleKind::SameShiftAllWeekend => format!(
                "{name} changes from {} to {} within the weekend, {}.",
                self.code_on(first),
                self.code_on(last),
                when(),
            ),
            RuleKind::NotBeforeFreeWeekend { .. } => format!(
                "{name} has {} on {}, just before a free weekend.",
                self.code_on(first),
                ward.say_day(first),
            ),
            RuleKind::Patterns { .. } if self.term.report != Report::Total => {
                self.to_be_avoided(self.days.clone())
            }
            _ => return None,
        })
    }

    pub(super) fn to_be_avoided(&self, days: Range<Day>) -> String {
        let (what, when) = match days.len() {
            1 => (self.code_on(days.start).to_owned(), " on"),
            _ => (self.spelt(days.clone()), ","),
        };
        let (name, days) = (self.name(), self.ward.say_days(days));
        format!("{name} has {what}{when} {days}, which is to be avoided.")
    }

    fn run_limit(&self, least: Option<u32>, most: Option<u32>, together: &str) -> String {
        match self.term.report {
            Report::EachRun => limit_is(Side::AtMost, most.unwrap_or(0)),
            _ => limit_is(Side::AtLeast, format!("{}{together}", least.unwrap_or(0))),
        }
    }

    /// The breach's days, widened to the run that they are part of while she is on the staff.
    fn whole_run(&self, of: CodeSet) -> Range<Day> {
        let nurse = &self.ward.nurses[self.line.nurse];
        let joined = nurse.joins.map_or(Day::MIN, |date| self.ward.period.day(date));
        let goes_on = |day: &Day| self.line.get(*day).is_some_and(|code| of.contains(code));
        let before = (joined..self.days.start).rev().take_while(goes_on).count() as Day;
        let after = (self.days.end..self.term.days.end).take_while(goes_on).count() as Day;
        self.days.start - before..self.days.end + after
    }

    fn short_rest(&self, needed: Minutes) -> Option<String> {
        let (first, last) = (self.days.start, self.days.end - 1);
        let span = |day: Day| self.ward.shift(self.line.get(day)?)?.span();
        let rest = i64::from(last - first) * MINUTES_A_DAY + span(last)?.0 - span(first)?.1;
        Some(format!(
            "{} has {} rest between {} on {} and {} on {}. {}",
            self.name(),
            if rest > 0 { format!("only {} of", duration(rest)) } else { "no".to_owned() },
            self.code_on(first),
            self.ward.say_day(first),
            self.code_on(last),
            self.ward.say_day(last),
            limit_is(Side::AtLeast, duration(needed.get())),
        ))
    }
}
