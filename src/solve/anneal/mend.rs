//! Mends nurses' own Musts, one nurse at a time.
//!
//! Own Musts come first and concern one row each, so each row is annealed by itself with nothing
//! else in view. The search of the whole ward is poor at this: a weight heavy enough to keep a Must
//! also freezes the row that breaks it. What is still broken afterwards is taken to be forced.

use super::moves;
use super::walk::Walk;
use crate::score::Weights;

/// The moves of the first cooling, for each free cell. Each later one is twice as long.
const FIRST: u64 = 16;
const LONGEST: u64 = 2048;
/// As shares of the weight of a Must.
const HOT: f64 = 0.15;
const COLD: f64 = 0.05;
const BATCH: u64 = 64;
/// Makes the penalty count for nothing beside a Must.
const WEIGHT: f64 = 1e15;

/// Once it has made `moves` moves, it goes on only while that mends something.
pub fn mend(walk: &mut Walk<'_>, moves: u64) {
    let weights = Weights::uniform(&walk.search.task.model, WEIGHT, 0.0);
    let end = walk.moves + moves;
    let mut effort = FIRST;
    while effort <= LONGEST {
        let before = walk.state.score().hard_nurse;
        for nurse in 0..weights.own.len() {
            if walk.state.row_score(nurse).hard_nurse > 0 {
                cool_row(walk, nurse, effort, &weights);
            }
        }
        if walk.moves >= end && walk.state.score().hard_nurse == before {
            return;
        }
        effort *= 2;
    }
}

fn cool_row(walk: &mut Walk<'_>, nurse: usize, effort: u64, weights: &Weights) {
    let batches = (effort * walk.space.free_cells_of(nurse).len() as u64).div_ceil(BATCH);
    let own = |walk: &Walk<'_>| walk.state.row_score(nurse).hard_nurse;
    let mut best = (own(walk), walk.state.roster().row(nurse).to_vec());
    for batch in 0..batches {
        let Some(moves) = walk.take(BATCH) else { return };
        let temperature = WEIGHT * HOT * (COLD / HOT).powf(batch as f64 / batches as f64);
        for _ in 0..moves {
            walk.step(|draft| moves::propose_for(draft, nurse), weights, temperature);
            if own(walk) < best.0 {
                best = (own(walk), walk.state.roster().row(nurse).to_vec());
            }
            if best.0 == 0 {
                return;
            }
        }
    }
    walk.put_row(nurse, &best.1, weights);
}
