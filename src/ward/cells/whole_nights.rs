//! Completes an edit so that it parts no night that is written in two cells.

use std::collections::{BTreeMap, BTreeSet};

use super::Remark;
use crate::ward::{Cell, Code, CodeSet, Day, Nights, Roster, Ward};

/// The cells, and the other half of each that is half a night. They come in order.
pub fn with_other_halves(ward: &Ward, roster: &Roster, cells: &[Cell]) -> Vec<Cell> {
    let nights = Nights::of(ward);
    let are_halves = |first: Cell, second: Cell| {
        first.day >= 0
            && second.day < ward.period.len()
            && nights.second_of(roster[first]) == Some(roster[second])
    };
    let mut all: BTreeSet<Cell> = cells.iter().copied().collect();
    for &cell in cells {
        let [eve, next] = [-1, 1].map(|days| after(cell, days));
        all.extend(are_halves(eve, cell).then_some(eve));
        all.extend(are_halves(cell, next).then_some(next));
    }
    all.into_iter().collect()
}

fn after(cell: Cell, days: Day) -> Cell {
    Cell { day: cell.day + days, ..cell }
}

/// What has to be written for an edit to leave every night whole.
#[derive(Default)]
pub struct Completion {
    /// What was given, and the other half of each night in it.
    pub codes: Vec<(Cell, Code)>,
    /// Halves whose other half has been overwritten.
    pub cleared: Vec<Cell>,
    no_room: Option<Cell>,
    /// How many of the given cells get another code.
    overruled: usize,
}

impl Completion {
    /// `is_fixed` says which other cells may not be taken for the other half of a night.
    pub fn of(
        ward: &Ward,
        roster: &Roster,
        given: &[(Cell, Code)],
        is_fixed: impl Fn(Cell) -> bool,
    ) -> Self {
        let nights = Nights::of(ward);
        if nights.firsts().is_empty() {
            return Self { codes: given.to_vec(), ..Self::default() };
        }
        let given: BTreeMap<Cell, Code> = given.iter().copied().collect();
        let touched = with_other_halves(ward, roster, &Vec::from_iter(given.keys().copied()));
        let has_room = |cell: Cell, wanted: CodeSet| {
            !ward.period.days().contains(&cell.day)
                || wanted.contains(roster[cell])
                || (ward.is_employed(cell)
                    && (!is_fixed(cell) || touched.binary_search(&cell).is_ok()))
        };
        let mut completion = Self::default();
        let mut wanted = BTreeMap::new();
        for (&cell, &code) in &given {
            let (eve, next) = (after(cell, -1), after(cell, 1));
            let firsts = nights.firsts_of(code);
            let fits = nights.second_of(code).is_none_or(|second| has_room(next, second.into()))
                && (firsts.is_empty() || has_room(eve, firsts));
            if !fits {
                completion.no_room = Some(cell);
                continue;
            }
            wanted.insert(cell, code);
            // The night before is settled here, and what follows a night by `rejoin`.
            if cell.day > 0 && !given.contains_key(&eve) && !firsts.contains(roster[eve]) {
                let is_orphaned = nights.second_of(roster[eve]) == Some(roster[cell]);
                let first = firsts.iter().next().or(is_orphaned.then_some(Code::OFF));
                wanted.extend(first.map(|code| (eve, code)));
            }
        }
        let cells: Vec<(Cell, Code)> = wanted.into_iter().collect();
        for row in cells.chunk_by(|a, b| a.0.nurse == b.0.nurse) {
            for (cell, code) in rejoined(ward, &nights, roster, row) {
                completion.overruled += usize::from(given.get(&cell).is_some_and(|&it| it != code));
                match given.contains_key(&cell) || code != Code::OFF {
                    true => completion.codes.push((cell, code)),
                    false => completion.cleared.push(cell),
                }
            }
        }
        completion
    }

    pub fn remark(&self) -> Option<Remark> {
        let overruled = (self.overruled > 0).then_some(Remark::NightsCompleted(self.overruled));
        self.no_room.map(Remark::NoRoomForNight).or(overruled)
    }
}

/// The wanted cells of one row and those near them that have to change, as they are to be written.
fn rejoined(
    ward: &Ward,
    nights: &Nights,
    roster: &Roster,
    wanted: &[(Cell, Code)],
) -> Vec<(Cell, Code)> {
    let nurse = wanted[0].0.nurse;
    let mut row = roster.row(nurse).to_vec();
    wanted.iter().for_each(|&(cell, code)| row[cell.day as usize] = code);
    let mut domains: Vec<CodeSet> = row.iter().map(|&code| code.into()).collect();
    for &(cell, _) in wanted {
        // A night takes the next day, which may end another night on the day after that.
        for domain in domains.iter_mut().skip(cell.day as usize).take(3) {
            *domain = *domain | Code::OFF.into() | nights.tails();
        }
    }
    nights.rejoin(None, &mut row, &domains);
    let written =
        row.into_iter().zip(0..).map(|(code, day)| (Cell { nurse, day }, ward.as_written(code)));
    let is_wanted = |cell: Cell| wanted.binary_search_by_key(&cell, |it| it.0).is_ok();
    written
        .filter(|&(cell, code)| is_wanted(cell) || code != ward.as_written(roster[cell]))
        .collect()
}
