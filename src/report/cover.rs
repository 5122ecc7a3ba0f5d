//! How many are on duty each day, against how many are wanted.

use std::collections::HashMap;

use crate::model::{Model, Origin, Side};
use crate::ward::{Day, Ward};

/// One row for each thing that cover counts, however many lines speak of it.
#[derive(Clone, Debug)]
pub struct CoverTable {
    /// For each row, the position of the first line of cover that speaks of it.
    pub lines: Vec<usize>,
    /// By row, then day.
    counts: Vec<Vec<Option<CoverCount>>>,
    row_of_line: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CoverCount {
    /// Where cover goes by the hour, the count at the thinnest hour.
    pub have: i64,
    /// The ideal, or failing that the minimum.
    pub want: Option<i64>,
}

impl CoverTable {
    /// `sums` are those of the model's day terms.
    pub fn of(ward: &Ward, model: &Model, sums: &[i64]) -> Self {
        let mut table = Self { lines: Vec::new(), counts: Vec::new(), row_of_line: Vec::new() };
        let mut rows = HashMap::new();
        for (position, line) in ward.cover.iter().enumerate() {
            let row = *rows.entry(line.subject()).or_insert_with(|| {
                table.lines.push(position);
                table.counts.push(vec![None; model.days as usize]);
                table.lines.len() - 1
            });
            table.row_of_line.push(row);
        }
        for (term, &have) in model.day_terms.iter().zip(sums) {
            let Some(row) = table.row_of(term.origin) else { continue };
            let lower = term.limits.iter().filter(|limit| limit.side == Side::AtLeast);
            let want = lower.map(|limit| limit.bound).max();
            let count =
                table.counts[row][term.day as usize].get_or_insert(CoverCount { have, want });
            *count = CoverCount { have: have.min(count.have), want: want.max(count.want) };
        }
        table
    }

    /// None where no line of cover holds.
    pub fn count(&self, row: usize, day: Day) -> Option<CoverCount> {
        *self.counts[row].get(usize::try_from(day).ok()?)?
    }

    pub fn row_of(&self, origin: Origin) -> Option<usize> {
        match origin {
            Origin::Cover(line) => Some(self.row_of_line[line]),
            _ => None,
        }
    }
}
