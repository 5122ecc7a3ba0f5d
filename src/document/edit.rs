//! Every change that can be made to a ward by hand.

use std::sync::Arc;

use super::requests::Asking;
use super::versions;
use crate::text::{say, text};
use crate::ward::cells::{self, Pins};
use crate::ward::words::duration;
use crate::ward::{Cell, Code, Day, Shift, Ward};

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
    Benchmark(Option<Day>),
    /// Swapped cells are pinned, so that re-optimising keeps her decision.
    Swap(Vec<(Cell, Code)>),
    /// Turns shifts into sickness, and pins the days off among them.
    Absent(Vec<Cell>),
    /// A way to cover an absence. It is pinned as a swap is.
    Cover(Vec<(Cell, Code)>),
    KeepVersion(String),
    /// By position.
    RemoveVersion(usize),
    GoBack(usize),
    /// Pins codes, or with none takes pins away. The cells may lie outside the period.
    Book(Vec<(Cell, Option<Code>)>),
    /// A whole ward in place of this one, with what follows "Undo".
    Replace(Box<Ward>, &'static str),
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
            Self::Benchmark(_) => "the benchmark day",
            Self::Swap(_) => "the swap",
            Self::Absent(_) => "the absence",
            Self::Cover(_) => "the cover",
            Self::KeepVersion(_) => "keeping a version",
            Self::RemoveVersion(_) => "removing a version",
            Self::GoBack(_) => "going back",
            Self::Book(_) => "leave and pins",
            Self::Replace(_, title) => title,
        }
    }

    /// Returns a remark if it did less or more than she may expect.
    pub(super) fn apply(&self, ward: &mut Ward) -> Option<String> {
        let mut remark = None;
        match self {
            Self::Fill(codes) => {
                return cells::fill(ward, codes, Pins::Rewrite)
                    .map(|remark| say::remark(ward, remark).to_string())
                    .or_else(|| too_much_leave(ward, codes));
            }
            Self::Paint(cells, code) => remark = cells::fill(ward, &all(cells, *code), Pins::Keep),
            Self::Clear(cells) => remark = cells::fill(ward, &all(cells, Code::OFF), Pins::Remove),
            Self::Pin(cells) => cells::pin(ward, cells),
            Self::Unpin(cells) => remark = cells::unpin(ward, cells),
            Self::Request(cells, asking) => asking.add(ward, cells),
            Self::WithdrawRequests(cells) => ward.withdraw_requests(cells, |_| true),
            Self::RemoveRequest(index) => drop(Arc::make_mut(&mut ward.requests).remove(*index)),
            Self::Note { nurse, day, text } => ward.set_note(*nurse, *day, text),
            Self::StartByHand => ward.set_grid(&ward.grid()),
            Self::ClearRoster => (ward.roster, ward.benchmark_day) = (Vec::new(), None),
            Self::Benchmark(day) => ward.benchmark_day = day.map(|day| ward.period.date(day)),
            Self::Swap(codes) | Self::Cover(codes) => cells::promise(ward, codes),
            Self::Absent(cells) => {
                let code = text!("new-sick-code").to_string();
                let name = text!("new-sick-name").to_string();
                remark = cells::mark_absent(ward, cells, Shift { code, name, ..Shift::default() });
            }
            Self::Book(codes) => cells::book(ward, codes),
            Self::Replace(other, _) => ward.clone_from(other),
            Self::KeepVersion(name) => versions::keep(ward, name),
            Self::RemoveVersion(index) => drop(Arc::make_mut(&mut ward.versions).remove(*index)),
            Self::GoBack(index) => return versions::go_back(ward, *index),
        }
        remark.map(|remark| say::remark(ward, remark).to_string())
    }

    /// The cells whose contents she has chosen by it.
    pub(super) fn cells_written(&self) -> Vec<Cell> {
        match self {
            Self::Fill(codes) | Self::Swap(codes) | Self::Cover(codes) => {
                codes.iter().map(|&(cell, _)| cell).collect()
            }
            Self::Paint(cells, _) | Self::Clear(cells) | Self::Absent(cells) => cells.clone(),
            Self::Book(codes) => codes.iter().map(|&(cell, _)| cell).collect(),
            _ => Vec::new(),
        }
    }

    pub(super) fn replaces_the_roster(&self) -> bool {
        matches!(self, Self::StartByHand | Self::ClearRoster | Self::GoBack(_) | Self::Replace(..))
    }
}

fn all(cells: &[Cell], code: Code) -> Vec<(Cell, Code)> {
    cells.iter().map(|&cell| (cell, code)).collect()
}

/// Leave that is typed over a whole week is credited on her days off too.
fn too_much_leave(ward: &Ward, codes: &[(Cell, Code)]) -> Option<String> {
    codes.chunk_by(|a, b| a.0.is_eve_of(b.0)).find_map(|run| {
        let nurse = &ward.nurses[run[0].0.nurse];
        let weekly = ward.weekly_hours(nurse)?.get();
        let credit =
            |&(_, code): &(Cell, Code)| if ward.is_absence(code) { ward.paid(code) } else { 0 };
        let most: i64 =
            run.windows(run.len().min(7)).map(|week| week.iter().map(credit).sum()).max()?;
        (most > weekly).then(|| {
            format!(
                "This counts {} in one week for {}, whose contract is {}. Type - on the days that \
                 she would have had off.",
                duration(most),
                nurse.name,
                duration(weekly)
            )
        })
    })
}
