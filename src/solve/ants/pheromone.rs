//! The only way in which the nurses talk to each other.

use crate::model::Model;
use crate::score::{State, Weights};
use crate::solve::anneal::scale::Scale;

/// What pheromone is multiplied by in a round, where there is a conflict and where there is none.
const DEPOSIT: f64 = 1.05;
const EVAPORATION: f64 = 0.998;
/// The most that gathers, as a multiple of the ward's heaviest weight.
const SATURATION: f64 = 1e8;

/// It lies on days and on rows, and is what a nurse pays for breaking a Must there or gains by
/// mending one. Where there is little she suits herself, and others must make up for it.
pub struct Pheromone {
    pub weights: Weights,
    scale: Scale,
}

impl Pheromone {
    pub fn new(model: &Model) -> Self {
        let scale = Scale::of(model);
        Self { weights: Weights::uniform(model, scale.heaviest, scale.heaviest), scale }
    }

    /// To be called once all nurses have had a step.
    pub fn update(&mut self, state: &State<'_>) {
        let (least, most) = (self.scale.lightest, self.scale.heaviest * SATURATION);
        let update = |level: &mut f64, conflict: i64| {
            let factor = if conflict > 0 { DEPOSIT } else { EVAPORATION };
            *level = (*level * factor).clamp(least, most);
        };
        for (day, level) in self.weights.day.iter_mut().enumerate() {
            update(level, state.day_score(day).hard_cover);
        }
        for (nurse, level) in self.weights.own.iter_mut().enumerate() {
            update(level, state.row_score(nurse).hard_nurse);
        }
    }
}
