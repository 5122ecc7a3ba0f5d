//! From the row that a nurse wants to the change that gives it.

use crate::model::Domains;
use crate::score::Change;
use crate::ward::{Cell, Code, Roster};

/// Leaves each cell as it is that may not hold what is wanted.
pub fn rewrite(roster: &Roster, nurse: usize, row: &[Code], domains: &Domains, into: &mut Change) {
    into.clear();
    for ((&old, &new), day) in roster.row(nurse).iter().zip(row).zip(0..) {
        let cell = Cell { nurse, day };
        if new != old && domains[cell].contains(new) {
            into.set(cell, new);
        }
    }
}
