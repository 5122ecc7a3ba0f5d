//! Two nurses swap in two places at once, so that one can pay back the hours that she gave away.

use super::draft::{Draft, in_order};
use crate::ward::Cell;

pub fn propose(draft: &mut Draft<'_>, cell: Cell) {
    let Some(other) = draft.other_nurse(cell.nurse) else { return };
    let lengths = (draft.length(4), draft.length(4));
    let run = draft.run_through(cell.day, lengths.0);
    let Some(second) = draft.run_apart(&run, lengths.1) else { return };
    draft.swap_nurses(cell.nurse, other, &in_order(run, second));
}
