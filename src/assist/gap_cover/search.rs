//! The search for the smallest changes that put every guard right.
//!
//! It is a depth-first search with iterative deepening, first on the number of people changed and
//! then on the number of cells, so the least disturbing repairs are found first. Each node takes one
//! broken guard and branches on every change that moves its sum towards its bounds, since any repair
//! contains one of those.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicBool, Ordering};

use super::guard::{Guards, Remedies};
use crate::model::Domains;
use crate::score::{Score, Timeline, day_sum, score};
use crate::ward::{Cell, Code, Day, Roster};

/// The work, in pattern starts read, that each number of people may take.
const WORK_A_LEVEL: u64 = 36_000_000;
const WORK_IN_ALL: u64 = 5 * WORK_A_LEVEL;
/// What a node costs besides reading a row, in the same unit.
const WORK_A_NODE: u64 = 400;

/// How many numbers of people are tried, from the smallest that has an answer.
const LEVELS: usize = 3;

type Repair = Vec<(Cell, Code)>;

pub struct Repairs {
    /// Each changes another set of people.
    pub ways: Vec<Repair>,
    /// Whether nothing was left untried.
    pub is_complete: bool,
}

/// Up to `wanted` ways for each of the smallest few numbers of people that have any.
pub fn search(
    guards: &Guards<'_>,
    roster: &Roster,
    open: &Domains,
    wanted: usize,
    cancelled: &AtomicBool,
) -> Repairs {
    let mut search = RepairSearch::new(guards, roster, open, cancelled);
    let (mut ways, mut is_complete, mut levels_left) = (Vec::new(), false, LEVELS);
    for people in 0..=guards.rows.len() {
        // Once there is something to offer, more of the same is not worth a long wait.
        let allowance = if ways.is_empty() { WORK_A_LEVEL } else { WORK_A_LEVEL / 4 };
        (search.most_people, search.deadline) = (people, search.work + allowance);
        search.wants_people = false;
        let enough = ways.len() + wanted;
        for cells in people.. {
            (search.most_cells, search.wants_cells) = (cells, false);
            search.explore(&search.broken_rows.clone());
            ways.extend(search.take_answers());
            if !search.wants_cells || search.is_spent() || ways.len() >= enough {
                break;
            }
        }
        ways.truncate(enough);
        levels_left -= usize::from(!ways.is_empty());
        is_complete = !search.wants_people && !search.is_spent();
        if is_complete
            || levels_left == 0
            || search.work >= WORK_IN_ALL
            || cancelled.load(Ordering::Relaxed)
        {
            break;
        }
    }
    Repairs { ways, is_complete }
}

struct RepairSearch<'a> {
    guards: &'a Guards<'a>,
    roster: Roster,
    /// What each cell may still become on this branch.
    open: Domains,
    sums: Vec<i64>,
    broken_days: BTreeSet<usize>,
    /// The nurses whose guards the absence itself breaks.
    broken_rows: Vec<usize>,
    /// The work of reading each nurse's guards.
    row_work: Vec<u64>,
    path: Repair,
    people: BTreeSet<usize>,
    most_people: usize,
    most_cells: usize,
    /// Whether a branch was cut off by the limit on people, or by that on cells.
    wants_people: bool,
    wants_cells: bool,
    /// The best for each set of people at the present size.
    answers: BTreeMap<BTreeSet<usize>, (Score, Repair)>,
    /// Sets of people that have a smaller answer.
    settled: Vec<BTreeSet<usize>>,
    work: u64,
    deadline: u64,
    cancelled: &'a AtomicBool,
}

impl<'a> RepairSearch<'a> {
    fn new(
        guards: &'a Guards<'a>,
        roster: &Roster,
        open: &Domains,
        cancelled: &'a AtomicBool,
    ) -> Self {
        let model = guards.model;
        let sums: Vec<i64> =
            guards.days.iter().map(|guard| day_sum(model, roster, guard.term)).collect();
        let is_broken =
            |&nurse: &usize| guards.row_remedies(&Timeline::of(model, roster, nurse)).is_some();
        let row_work = guards.rows.iter().map(|row| {
            row.iter()
                .flat_map(|guard| &guard.term.patterns)
                .map(|pattern| pattern.starts.len() as u64)
                .sum()
        });
        Self {
            guards,
            roster: roster.clone(),
            open: model.narrowed(open),
            broken_days: (0..sums.len())
                .filter(|&at| guards.days[at].shortfall(sums[at]) != 0)
                .collect(),
            sums,
            broken_rows: (0..model.nurses()).filter(is_broken).collect(),
            row_work: row_work.collect(),
            path: Vec::new(),
            people: BTreeSet::new(),
            most_people: 0,
            most_cells: 0,
            wants_people: false,
            wants_cells: false,
            answers: BTreeMap::new(),
            settled: Vec::new(),
            work: 0,
            deadline: 0,
            cancelled,
        }
    }

    fn is_spent(&self) -> bool {
        self.work >= self.deadline || self.cancelled.load(Ordering::Relaxed)
    }

    /// The best roster first.
    fn take_answers(&mut self) -> Vec<Repair> {
        self.settled.extend(self.answers.keys().cloned());
        let mut answers: Vec<(Score, Repair)> =
            std::mem::take(&mut self.answers).into_values().collect();
        answers.sort();
        answers.into_iter().map(|(_, codes)| codes).collect()
    }

    /// Only the rows of `suspects` can have a broken guard.
    fn explore(&mut self, suspects: &[usize]) {
        self.work += WORK_A_NODE;
        if self.is_spent() || self.settled.iter().any(|smaller| smaller.is_subset(&self.people)) {
            return;
        }
        if self.path.len() + self.cells_needed() > self.most_cells {
            return self.wants_cells = true;
        }
        let Some((remedies, suspects)) = self.next_remedies(suspects) else { return self.record() };
        if self.path.len() == self.most_cells {
            return self.wants_cells |= !remedies.is_empty();
        }
        for &(cell, code) in &remedies {
            let (was, open) = (self.roster[cell], self.open[cell]);
            let is_newcomer = self.people.insert(cell.nurse);
            self.open[cell] = code.into();
            self.write(cell, code);
            self.path.push((cell, code));
            self.explore(&[&[cell.nurse], suspects].concat());
            self.path.pop();
            self.write(cell, was);
            // Every answer with this change has now been seen.
            self.open[cell] = open - code.into();
            if is_newcomer {
                self.people.remove(&cell.nurse);
            }
        }
        remedies
            .into_iter()
            .for_each(|(cell, code)| self.open[cell] = self.open[cell] | code.into());
    }

    /// What could be done about one broken guard, and the rows that may still have another.
    fn next_remedies<'s>(&mut self, suspects: &'s [usize]) -> Option<(Repair, &'s [usize])> {
        for (at, &nurse) in suspects.iter().enumerate() {
            self.work += self.row_work[nurse];
            let line = Timeline::of(self.guards.model, &self.roster, nurse);
            if let Some(remedies) = self.guards.row_remedies(&line) {
                return Some((self.possible(remedies), &suspects[at + 1..]));
            }
        }
        let mut fewest: Option<Repair> = None;
        for at in self.broken_days.clone() {
            let guard = &self.guards.days[at];
            let remedies =
                self.guards.day_remedies(&self.roster, guard.term, guard.shortfall(self.sums[at]));
            self.work += WORK_A_NODE;
            let possible = self.possible(remedies);
            fewest = fewest.into_iter().chain([possible]).min_by_key(Vec::len);
        }
        Some((fewest?, &[]))
    }

    fn possible(&mut self, remedies: Remedies) -> Repair {
        let mut possible = Vec::new();
        for (cell, codes) in remedies.into_iter().filter(|(cell, _)| cell.day >= 0) {
            let codes = (codes & self.open[cell]) - self.roster[cell].into();
            if self.people.len() < self.most_people || self.people.contains(&cell.nurse) {
                possible.extend(codes.iter().map(|code| (cell, code)));
            } else {
                self.wants_people |= !codes.is_empty();
            }
        }
        possible
    }

    /// A lower bound: each day needs a change for each nurse that it is short of, or over.
    fn cells_needed(&self) -> usize {
        let mut by_day: BTreeMap<Day, u64> = BTreeMap::new();
        for &at in &self.broken_days {
            let guard = &self.guards.days[at];
            if let [part] = &guard.term.parts[..] {
                let needed = by_day.entry(part.day).or_default();
                let missing = guard.shortfall(self.sums[at]).unsigned_abs();
                *needed = missing.div_ceil(part.weight.unsigned_abs()).max(*needed);
            }
        }
        by_day.into_values().sum::<u64>() as usize
    }

    fn write(&mut self, cell: Cell, code: Code) {
        let was = std::mem::replace(&mut self.roster[cell], code);
        for &at in &self.guards.reading[cell.day as usize] {
            let guard = &self.guards.days[at];
            for part in guard.term.parts.iter().filter(|part| part.day == cell.day) {
                let step =
                    i64::from(part.codes.contains(code)) - i64::from(part.codes.contains(was));
                if step != 0 && part.nurses.contains(&cell.nurse) {
                    self.sums[at] += step * part.weight;
                }
            }
            if guard.shortfall(self.sums[at]) == 0 {
                self.broken_days.remove(&at);
            } else {
                self.broken_days.insert(at);
            }
        }
    }

    fn record(&mut self) {
        self.work += self.row_work.iter().sum::<u64>();
        let mut answer = (score(self.guards.model, &self.roster), self.path.clone());
        answer.1.sort_unstable();
        if self.answers.get(&self.people).is_none_or(|best| answer < *best) {
            self.answers.insert(self.people.clone(), answer);
        }
    }
}
