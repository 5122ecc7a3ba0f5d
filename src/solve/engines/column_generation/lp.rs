//! A linear programme in HiGHS, which is solved again from its last basis after each change.

use std::iter;
use std::ops::ControlFlow;

use crate::solve::engines::highs::{
    CallbackEvent, Highs, ModelStatus, OptionValue, Solution, SparseVectors,
};
use crate::solve::framework::{Stopped, WorkCounter};

const PRIMAL: OptionValue = OptionValue::Int(4);
const DUAL: OptionValue = OptionValue::Int(1);

/// Minimises over columns between 0 and an upper bound each, with every row an equation.
pub struct Lp {
    highs: Highs,
    rows: usize,
    /// For each column, its number of entries.
    lengths: Vec<usize>,
    /// Whether it is new or its bounds have changed since it was solved. The dual simplex method
    /// then suits it best.
    has_new_bounds: bool,
}

pub struct LpVariable {
    pub cost: f64,
    pub upper: f64,
    pub entries: Vec<(usize, f64)>,
}

impl Lp {
    /// A programme with no columns yet, and these right-hand sides.
    pub fn new(sides: &[f64]) -> Option<Self> {
        let mut highs = Highs::new()?;
        highs.set(c"simplex_scale_strategy", OptionValue::Int(0));
        highs.set(c"simplex_dual_edge_weight_strategy", OptionValue::Int(1));
        highs.set(c"presolve", OptionValue::String(c"off"));
        let mut rows = SparseVectors::default();
        sides.iter().for_each(|&side| rows.push((side, side), iter::empty()));
        highs.add_rows(&rows)?;
        Some(Self { highs, rows: sides.len(), lengths: Vec::new(), has_new_bounds: true })
    }

    /// `None` here and below means that HiGHS has refused, and the programme is of no more use.
    pub fn add(&mut self, columns: &[LpVariable]) -> Option<()> {
        let costs: Vec<f64> = columns.iter().map(|column| column.cost).collect();
        let mut lines = SparseVectors::default();
        for column in columns {
            lines.push((0.0, column.upper), column.entries.iter().copied());
            self.lengths.push(column.entries.len());
        }
        self.highs.add_columns(&costs, &lines)
    }

    /// Gives columns, in rising order, new upper bounds.
    pub fn bound(&mut self, changes: &[(usize, f64)]) -> Option<()> {
        self.has_new_bounds |= !changes.is_empty();
        self.highs.bound(changes)
    }

    /// Deletes the columns for which `is_kept` is false, and renumbers the rest.
    pub fn retain(&mut self, is_kept: impl Fn(usize) -> bool) -> Option<()> {
        let kept = (0..self.lengths.len()).filter(|&at| is_kept(at));
        self.lengths = kept.map(|at| self.lengths[at]).collect();
        self.highs.retain(is_kept)
    }

    /// Counts its work after each pivot, so that a stop is noticed. Gives up if the simplex method
    /// stalls.
    pub fn solve(
        &mut self,
        work_counter: &mut WorkCounter<'_>,
    ) -> Result<Option<Solution>, Stopped> {
        let entries: usize = self.lengths.iter().sum();
        let pivot = 5000 + entries + self.rows * self.rows / 4;
        work_counter.spend(100_000 + 15 * pivot)?;
        let strategy = if std::mem::take(&mut self.has_new_bounds) { DUAL } else { PRIMAL };
        self.highs.set(c"simplex_strategy", strategy);
        self.highs
            .set(c"simplex_iteration_limit", OptionValue::Int((10 * self.rows + 1000) as i32));
        let mut counted = 0;
        let mut spent = Ok(());
        let status = self.highs.run(|event| {
            if let CallbackEvent::Pivots(pivots) = event {
                let new = pivots.saturating_sub(std::mem::replace(&mut counted, pivots));
                spent = spent.and_then(|()| work_counter.spend(new as usize * pivot));
            }
            if spent.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        spent?;
        let solution = (status == ModelStatus::Optimal).then(|| self.highs.solution()).flatten();
        Ok(solution.filter(|solution| solution.duals.iter().all(|dual| dual.is_finite())))
    }
}
