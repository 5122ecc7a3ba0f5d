//! Two nurses swap a day or a run of days. The number on each shift stays as it is.

use super::Draft;
use crate::ward::Cell;

pub fn propose(draft: &mut Draft<'_>, cell: Cell) {
    let Some(other) = draft.other_nurse(cell.nurse) else { return };
    let longest = if draft.below(8) == 0 { 28 } else { 7 };
    let length = draft.length(longest);
    let run = draft.run_through(cell.day, length);
    draft.swap_nurses(cell.nurse, other, &[run]);
}
