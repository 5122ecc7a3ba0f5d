//! The changes that annealing tries, one kind a file.

mod cell;
mod draft;
mod fill;
mod gap;
mod slide;
mod space;
mod swap_days;
mod swap_nurses;
mod trade;

pub use draft::{Draft, Rng};
pub use space::Space;

use crate::ward::Cell;

/// Drafts a change, starting from a free cell. It may come to nothing.
type Move = fn(&mut Draft<'_>, Cell);

/// Each move, with its share of the tries.
const MIX: [(Move, usize); 7] = [
    (cell::propose, 6),
    (fill::propose, 4),
    (gap::propose, 30),
    (slide::propose, 5),
    (swap_days::propose, 10),
    (swap_nurses::propose, 25),
    (trade::propose, 20),
];

const WITHIN_A_ROW: [Move; 4] = [cell::propose, fill::propose, slide::propose, swap_days::propose];

/// Any move, and more often one on a nurse whose row costs much.
pub fn propose(draft: &mut Draft<'_>) {
    let (space, state) = (draft.space, draft.state);
    let Some((a, b)) = draft.one_of(&space.free).zip(draft.one_of(&space.free)) else { return };
    let cell = if state.row_score(b.nurse) > state.row_score(a.nurse) { b } else { a };
    let mut ticket = draft.below(MIX.iter().map(|(_, share)| share).sum());
    for (propose, share) in MIX {
        if ticket < share {
            return propose(draft, cell);
        }
        ticket -= share;
    }
}

/// A move that changes one nurse's row and no other.
pub fn propose_for(draft: &mut Draft<'_>, nurse: usize) {
    let cell = draft.one_of(draft.space.free_cells_of(nurse));
    if let Some((propose, cell)) = draft.one_of(&WITHIN_A_ROW).zip(cell) {
        propose(draft, cell);
    }
}
