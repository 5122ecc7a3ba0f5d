//! The most that one nurse can give within their own Musts.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Openings;
use super::daily_sum::DailySum;
use crate::assist::explain::must::{Must, Subject};
use crate::model::Origin;
use crate::ward::{Cell, CodeSet, Day, Ward};

pub struct Supply<'a> {
    nurse: usize,
    openings: &'a Openings<'a>,
    /// Each with the room that it has left when every day adds the least that it can.
    daily_sums: Vec<(Origin, DailySum<'a>, i64)>,
    forbidding: Vec<&'a Must>,
}

/// What is asked of a nurse: the number of these shifts, or their paid minutes.
pub struct Measure<'a> {
    pub ward: &'a Ward,
    pub codes: CodeSet,
    pub in_minutes: bool,
}

/// The most that can be given on some days.
struct Cap {
    days: Range<Day>,
    most: i64,
    origin: Origin,
}

impl Measure<'_> {
    fn most(&self, codes: CodeSet) -> i64 {
        let codes = codes & self.codes;
        match self.in_minutes {
            true => codes.iter().map(|code| self.ward.paid(code)).max().unwrap_or(0),
            false => (!codes.is_empty()).into(),
        }
    }
}

impl<'a> Supply<'a> {
    /// One for each nurse.
    pub fn all(openings: &'a Openings<'a>) -> Vec<Self> {
        let new = |nurse| Self { nurse, openings, daily_sums: Vec::new(), forbidding: Vec::new() };
        let mut all: Vec<Self> = (0..openings.musts.blank.nurses()).map(new).collect();
        for must in openings.musts.all.iter().filter(|must| must.only_grows()) {
            let Some(supply) = must.nurse().map(|nurse| &mut all[nurse]) else { continue };
            if must.forbids() {
                supply.forbidding.push(must);
            } else if let Some(daily_sum) = DailySum::of(must) {
                let least =
                    daily_sum.days().map(|day| *daily_sum.adds(day, supply.open(day)).start());
                let room = (must.limit.bound - least.sum::<i64>()).max(0);
                supply.daily_sums.push((must.origin(), daily_sum, room));
            }
        }
        all
    }

    /// Adds the rules that hold it down to `limiting`. Any caps on stretches of days that do not
    /// overlap add up to a bound, and the lowest such sum is a shortest path over the days.
    pub fn most(
        &self,
        measure: &Measure<'_>,
        days: &Range<Day>,
        limiting: &mut BTreeSet<Origin>,
    ) -> i64 {
        let mut caps = self.runs(measure, days);
        caps.extend(
            self.daily_sums.iter().filter_map(|daily_sum| self.cap(daily_sum, measure, days)),
        );
        caps.sort_by_key(|cap| cap.days.end);
        let mut caps = caps.iter().peekable();
        let at = |day: Day| (day - days.start) as usize;
        let mut best: Vec<(i64, Option<&Cap>)> = vec![(0, None)];
        for day in days.clone() {
            let mut least = (best[at(day)].0 + measure.most(self.open(day)), None);
            while let Some(cap) = caps.next_if(|cap| cap.days.end == day + 1) {
                let capped = best[at(cap.days.start)].0 + cap.most;
                least = if capped < least.0 { (capped, Some(cap)) } else { least };
            }
            best.push(least);
        }
        let mut day = days.end;
        while day > days.start {
            let cap = best[at(day)].1;
            limiting.extend(cap.map(|cap| cap.origin));
            day = cap.map_or(day - 1, |cap| cap.days.start);
        }
        best[at(days.end)].0
    }

    fn open(&self, day: Day) -> CodeSet {
        self.openings.get(Cell { nurse: self.nurse, day })
    }

    /// A forbidden pattern that any of the shifts would make leaves one of its days without them.
    fn runs(&self, measure: &Measure<'_>, days: &Range<Day>) -> Vec<Cap> {
        let (mut caps, longest) = (Vec::new(), measure.most(measure.codes));
        for must in &self.forbidding {
            let Subject::Row(_, term) = &must.subject else { continue };
            for pattern in &term.patterns {
                if pattern.steps.iter().all(|&step| measure.codes.is_subset(step)) {
                    let length = pattern.steps.len() as Day;
                    let (most, origin) = (i64::from(length - 1) * longest, term.origin);
                    let fits = |&&start: &&Day| days.start <= start && start + length <= days.end;
                    let cap = |&start: &Day| Cap { days: start..start + length, most, origin };
                    caps.extend(pattern.starts.iter().filter(fits).map(cap));
                }
            }
        }
        caps
    }

    fn cap(
        &self,
        &(origin, daily_sum, room): &(Origin, DailySum<'_>, i64),
        measure: &Measure<'_>,
        within: &Range<Day>,
    ) -> Option<Cap> {
        let days = daily_sum.days();
        let days = days.start.max(within.start)..days.end.min(within.end);
        if days.is_empty() || !daily_sum.patterns.iter().any(|p| p.steps[0].meets(measure.codes)) {
            return None;
        }
        let (mut extras, mut by_time) = (Vec::new(), Some(room));
        for day in days.clone().filter(|&day| self.open(day).meets(measure.codes)) {
            let (least, shifts) =
                (*daily_sum.adds(day, self.open(day)).start(), self.open(day) & measure.codes);
            extras.push(daily_sum.adds(day, shifts).start() - least);
            let is_timed =
                |code| *daily_sum.adds(day, CodeSet::from(code)).start() >= measure.ward.paid(code);
            by_time = by_time
                .filter(|_| measure.in_minutes && shifts.iter().all(is_timed))
                .map(|minutes| minutes + least);
        }
        extras.sort_unstable();
        let spent = extras.iter().scan(0, |spent, extra| {
            *spent += extra;
            Some(*spent)
        });
        let shifts = spent.take_while(|&spent| spent <= room).count() as i64;
        let most = (shifts * measure.most(measure.codes)).min(by_time.unwrap_or(i64::MAX));
        Some(Cap { days, most, origin })
    }
}
