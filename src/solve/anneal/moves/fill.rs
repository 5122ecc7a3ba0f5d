//! The block move: a few days in a row take one code. A block of shifts can then appear or vanish
//! without passing through lengths that a rule forbids.

use super::Draft;
use crate::ward::Cell;

pub fn propose(draft: &mut Draft<'_>, cell: Cell) {
    let code = draft.other_code(cell);
    let length = 1 + draft.length(4);
    for day in draft.run_through(cell.day, length) {
        draft.set(Cell { day, ..cell }, code);
    }
}
