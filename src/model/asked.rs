//! "Unless they asked for it": loosens a rule by what a nurse's own requests call for.

use std::collections::BTreeMap;

use super::{DayTerm, Domains, Match, Pattern, RowTerm, Side};
use crate::ward::{Cell, CodeSet, Codes, Day, Rule, RuleKind, Ward};

/// For each cell, the codes that would grant every request on it. Pinned leave counts as a request.
pub struct Asked {
    wanted: Domains,
    anything: CodeSet,
}

impl Asked {
    pub fn of(ward: &Ward) -> Self {
        let anything = ward.all_codes();
        let mut wanted = Domains::uniform(ward, anything);
        let leave = Codes::Leave.resolve(ward);
        for (cell, code) in ward.pinned() {
            if leave.contains(code) && ward.period.days().contains(&cell.day) {
                wanted[cell] = code.into();
            }
        }
        let positions = ward.nurse_positions();
        for request in ward.requests.iter() {
            let (nurse, granted) = (positions[&*request.nurse], request.wish.granted_by(ward));
            for cell in request.days(ward).into_iter().map(|day| Cell { nurse, day }) {
                // Where two requests contradict each other, the earlier one counts.
                if wanted[cell].meets(granted) {
                    wanted[cell] = wanted[cell] & granted;
                }
            }
        }
        Self { wanted, anything }
    }

    fn wanted(&self, nurse: usize, day: Day) -> CodeSet {
        if day < 0 { self.anything } else { self.wanted[Cell { nurse, day }] }
    }

    /// Where every hit is a breach, drops the hits that the nurse asked for. Otherwise moves each limit
    /// just far enough for all the nurse's requests to be granted.
    pub fn waive(&self, nurse: usize, rule: &Rule, term: &RowTerm) -> RowTerm {
        let mut term = term.clone();
        let every_hit_breaches = term.patterns.iter().all(|pattern| pattern.weight > 0)
            && term.limits.iter().all(|limit| (limit.side, limit.bound) == (Side::AtMost, 0));
        if every_hit_breaches {
            for pattern in &mut term.patterns {
                let mut starts = std::mem::take(&mut pattern.starts);
                starts.retain(|&start| !self.excuses(nurse, &rule.kind, pattern, start));
                pattern.starts = starts;
            }
            return term;
        }
        let (lowest, highest) = self.reach(nurse, &term);
        for limit in &mut term.limits {
            limit.bound = match limit.side {
                Side::AtLeast => limit.bound.min(highest),
                Side::AtMost => limit.bound.max(lowest),
            };
        }
        term
    }

    fn excuses(&self, nurse: usize, kind: &RuleKind, pattern: &Pattern, start: Day) -> bool {
        let wanted = |step: usize| self.wanted(nurse, start + step as Day);
        let asked = |step: usize| wanted(step).is_subset(pattern.steps[step]);
        let last = pattern.steps.len() - 1;
        // Nobody has asked for something that refuses one of their own requests.
        if !pattern.core.clone().all(|step| wanted(step).meets(pattern.steps[step])) {
            return false;
        }
        let ends = asked(0) && asked(last);
        match kind {
            // The days off between two shifts are not what anyone would ask for.
            RuleKind::Rest { .. } | RuleKind::RestAfter { .. } | RuleKind::DaysOffAfter { .. } => {
                asked(pattern.core.start) && asked(last)
            }
            RuleKind::WholeWeekends => (0..=last).any(asked),
            // Days off on both sides of a working day ask for it as much as the day itself does.
            _ => pattern.core.clone().all(asked) || (pattern.core == (1..last) && ends),
        }
    }

    /// The lowest and highest sums of a row that grants every request. The one-day patterns of
    /// a day are weighed together, since the cell holds only one code.
    fn reach(&self, nurse: usize, term: &RowTerm) -> (i64, i64) {
        let (mut lowest, mut highest) = (0, 0);
        let mut single: BTreeMap<Day, Vec<&Pattern>> = BTreeMap::new();
        for pattern in &term.patterns {
            for &start in &pattern.starts {
                if pattern.steps.len() == 1 {
                    single.entry(start).or_default().push(pattern);
                    continue;
                }
                let found = pattern.against(start, |day| self.wanted(nurse, day));
                let outcomes = [found == Match::Certain, found != Match::Impossible]
                    .map(|hit| i64::from(hit) * pattern.weight);
                lowest += outcomes[0].min(outcomes[1]);
                highest += outcomes[0].max(outcomes[1]);
            }
        }
        for (day, patterns) in single {
            let values = self.wanted(nurse, day).iter().map(|code| {
                let hits = patterns.iter().filter(|pattern| pattern.steps[0].contains(code));
                hits.map(|pattern| pattern.weight).sum::<i64>()
            });
            lowest += values.clone().min().unwrap_or(0);
            highest += values.max().unwrap_or(0);
        }
        (lowest, highest)
    }

    /// Whether granting every request would be sure to break an upper limit of the term.
    pub fn forces_breach(&self, term: &DayTerm) -> bool {
        let mut lowest = 0;
        for part in &term.parts {
            let counted = part.nurses.iter().filter(|&&nurse| {
                let wanted = self.wanted(nurse, part.day);
                if part.weight > 0 {
                    wanted.is_subset(part.codes)
                } else {
                    wanted.meets(part.codes)
                }
            });
            lowest += part.weight * counted.count() as i64;
        }
        term.limits.iter().any(|limit| limit.side == Side::AtMost && limit.breach(lowest) > 0)
    }
}
