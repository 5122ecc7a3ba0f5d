//! Adaptive penalty weights for Musts, one for each nurse and each day.
//!
//! With heavy weights the search cannot cross infeasible rosters, and with light ones it ends on
//! one. So a weight rises while a Must of its nurse or day is broken, and falls while none is.

use super::scale::Scale;
use super::walk::Walk;
use crate::score::Weights;
use crate::ward::Code;

/// The first and the highest weights, as multiples of the ward's heaviest cost. A nurse's weight
/// can rise far above a day's, so that impossible cover is left short and the nurse's Musts hold.
const FIRST_OWN: f64 = 6.0;
const FIRST_DAY: f64 = 2.0;
const HEAVIEST_OWN: f64 = 1e7;
const HEAVIEST_DAY: f64 = 1e4;

/// The fraction of a round between two updates, and the factors by which an update changes a
/// weight.
const INTERVAL: f64 = 0.001;
const RISE: f64 = 1.1;
const FALL: f64 = 0.99;
/// Weights fall at most once in this many moves for each free cell. A short round has no time to
/// repair what lighter weights would let it break.
const MOVES_TO_FALL: f64 = 4.0;
/// After this fraction of the round all weights rise, so that it ends with every Must kept at once.
const CLOSING: f64 = 0.9;
/// A nurse whose row has been worse than its [`BestRow`] for this fraction of a round gets that row
/// back.
const PATIENCE: f64 = 0.05;

pub struct Pressure {
    pub weights: Weights,
    refuges: Vec<Refuge>,
    heaviest: f64,
    /// The round's progress and the chain's number of moves at the last update.
    revised: (f64, u64),
}

/// The latest of a nurse's rows that broke the nurse's own Musts least. What it still breaks counts
/// as forced, and does not raise the weight.
struct Refuge {
    row: Vec<Code>,
    own: i64,
    /// The round's progress when the nurse last had a row this good.
    left_at: f64,
}

impl Pressure {
    pub fn new(walk: &Walk<'_>, Scale { heaviest, .. }: Scale) -> Self {
        let model = walk.state.model();
        let refuge = |nurse: usize| Refuge {
            row: walk.state.roster().row(nurse).to_vec(),
            own: walk.state.row_score(nurse).hard_nurse,
            left_at: 0.0,
        };
        Self {
            weights: Weights::uniform(model, FIRST_OWN * heaviest, FIRST_DAY * heaviest),
            refuges: (0..model.nurses()).map(refuge).collect(),
            heaviest,
            revised: (0.0, walk.moves),
        }
    }

    /// Updates the weights if that is due, and restores the best row of any nurse who is stuck on a
    /// breach.
    pub fn revise(&mut self, walk: &mut Walk<'_>, progress: f64, temperature: f64) {
        let intervals = (progress - self.revised.0) / INTERVAL;
        if intervals < 1.0 {
            return;
        }
        let sweeps = (walk.moves - self.revised.1) as f64 / walk.space.free.len() as f64;
        self.revised = (progress, walk.moves);
        let rise = RISE.powf(intervals);
        let fall = FALL.powf(intervals.min(sweeps / MOVES_TO_FALL));
        let revise = |weight: &mut f64, is_broken: bool, most: f64| {
            let factor = if is_broken || progress > CLOSING { rise } else { fall };
            *weight = (*weight * factor).max(temperature).min(most * self.heaviest);
        };
        for (day, weight) in self.weights.day.iter_mut().enumerate() {
            revise(weight, walk.state.day_score(day).hard_cover > 0, HEAVIEST_DAY);
        }
        for (nurse, refuge) in self.refuges.iter_mut().enumerate() {
            let own = walk.state.row_score(nurse).hard_nurse;
            revise(&mut self.weights.own[nurse], own > refuge.own, HEAVIEST_OWN);
            if own <= refuge.own {
                refuge.row.copy_from_slice(walk.state.roster().row(nurse));
                (refuge.own, refuge.left_at) = (own, progress);
            } else if progress - refuge.left_at > PATIENCE {
                walk.put_row(nurse, &refuge.row, &self.weights);
            }
        }
    }
}
