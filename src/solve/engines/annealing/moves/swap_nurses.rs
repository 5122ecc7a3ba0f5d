//! Two nurses swap a day or a run of days. The number on each shift stays as it is.

use super::MoveBuilder;
use crate::ward::Cell;

pub fn propose(builder: &mut MoveBuilder<'_>, cell: Cell) {
    let Some(other) = builder.other_nurse(cell.nurse) else { return };
    let longest = if builder.below(8) == 0 { 28 } else { 7 };
    let length = builder.length(longest);
    let run = builder.run_through(cell.day, length);
    builder.swap_nurses(cell.nurse, other, &[run]);
}
