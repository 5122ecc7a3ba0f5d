//! Swaps, and who could take a shift.

use std::ops::Range;

use crate::model::Model;
use crate::report::Difference;
use crate::text::{Joiner, Text, say, text};
use crate::ward::{Cell, Code, Day, Nights, Roster, Ward};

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
    HasOwnHours(Cell),
    /// Half of this night lies in another period.
    HalfANight(Cell),
}

impl NoSwap {
    pub fn say(self, ward: &Ward) -> Text {
        match self {
            Self::Overlap => text!("no-swap-overlap"),
            Self::OutsidePeriod => text!("no-swap-outside-period"),
            Self::NoChange => text!("no-swap-no-change"),
            Self::NotEmployed(cell) => say::not_employed(ward, cell),
            Self::HasOwnHours(cell) => {
                text!(
                    "no-swap-own-hours",
                    name = say::nurse(ward, cell.nurse),
                    day = say::day(ward, cell.day)
                )
            }
            Self::HalfANight(cell) => {
                text!(
                    "no-swap-half-a-night",
                    name = say::nurse(ward, cell.nurse),
                    day = say::day(ward, cell.day)
                )
            }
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

    /// The same swap over as many more days as it takes to part no night.
    pub fn with_whole_nights(mut self, ward: &Ward, roster: &Roster) -> Self {
        let nights = Nights::of(ward);
        let code = |cell: Cell, days: Day| {
            let day = cell.day + days;
            ward.period.days().contains(&day).then(|| roster[Cell { day, ..cell }])
        };
        // Whether a night lies across the midnight so many days after one of these cells begins.
        let is_cut = |pair: Option<&[Cell; 2]>, days: Day| {
            let halves =
                pair.into_iter().flatten().map(|&cell| code(cell, days - 1).zip(code(cell, days)));
            let halves: Option<Vec<(Code, Code)>> = halves.collect();
            halves.is_some_and(|it| {
                it.iter().any(|&(first, second)| nights.second_of(first) == Some(second))
            })
        };
        loop {
            let pairs = self.pairs();
            let (earlier, later) =
                (Day::from(is_cut(pairs.first(), 0)), Day::from(is_cut(pairs.last(), 1)));
            if earlier + later == 0 {
                return self;
            }
            let (Self::Nurses { days, .. } | Self::Days { days, .. }) = &mut self;
            *days = days.start - earlier..days.end + later;
            if let Self::Days { other, .. } = &mut self {
                *other -= earlier;
            }
        }
    }

    /// Every cell with what it would hold, or why this is no swap.
    fn codes(&self, ward: &Ward, roster: &Roster) -> Result<Vec<(Cell, Code)>, NoSwap> {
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
        let written = |cell: Cell| ward.as_written(roster[cell]);
        if pairs.iter().all(|&[a, b]| written(a) == written(b)) {
            return Err(NoSwap::NoChange);
        }
        self.check_the_ends(ward, roster, &pairs)?;
        Ok(pairs.into_iter().flat_map(|[a, b]| [(a, written(b)), (b, written(a))]).collect())
    }

    /// Half a night at an end of the swap has its other half outside the period. Two nurses may trade
    /// such a night on the last day, since the next period then finishes it for whoever has it.
    fn check_the_ends(
        &self,
        ward: &Ward,
        roster: &Roster,
        pairs: &[[Cell; 2]],
    ) -> Result<(), NoSwap> {
        let nights = Nights::of(ward);
        let goes_on =
            |cell: &&Cell| matches!(self, Self::Days { .. }) || cell.day + 1 < ward.period.len();
        let seconds = pairs
            .first()
            .into_iter()
            .flatten()
            .filter(|&&it| nights.seconds().contains(roster[it]));
        let firsts =
            pairs.last().into_iter().flatten().filter(|&&it| nights.firsts().contains(roster[it]));
        seconds
            .chain(firsts.filter(goes_on))
            .next()
            .map_or(Ok(()), |&cell| Err(NoSwap::HalfANight(cell)))
    }

    pub fn weigh(self, ward: &Ward, model: &Model, roster: &Roster) -> Result<Weighed, NoSwap> {
        let swap = self.with_whole_nights(ward, roster);
        let codes = swap.codes(ward, roster)?;
        Ok(Weighed { difference: Difference::of_change(model, roster, &codes), codes, swap })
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
    let is_free = |partner: &Weighed| {
        let mut theirs = partner.codes.iter().filter(|(cell, _)| cell.nurse != nurse);
        theirs.all(|&(cell, code)| model.domains[cell].iter().any(|it| ward.as_written(it) == code))
    };
    let others = (0..ward.nurses.len()).filter(|&other| other != nurse);
    let swaps = others.map(|other| Swap::Nurses { one: nurse, other, days: days.clone() });
    let weighed = swaps.filter_map(|swap| swap.weigh(ward, model, roster).ok());
    let mut partners: Vec<Weighed> = weighed.filter(is_free).collect();
    partners.sort_by_key(|partner| (partner.difference.breaks_a_must(), partner.difference.change));
    Ok(partners)
}

fn is_at_hand(ward: &Ward, roster: &Roster, cell: Cell) -> Result<(), NoSwap> {
    if !ward.is_employed(cell) {
        return Err(NoSwap::NotEmployed(cell));
    }
    if ward.own_hours(cell, roster[cell]).is_some() && !ward.is_absence(roster[cell]) {
        return Err(NoSwap::HasOwnHours(cell));
    }
    if ward.is_absence(roster[cell]) { Err(NoSwap::Absent(cell, roster[cell])) } else { Ok(()) }
}
