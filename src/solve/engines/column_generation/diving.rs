//! The diving heuristic: turns a fractional solution into a roster by fixing its most nearly
//! integral cells, a few at a time, and pricing again.

use rand::RngExt;

use super::augmented_lagrangian::AugmentedLagrangian;
use super::master::Master;
use crate::solve::engines::worker::Worker;
use crate::solve::framework::Stopped;
use crate::ward::{Code, CodeSet};

/// A cell whose amount is above this is always fixed.
const NEARLY_INTEGRAL: f64 = 0.95;
/// One step fixes cells until their `1 - amount` adds up to this for each fractional cell. Then it
/// runs up to `ROUNDS` pricing rounds.
const FIXING_RATE: f64 = 0.02;
const ROUNDS: f64 = 2.0;
/// Random noise on the amounts, so that dives differ.
const NOISE: f64 = 0.05;

/// A branching candidate: the block's cell on `day` holds one of `codes` to a fractional `amount`.
#[derive(Clone, Copy, Debug)]
pub struct FractionalCell {
    pub block: usize,
    pub day: usize,
    pub codes: CodeSet,
    pub amount: f64,
}

/// One candidate for each fractional cell. It is "works" if the cell is partly but not mostly a day
/// off, since that constrains the row most. Otherwise it is the commonest code.
pub fn fractional_cells(master: &Master) -> Vec<FractionalCell> {
    let mut fractional_cells = Vec::new();
    for (at, block) in master.blocks.iter().enumerate().filter(|(_, m)| m.combination.len() > 1) {
        for day in (0..block.allowed.len()).filter(|&day| block.allowed[day].len() > 1) {
            let cell = block.cell(day);
            let commonest = cell.iter().max_by(|a, b| a.1.total_cmp(&b.1));
            let Some(&(code, amount)) = commonest.filter(|_| cell.len() > 1) else { continue };
            let (codes, amount) = match cell.iter().find(|(code, _)| *code == Code::OFF) {
                Some(&(_, off)) if off < 0.5 => (block.allowed[day] - Code::OFF.into(), 1.0 - off),
                _ => (code.into(), amount),
            };
            fractional_cells.push(FractionalCell { block: at, day, codes, amount });
        }
    }
    fractional_cells
}

/// Returns whether it reached a roster. It gives up once the relaxation seems to reach `cutoff`.
/// The higher `caution` is above 1, the fewer cells it fixes at once.
pub fn dive(
    master: &mut Master,
    cutoff: f64,
    caution: f64,
    worker: &mut Worker<'_>,
) -> Result<bool, Stopped> {
    let mut lagrangian = AugmentedLagrangian::new(master);
    loop {
        let mut fractional_cells = fractional_cells(master);
        if fractional_cells.is_empty() {
            return Ok(true);
        }
        worker.work.spend(300 * fractional_cells.len())?;
        for fraction in fractional_cells.iter_mut().filter(|f| f.amount <= NEARLY_INTEGRAL) {
            fraction.amount -= NOISE * worker.rng.random::<f64>();
        }
        fractional_cells.sort_by(|a, b| b.amount.total_cmp(&a.amount));
        let mut allowance = FIXING_RATE / caution * fractional_cells.len() as f64;
        for &FractionalCell { block, day, codes, amount } in &fractional_cells {
            if allowance <= 0.0 && amount <= NEARLY_INTEGRAL {
                break;
            }
            let block = &mut master.blocks[block];
            if block.cell(day).iter().any(|&(code, _)| codes.contains(code)) {
                block.restrict(day, codes);
            }
            allowance -= 1.0 - amount;
        }
        lagrangian.reoptimise(master, worker)?;
        if !lagrangian.relax(
            master,
            cutoff,
            1..=(ROUNDS * caution.sqrt()).ceil() as usize,
            worker,
        )? {
            return Ok(false);
        }
    }
}
