//! What a rule may know about a nurse while it is lowered, and the builders that all rules use.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{Charge, Limit, Origin, Pattern, Report, RowTerm, Side};
use crate::ward::{
    Cell, Charged, Code, CodeSet, Codes, Day, Nights, Rule, Shape, Timesheet, Ward, Weekends,
};

/// The lowest and highest sums that a rule allows one nurse in particular.
pub type Target = Option<(i64, i64)>;

/// What is worked out once from a ward, for all its rules.
pub struct Facts<'a> {
    pub timesheet: Timesheet<'a>,
    pub nights: Nights,
    pub weekends: Weekends<'a>,
}

impl<'a> Facts<'a> {
    pub fn of(ward: &'a Ward) -> Self {
        Self {
            timesheet: Timesheet::of(ward),
            nights: Nights::of(ward),
            weekends: Weekends::of(ward),
        }
    }
}

/// Nurses with the same dates, `known` and `target` share the terms made from one scope, unless they have
/// cells with hours of their own.
pub struct Scope<'a> {
    pub ward: &'a Ward,
    pub facts: &'a Facts<'a>,
    pub origin: Origin,
    pub rule: &'a Rule,
    pub nurse: usize,
    /// The nurse's history and days in the period. Nothing is assumed about other days.
    pub known: Range<Day>,
    pub target: Target,
}

impl Scope<'_> {
    pub fn codes(&self, codes: &Codes) -> CodeSet {
        codes.resolve(self.ward)
    }

    pub fn all_but(&self, codes: CodeSet) -> CodeSet {
        self.ward.all_codes() - codes
    }

    pub fn work(&self) -> CodeSet {
        self.codes(&Codes::Work)
    }

    pub fn off(&self) -> CodeSet {
        self.codes(&Codes::Off)
    }

    pub fn cell(&self, day: Day) -> Cell {
        Cell { nurse: self.nurse, day }
    }

    /// The nurse's known days in the period.
    pub fn period(&self) -> Range<Day> {
        self.known.start.max(0)..self.known.end
    }

    pub fn clip(&self, days: &Range<Day>) -> Range<Day> {
        days.start.max(self.known.start)..days.end.min(self.known.end)
    }

    /// Where a hit of `length` days may begin: wholly in known days, and not wholly in history.
    pub fn starts(&self, length: usize) -> Range<Day> {
        let length = length as Day;
        self.known.start.max(1 - length)..self.known.end - length + 1
    }

    pub fn anywhere(&self, steps: Vec<CodeSet>, weight: i64) -> Pattern {
        let starts = self.starts(steps.len()).collect();
        Pattern::new(steps, weight, starts)
    }

    /// A pattern that begins on those of `days` where it may.
    pub fn at(
        &self,
        steps: Vec<CodeSet>,
        weight: i64,
        days: impl IntoIterator<Item = Day>,
    ) -> Pattern {
        let allowed = self.starts(steps.len());
        Pattern::new(steps, weight, days.into_iter().filter(|day| allowed.contains(day)).collect())
    }

    pub fn charge(&self) -> Charge {
        Charge::new(self.rule.priority, self.rule.charged.shape())
    }

    pub fn is_squared(&self) -> bool {
        matches!(self.charge(), Charge::Weight(_, Shape::Squared))
    }

    /// Whether each incident is charged the rule's weight, whatever its size.
    pub fn is_each_once(&self) -> bool {
        self.rule.charged == Charged::EachOnce && self.charge() != Charge::Must
    }

    /// A term in which each hit is a breach of its own, of its pattern's weight.
    pub fn forbid(&self, mut patterns: Vec<Pattern>) -> Option<RowTerm> {
        if self.is_squared() {
            patterns.iter_mut().for_each(|pattern| pattern.weight *= pattern.weight);
        } else if self.is_each_once() {
            patterns.iter_mut().for_each(|pattern| pattern.weight = pattern.weight.min(1));
        }
        self.charge_hits(patterns, Report::EachStart)
    }

    /// As `forbid`, for patterns whose weights already spell out how the rule is charged.
    pub fn charge_hits(&self, mut patterns: Vec<Pattern>, report: Report) -> Option<RowTerm> {
        patterns.retain(Pattern::can_hit);
        let shape = if self.rule.charged == Charged::Once { Shape::Once } else { Shape::PerUnit };
        let limits = vec![Limit::new(Side::AtMost, 0, Charge::new(self.rule.priority, shape))];
        let days = self.period();
        (!patterns.is_empty()).then_some(RowTerm {
            origin: self.origin,
            patterns,
            limits,
            days,
            report,
        })
    }

    /// A term that holds the sum over `days` between limits, charged by the started `unit`.
    pub fn total(
        &self,
        mut patterns: Vec<Pattern>,
        days: Range<Day>,
        (least, most): (Option<i64>, Option<i64>),
        unit: i64,
    ) -> Option<RowTerm> {
        patterns.retain(Pattern::can_hit);
        let report = Report::Total;
        let mut term = RowTerm { origin: self.origin, patterns, limits: Vec::new(), days, report };
        let (lowest, highest) = term.extremes();
        let limit = |side: Side, bound: i64| Limit { side, bound, unit, charge: self.charge() };
        let least = least.filter(|&least| least > lowest).map(|least| limit(Side::AtLeast, least));
        let most = most.filter(|&most| most < highest).map(|most| limit(Side::AtMost, most));
        term.limits.extend(least.into_iter().chain(most));
        (!term.limits.is_empty() && !term.days.is_empty()).then_some(term)
    }
}

/// Makes one pattern of those that differ only in where they start, which have to be in order.
pub fn merged(patterns: impl IntoIterator<Item = Pattern>) -> Vec<Pattern> {
    let mut merged: Vec<Pattern> = Vec::new();
    for pattern in patterns {
        let is_alike = |other: &&mut Pattern| {
            (&other.steps, other.weight, &other.core)
                == (&pattern.steps, pattern.weight, &pattern.core)
        };
        match merged.iter_mut().find(is_alike) {
            Some(alike) => alike.starts.extend(pattern.starts),
            None => merged.push(pattern),
        }
    }
    merged
}

/// Steps made of stretches: each set of codes, so many times.
pub fn steps(stretches: &[(CodeSet, usize)]) -> Vec<CodeSet> {
    stretches.iter().flat_map(|&(codes, length)| std::iter::repeat_n(codes, length)).collect()
}

/// Groups codes by a figure, and leaves out those that have none.
pub fn by_figure(codes: CodeSet, figure: impl Fn(Code) -> Option<i64>) -> BTreeMap<i64, CodeSet> {
    let mut groups: BTreeMap<i64, CodeSet> = BTreeMap::new();
    for (code, figure) in codes.iter().filter_map(|code| Some((code, figure(code)?))) {
        let alike = groups.entry(figure).or_default();
        *alike = *alike | code.into();
    }
    groups
}
