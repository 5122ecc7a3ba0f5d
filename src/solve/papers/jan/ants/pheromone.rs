//! Pheromone: an adaptive weight on the Musts of each day and each row. It is all that the nurses
//! know of each other.

use crate::model::Model;
use crate::score::{MustWeights, ScoredRoster};
use crate::solve::engines::cost_scale::CostScale;

/// The factors by which a round changes pheromone, where a Must is broken and where none is.
const DEPOSIT: f64 = 1.05;
const EVAPORATION: f64 = 0.998;
/// The highest level, as a multiple of the ward's heaviest weight.
const SATURATION: f64 = 1e8;

/// A level is what a nurse pays for breaking a Must of that day or row, or gains by mending one.
/// Where it is low, a nurse may break cover and leave others to make up for it.
pub struct Pheromone {
    pub weights: MustWeights,
    scale: CostScale,
}

impl Pheromone {
    pub fn new(model: &Model) -> Self {
        let scale = CostScale::of(model);
        Self { weights: MustWeights::uniform(model, scale.heaviest, scale.heaviest), scale }
    }

    /// To be called once all nurses have had a step.
    pub fn update(&mut self, state: &ScoredRoster<'_>) {
        let (least, most) = (self.scale.lightest, self.scale.heaviest * SATURATION);
        let update = |level: &mut f64, conflict: i64| {
            let factor = if conflict > 0 { DEPOSIT } else { EVAPORATION };
            *level = (*level * factor).clamp(least, most);
        };
        for (day, level) in self.weights.day.iter_mut().enumerate() {
            update(level, state.day_score(day).hard_cover);
        }
        for (nurse, level) in self.weights.nurse.iter_mut().enumerate() {
            update(level, state.row_score(nurse).hard_nurse);
        }
    }
}
