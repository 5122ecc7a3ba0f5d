//! Refuses a ward whose worst score would overflow.

use super::{Charge, Limit, Model, Origin};
use crate::ward::{Flaw, Section, Shape};

/// Leaves room to add and subtract a few scores.
const HIGHEST_SCORE: f64 = (i64::MAX / 16) as f64;

pub fn check(model: &Model) -> Result<(), Flaw> {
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
    let (section, entry) = match heaviest.0 {
        Origin::Rule(index) => (Section::Rules, Some(index)),
        Origin::Cover(index) => (Section::Cover, Some(index)),
        Origin::Request(index) => (Section::Requests, Some(index)),
        Origin::BankCost | Origin::Domain => (Section::Nurses, None),
    };
    let message = "The penalties could grow too large to add up. Use smaller weights or limits.";
    Err(Flaw { section, entry, message: message.to_owned() })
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
