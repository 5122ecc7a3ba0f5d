//! An integer programme: bounded variables and linear constraints.

use std::iter;

use rustc_hash::FxHashMap;

use super::LinearExpr;
use super::cells::CellVariables;
use super::expression::total;
use crate::solve::engines::highs::{Highs, SparseVectors};
use crate::ward::{Cell, CodeSet, Roster};

pub struct Programme {
    /// Each variable is a whole number from 0 to this.
    pub uppers: Vec<i64>,
    /// Each variable's value in the reference roster.
    pub start: Vec<i64>,
    pub rows: Vec<LinearConstraint>,
    /// The index of a row that no roster satisfies.
    pub infeasible_row: Option<usize>,
    /// The number of entries in all the rows.
    pub entries: usize,
    pub(super) reference: Roster,
    pub(super) choices: FxHashMap<Cell, CellVariables>,
    /// The variables that stand for a cell holding any of several codes.
    pub(super) sets: FxHashMap<(Cell, CodeSet), usize>,
}

#[derive(Clone, Debug)]
pub struct LinearConstraint {
    /// Variables in rising order, with their factors.
    pub entries: Vec<(usize, i64)>,
    pub most: i64,
    /// Whether `most` is also the least.
    pub is_equation: bool,
    /// The builder's tag when the row was added. `None` for a row that only defines variables.
    pub tag: Option<usize>,
}

impl Programme {
    pub(super) fn around(reference: Roster) -> Self {
        let (uppers, start, rows, choices, sets) = Default::default();
        Self { uppers, start, rows, infeasible_row: None, entries: 0, reference, choices, sets }
    }

    /// The roster in which the variables are 1 where `is_set` says so. It is asked only about
    /// those of cells.
    pub fn roster(&self, is_set: impl Fn(usize) -> bool) -> Roster {
        let mut roster = self.reference.clone();
        for (&cell, choice) in &self.choices {
            roster[cell] = choice.code(&is_set).unwrap_or(roster[cell]);
        }
        roster
    }

    /// The variables that say what a cell holds, each with its cell.
    pub fn choices(&self) -> impl Iterator<Item = (usize, Cell)> {
        let codes = self.choices.iter();
        let codes = codes.flat_map(|(&cell, choice)| choice.variables().zip(iter::repeat(cell)));
        codes.chain(self.sets.iter().map(|(&(cell, _), &variable)| (variable, cell)))
    }

    /// Whether the reference roster satisfies every row.
    pub fn admits_start(&self) -> bool {
        self.rows.iter().all(|row| {
            let sum = total(&row.entries, &self.start);
            sum == row.most || sum < row.most && !row.is_equation
        })
    }

    /// The relaxation, in HiGHS, with a cost for each variable.
    pub fn relaxation(&self, costs: &[f64]) -> Option<Highs> {
        let (mut columns, mut rows) = (SparseVectors::default(), SparseVectors::default());
        self.uppers.iter().for_each(|&upper| columns.push((0.0, upper as f64), iter::empty()));
        for row in &self.rows {
            let least = if row.is_equation { row.most as f64 } else { f64::NEG_INFINITY };
            let entries = row.entries.iter().map(|&(variable, factor)| (variable, factor as f64));
            rows.push((least, row.most as f64), entries);
        }
        let mut highs = Highs::new()?;
        highs.add_columns(costs, &columns)?;
        highs.add_rows(&rows)?;
        Some(highs)
    }

    pub(super) fn variable(&mut self, upper: i64, start: i64) -> LinearExpr {
        self.uppers.push(upper);
        self.start.push(start.clamp(0, upper));
        LinearExpr::variable(self.uppers.len() - 1, upper)
    }

    /// Adds the row `sum <= 0`, unless every roster satisfies it.
    pub(super) fn require_non_positive(&mut self, sum: LinearExpr, tag: Option<usize>) {
        let sum = sum.normalised();
        let reach = |end: fn(i64, i64) -> i64| {
            let ends = sum.entries.iter().map(|&(at, factor)| end(factor, 0) * self.uppers[at]);
            sum.constant + ends.sum::<i64>()
        };
        if reach(i64::max).min(sum.highest) <= 0 {
            return;
        }
        if reach(i64::min).max(sum.lowest) > 0 {
            self.infeasible_row = Some(self.rows.len());
        }
        // Rounding down after dividing loses no solution in whole numbers.
        let divisor = sum.coefficient_gcd();
        let entries = sum.entries.iter().map(|&(at, factor)| (at, factor / divisor)).collect();
        self.push(LinearConstraint {
            entries,
            most: (-sum.constant).div_euclid(divisor),
            is_equation: false,
            tag,
        });
    }

    pub(super) fn require_zero(&mut self, sum: LinearExpr) {
        let LinearExpr { entries, constant, .. } = sum.normalised();
        self.push(LinearConstraint { entries, most: -constant, is_equation: true, tag: None });
    }

    fn push(&mut self, row: LinearConstraint) {
        self.entries += row.entries.len();
        self.rows.push(row);
    }
}
