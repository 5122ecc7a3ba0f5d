//! Refuses a ward that is too large to hold or to score, or whose worst score would overflow.

use super::{Charge, DayTerm, Limit, Model, Origin, Pattern, RowTerm};
use crate::ward::{Fault, Section, Shape, ValidationError};

/// Leaves room to add and subtract a few scores.
const HIGHEST_SCORE: f64 = (i64::MAX / 16) as f64;

/// Both are many times what the largest public benchmark takes, with 150 nurses for a year.
const MOST_BYTES: usize = 256 << 20;
const MOST_READS: usize = 1_000_000_000;

/// What the terms so far take. It is counted as they are made, so that refusal comes in time.
#[derive(Default)]
pub struct ModelSize {
    bytes: usize,
    /// The cells that one plain scoring may have to read.
    reads: usize,
}

impl ModelSize {
    /// A term that `is_shared` with an earlier nurse takes time but no more room.
    pub fn add_row_term(&mut self, term: &RowTerm, is_shared: bool) -> Result<(), ValidationError> {
        let held = |pattern: &Pattern| {
            size_of_val(pattern) + size_of_val(&*pattern.steps) + size_of_val(&*pattern.starts)
        };
        let bytes = size_of_val(term) + term.patterns.iter().map(held).sum::<usize>();
        let reads = term.patterns.iter().map(|pattern| pattern.steps.len() * pattern.starts.len());
        self.add(term.origin, if is_shared { size_of::<usize>() } else { bytes }, reads.sum())
    }

    pub fn add_day_term(&mut self, term: &DayTerm) -> Result<(), ValidationError> {
        let bytes = size_of_val(term) + size_of_val(&*term.parts) + size_of_val(&*term.limits);
        self.add(term.origin, bytes, term.parts.iter().map(|part| part.nurses.len()).sum())
    }

    fn add(&mut self, origin: Origin, bytes: usize, reads: usize) -> Result<(), ValidationError> {
        self.bytes += bytes;
        self.reads += reads;
        if self.bytes <= MOST_BYTES && self.reads <= MOST_READS {
            return Ok(());
        }
        Err(error(origin, Fault::TooMuchToCheck))
    }
}

pub fn check(model: &Model) -> Result<(), ValidationError> {
    let rows = model.rows.iter().flatten();
    let rows = rows.map(|term| (term.origin, worst(&term.limits, term.extremes(), 1)));
    let days = model.day_terms.iter();
    let days = days.map(|term| (term.origin, worst(&term.limits, term.extremes(), 2)));
    let (mut total, mut heaviest) = (0.0, (Origin::Domain, 0.0));
    for (origin, worst) in rows.chain(days) {
        total += worst;
        if worst > heaviest.1 {
            heaviest = (origin, worst);
        }
    }
    if total < HIGHEST_SCORE {
        return Ok(());
    }
    Err(error(heaviest.0, Fault::ScoreOverflows))
}

fn error(origin: Origin, fault: Fault) -> ValidationError {
    let (section, entry) = match origin {
        Origin::Rule(index) => (Section::Rules, Some(index)),
        Origin::Cover(index) => (Section::Cover, Some(index)),
        Origin::Request(index) => (Section::Requests, Some(index)),
        Origin::BankCost | Origin::Domain | Origin::WholeNight | Origin::Replan => {
            (Section::Nurses, None)
        }
    };
    ValidationError { section, entry, fault }
}

/// The most that limits can charge between two sums, with Must breaches raised to `must_power`.
fn worst(limits: &[Limit], (lowest, highest): (i64, i64), must_power: i32) -> f64 {
    let reach = highest as f64 - lowest as f64;
    if reach >= HIGHEST_SCORE {
        return reach;
    }
    let worst = |limit: &Limit| {
        let size = limit.breach(lowest).max(limit.breach(highest)) as f64;
        match limit.charge {
            Charge::Must => size.powi(must_power),
            Charge::Weight(weight, Shape::PerUnit) => weight as f64 * size,
            Charge::Weight(weight, Shape::Squared) => weight as f64 * size * size,
            Charge::Weight(weight, Shape::Once) => weight as f64,
        }
    };
    limits.iter().map(worst).sum()
}
