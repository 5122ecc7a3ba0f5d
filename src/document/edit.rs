//! Every change that can be made to a ward by hand.

use std::sync::Arc;

use super::cells::{self, Pins};
use super::requests::Asking;
use crate::ward::{Cell, Code, Day, Ward};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    /// Typed or pasted codes.
    Fill(Vec<(Cell, Code)>),
    /// A stroke of the brush, which passes over pins.
    Paint(Vec<Cell>, Code),
    Clear(Vec<Cell>),
    Pin(Vec<Cell>),
    Unpin(Vec<Cell>),
    Request(Vec<Cell>, Asking),
    WithdrawRequests(Vec<Cell>),
    /// A whole request, by position, with all its days.
    RemoveRequest(usize),
    Note {
        nurse: Option<usize>,
        day: Day,
        text: String,
    },
    /// Begins a roster of days off round the pins.
    StartByHand,
    ClearRoster,
}

impl Edit {
    /// What follows "Undo".
    pub fn title(&self) -> &'static str {
        match self {
            Self::Fill(_) => "entering shifts",
            Self::Paint(..) => "painting",
            Self::Clear(_) => "clearing cells",
            Self::Pin(_) => "pinning",
            Self::Unpin(_) => "unpinning",
            Self::Request(..) => "adding a request",
            Self::WithdrawRequests(_) | Self::RemoveRequest(_) => "removing requests",
            Self::Note { .. } => "the note",
            Self::StartByHand => "starting by hand",
            Self::ClearRoster => "clearing the roster",
        }
    }

    /// Returns a remark if part of the edit was left undone.
    pub(super) fn apply(&self, ward: &mut Ward) -> Option<String> {
        match self {
            Self::Fill(codes) => return cells::fill(ward, codes, Pins::Rewrite),
            Self::Paint(cells, code) => return cells::fill(ward, &all(cells, *code), Pins::Keep),
            Self::Clear(cells) => return cells::fill(ward, &all(cells, Code::OFF), Pins::Remove),
            Self::Pin(cells) => cells::pin(ward, cells),
            Self::Unpin(cells) => return cells::unpin(ward, cells),
            Self::Request(cells, asking) => asking.add(ward, cells),
            Self::WithdrawRequests(cells) => ward.withdraw_requests(cells, |_| true),
            Self::RemoveRequest(index) => drop(Arc::make_mut(&mut ward.requests).remove(*index)),
            Self::Note { nurse, day, text } => ward.set_note(*nurse, *day, text),
            Self::StartByHand => ward.set_grid(&ward.grid()),
            Self::ClearRoster => ward.roster.clear(),
        }
        None
    }

    /// The cells whose contents she has chosen by it.
    pub(super) fn cells_written(&self) -> Vec<Cell> {
        match self {
            Self::Fill(codes) => codes.iter().map(|&(cell, _)| cell).collect(),
            Self::Paint(cells, _) | Self::Clear(cells) => cells.clone(),
            _ => Vec::new(),
        }
    }

    pub(super) fn replaces_the_roster(&self) -> bool {
        matches!(self, Self::StartByHand | Self::ClearRoster)
    }
}

fn all(cells: &[Cell], code: Code) -> Vec<(Cell, Code)> {
    cells.iter().map(|&cell| (cell, code)).collect()
}
