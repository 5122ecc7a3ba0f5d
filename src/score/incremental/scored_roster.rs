//! A roster with its score, kept up to date change by change.

use std::ops::ControlFlow;

use super::change::CellChange;
use super::cost::PartCost;
use super::running_sums::RunningSums;
use super::{CompiledModel, MustWeights, RosterChange};
use crate::model::Model;
use crate::score::Score;
use crate::score::plain::day_sum;
use crate::ward::Roster;

pub struct ScoredRoster<'a> {
    compiled: &'a CompiledModel<'a>,
    roster: Roster,
    score: Score,
    row_costs: Vec<PartCost>,
    day_costs: Vec<PartCost>,
    /// For each nurse, the automaton's state on each day.
    automaton_states: Vec<Vec<u64>>,
    row_sums: RunningSums<'a>,
    day_sums: RunningSums<'a>,
    /// For each row of the staged change, how its cost would change.
    staged_rows: Vec<PartCost>,
    scratch: Vec<u64>,
}

/// A change that has been evaluated. Dropping it leaves the roster as it was.
#[must_use = "a staged change has no effect until it is committed"]
pub struct StagedChange<'s, 'a> {
    state: &'s mut ScoredRoster<'a>,
    change: &'s RosterChange,
    /// What it would add to the energy.
    pub delta: f64,
}

impl<'a> ScoredRoster<'a> {
    pub fn new(compiled: &'a CompiledModel<'a>, roster: Roster) -> Self {
        let model = compiled.model;
        let mut row_costs: Vec<PartCost> = compiled.rows.iter().map(|row| row.history).collect();
        for cell in roster.cells() {
            row_costs[cell.nurse] += compiled.cell_costs.of(cell)[roster[cell].index()];
        }
        let mut sums = vec![0; compiled.row_sum_costs.len()];
        let mut automaton_states = Vec::new();
        for (nurse, row) in compiled.rows.iter().enumerate() {
            automaton_states.push(row.automaton.read(
                &model.past[nurse],
                roster.row(nurse),
                |effect| {
                    row_costs[nurse] += effect.cost;
                    for addend in &effect.addends {
                        sums[(row.first_sum + addend.index) as usize] += addend.amount;
                    }
                },
            ));
        }
        let row_sums = RunningSums::new(&compiled.row_sum_costs, &sums);
        row_sums.charge(&mut row_costs);

        let sums: Vec<i64> = model.day_terms.iter().map(|t| day_sum(model, &roster, t)).collect();
        let day_sums = RunningSums::new(&compiled.day_sum_costs, &sums);
        let mut day_costs = vec![PartCost::default(); model.days as usize];
        day_sums.charge(&mut day_costs);

        let rows = row_costs.iter().map(|&cost| row_score(cost));
        Self {
            compiled,
            roster,
            score: rows.chain(day_costs.iter().map(|&cost| day_score(cost))).sum(),
            row_costs,
            day_costs,
            automaton_states,
            row_sums,
            day_sums,
            staged_rows: Vec::new(),
            scratch: Vec::new(),
        }
    }

    pub fn model(&self) -> &'a Model {
        self.compiled.model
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
        self.day_sums.is_short(term)
    }

    /// Evaluates a change. `None` if it would raise the energy by more than `limit`. Most changes
    /// would, and evaluation stops as soon as the remaining rows could not save enough even by
    /// costing nothing.
    pub fn stage<'s>(
        &'s mut self,
        change: &'s RosterChange,
        weights: &MustWeights,
        limit: f64,
    ) -> Option<StagedChange<'s, 'a>> {
        self.day_sums.discard();
        self.row_sums.discard();
        self.staged_rows.clear();

        let mut delta = self.stage_days(change, weights);
        let energy =
            |state: &Self, nurse: usize| state.row_costs[nurse].energy(weights.nurse[nurse]);
        let mut to_gain: f64 = change.rows().map(|(nurse, _)| energy(self, nurse)).sum();
        for (nurse, edits) in change.rows() {
            let weight = weights.nurse[nurse];
            let cost = self.stage_row(nurse, edits, weight, limit - delta + to_gain)?;
            self.staged_rows.push(cost);
            delta += cost.energy(weight);
            to_gain -= energy(self, nurse);
        }
        (delta <= limit).then_some(StagedChange { state: self, change, delta })
    }

    fn stage_days(&mut self, change: &RosterChange, weights: &MustWeights) -> f64 {
        let index = &self.compiled.day_index;
        for &CellChange { cell, code } in change.edits() {
            self.day_sums.add(0, index.of(cell, self.roster[cell]), -1);
            self.day_sums.add(0, index.of(cell, code), 1);
        }
        let mut delta = 0.0;
        self.day_sums.stage(|day, cost| delta += cost.energy(weights.day[day]));
        delta
    }

    /// How a row's cost would change. `None` as soon as its new energy is known to exceed
    /// `allowance`.
    fn stage_row(
        &mut self,
        nurse: usize,
        edits: &[CellChange],
        weight: f64,
        mut allowance: f64,
    ) -> Option<PartCost> {
        let compiled_row = &self.compiled.rows[nurse];
        let row = self.roster.row(nurse);
        let mut change = PartCost::default();
        for &CellChange { cell, code } in edits {
            let costs = self.compiled.cell_costs.of(cell);
            change += costs[code.index()] - costs[row[cell.day as usize].index()];
            allowance -= costs[code.index()].energy(weight);
        }
        if allowance < 0.0 {
            return None;
        }
        let states = &self.automaton_states[nurse];
        let running_sums = &mut self.row_sums;
        let flow = compiled_row.automaton.compare(
            states,
            row,
            edits,
            &mut self.scratch,
            |effect, sign| {
                running_sums.add(compiled_row.first_sum, &effect.addends, sign);
                if sign < 0 {
                    change = change - effect.cost;
                } else {
                    change += effect.cost;
                    allowance -= effect.cost.energy(weight);
                }
                if allowance < 0.0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            },
        );
        flow.continue_value()?;
        running_sums.stage(|_, cost| change += cost);
        Some(change)
    }
}

impl StagedChange<'_, '_> {
    pub fn commit(self) {
        let Self { state, change, .. } = self;
        state.day_sums.commit(|day, cost| {
            state.day_costs[day] += cost;
            state.score += day_score(cost);
        });
        state.row_sums.commit(|_, _| {});
        for ((nurse, edits), &cost) in change.rows().zip(&state.staged_rows) {
            state.row_costs[nurse] += cost;
            state.score += row_score(cost);
            edits.iter().for_each(|edit| state.roster[edit.cell] = edit.code);
            let states = &mut state.automaton_states[nurse];
            let row = state.roster.row(nurse);
            state.compiled.rows[nurse].automaton.update_states(
                states,
                row,
                edits,
                &mut state.scratch,
            );
        }
    }
}

fn row_score(cost: PartCost) -> Score {
    Score { hard_nurse: cost.must, hard_cover: 0, penalty: cost.penalty }
}

fn day_score(cost: PartCost) -> Score {
    Score { hard_nurse: 0, hard_cover: cost.must, penalty: cost.penalty }
}
