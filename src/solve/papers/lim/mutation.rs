//! The directed mutation of section 2.
//!
//! The paper gives two examples: a shift that breaks the forward rotation is swapped with a random
//! one, and a lone day off with a lone working day. Here any broken rule is treated so. Its aim is
//! that no rule be broken in the next generation, so a swap that makes the roster worse is dropped.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use crate::score::{Score, Timeline};
use crate::solve::engines::population::{Breach, Evaluator, Flip, Rng};
use crate::ward::{Cell, Code, Day};

/// The cells at fault that are drawn for one breach, until one can be changed.
const DRAWS: usize = 4;
/// The most days in a row that two nurses swap.
const LONGEST_SEGMENT: Day = 7;

/// At most one change for each nurse who breaks a rule, and one for each broken rule of a day.
pub fn mutate(evaluator: &mut Evaluator<'_>, rng: &mut Rng) {
    for nurse in 0..evaluator.model().nurses() {
        if evaluator.state.row_score(nurse) > Score::ZERO && !evaluator.is_cut_off() {
            mutate_row(evaluator, nurse, rng);
        }
    }
    for term in &evaluator.model().day_terms {
        if evaluator.state.day_score(term.day as usize) > Score::ZERO
            && !evaluator.is_cut_off()
            && let Some(breach) = Breach::of_day(evaluator, term)
        {
            let flips = breach.day_flips(evaluator, term);
            (flips.sample(rng, DRAWS))
                .any(|&flip| swap_days(evaluator, flip, &[], rng) || replace(evaluator, flip, rng));
        }
    }
}

/// Aims at one of the nurse's breaches, drawn in proportion to its cost.
fn mutate_row(evaluator: &mut Evaluator<'_>, nurse: usize, rng: &mut Rng) {
    let line = Timeline::of(evaluator.model(), evaluator.roster(), nurse);
    let faults = evaluator.model().rows[nurse].iter().filter_map(|term| {
        let breach = Breach::of_row(&line, term)?;
        Some((evaluator.fitness(breach.severity), breach.row_flips(evaluator, &line, term)))
    });
    let faults: Vec<(f64, Vec<Flip>)> = faults.filter(|(_, flips)| !flips.is_empty()).collect();
    let Ok((_, aimed)) = faults.choose_weighted(rng, |&(severity, _)| severity) else { return };
    let all: Vec<Flip> = faults.iter().flat_map(|(_, flips)| flips).copied().collect();
    aimed.sample(rng, DRAWS).any(|&flip| {
        swap_days(evaluator, flip, &all, rng)
            || swap_nurses(evaluator, flip, rng)
            || replace(evaluator, flip, rng)
    });
}

/// Swaps the cell with another day of the same row that holds what it needs. It prefers a day among
/// `at_fault` that needs what this cell holds.
pub fn swap_days(
    evaluator: &mut Evaluator<'_>,
    flip: Flip,
    at_fault: &[Flip],
    rng: &mut Rng,
) -> bool {
    let held = evaluator.roster()[flip.cell];
    let also_at_fault = at_fault.iter().filter(|other| other.codes.contains(held)).map(|o| o.cell);
    let row = (0..evaluator.model().days).map(|day| Cell { day, ..flip.cell });
    let other =
        partner(evaluator, flip, also_at_fault, rng).or_else(|| partner(evaluator, flip, row, rng));
    other.is_some_and(|other| evaluator.set_unless_worse(&mut swapped(evaluator, flip.cell, other)))
}

/// Swaps a run of days with a colleague who holds what the cell needs. That keeps the number on
/// each shift.
pub fn swap_nurses(evaluator: &mut Evaluator<'_>, flip: Flip, rng: &mut Rng) -> bool {
    let column = (0..evaluator.model().nurses()).map(|nurse| Cell { nurse, ..flip.cell });
    let Some(other) = partner(evaluator, flip, column, rng) else { return false };
    let length = rng.random_range(1..=LONGEST_SEGMENT);
    let first = flip.cell.day - rng.random_range(0..length);
    let mut edits: Vec<(Cell, Code)> = (first.max(0)..(first + length).min(evaluator.model().days))
        .map(|day| (Cell { day, ..flip.cell }, Cell { day, ..other }))
        .filter(|&(ours, theirs)| evaluator.genes.can_swap(evaluator.roster(), ours, theirs))
        .flat_map(|(ours, theirs)| swapped(evaluator, ours, theirs))
        .collect();
    evaluator.set_unless_worse(&mut edits)
}

/// Returns the cell a code that it needs. Swaps alone could never change the number of shifts worked.
fn replace(evaluator: &mut Evaluator<'_>, flip: Flip, rng: &mut Rng) -> bool {
    evaluator.set_unless_worse(&mut [(flip.cell, flip.any_code(rng))])
}

fn partner(
    evaluator: &Evaluator<'_>,
    flip: Flip,
    cells: impl Iterator<Item = Cell>,
    rng: &mut Rng,
) -> Option<Cell> {
    let roster = evaluator.roster();
    let suits = |&cell: &Cell| {
        flip.codes.contains(roster[cell]) && evaluator.genes.can_swap(roster, flip.cell, cell)
    };
    cells.filter(suits).choose(rng)
}

fn swapped(evaluator: &Evaluator<'_>, a: Cell, b: Cell) -> [(Cell, Code); 2] {
    [(a, evaluator.roster()[b]), (b, evaluator.roster()[a])]
}
