//! The range of a ward's weights, and the geometric cooling schedule that follows from it:
//!
//! ```text
//! temperature = first * (last / first) ^ progress
//! ```

use crate::model::{Charge, Limit, Model};
use crate::ward::Shape;

/// The usual first temperature, as a fraction of the heaviest cost.
const HOT: f64 = 0.25;
/// The last temperature, as a fraction of the lightest cost.
const COLD: f64 = 0.2;

/// A cool round covers only this last fraction of the schedule.
const GENTLE: f64 = 0.35;
/// How many times as hot as usual a very hot round starts.
const FIERCE: f64 = 16.0;

/// How hot a round starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Heat {
    /// Only the lighter rules are likely to be broken.
    Gentle,
    Bold,
    /// To escape, after rounds that found nothing better.
    Fierce,
}

#[derive(Clone, Copy, Debug)]
pub struct Scale {
    /// The least that breaking a rule can cost.
    pub lightest: f64,
    /// What the smallest breach of the heaviest rule costs.
    pub heaviest: f64,
}

impl Scale {
    pub fn of(model: &Model) -> Self {
        let rows = model.rows.iter().flatten().flat_map(|term| {
            let steps = term.patterns.iter().map(|pattern| pattern.weight.abs());
            steps.flat_map(|step| costs(&term.limits, step))
        });
        let days = model.day_terms.iter().flat_map(|term| costs(&term.limits, 1));
        let costs = rows.chain(days).filter(|&cost| cost > 0.0);
        let range = costs.map(|cost| (cost, cost)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let (lightest, heaviest) = range.unwrap_or((1.0, 1.0));
        Self { lightest, heaviest }
    }

    /// The temperature when a round has come this far, from 0 to 1.
    pub fn temperature(self, heat: Heat, progress: f64) -> f64 {
        let (hot, cold) = ((self.heaviest * HOT).max(self.lightest), self.lightest * COLD);
        let first = match heat {
            Heat::Gentle => cold * (hot / cold).powf(GENTLE),
            Heat::Bold => hot,
            Heat::Fierce => hot * FIERCE,
        };
        first * (cold / first).powf(progress)
    }
}

/// What each weighted limit charges for its smallest breach, where one hit adds `step` to the sum.
/// A limit on hours can be exceeded by less than one hit.
fn costs(limits: &[Limit], step: i64) -> impl Iterator<Item = f64> {
    limits.iter().filter_map(move |limit| match (limit.charge, limit.unit) {
        (Charge::Must, _) => None,
        (Charge::Weight(weight, Shape::PerUnit), 1) => Some(weight as f64 * step as f64),
        (Charge::Weight(weight, _), _) => Some(weight as f64),
    })
}
