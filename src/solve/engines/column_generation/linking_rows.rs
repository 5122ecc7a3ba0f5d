//! Builds the master's linking rows: for each day term, the open cells that add to it.

use std::ops::Range;

use super::nurse_columns::{CellCoefficients, Coefficient};
use crate::model::{DayTerm, Model};
use crate::solve::engines::pricing::Pricer;
use crate::ward::{Code, CodeSet, Roster};

pub struct LinkingRows {
    codes: usize,
    /// For each nurse of the model, the index of the nurse's block, if there is one.
    positions: Vec<Option<usize>>,
    /// From the first open day of any block to the last.
    days: Range<usize>,
    blocks: Vec<BlockCells>,
}

struct BlockCells {
    nurse: usize,
    first_day: usize,
    allowed: Vec<CodeSet>,
    /// Each with `day * codes + code`.
    entries: Vec<(usize, Coefficient)>,
}

/// What one code in one cell of a block adds to a day term.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct CellLink {
    block: usize,
    day: usize,
    code: Code,
    amount: i64,
}

impl LinkingRows {
    pub fn new(model: &Model, pricers: &[(usize, Pricer)]) -> Self {
        let mut positions = vec![None; model.nurses()];
        let mut blocks = Vec::new();
        for (nurse, pricer) in pricers {
            positions[*nurse] = Some(blocks.len());
            let allowed = (0..pricer.days.len()).map(|day| pricer.codes_on(day)).collect();
            blocks.push(BlockCells {
                nurse: *nurse,
                first_day: pricer.days.start,
                allowed,
                entries: Vec::new(),
            });
        }
        let days = pricers.iter().map(|(_, pricer)| pricer.days.clone());
        let days = days.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..0);
        Self { codes: model.codes, positions, days, blocks }
    }

    /// A term's links to open cells, sorted and with at most one for each code of a cell. Also
    /// returns the work done.
    pub fn cells(&self, term: &DayTerm) -> (Vec<CellLink>, usize) {
        let mut links = Vec::new();
        let mut work = 10;
        for part in &term.parts {
            let day = usize::try_from(part.day).ok().filter(|day| self.days.contains(day));
            let Some(day) = day else { continue };
            work += 6 * part.nurses.len();
            for block in part.nurses.iter().filter_map(|&nurse| self.positions[nurse]) {
                let BlockCells { first_day, allowed, .. } = &self.blocks[block];
                let day = day.wrapping_sub(*first_day);
                let Some(&open) = allowed.get(day).filter(|codes| codes.len() > 1) else {
                    continue;
                };
                let link = |code| CellLink { block, day, code, amount: part.weight };
                links.extend((open & part.codes).iter().map(link));
            }
        }
        links.sort_unstable();
        links.dedup_by(|next, kept| {
            let is_same = CellLink { amount: kept.amount, ..*next } == *kept;
            kept.amount += if is_same { next.amount } else { 0 };
            is_same
        });
        work += 80 * links.len();
        (links, work)
    }

    /// What the links add in a roster, and the least and the most that they could add.
    pub fn reach(&self, links: &[CellLink], roster: &Roster) -> (i64, i64, i64) {
        let (mut now, mut low, mut high) = (0, 0, 0);
        for cell in links.chunk_by(|a, b| (a.block, a.day) == (b.block, b.day)) {
            let block = &self.blocks[cell[0].block];
            let day = cell[0].day;
            let code = roster.row(block.nurse)[block.first_day + day];
            let unlinked = (cell.len() < block.allowed[day].len()).then_some(0);
            let amounts = || cell.iter().map(|link| link.amount).chain(unlinked);
            now += cell.iter().find(|link| link.code == code).map_or(0, |link| link.amount);
            low += amounts().min().unwrap_or(0);
            high += amounts().max().unwrap_or(0);
        }
        (now, low, high)
    }

    pub fn link(&mut self, term: u32, links: &[CellLink]) {
        for link in links.iter().filter(|link| link.amount != 0) {
            let at = link.day * self.codes + link.code.index();
            self.blocks[link.block].entries.push((at, (term, link.amount as f32)));
        }
    }

    /// Each block's open codes and coefficients.
    pub fn finish(self) -> impl Iterator<Item = (Vec<CodeSet>, CellCoefficients)> {
        self.blocks.into_iter().map(move |BlockCells { allowed, mut entries, .. }| {
            entries.sort_by_key(|entry| entry.0);
            let mut firsts = vec![0; allowed.len() * self.codes + 1];
            entries.iter().for_each(|entry| firsts[entry.0 + 1] += 1);
            (1..firsts.len()).for_each(|at| firsts[at] += firsts[at - 1]);
            let entries = entries.into_iter().map(|entry| entry.1).collect();
            (allowed, CellCoefficients { codes: self.codes, firsts, entries })
        })
    }
}
