//! The diving heuristic: turns a fractional solution into a roster by fixing its most nearly
//! integral cells, a few at a time, and pricing again.

use rand::RngExt;

use super::glide::Glide;
use super::master::Master;
use crate::solve::effort::Over;
use crate::solve::worker::Worker;
use crate::ward::{Code, CodeSet};

/// A cell whose amount is above this is always fixed.
const SURE: f64 = 0.95;
/// One step fixes cells until their `1 - amount` adds up to this for each fractional cell. Then it
/// runs up to `ROUNDS` pricing rounds.
const PACE: f64 = 0.02;
const ROUNDS: f64 = 2.0;
/// Random noise on the amounts, so that dives differ.
const NOISE: f64 = 0.05;

/// A branching candidate: the block's cell on `day` holds one of `codes` to a fractional `amount`.
#[derive(Clone, Copy, Debug)]
pub struct Fraction {
    pub member: usize,
    pub day: usize,
    pub codes: CodeSet,
    pub amount: f64,
}

/// One candidate for each fractional cell. It is "works" if the cell is partly but not mostly a day
/// off, since that constrains the row most. Otherwise it is the commonest code.
pub fn fractions(master: &Master) -> Vec<Fraction> {
    let mut fractions = Vec::new();
    for (at, member) in master.members.iter().enumerate().filter(|(_, m)| m.mix.len() > 1) {
        for day in (0..member.allowed.len()).filter(|&day| member.allowed[day].len() > 1) {
            let cell = member.cell(day);
            let commonest = cell.iter().max_by(|a, b| a.1.total_cmp(&b.1));
            let Some(&(code, amount)) = commonest.filter(|_| cell.len() > 1) else { continue };
            let (codes, amount) = match cell.iter().find(|(code, _)| *code == Code::OFF) {
                Some(&(_, off)) if off < 0.5 => (member.allowed[day] - Code::OFF.into(), 1.0 - off),
                _ => (code.into(), amount),
            };
            fractions.push(Fraction { member: at, day, codes, amount });
        }
    }
    fractions
}

/// Returns whether it reached a roster. It gives up once the relaxation seems to reach `cutoff`.
/// The higher `caution` is above 1, the fewer cells it fixes at once.
pub fn dive(
    master: &mut Master,
    cutoff: f64,
    care: f64,
    worker: &mut Worker<'_>,
) -> Result<bool, Over> {
    let mut glide = Glide::new(master);
    loop {
        let mut fractions = fractions(master);
        if fractions.is_empty() {
            return Ok(true);
        }
        worker.effort.spend(300 * fractions.len())?;
        for fraction in fractions.iter_mut().filter(|f| f.amount <= SURE) {
            fraction.amount -= NOISE * worker.rng.random::<f64>();
        }
        fractions.sort_by(|a, b| b.amount.total_cmp(&a.amount));
        let mut doubt = PACE / care * fractions.len() as f64;
        for &Fraction { member, day, codes, amount } in &fractions {
            if doubt <= 0.0 && amount <= SURE {
                break;
            }
            let member = &mut master.members[member];
            if member.cell(day).iter().any(|&(code, _)| codes.contains(code)) {
                member.restrict(day, codes);
            }
            doubt -= 1.0 - amount;
        }
        glide.settle(master, worker)?;
        if !glide.relax(master, cutoff, 1..=(ROUNDS * care.sqrt()).ceil() as usize, worker)? {
            return Ok(false);
        }
    }
}
