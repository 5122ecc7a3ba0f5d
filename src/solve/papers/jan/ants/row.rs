//! Turns a proposed row into a change of the roster.

use crate::model::Domains;
use crate::score::RosterChange;
use crate::ward::{Cell, Code, Roster};

/// Skips any cell whose domain lacks the proposed code.
pub fn rewrite(
    roster: &Roster,
    nurse: usize,
    row: &[Code],
    domains: &Domains,
    into: &mut RosterChange,
) {
    into.clear();
    for ((&old, &new), day) in roster.row(nurse).iter().zip(row).zip(0..) {
        let cell = Cell { nurse, day };
        if new != old && domains[cell].contains(new) {
            into.set(cell, new);
        }
    }
}
