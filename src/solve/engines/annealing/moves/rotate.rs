//! The rotation move: a run of days in one row shifts by a day, and the day pushed out comes in at
//! the other end. The blocks inside the run keep their lengths.

use super::MoveBuilder;
use crate::ward::{Cell, Day};

pub fn propose(builder: &mut MoveBuilder<'_>, cell: Cell) {
    let length = 2 + builder.length(10);
    let run = builder.run_through(cell.day, length);
    let length = run.len() as Day;
    let by = if builder.below(2) == 0 { 1 } else { length - 1 };
    for day in run.clone() {
        let from = if day + by < run.end { day + by } else { day + by - length };
        builder.set(Cell { day, ..cell }, builder.roster[Cell { day: from, ..cell }]);
    }
}
