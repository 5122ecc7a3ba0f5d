//! How a search trades Musts against the penalty.

use crate::model::Model;

/// The penalty that a search would pay to mend one cell's worth of a broken Must. The penalty and
/// the weighted Musts together are a roster's energy.
#[derive(Clone, Debug)]
pub struct Weights {
    /// For each nurse's own Musts.
    pub own: Vec<f64>,
    /// For each day's Musts.
    pub day: Vec<f64>,
}

impl Weights {
    pub fn uniform(model: &Model, own: f64, day: f64) -> Self {
        Self { own: vec![own; model.nurses()], day: vec![day; model.days as usize] }
    }
}
