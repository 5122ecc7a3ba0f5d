//! Crossover by exchanging an area of the roster. The papers' crossovers differ only in that area.

use crate::ward::{Cell, Roster};

/// Each child is one parent with the other's cells in an area. Fixed cells are alike in both.
pub fn cross(parents: [&Roster; 2], is_in_area: impl Fn(Cell) -> bool) -> [Roster; 2] {
    let [mut first, mut second] = parents.map(Roster::clone);
    for cell in first.cells().filter(|&cell| is_in_area(cell)) {
        std::mem::swap(&mut first[cell], &mut second[cell]);
    }
    [first, second]
}
