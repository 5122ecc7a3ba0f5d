//! The double swap: two nurses swap two runs of days, chosen so that each nurse ends with as many
//! shifts as before.

use std::ops::Range;

use super::builder::{MoveBuilder, in_order};
use crate::ward::{Cell, Code, Day};

const TRIES: usize = 6;

pub fn propose(builder: &mut MoveBuilder<'_>, cell: Cell) {
    let Some(other) = builder.other_nurse(cell.nurse) else { return };
    let roster = builder.roster;
    let days_off = |nurse: usize, run: &Range<Day>| {
        let codes = &roster.row(nurse)[run.start as usize..run.end as usize];
        codes.iter().filter(|&&code| code == Code::OFF).count() as Day
    };
    let owed = |run: &Range<Day>| days_off(cell.nurse, run) - days_off(other, run);
    let length = builder.length(4);
    let run = builder.run_through(cell.day, length);
    let debt = owed(&run);
    if debt == 0 {
        return builder.swap_nurses(cell.nurse, other, &[run]);
    }
    for _ in 0..TRIES {
        let length = builder.length(4).max(debt.abs());
        if let Some(second) = builder.run_apart(&run, length).filter(|run| owed(run) == -debt) {
            return builder.swap_nurses(cell.nurse, other, &in_order(run, second));
        }
    }
}
