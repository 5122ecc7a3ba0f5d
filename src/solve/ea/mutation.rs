//! The directed mutation of section 2.
//!
//! The paper gives two examples: a shift that breaks the forward rotation is swapped with a random
//! one, and a lone day off with a lone working day. Here any broken rule is treated so. Its aim is
//! that no rule be broken in the next generation, so a swap that makes the roster worse is dropped.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use crate::score::{Score, Timeline};
use crate::solve::breed::{Breach, Flip, Rng, Workbench};
use crate::ward::{Cell, Code, Day};

/// The cells at fault that are drawn for one breach, until one can be changed.
const DRAWS: usize = 4;
/// The most days in a row that two nurses swap.
const LONGEST_SEGMENT: Day = 7;

/// At most one change for each nurse who breaks a rule, and one for each broken rule of a day.
pub fn mutate(bench: &mut Workbench<'_>, rng: &mut Rng) {
    for nurse in 0..bench.model().nurses() {
        if bench.state.row_score(nurse) > Score::ZERO && !bench.is_cut_off() {
            mutate_row(bench, nurse, rng);
        }
    }
    for term in &bench.model().day_terms {
        if bench.state.day_score(term.day as usize) > Score::ZERO
            && !bench.is_cut_off()
            && let Some(breach) = Breach::of_day(bench, term)
        {
            let flips = breach.day_flips(bench, term);
            (flips.sample(rng, DRAWS))
                .any(|&flip| swap_days(bench, flip, &[], rng) || replace(bench, flip, rng));
        }
    }
}

/// Aims at one of the nurse's breaches, drawn in proportion to its cost.
fn mutate_row(bench: &mut Workbench<'_>, nurse: usize, rng: &mut Rng) {
    let line = Timeline::of(bench.model(), bench.roster(), nurse);
    let faults = bench.model().rows[nurse].iter().filter_map(|term| {
        let breach = Breach::of_row(&line, term)?;
        Some((bench.fitness(breach.gravity), breach.row_flips(bench, &line, term)))
    });
    let faults: Vec<(f64, Vec<Flip>)> = faults.filter(|(_, flips)| !flips.is_empty()).collect();
    let Ok((_, aimed)) = faults.choose_weighted(rng, |&(gravity, _)| gravity) else { return };
    let all: Vec<Flip> = faults.iter().flat_map(|(_, flips)| flips).copied().collect();
    aimed.sample(rng, DRAWS).any(|&flip| {
        swap_days(bench, flip, &all, rng)
            || swap_nurses(bench, flip, rng)
            || replace(bench, flip, rng)
    });
}

/// Swaps the cell with another day of the same row that holds what it needs. It prefers a day among
/// `at_fault` that needs what this cell holds.
pub fn swap_days(bench: &mut Workbench<'_>, flip: Flip, at_fault: &[Flip], rng: &mut Rng) -> bool {
    let held = bench.roster()[flip.cell];
    let fellows = at_fault.iter().filter(|other| other.codes.contains(held)).map(|o| o.cell);
    let row = (0..bench.model().days).map(|day| Cell { day, ..flip.cell });
    let other = partner(bench, flip, fellows, rng).or_else(|| partner(bench, flip, row, rng));
    other.is_some_and(|other| bench.set_unless_worse(&mut swapped(bench, flip.cell, other)))
}

/// Swaps a run of days with a colleague who holds what the cell needs. That keeps the number on
/// each shift.
pub fn swap_nurses(bench: &mut Workbench<'_>, flip: Flip, rng: &mut Rng) -> bool {
    let column = (0..bench.model().nurses()).map(|nurse| Cell { nurse, ..flip.cell });
    let Some(other) = partner(bench, flip, column, rng) else { return false };
    let length = rng.random_range(1..=LONGEST_SEGMENT);
    let first = flip.cell.day - rng.random_range(0..length);
    let mut edits: Vec<(Cell, Code)> = (first.max(0)..(first + length).min(bench.model().days))
        .map(|day| (Cell { day, ..flip.cell }, Cell { day, ..other }))
        .filter(|&(hers, theirs)| bench.genes.can_swap(bench.roster(), hers, theirs))
        .flat_map(|(hers, theirs)| swapped(bench, hers, theirs))
        .collect();
    bench.set_unless_worse(&mut edits)
}

/// Gives the cell a code that it needs. Swaps alone could never change the number of shifts worked.
fn replace(bench: &mut Workbench<'_>, flip: Flip, rng: &mut Rng) -> bool {
    bench.set_unless_worse(&mut [(flip.cell, flip.any_code(rng))])
}

fn partner(
    bench: &Workbench<'_>,
    flip: Flip,
    cells: impl Iterator<Item = Cell>,
    rng: &mut Rng,
) -> Option<Cell> {
    let roster = bench.roster();
    let suits = |&cell: &Cell| {
        flip.codes.contains(roster[cell]) && bench.genes.can_swap(roster, flip.cell, cell)
    };
    cells.filter(suits).choose(rng)
}

fn swapped(bench: &Workbench<'_>, a: Cell, b: Cell) -> [(Cell, Code); 2] {
    [(a, bench.roster()[b]), (b, bench.roster()[a])]
}
