//! A model compiled for incremental scoring.

use std::collections::HashMap;
use std::sync::Arc;

use super::automaton::{Automaton, OnHit, WatchedPattern};
use super::cell_costs::CellCosts;
use super::cost::PartCost;
use super::day_index::DayIndex;
use super::running_sums::{Addend, SumCost};
use crate::model::{Model, Pattern};

/// Holds nothing of any roster, so one serves all threads.
pub struct CompiledModel<'a> {
    pub(super) model: &'a Model,
    pub(super) rows: Vec<CompiledRow>,
    pub(super) row_sum_costs: Vec<SumCost<'a>>,
    pub(super) cell_costs: CellCosts,
    pub(super) day_index: DayIndex,
    pub(super) day_sum_costs: Vec<SumCost<'a>>,
}

pub(super) struct CompiledRow {
    pub automaton: Arc<Automaton>,
    /// The index of the nurse's first running sum. The automaton numbers the sums from there.
    pub first_sum: u32,
    /// What the one-day patterns cost in the nurse's history.
    pub history: PartCost,
}

impl<'a> CompiledModel<'a> {
    pub fn new(model: &'a Model) -> Self {
        let mut row_sum_costs = Vec::new();
        let mut automata: HashMap<Vec<WatchedPattern<'a>>, Arc<Automaton>> = HashMap::new();
        let row = |nurse: usize| {
            let first_sum = row_sum_costs.len() as u32;
            let automaton = automata
                .entry(watched_patterns(model, nurse, &mut row_sum_costs))
                .or_insert_with_key(|watched| {
                    Arc::new(Automaton::new(watched, model.days, model.codes))
                });
            let history = CellCosts::of_history(model, nurse);
            CompiledRow { automaton: Arc::clone(automaton), first_sum, history }
        };
        Self {
            model,
            rows: (0..model.nurses()).map(row).collect(),
            row_sum_costs,
            cell_costs: CellCosts::new(model),
            day_index: DayIndex::new(model),
            day_sum_costs: model.day_terms.iter().map(SumCost::of_day).collect(),
        }
    }
}

/// A nurse's patterns that the cell costs do not cover. Adds a [`SumCost`] for each term that needs
/// a running sum.
fn watched_patterns<'a>(
    model: &'a Model,
    nurse: usize,
    sum_costs: &mut Vec<SumCost<'a>>,
) -> Vec<WatchedPattern<'a>> {
    let first_sum = sum_costs.len();
    let mut watched = Vec::new();
    let mut watch = |pattern: &'a Pattern, on_hit: OnHit| {
        watched.push(WatchedPattern { steps: &pattern.steps, starts: &pattern.starts, on_hit });
    };
    for term in &model.rows[nurse] {
        if let Some(costs) = PartCost::of_hits(term) {
            let longer = term.patterns.iter().zip(costs).filter(|(p, _)| p.steps.len() > 1);
            longer.for_each(|(pattern, cost)| watch(pattern, OnHit::Costs(cost)));
        } else {
            let index = (sum_costs.len() - first_sum) as u32;
            sum_costs.push(SumCost::of_row(term, nurse));
            for pattern in &term.patterns {
                watch(pattern, OnHit::Adds(Addend { index, amount: pattern.weight }));
            }
        }
    }
    watched
}
