//! Adaptive penalty weights for Musts, one for each nurse and each day.
//!
//! With heavy weights the search cannot cross infeasible rosters, and with light ones it ends on
//! one. So a weight rises while a Must of its nurse or day is broken, and falls while none is.

use super::chain::MarkovChain;
use crate::score::MustWeights;
use crate::solve::engines::cost_scale::CostScale;
use crate::ward::Code;

/// The first and the highest weights, as multiples of the ward's heaviest cost. A nurse's weight
/// can rise far above a day's, so that impossible cover is left short and the nurse's Musts hold.
const FIRST_NURSE: f64 = 6.0;
const FIRST_DAY: f64 = 2.0;
const HEAVIEST_NURSE: f64 = 1e7;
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
const FINAL_PHASE: f64 = 0.9;
/// A nurse whose row has been worse than its [`BestRow`] for this fraction of a round gets that row
/// back.
const RESTORE_AFTER: f64 = 0.05;

pub struct AdaptivePenalties {
    pub weights: MustWeights,
    best_rows: Vec<BestRow>,
    heaviest: f64,
    /// The round's progress and the chain's number of moves at the last update.
    last_update: (f64, u64),
}

/// The latest of a nurse's rows that broke the nurse's own Musts least. What it still breaks counts
/// as forced, and does not raise the weight.
struct BestRow {
    row: Vec<Code>,
    hard_nurse: i64,
    /// The round's progress when the nurse last had a row this good.
    last_seen: f64,
}

impl AdaptivePenalties {
    pub fn new(chain: &MarkovChain<'_>, CostScale { heaviest, .. }: CostScale) -> Self {
        let model = chain.state.model();
        let best_row = |nurse: usize| BestRow {
            row: chain.state.roster().row(nurse).to_vec(),
            hard_nurse: chain.state.row_score(nurse).hard_nurse,
            last_seen: 0.0,
        };
        Self {
            weights: MustWeights::uniform(model, FIRST_NURSE * heaviest, FIRST_DAY * heaviest),
            best_rows: (0..model.nurses()).map(best_row).collect(),
            heaviest,
            last_update: (0.0, chain.moves),
        }
    }

    /// Updates the weights if that is due, and restores the best row of any nurse who is stuck on a
    /// breach.
    pub fn update(&mut self, chain: &mut MarkovChain<'_>, progress: f64, temperature: f64) {
        let intervals = (progress - self.last_update.0) / INTERVAL;
        if intervals < 1.0 {
            return;
        }
        let sweeps = (chain.moves - self.last_update.1) as f64 / chain.space.free.len() as f64;
        self.last_update = (progress, chain.moves);
        let delta = RISE.powf(intervals);
        let fall = FALL.powf(intervals.min(sweeps / MOVES_TO_FALL));
        let update = |weight: &mut f64, is_broken: bool, most: f64| {
            let factor = if is_broken || progress > FINAL_PHASE { delta } else { fall };
            *weight = (*weight * factor).max(temperature).min(most * self.heaviest);
        };
        for (day, weight) in self.weights.day.iter_mut().enumerate() {
            update(weight, chain.state.day_score(day).hard_cover > 0, HEAVIEST_DAY);
        }
        for (nurse, best_row) in self.best_rows.iter_mut().enumerate() {
            let hard_nurse = chain.state.row_score(nurse).hard_nurse;
            update(
                &mut self.weights.nurse[nurse],
                hard_nurse > best_row.hard_nurse,
                HEAVIEST_NURSE,
            );
            if hard_nurse <= best_row.hard_nurse {
                best_row.row.copy_from_slice(chain.state.roster().row(nurse));
                (best_row.hard_nurse, best_row.last_seen) = (hard_nurse, progress);
            } else if progress - best_row.last_seen > RESTORE_AFTER {
                chain.restore_row(nurse, &best_row.row, &self.weights);
            }
        }
    }
}
