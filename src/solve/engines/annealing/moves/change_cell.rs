//! The change move: one cell takes another code.

use super::MoveBuilder;
use crate::ward::Cell;

pub fn propose(builder: &mut MoveBuilder<'_>, cell: Cell) {
    let code = builder.other_code(cell);
    builder.set(cell, code);
}
