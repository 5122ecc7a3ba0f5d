//! A few days in a row take one code, so that a block can come or go without passing through
//! lengths that are too short.

use super::Draft;
use crate::ward::Cell;

pub fn propose(draft: &mut Draft<'_>, cell: Cell) {
    let code = draft.other_code(cell);
    let length = 1 + draft.length(4);
    for day in draft.run_through(cell.day, length) {
        draft.set(Cell { day, ..cell }, code);
    }
}
