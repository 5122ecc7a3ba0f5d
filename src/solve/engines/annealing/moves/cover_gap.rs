//! A directed move: a nurse takes a shift that is short of cover. With many shifts, random moves
//! seldom find one.

use super::MoveBuilder;
use crate::ward::{Cell, Code};

const TRIES: usize = 8;

/// If it finds no gap, it proposes a swap around `fallback`.
pub fn propose(builder: &mut MoveBuilder<'_>, fallback: Cell) {
    let Some((cell, code)) = (0..TRIES).find_map(|_| wanted(builder)) else {
        return super::swap_nurses::propose(builder, fallback);
    };
    if builder.roster[cell] != Code::OFF || builder.below(2) == 0 {
        let length = builder.length(3);
        for day in builder.run_through(cell.day, length) {
            builder.set(Cell { day, ..cell }, code);
        }
    } else if let Some(other) = builder.run_apart(&(cell.day..cell.day + 1), 1) {
        // The nurse may have no hours to spare, so another day becomes a day off.
        let mut edits = [(cell, code), (Cell { day: other.start, ..cell }, Code::OFF)];
        edits.sort_unstable();
        edits.into_iter().for_each(|(cell, code)| builder.set(cell, code));
    }
}

/// A cell and a code that would add to a random day term, if that term is short.
fn wanted(builder: &mut MoveBuilder<'_>) -> Option<(Cell, Code)> {
    let terms = &builder.state.model().day_terms;
    let number = builder.below(terms.len());
    let parts = &terms.get(number).filter(|_| builder.state.is_short(number))?.parts;
    let part = parts.get(builder.below(parts.len())).filter(|part| part.day >= 0)?;
    let cell = Cell { nurse: builder.one_of(&part.nurses)?, day: part.day };
    Some((cell, builder.code_of(part.codes & builder.space.domains[cell])?))
}
