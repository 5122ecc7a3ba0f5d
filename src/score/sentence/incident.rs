//! Sentences for rules that are broken at one place in a row.

use std::ops::Range;

use super::{RowBreach, limit_is};
use crate::model::{Report, Side};
use crate::ward::words::{counted, duration};
use crate::ward::{Code, CodeSet, Day, MINUTES_A_DAY, Minutes, RuleKind};

impl RowBreach<'_> {
    /// None for rules on totals.
    pub(super) fn incident(&self, kind: &RuleKind) -> Option<String> {
        let (ward, name) = (self.ward, self.name());
        let (first, last) = (self.days.start, self.days.end - 1);
        let when = || ward.say_days(self.days.clone());
        Some(match kind {
            RuleKind::Run { of, least, most } => {
                let run = self.whole_run(self.codes(of));
                let length = ward.say_count(run.len() as i64, self.codes(of));
                let (when, limit) = (ward.say_days(run.clone()), self.run_limit(*least, *most));
                match run.len() {
                    1 => format!("{name} has {length} alone, {when}. {limit}"),
                    _ => format!("{name} has {length} in a row, {when}. {limit}"),
                }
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
                    self.run_limit(*least, *most),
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
                if last - first == 1 {
                    "no day".to_owned()
                } else {
                    counted(last - first - 1, "day")
                },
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
                format!(
                    "{name} has {}, {}, which is to be avoided.",
                    self.spelt(self.days.clone()),
                    when()
                )
            }
            _ => return None,
        })
    }

    fn run_limit(&self, least: Option<u32>, most: Option<u32>) -> String {
        match self.term.report {
            Report::EachRun => limit_is(Side::AtMost, most.unwrap_or(0)),
            _ => limit_is(Side::AtLeast, format!("{} in a row", least.unwrap_or(0))),
        }
    }

    /// The breach's days, widened to the run that they are part of.
    fn whole_run(&self, of: CodeSet) -> Range<Day> {
        let goes_on = |day: &Day| self.line.get(*day).is_some_and(|code| of.contains(code));
        let before = (Day::MIN..self.days.start).rev().take_while(goes_on).count() as Day;
        let after = (self.days.end..).take_while(goes_on).count() as Day;
        self.days.start - before..self.days.end + after
    }

    fn spelt(&self, days: Range<Day>) -> String {
        let codes = days.filter_map(|day| self.line.get(day));
        let text = |code| if code == Code::OFF { "off" } else { self.ward.code_text(code) };
        codes.map(text).collect::<Vec<_>>().join(" ")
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
