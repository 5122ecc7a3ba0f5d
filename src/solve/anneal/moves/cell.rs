//! The change move: one cell takes another code.

use super::Draft;
use crate::ward::Cell;

pub fn propose(draft: &mut Draft<'_>, cell: Cell) {
    let code = draft.other_code(cell);
    draft.set(cell, code);
}
