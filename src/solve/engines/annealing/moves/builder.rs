//! Builds a move cell by cell. Whatever a move asks for, no cell leaves its domain.

use std::ops::Range;

use rand::Rng as _;

use super::SearchSpace;
use crate::score::{RosterChange, ScoredRoster};
use crate::ward::{Cell, Code, CodeSet, Day, Roster};

pub type Rng = rand::rngs::Xoshiro256PlusPlus;

pub struct MoveBuilder<'a> {
    pub space: &'a SearchSpace,
    pub roster: &'a Roster,
    pub state: &'a ScoredRoster<'a>,
    rng: &'a mut Rng,
    change: &'a mut RosterChange,
}

impl<'a> MoveBuilder<'a> {
    pub fn new(
        space: &'a SearchSpace,
        state: &'a ScoredRoster<'a>,
        rng: &'a mut Rng,
        change: &'a mut RosterChange,
    ) -> Self {
        change.clear();
        Self { space, state, roster: state.roster(), rng, change }
    }

    /// A random number below `end`. It is quick, and biased by less than one in a thousand.
    pub fn below(&mut self, end: usize) -> usize {
        ((u64::from(self.rng.next_u32()) * end as u64) >> 32) as usize
    }

    pub fn one_of<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        items.get(self.below(items.len())).copied()
    }

    pub fn code_of(&mut self, codes: CodeSet) -> Option<Code> {
        codes.iter().nth(self.below(codes.len()))
    }

    pub fn other_nurse(&mut self, nurse: usize) -> Option<usize> {
        let (&last, others) = self.space.nurses.split_last()?;
        let other = self.one_of(others)?;
        Some(if other == nurse { last } else { other })
    }

    /// A code for a free cell, other than the one it holds.
    pub fn other_code(&mut self, cell: Cell) -> Code {
        let others = self.space.domains[cell] - self.roster[cell].into();
        // With many shifts, a uniform draw would hardly ever give a day off.
        if others.contains(Code::OFF) && self.below(4) == 0 {
            return Code::OFF;
        }
        self.code_of(others).unwrap_or_default()
    }

    /// A random length from 1 to `longest`. Shorter ones are likelier.
    pub fn length(&mut self, longest: usize) -> Day {
        1 + self.below(longest).min(self.below(longest)) as Day
    }

    /// A random run of `length` days that includes `day`, cut off at the ends of the period.
    pub fn run_through(&mut self, day: Day, length: Day) -> Range<Day> {
        let start = day - self.below(length as usize) as Day;
        start.max(0)..(start + length).min(self.state.model().days)
    }

    /// A random run of `length` days that does not overlap `run`, usually within three weeks of it.
    pub fn run_apart(&mut self, run: &Range<Day>, length: Day) -> Option<Range<Day>> {
        let reach = if self.below(4) == 0 { self.state.model().days } else { 21 };
        let before = (run.start - length + 1).clamp(0, reach);
        let after = (self.state.model().days - run.end - length + 1).clamp(0, reach);
        let drawn = self.below((before + after) as usize) as Day;
        let start =
            if drawn < before { run.start - length - drawn } else { run.end + drawn - before };
        (before + after > 0).then_some(start..start + length)
    }

    /// Does nothing to a cell that holds the code already, or may not hold it.
    pub fn set(&mut self, cell: Cell, code: Code) {
        if self.roster[cell] != code && self.space.domains[cell].contains(code) {
            self.change.set(cell, code);
        }
    }

    /// Widens the finished move so that it parts no night.
    pub fn rejoin_nights(&mut self) {
        let model = self.state.model();
        if model.nights.is_empty() {
            return;
        }
        let proposed = std::mem::take(self.change);
        for (nurse, edits) in proposed.rows() {
            // A night takes the next day, which may end another night on the day after that.
            let first = edits[0].cell.day;
            let days = first as usize..model.days.min(edits[edits.len() - 1].cell.day + 3) as usize;
            let mut codes = self.roster.row(nurse)[days.clone()].to_vec();
            edits.iter().for_each(|edit| codes[(edit.cell.day - first) as usize] = edit.code);
            let before = (first > 0).then(|| self.roster[Cell { nurse, day: first - 1 }]);
            model.nights.rejoin(before, &mut codes, &self.space.domains.row(nurse)[days]);
            codes
                .into_iter()
                .zip(first..)
                .for_each(|(code, day)| self.set(Cell { nurse, day }, code));
        }
    }

    /// One half of a swap: `cell` takes the code of `other`, if each may hold the other's.
    pub fn take(&mut self, cell: Cell, other: Cell) {
        if self.space.domains[other].contains(self.roster[cell]) {
            self.set(cell, self.roster[other]);
        }
    }

    /// Swaps two nurses' cells on `runs`, which are in order.
    pub fn swap_nurses(&mut self, one: usize, other: usize, runs: &[Range<Day>]) {
        for (nurse, from) in [(one, other), (other, one)] {
            for run in runs {
                run.clone()
                    .for_each(|day| self.take(Cell { nurse, day }, Cell { nurse: from, day }));
            }
        }
    }
}

pub fn in_order(one: Range<Day>, other: Range<Day>) -> [Range<Day>; 2] {
    if one.start < other.start { [one, other] } else { [other, one] }
}
