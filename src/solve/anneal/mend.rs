//! Repairs nurses' own Musts by annealing one row at a time.
//!
//! Those Musts rank first and concern one row each, so a row is annealed on them alone. Annealing
//! the whole ward is poor at this: a weight heavy enough to keep a Must also freezes the row that
//! breaks it. Whatever is still broken afterwards is assumed to be forced by fixed cells.

use super::moves;
use super::walk::Walk;
use crate::score::Weights;

/// The length of the first and of the longest cooling, in moves for each free cell. Each cooling is
/// twice as long as the one before.
const FIRST: u64 = 16;
const LONGEST: u64 = 2048;
/// The first and the last temperature, as fractions of the weight of a Must.
const HOT: f64 = 0.15;
const COLD: f64 = 0.05;
const BATCH: u64 = 64;
/// The weight of a Must: so heavy that the penalty plays no part.
const WEIGHT: f64 = 1e15;

/// Tries ever longer coolings. After `moves` moves it goes on only while they repair something.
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
