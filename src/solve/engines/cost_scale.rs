//! The range of a ward's costs, to which temperatures and the weights of Musts are fitted.

use crate::model::{Charge, Limit, Model};
use crate::ward::Shape;

#[derive(Clone, Copy, Debug)]
pub struct CostScale {
    /// The least that breaking a rule can cost.
    pub lightest: f64,
    /// What the smallest breach of the heaviest rule costs.
    pub heaviest: f64,
}

impl CostScale {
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
