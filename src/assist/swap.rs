//! Swaps, and who could take a shift.

use std::ops::Range;

use crate::model::Model;
use crate::report::Difference;
use crate::text::{Joiner, Text, say, text};
use crate::ward::{Cell, Code, Day, Roster, Ward};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Swap {
    /// Two nurses trade what they have on some days.
    Nurses { one: usize, other: usize, days: Range<Day> },
    /// One nurse trades some days with as many from `other` on.
    Days { nurse: usize, days: Range<Day>, other: Day },
}

/// Why a swap cannot be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoSwap {
    /// The days overlap those with which they would be traded.
    Overlap,
    OutsidePeriod,
    NoChange,
    NotEmployed(Cell),
    Absent(Cell, Code),
}

impl NoSwap {
    pub fn say(self, ward: &Ward) -> Text {
        match self {
            Self::Overlap => text!("no-swap-overlap"),
            Self::OutsidePeriod => text!("no-swap-outside-period"),
            Self::NoChange => text!("no-swap-no-change"),
            Self::NotEmployed(cell) => say::not_employed(ward, cell),
            Self::Absent(cell, code) => {
                let (name, day) = (say::nurse(ward, cell.nurse), say::day(ward, cell.day));
                text!("no-swap-absent", name, shift = say::code(ward, code), day)
            }
        }
    }
}

/// A swap with what it would do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weighed {
    pub swap: Swap,
    pub codes: Vec<(Cell, Code)>,
    pub difference: Difference,
}

impl Swap {
    /// The swap of a nurse's days with another nurse's or, within one row, with other days.
    pub fn towards(nurse: usize, days: Range<Day>, target: Cell) -> Self {
        if target.nurse == nurse {
            Self::Days { nurse, days, other: target.day }
        } else {
            Self::Nurses { one: nurse, other: target.nurse, days }
        }
    }

    /// Every cell with what it would hold, or why this is no swap.
    pub fn codes(&self, ward: &Ward, roster: &Roster) -> Result<Vec<(Cell, Code)>, NoSwap> {
        if let Self::Days { days, other, .. } = self {
            if (other - days.start).unsigned_abs() < days.len() as u32 {
                return Err(NoSwap::Overlap);
            }
            if *other < 0 || other + days.len() as Day > ward.period.len() {
                return Err(NoSwap::OutsidePeriod);
            }
        }
        let pairs = self.pairs();
        pairs.iter().flatten().try_for_each(|&cell| is_at_hand(ward, roster, cell))?;
        if pairs.iter().all(|&[a, b]| roster[a] == roster[b]) {
            return Err(NoSwap::NoChange);
        }
        Ok(pairs.into_iter().flat_map(|[a, b]| [(a, roster[b]), (b, roster[a])]).collect())
    }

    pub fn weigh(self, ward: &Ward, model: &Model, roster: &Roster) -> Result<Weighed, NoSwap> {
        let codes = self.codes(ward, roster)?;
        Ok(Weighed { difference: Difference::of_change(model, roster, &codes), codes, swap: self })
    }

    pub fn pairs(&self) -> Vec<[Cell; 2]> {
        let (Self::Nurses { days, .. } | Self::Days { days, .. }) = self;
        let pair = |day: Day| match *self {
            Self::Nurses { one, other, .. } => [one, other].map(|nurse| Cell { nurse, day }),
            Self::Days { nurse, other, .. } => {
                [day, other + day - days.start].map(|day| Cell { nurse, day })
            }
        };
        days.clone().map(pair).collect()
    }

    /// "Amara Okafor and Ben Thornton, Tuesday 2 March".
    pub fn say(&self, ward: &Ward) -> Text {
        let (who, when) = match self {
            Self::Nurses { one, other, days } => {
                (say::nurses(ward, &[*one, *other], Joiner::And), say::days(ward, days.clone()))
            }
            Self::Days { nurse, days, other } => {
                let both = [days.clone(), *other..other + days.len() as Day];
                (say::nurse(ward, *nurse), Text::and(both.map(|days| say::days(ward, days))))
            }
        };
        text!("cells-who-when", who, when)
    }
}

/// Those who could trade these days with a nurse, the best roster first. Nobody is asked to give
/// up a pinned cell.
pub fn partners(
    ward: &Ward,
    model: &Model,
    roster: &Roster,
    nurse: usize,
    days: Range<Day>,
) -> Result<Vec<Weighed>, NoSwap> {
    days.clone().try_for_each(|day| is_at_hand(ward, roster, Cell { nurse, day }))?;
    let is_free = |&other: &usize| {
        let may_have = |day: Day| {
            model.domains[Cell { nurse: other, day }].contains(roster[Cell { nurse, day }])
        };
        other != nurse && days.clone().all(may_have)
    };
    let swaps = (0..ward.nurses.len()).filter(is_free);
    let swaps = swaps.map(|other| Swap::Nurses { one: nurse, other, days: days.clone() });
    let mut partners: Vec<Weighed> =
        swaps.filter_map(|swap| swap.weigh(ward, model, roster).ok()).collect();
    partners.sort_by_key(|partner| (partner.difference.breaks_a_must(), partner.difference.change));
    Ok(partners)
}

fn is_at_hand(ward: &Ward, roster: &Roster, cell: Cell) -> Result<(), NoSwap> {
    if !ward.is_employed(cell) {
        return Err(NoSwap::NotEmployed(cell));
    }
    if ward.is_absence(roster[cell]) { Err(NoSwap::Absent(cell, roster[cell])) } else { Ok(()) }
}
