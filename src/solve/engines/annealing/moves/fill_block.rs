//! The block move: a few days in a row take one code. A block of shifts can then appear or vanish
//! without passing through lengths that a rule forbids.

use super::MoveBuilder;
use crate::ward::Cell;

pub fn propose(builder: &mut MoveBuilder<'_>, cell: Cell) {
    let code = builder.other_code(cell);
    let length = 1 + builder.length(4);
    for day in builder.run_through(cell.day, length) {
        builder.set(Cell { day, ..cell }, code);
    }
}
