//! The two kinds of term, and the function that both charge.

use std::ops::Range;
use std::sync::Arc;

use crate::ward::{Code, CodeSet, Day, Priority, Shape};

/// The part of the ward that a term or a violation comes from. Numbers are positions in its lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Origin {
    /// A cell holds what its pin, its nurse's dates or its shift's kind rule out.
    Domain,
    /// A night and the cell that finishes it belong together.
    WholeNight,
    Cover(usize),
    Rule(usize),
    Request(usize),
    BankCost,
    /// Steers a search towards or away from a known roster. It is never reported.
    Replan,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    AtLeast,
    AtMost,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Charge {
    Must,
    Weight(i64, Shape),
}

impl Charge {
    pub fn new(priority: Priority, shape: Shape) -> Self {
        priority.weight().map_or(Self::Must, |weight| Self::Weight(weight.into(), shape))
    }

    /// The penalty for a breach of `size` units.
    pub fn penalty(self, size: i64) -> i64 {
        match self {
            Self::Must => 0,
            Self::Weight(weight, Shape::PerUnit) => weight * size,
            Self::Weight(weight, Shape::Squared) => weight * size * size,
            Self::Weight(weight, Shape::Once) => weight * size.min(1),
        }
    }
}

/// A bound on a term's sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Limit {
    pub side: Side,
    pub bound: i64,
    /// A breach is measured in started units of this much: 60 where the sum is in minutes.
    pub unit: i64,
    pub charge: Charge,
}

impl Limit {
    pub fn new(side: Side, bound: i64, charge: Charge) -> Self {
        Self { side, bound, unit: 1, charge }
    }

    /// The size of the breach at this sum, or 0.
    pub fn breach(&self, sum: i64) -> i64 {
        let excess = match self.side {
            Side::AtLeast => self.bound - sum,
            Side::AtMost => sum - self.bound,
        };
        match (excess, self.unit) {
            (..=0, _) => 0,
            (_, 1) => excess,
            (_, unit) => (excess + unit - 1) / unit,
        }
    }
}

/// Codes on days in a row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    pub steps: Vec<CodeSet>,
    /// What each hit adds to the sum.
    pub weight: i64,
    /// What each hit adds to the size of a reported breach. Differs from `weight` only where
    /// the weights spell out a square.
    pub size: i64,
    /// The days on which a hit may begin, in order. Every hit lies within known days.
    pub starts: Vec<Day>,
    /// The steps that are at fault. The others only mark where a run begins or ends.
    pub core: Range<usize>,
}

impl Pattern {
    pub fn new(steps: Vec<CodeSet>, weight: i64, starts: Vec<Day>) -> Self {
        Self { core: 0..steps.len(), steps, weight, size: weight, starts }
    }

    /// Marks the first `before` and the last `after` steps as not at fault.
    pub fn bordered(self, before: usize, after: usize) -> Self {
        Self { core: before..self.steps.len() - after, ..self }
    }

    pub fn can_hit(&self) -> bool {
        self.weight != 0 && !self.starts.is_empty() && self.steps.iter().all(|s| !s.is_empty())
    }

    /// Whether it matches the beginning of `codes`.
    pub fn matches(&self, codes: &[Code]) -> bool {
        self.steps.iter().zip(codes).all(|(step, &code)| step.contains(code))
    }
}

/// How a row term's breach is told. It has no bearing on the score.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Report {
    /// As one violation, about the sum.
    Total,
    /// As one violation for each day on which hits begin.
    EachStart,
    /// As one violation for each series of hits that overlap or touch.
    EachRun,
}

/// Sums weighted hits of patterns in one nurse's row, and charges limits on that sum.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RowTerm {
    pub origin: Origin,
    pub patterns: Vec<Pattern>,
    pub limits: Vec<Limit>,
    /// The days that the sum is about.
    pub days: Range<Day>,
    pub report: Report,
}

impl RowTerm {
    /// The charge for each unit of the sum, if every hit is charged alike whatever else hits.
    pub fn charge_per_hit(&self) -> Option<Charge> {
        let [Limit { side: Side::AtMost, bound: 0, unit: 1, charge }] = self.limits[..] else {
            return None;
        };
        let linear = matches!(charge, Charge::Must | Charge::Weight(_, Shape::PerUnit));
        (linear && self.patterns.iter().all(|pattern| pattern.weight > 0)).then_some(charge)
    }

    pub fn forbids_every_hit(&self) -> bool {
        self.charge_per_hit() == Some(Charge::Must)
    }

    /// The lowest and highest sums that the patterns could conceivably make.
    pub fn extremes(&self) -> (i64, i64) {
        let reach = |pattern: &Pattern| pattern.weight.saturating_mul(pattern.starts.len() as i64);
        extremes(self.patterns.iter().map(reach))
    }
}

/// Adds `weight` for each of `nurses` who has one of `codes` on `day`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part {
    pub nurses: Arc<[usize]>,
    pub day: Day,
    pub codes: CodeSet,
    pub weight: i64,
}

/// Sums weighted cells across nurses, and charges limits on that sum.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DayTerm {
    pub origin: Origin,
    pub day: Day,
    /// Mostly on `day`; cover by the hour also counts the night before.
    pub parts: Vec<Part>,
    pub limits: Vec<Limit>,
    /// The minutes from midnight that it is about, where cover goes by the hour.
    pub hours: Option<(i64, i64)>,
}

impl DayTerm {
    pub fn extremes(&self) -> (i64, i64) {
        extremes(self.parts.iter().map(|part| part.weight * part.nurses.len() as i64))
    }
}

fn extremes(reach: impl Iterator<Item = i64>) -> (i64, i64) {
    reach.fold((0, 0), |(low, high), reach| {
        (low.saturating_add(reach.min(0)), high.saturating_add(reach.max(0)))
    })
}
