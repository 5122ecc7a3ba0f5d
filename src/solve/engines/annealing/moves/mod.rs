//! The neighbourhood of annealing: one kind of move in each file.

mod builder;
mod change_cell;
mod cover_gap;
mod double_swap;
mod fill_block;
mod rotate;
mod space;
mod swap_days;
mod swap_nurses;

pub use builder::{MoveBuilder, Rng};
pub use space::SearchSpace;

use crate::ward::Cell;

#[derive(Clone, Copy, strum::EnumCount, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Move {
    ChangeCell,
    FillBlock,
    CoverGap,
    Rotate,
    SwapDays,
    SwapNurses,
    DoubleSwap,
}

/// Each move, with its share of the tries.
const MIX: [(Move, usize); 7] = [
    (Move::ChangeCell, 6),
    (Move::FillBlock, 4),
    (Move::CoverGap, 30),
    (Move::Rotate, 5),
    (Move::SwapDays, 10),
    (Move::SwapNurses, 25),
    (Move::DoubleSwap, 20),
];

const WITHIN_A_ROW: [Move; 4] = [Move::ChangeCell, Move::FillBlock, Move::Rotate, Move::SwapDays];

impl Move {
    /// Builds a change that starts from a free cell. The change may be empty.
    fn build(self, builder: &mut MoveBuilder<'_>, cell: Cell) {
        match self {
            Self::ChangeCell => change_cell::propose(builder, cell),
            Self::FillBlock => fill_block::propose(builder, cell),
            Self::CoverGap => cover_gap::propose(builder, cell),
            Self::Rotate => rotate::propose(builder, cell),
            Self::SwapDays => swap_days::propose(builder, cell),
            Self::SwapNurses => swap_nurses::propose(builder, cell),
            Self::DoubleSwap => double_swap::propose(builder, cell),
        }
        builder.rejoin_nights();
    }
}

/// Builds a random move, and returns its kind. Of two random cells, it starts from the one whose
/// row costs more.
pub fn propose(builder: &mut MoveBuilder<'_>) -> Option<Move> {
    let MoveBuilder { space, state, .. } = *builder;
    let (a, b) = builder.one_of(&space.free).zip(builder.one_of(&space.free))?;
    let cell = if state.row_score(b.nurse) > state.row_score(a.nurse) { b } else { a };
    let mut ticket = builder.below(MIX.iter().map(|(_, share)| share).sum());
    for (kind, share) in MIX {
        if ticket < share {
            kind.build(builder, cell);
            return Some(kind);
        }
        ticket -= share;
    }
    None
}

/// The same for a move that changes one nurse's row and no other.
pub fn propose_for(builder: &mut MoveBuilder<'_>, nurse: usize) -> Option<Move> {
    let cell = builder.one_of(builder.space.free_cells_of(nurse));
    let (kind, cell) = builder.one_of(&WITHIN_A_ROW).zip(cell)?;
    kind.build(builder, cell);
    Some(kind)
}
