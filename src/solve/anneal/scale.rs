//! Temperatures that suit a ward's weights.

use crate::model::{Charge, Limit, Model};
use crate::ward::Shape;

/// A bold round's first temperature, as a share of the heaviest cost.
const HOT: f64 = 0.25;
/// Its last, as a share of the lightest.
const COLD: f64 = 0.2;

/// A gentle round makes only this last share of the way down.
const GENTLE: f64 = 0.35;
const FIERCE: f64 = 16.0;

/// How hot a round begins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Heat {
    /// Only the lighter rules give way.
    Gentle,
    Bold,
    /// For a short round after others that found nothing.
    Fierce,
}

#[derive(Clone, Copy, Debug)]
pub struct Scale {
    /// The least that breaking a rule can cost.
    pub lightest: f64,
    /// What the least breach of the weightiest rule costs.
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

/// What each weighted limit charges for the least breach that a hit of `step` can bring. Hours can
/// be over by less than a shift.
fn costs(limits: &[Limit], step: i64) -> impl Iterator<Item = f64> {
    limits.iter().filter_map(move |limit| match (limit.charge, limit.unit) {
        (Charge::Must, _) => None,
        (Charge::Weight(weight, Shape::PerUnit), 1) => Some(weight as f64 * step as f64),
        (Charge::Weight(weight, _), _) => Some(weight as f64),
    })
}
