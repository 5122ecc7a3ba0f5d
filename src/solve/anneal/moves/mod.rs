//! The changes that annealing tries, one kind a file.

mod cell;
mod draft;
mod fill;
mod slide;
mod swap_days;
mod swap_nurses;
mod trade;

pub use draft::{Draft, Rng, Space};

use crate::ward::Cell;

/// Drafts a change around a free cell. It may come to nothing.
type Move = fn(&mut Draft<'_>, Cell);

/// Each move, with its share of the tries.
const MIX: [(Move, usize); 6] = [
    (cell::propose, 10),
    (fill::propose, 10),
    (slide::propose, 5),
    (swap_days::propose, 15),
    (swap_nurses::propose, 40),
    (trade::propose, 20),
];

pub fn propose(draft: &mut Draft<'_>) {
    let Some(cell) = draft.free_cell() else { return };
    let mut ticket = draft.below(MIX.iter().map(|(_, share)| share).sum());
    for (propose, share) in MIX {
        if ticket < share {
            return propose(draft, cell);
        }
        ticket -= share;
    }
}
