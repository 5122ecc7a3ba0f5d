//! A directed move: a nurse takes a shift that is short of cover. With many shifts, random moves
//! seldom find one.

use super::Draft;
use crate::ward::{Cell, Code};

const TRIES: usize = 8;

/// If it finds no gap, it proposes a swap around `fallback`.
pub fn propose(draft: &mut Draft<'_>, fallback: Cell) {
    let Some((cell, code)) = (0..TRIES).find_map(|_| wanted(draft)) else {
        return super::swap_nurses::propose(draft, fallback);
    };
    if draft.roster[cell] != Code::OFF || draft.below(2) == 0 {
        let length = draft.length(3);
        for day in draft.run_through(cell.day, length) {
            draft.set(Cell { day, ..cell }, code);
        }
    } else if let Some(other) = draft.run_apart(&(cell.day..cell.day + 1), 1) {
        // The nurse may have no hours to spare, so another day becomes a day off.
        let mut edits = [(cell, code), (Cell { day: other.start, ..cell }, Code::OFF)];
        edits.sort_unstable();
        edits.into_iter().for_each(|(cell, code)| draft.set(cell, code));
    }
}

/// A cell and a code that would add to a random day term, if that term is short.
fn wanted(draft: &mut Draft<'_>) -> Option<(Cell, Code)> {
    let terms = &draft.state.model().day_terms;
    let number = draft.below(terms.len());
    let parts = &terms.get(number).filter(|_| draft.state.is_short(number))?.parts;
    let part = parts.get(draft.below(parts.len())).filter(|part| part.day >= 0)?;
    let cell = Cell { nurse: draft.one_of(&part.nurses)?, day: part.day };
    Some((cell, draft.code_of(part.codes & draft.space.domains[cell])?))
}
