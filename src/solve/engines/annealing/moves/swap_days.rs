//! The swap within a row: two days, or two runs of days, change places. The nurse's totals stay the
//! same.

use super::builder::{MoveBuilder, in_order};
use crate::ward::{Cell, Day};

pub fn propose(builder: &mut MoveBuilder<'_>, cell: Cell) {
    let length = builder.length(4);
    let run = builder.run_through(cell.day, length);
    let Some(other) = builder.run_apart(&run, run.len() as Day) else { return };
    let [early, late] = in_order(run, other);
    for (days, others) in [(early.clone(), late.clone()), (late, early)] {
        for (day, other) in days.zip(others) {
            builder.take(Cell { day, ..cell }, Cell { day: other, ..cell });
        }
    }
}
