//! Temperatures that suit a ward's weights.

use crate::model::{Charge, Limit, Model};

#[derive(Clone, Copy, Debug)]
pub struct Scale {
    /// The least that breaking a rule can cost.
    pub lightest: f64,
    /// The most that one cell costs by beginning to break a rule.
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
    pub fn temperature(self, progress: f64) -> f64 {
        let (hot, cold) = ((self.heaviest * 0.25).max(self.lightest), self.lightest * 0.15);
        hot * (cold / hot).powf(progress)
    }
}

/// What each weighted limit charges for a sum that is `step` past it.
fn costs(limits: &[Limit], step: i64) -> impl Iterator<Item = f64> {
    limits.iter().filter_map(move |limit| match limit.charge {
        Charge::Must => None,
        Charge::Weight(weight, _) => Some(weight as f64 * (step as f64 / limit.unit as f64).ceil()),
    })
}
