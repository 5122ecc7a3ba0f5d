//! Builds the master's linking rows: for each day term, the open cells that add to it.

use std::ops::Range;

use super::member::{Entry, Links};
use crate::model::{DayTerm, Model};
use crate::solve::rows::RowOptimiser;
use crate::ward::{Code, CodeSet, Roster};

pub struct Ties {
    codes: usize,
    /// For each nurse of the model, the index of the nurse's block, if there is one.
    positions: Vec<Option<usize>>,
    /// From the first open day of any block to the last.
    days: Range<usize>,
    members: Vec<Tied>,
}

struct Tied {
    nurse: usize,
    first_day: usize,
    allowed: Vec<CodeSet>,
    /// Each with `day * codes + code`.
    entries: Vec<(usize, Entry)>,
}

/// What one code in one cell of a block adds to a day term.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tie {
    member: usize,
    day: usize,
    code: Code,
    amount: i64,
}

impl Ties {
    pub fn new(model: &Model, rows: &[(usize, RowOptimiser)]) -> Self {
        let mut positions = vec![None; model.nurses()];
        let mut members = Vec::new();
        for (nurse, rows) in rows {
            positions[*nurse] = Some(members.len());
            let allowed = (0..rows.days.len()).map(|day| rows.codes_on(day)).collect();
            members.push(Tied {
                nurse: *nurse,
                first_day: rows.days.start,
                allowed,
                entries: Vec::new(),
            });
        }
        let days = rows.iter().map(|(_, rows)| rows.days.clone());
        let days = days.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..0);
        Self { codes: model.codes, positions, days, members }
    }

    /// A term's links to open cells, sorted and with at most one for each code of a cell. Also
    /// returns the work done.
    pub fn cells(&self, term: &DayTerm) -> (Vec<Tie>, usize) {
        let (mut ties, mut work) = (Vec::new(), 10);
        for part in &term.parts {
            let day = usize::try_from(part.day).ok().filter(|day| self.days.contains(day));
            let Some(day) = day else { continue };
            work += 6 * part.nurses.len();
            for member in part.nurses.iter().filter_map(|&nurse| self.positions[nurse]) {
                let Tied { first_day, allowed, .. } = &self.members[member];
                let day = day.wrapping_sub(*first_day);
                let Some(&open) = allowed.get(day).filter(|codes| codes.len() > 1) else {
                    continue;
                };
                let tie = |code| Tie { member, day, code, amount: part.weight };
                ties.extend((open & part.codes).iter().map(tie));
            }
        }
        ties.sort_unstable();
        ties.dedup_by(|next, kept| {
            let is_same = Tie { amount: kept.amount, ..*next } == *kept;
            kept.amount += if is_same { next.amount } else { 0 };
            is_same
        });
        work += 80 * ties.len();
        (ties, work)
    }

    /// What the links add in a roster, and the least and the most that they could add.
    pub fn reach(&self, ties: &[Tie], roster: &Roster) -> (i64, i64, i64) {
        let (mut now, mut low, mut high) = (0, 0, 0);
        for cell in ties.chunk_by(|a, b| (a.member, a.day) == (b.member, b.day)) {
            let (member, day) = (&self.members[cell[0].member], cell[0].day);
            let code = roster.row(member.nurse)[member.first_day + day];
            let untied = (cell.len() < member.allowed[day].len()).then_some(0);
            let amounts = || cell.iter().map(|tie| tie.amount).chain(untied);
            now += cell.iter().find(|tie| tie.code == code).map_or(0, |tie| tie.amount);
            low += amounts().min().unwrap_or(0);
            high += amounts().max().unwrap_or(0);
        }
        (now, low, high)
    }

    pub fn link(&mut self, term: u32, ties: &[Tie]) {
        for tie in ties.iter().filter(|tie| tie.amount != 0) {
            let at = tie.day * self.codes + tie.code.index();
            self.members[tie.member].entries.push((at, (term, tie.amount as f32)));
        }
    }

    /// Each block's open codes and coefficients.
    pub fn finish(self) -> impl Iterator<Item = (Vec<CodeSet>, Links)> {
        self.members.into_iter().map(move |Tied { allowed, mut entries, .. }| {
            entries.sort_by_key(|entry| entry.0);
            let mut firsts = vec![0; allowed.len() * self.codes + 1];
            entries.iter().for_each(|entry| firsts[entry.0 + 1] += 1);
            (1..firsts.len()).for_each(|at| firsts[at] += firsts[at - 1]);
            let entries = entries.into_iter().map(|entry| entry.1).collect();
            (allowed, Links { codes: self.codes, firsts, entries })
        })
    }
}
