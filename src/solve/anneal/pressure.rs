//! Weights for Musts that follow the search.
//!
//! Heavy weights would wall the search in, and light ones would leave Musts broken. So a nurse's
//! or a day's weight rises while a Must of theirs is broken, and sinks while none is.

use super::scale::Scale;
use crate::model::Model;
use crate::score::{State, Weights};

/// How often the weights are revised in a round.
const REVISIONS: f64 = 1000.0;
const RISE: f64 = 1.1;
const FALL: f64 = 0.995;

pub struct Pressure {
    pub weights: Weights,
    /// The heaviest weight of a day. A nurse's can go far higher, so that where cover is
    /// impossible it is the cover that gives way.
    ceiling: f64,
    revised: f64,
}

impl Pressure {
    pub fn new(model: &Model, scale: Scale) -> Self {
        let weights = Weights::uniform(model, 4.0 * scale.heaviest, 2.0 * scale.heaviest);
        Self { weights, ceiling: 100.0 * scale.heaviest, revised: 0.0 }
    }

    pub fn revise(&mut self, state: &State<'_>, progress: f64, temperature: f64) {
        let due = (progress - self.revised) * REVISIONS;
        if due < 1.0 {
            return;
        }
        self.revised = progress;
        let (rise, fall) = (RISE.powf(due), FALL.powf(due));
        let revise = |weight: &mut f64, is_broken: bool, ceiling: f64| {
            *weight = (*weight * if is_broken { rise } else { fall }).max(temperature).min(ceiling);
        };
        for (nurse, weight) in self.weights.own.iter_mut().enumerate() {
            revise(weight, state.row_score(nurse).own > 0, 1000.0 * self.ceiling);
        }
        for (day, weight) in self.weights.day.iter_mut().enumerate() {
            revise(weight, state.day_score(day).day > 0, self.ceiling);
        }
    }
}
