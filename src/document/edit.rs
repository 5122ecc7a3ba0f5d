//! Every change that can be made to a ward by hand.

use std::sync::Arc;

use super::requests::RequestTemplate;
use super::versions;
use crate::text::{Text, say, text};
use crate::ward::cells::{self, Pins};
use crate::ward::{Cell, Code, Credit, Day, OwnHours, Shift, Ward};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    /// Typed or pasted codes.
    Fill(Vec<(Cell, Code)>),
    /// A stroke of the brush, which skips pinned cells.
    Paint(Vec<Cell>, Code),
    Clear(Vec<Cell>),
    Pin(Vec<Cell>),
    Unpin(Vec<Cell>),
    /// With the default, the cells have their shift's times and hours again.
    OwnHours(Vec<Cell>, OwnHours),
    Request(Vec<Cell>, RequestTemplate),
    WithdrawRequests(Vec<Cell>),
    /// A whole request, by position, with all its days.
    RemoveRequest(usize),
    Note {
        nurse: Option<usize>,
        day: Day,
        text: String,
    },
    /// Starts a roster in which every cell that is not pinned is a day off.
    StartByHand,
    ClearRoster,
    Benchmark(Option<Day>),
    /// Swapped cells are pinned, so that re-optimising keeps the swap.
    Swap(Vec<(Cell, Code)>),
    /// Turns shifts into sickness, and pins the days off among them.
    Absent(Vec<Cell>),
    /// The changes that cover an absence. They are pinned too.
    Cover(Vec<(Cell, Code)>),
    KeepVersion(String),
    /// By its position in the ward's list, as is `GoBack`.
    RemoveVersion(usize),
    GoBack(usize),
    /// Pins each cell to its code, or unpins it if that is `None`. The cells may lie outside the
    /// period.
    Book(Vec<(Cell, Option<Code>)>),
    /// A whole ward in place of this one, with the title of the undo step.
    Replace(Box<Ward>, Text),
}

impl Edit {
    /// What follows "Undo" in the Edit menu.
    pub fn undo_title(&self) -> Text {
        match self {
            Self::Fill(_) => text!("undo-entering-shifts"),
            Self::Paint(..) => text!("undo-painting"),
            Self::Clear(_) => text!("undo-clearing-cells"),
            Self::Pin(_) => text!("undo-pinning"),
            Self::Unpin(_) => text!("undo-unpinning"),
            Self::OwnHours(..) => text!("undo-own-hours"),
            Self::Request(..) => text!("undo-adding-request"),
            Self::WithdrawRequests(_) | Self::RemoveRequest(_) => text!("undo-removing-requests"),
            Self::Note { .. } => text!("undo-note"),
            Self::StartByHand => text!("undo-starting-by-hand"),
            Self::ClearRoster => text!("undo-clearing-roster"),
            Self::Benchmark(_) => text!("undo-benchmark-day"),
            Self::Swap(_) => text!("undo-swap"),
            Self::Absent(_) => text!("undo-absence"),
            Self::Cover(_) => text!("undo-cover"),
            Self::KeepVersion(_) => text!("undo-keeping-version"),
            Self::RemoveVersion(_) => text!("undo-removing-version"),
            Self::GoBack(_) => text!("undo-going-back"),
            Self::Book(_) => text!("undo-leave-and-pins"),
            Self::Replace(_, title) => title.clone(),
        }
    }

    /// Returns a remark if it did less or more than the user may expect.
    pub(super) fn apply(&self, ward: &mut Ward) -> Option<Text> {
        let mut remark = None;
        match self {
            Self::Fill(codes) => {
                return cells::fill(ward, codes, Pins::Rewrite)
                    .map(|remark| say::remark(ward, remark))
                    .or_else(|| too_much_leave(ward, codes));
            }
            Self::Paint(cells, code) => remark = cells::fill(ward, &all(cells, *code), Pins::Keep),
            Self::Clear(cells) => remark = cells::fill(ward, &all(cells, Code::OFF), Pins::Remove),
            Self::Pin(cells) => cells::pin(ward, cells),
            Self::Unpin(cells) => remark = cells::unpin(ward, cells),
            Self::OwnHours(cells, own) => cells::set_own_hours(ward, cells, own),
            Self::Request(cells, template) => template.add(ward, cells),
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
            Self::Book(codes) => remark = cells::book(ward, codes),
            Self::Replace(other, _) => ward.clone_from(other),
            Self::KeepVersion(name) => versions::keep(ward, name),
            Self::RemoveVersion(index) => drop(Arc::make_mut(&mut ward.versions).remove(*index)),
            Self::GoBack(index) => return versions::go_back(ward, *index),
        }
        remark.map(|remark| say::remark(ward, remark))
    }

    /// The cells whose contents the edit sets.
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

/// Warns if leave is credited with more than the nurse's weekly hours, as happens when it is typed
/// over the days off too.
fn too_much_leave(ward: &Ward, codes: &[(Cell, Code)]) -> Option<Text> {
    codes.chunk_by(|a, b| a.0.is_eve_of(b.0)).find_map(|run| {
        let nurse = &ward.nurses[run[0].0.nurse];
        let weekly = ward.weekly_hours(nurse)?.get();
        let credit = |&(_, code): &(Cell, Code)| {
            let fixed = ward.shift(code).filter(|it| it.is_absence() && it.credit == Credit::Fixed);
            fixed.map_or(0, |shift| shift.paid().get())
        };
        let most: i64 =
            run.windows(run.len().min(7)).map(|week| week.iter().map(credit).sum()).max()?;
        (most > weekly).then(|| {
            text!(
                "document-too-much-leave",
                credited = say::duration(most),
                name = &nurse.name,
                weekly = say::duration(weekly)
            )
        })
    })
}
