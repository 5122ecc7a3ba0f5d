//! A roster with its score, kept up to date change by change.

use std::ops::ControlFlow;

use super::change::Edit;
use super::cost::Cost;
use super::tallies::Tallies;
use super::{Change, Tables, Weights};
use crate::model::Model;
use crate::score::Score;
use crate::score::plain::day_sum;
use crate::ward::Roster;

pub struct State<'a> {
    tables: &'a Tables<'a>,
    roster: Roster,
    score: Score,
    row_costs: Vec<Cost>,
    day_costs: Vec<Cost>,
    /// For each nurse, the automaton's state on each day.
    trails: Vec<Vec<u64>>,
    row_tallies: Tallies<'a>,
    day_tallies: Tallies<'a>,
    /// For each row of the staged change, how its cost would change.
    staged_rows: Vec<Cost>,
    scratch: Vec<u64>,
}

/// A change that has been evaluated. Dropping it leaves the roster as it was.
#[must_use = "a staged change has no effect until it is committed"]
pub struct Staged<'s, 'a> {
    state: &'s mut State<'a>,
    change: &'s Change,
    /// What it would add to the energy.
    pub rise: f64,
}

impl<'a> State<'a> {
    pub fn new(tables: &'a Tables<'a>, roster: Roster) -> Self {
        let model = tables.model;
        let mut row_costs: Vec<Cost> = tables.rows.iter().map(|row| row.history).collect();
        for cell in roster.cells() {
            row_costs[cell.nurse] += tables.cell_costs.of(cell)[roster[cell].index()];
        }
        let mut sums = vec![0; tables.row_gauges.len()];
        let mut trails = Vec::new();
        for (nurse, row) in tables.rows.iter().enumerate() {
            trails.push(row.automaton.read(&model.past[nurse], roster.row(nurse), |effect| {
                row_costs[nurse] += effect.cost;
                for addend in &effect.addends {
                    sums[(row.first_tally + addend.tally) as usize] += addend.amount;
                }
            }));
        }
        let row_tallies = Tallies::new(&tables.row_gauges, &sums);
        row_tallies.charge(&mut row_costs);

        let sums: Vec<i64> = model.day_terms.iter().map(|t| day_sum(model, &roster, t)).collect();
        let day_tallies = Tallies::new(&tables.day_gauges, &sums);
        let mut day_costs = vec![Cost::default(); model.days as usize];
        day_tallies.charge(&mut day_costs);

        let rows = row_costs.iter().map(|&cost| row_score(cost));
        Self {
            tables,
            roster,
            score: rows.chain(day_costs.iter().map(|&cost| day_score(cost))).sum(),
            row_costs,
            day_costs,
            trails,
            row_tallies,
            day_tallies,
            staged_rows: Vec::new(),
            scratch: Vec::new(),
        }
    }

    pub fn model(&self) -> &'a Model {
        self.tables.model
    }

    pub fn roster(&self) -> &Roster {
        &self.roster
    }

    pub fn score(&self) -> Score {
        self.score
    }

    /// What one nurse's row adds to the score.
    pub fn row_score(&self, nurse: usize) -> Score {
        row_score(self.row_costs[nurse])
    }

    /// What one day's terms add to the score.
    pub fn day_score(&self, day: usize) -> Score {
        day_score(self.day_costs[day])
    }

    /// Whether a day term, by position, is below one of its limits.
    pub fn is_short(&self, term: usize) -> bool {
        self.day_tallies.is_short(term)
    }

    /// Evaluates a change. `None` if it would raise the energy by more than `limit`. Most changes
    /// would, and evaluation stops as soon as the remaining rows could not save enough even by
    /// costing nothing.
    pub fn stage<'s>(
        &'s mut self,
        change: &'s Change,
        weights: &Weights,
        limit: f64,
    ) -> Option<Staged<'s, 'a>> {
        self.day_tallies.discard();
        self.row_tallies.discard();
        self.staged_rows.clear();

        let mut rise = self.stage_days(change, weights);
        let energy = |state: &Self, nurse: usize| state.row_costs[nurse].energy(weights.own[nurse]);
        let mut to_gain: f64 = change.rows().map(|(nurse, _)| energy(self, nurse)).sum();
        for (nurse, edits) in change.rows() {
            let weight = weights.own[nurse];
            let cost = self.stage_row(nurse, edits, weight, limit - rise + to_gain)?;
            self.staged_rows.push(cost);
            rise += cost.energy(weight);
            to_gain -= energy(self, nurse);
        }
        (rise <= limit).then_some(Staged { state: self, change, rise })
    }

    fn stage_days(&mut self, change: &Change, weights: &Weights) -> f64 {
        let index = &self.tables.day_index;
        for &Edit { cell, code } in change.edits() {
            self.day_tallies.add(0, index.of(cell, self.roster[cell]), -1);
            self.day_tallies.add(0, index.of(cell, code), 1);
        }
        let mut rise = 0.0;
        self.day_tallies.settle(|day, cost| rise += cost.energy(weights.day[day]));
        rise
    }

    /// How a row's cost would change. `None` as soon as its new energy is known to exceed
    /// `allowance`.
    fn stage_row(
        &mut self,
        nurse: usize,
        edits: &[Edit],
        weight: f64,
        mut ceiling: f64,
    ) -> Option<Cost> {
        let (tables, row) = (&self.tables.rows[nurse], self.roster.row(nurse));
        let mut change = Cost::default();
        for &Edit { cell, code } in edits {
            let costs = self.tables.cell_costs.of(cell);
            change += costs[code.index()] - costs[row[cell.day as usize].index()];
            ceiling -= costs[code.index()].energy(weight);
        }
        if ceiling < 0.0 {
            return None;
        }
        let (trail, tallies) = (&self.trails[nurse], &mut self.row_tallies);
        let flow =
            tables.automaton.compare(trail, row, edits, &mut self.scratch, |effect, sign| {
                tallies.add(tables.first_tally, &effect.addends, sign);
                if sign < 0 {
                    change = change - effect.cost;
                } else {
                    change += effect.cost;
                    ceiling -= effect.cost.energy(weight);
                }
                if ceiling < 0.0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            });
        flow.continue_value()?;
        tallies.settle(|_, cost| change += cost);
        Some(change)
    }
}

impl Staged<'_, '_> {
    pub fn commit(self) {
        let Self { state, change, .. } = self;
        state.day_tallies.commit(|day, cost| {
            state.day_costs[day] += cost;
            state.score += day_score(cost);
        });
        state.row_tallies.commit(|_, _| {});
        for ((nurse, edits), &cost) in change.rows().zip(&state.staged_rows) {
            state.row_costs[nurse] += cost;
            state.score += row_score(cost);
            edits.iter().for_each(|edit| state.roster[edit.cell] = edit.code);
            let (trail, row) = (&mut state.trails[nurse], state.roster.row(nurse));
            state.tables.rows[nurse].automaton.retrace(trail, row, edits, &mut state.scratch);
        }
    }
}

fn row_score(cost: Cost) -> Score {
    Score { hard_nurse: cost.must, hard_cover: 0, penalty: cost.penalty }
}

fn day_score(cost: Cost) -> Score {
    Score { hard_nurse: 0, hard_cover: cost.must, penalty: cost.penalty }
}
