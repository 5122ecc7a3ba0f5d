//! How a search trades Musts against the penalty.

use crate::model::Model;

/// The penalty that a search would pay to mend one cell's worth of a broken Must. The penalty and
/// the weighted Musts together are a roster's energy.
#[derive(Clone, Debug)]
pub struct MustWeights {
    /// For each nurse's own Musts.
    pub nurse: Vec<f64>,
    /// For each day's Musts.
    pub day: Vec<f64>,
}

impl MustWeights {
    pub fn uniform(model: &Model, nurse: f64, day: f64) -> Self {
        Self { nurse: vec![nurse; model.nurses()], day: vec![day; model.days as usize] }
    }
}
