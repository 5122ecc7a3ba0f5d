//! The swap within a row: two days, or two runs of days, change places. The nurse's totals stay the
//! same.

use super::draft::{Draft, in_order};
use crate::ward::{Cell, Day};

pub fn propose(draft: &mut Draft<'_>, cell: Cell) {
    let length = draft.length(4);
    let run = draft.run_through(cell.day, length);
    let Some(other) = draft.run_apart(&run, run.len() as Day) else { return };
    let [early, late] = in_order(run, other);
    for (days, others) in [(early.clone(), late.clone()), (late, early)] {
        for (day, other) in days.zip(others) {
            draft.take(Cell { day, ..cell }, Cell { day: other, ..cell });
        }
    }
}
