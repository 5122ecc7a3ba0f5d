//! Repairs nurses' own Musts by annealing one row at a time.
//!
//! Those Musts rank first and concern one row each, so a row is annealed on them alone. Annealing
//! the whole ward is poor at this: a weight heavy enough to keep a Must also freezes the row that
//! breaks it. Whatever is still broken afterwards is assumed to be forced by fixed cells.

use super::chain::MarkovChain;
use super::moves;
use crate::score::MustWeights;
use crate::solve::framework::Stopped;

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
pub fn repair_rows(chain: &mut MarkovChain<'_>, moves: u64) {
    let weights = MustWeights::uniform(&chain.search.task.model, WEIGHT, 0.0);
    let end = chain.moves + moves;
    let mut moves_per_cell = FIRST;
    while moves_per_cell <= LONGEST {
        let before = chain.state.score().hard_nurse;
        for nurse in 0..weights.nurse.len() {
            let is_broken = chain.state.row_score(nurse).hard_nurse > 0;
            if is_broken && cool_row(chain, nurse, moves_per_cell, &weights).is_err() {
                return;
            }
        }
        if chain.moves >= end && chain.state.score().hard_nurse == before {
            return;
        }
        moves_per_cell *= 2;
    }
}

fn cool_row(
    chain: &mut MarkovChain<'_>,
    nurse: usize,
    moves_per_cell: u64,
    weights: &MustWeights,
) -> Result<(), Stopped> {
    let batches = (moves_per_cell * chain.space.free_cells_of(nurse).len() as u64).div_ceil(BATCH);
    let hard_nurse = |chain: &MarkovChain<'_>| chain.state.row_score(nurse).hard_nurse;
    let mut best = (hard_nurse(chain), chain.state.roster().row(nurse).to_vec());
    for batch in 0..batches {
        let moves = chain.take(BATCH).ok_or(Stopped)?;
        let temperature = WEIGHT * HOT * (COLD / HOT).powf(batch as f64 / batches as f64);
        for _ in 0..moves {
            chain.step(|builder| moves::propose_for(builder, nurse), weights, temperature);
            if hard_nurse(chain) < best.0 {
                best = (hard_nurse(chain), chain.state.roster().row(nurse).to_vec());
            }
            if best.0 == 0 {
                return Ok(());
            }
        }
    }
    chain.restore_row(nurse, &best.1, weights);
    Ok(())
}
