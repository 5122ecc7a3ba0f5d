//! A model compiled for incremental scoring.

use std::collections::HashMap;
use std::sync::Arc;

use super::automaton::{Automaton, Outcome, Watch};
use super::cell_costs::CellCosts;
use super::cost::Cost;
use super::day_index::DayIndex;
use super::tallies::{Addend, Gauge};
use crate::model::{Model, Pattern};

/// Holds nothing of any roster, so one serves all threads.
pub struct Tables<'a> {
    pub(super) model: &'a Model,
    pub(super) rows: Vec<RowTables>,
    pub(super) row_gauges: Vec<Gauge<'a>>,
    pub(super) cell_costs: CellCosts,
    pub(super) day_index: DayIndex,
    pub(super) day_gauges: Vec<Gauge<'a>>,
}

pub(super) struct RowTables {
    pub automaton: Arc<Automaton>,
    /// The index of the nurse's first running sum. The automaton numbers the sums from there.
    pub first_tally: u32,
    /// What the one-day patterns cost in the nurse's history.
    pub history: Cost,
}

impl<'a> Tables<'a> {
    pub fn new(model: &'a Model) -> Self {
        let mut row_gauges = Vec::new();
        let mut automata: HashMap<Vec<Watch<'a>>, Arc<Automaton>> = HashMap::new();
        let row = |nurse: usize| {
            let first_tally = row_gauges.len() as u32;
            let automaton =
                automata.entry(watches(model, nurse, &mut row_gauges)).or_insert_with_key(
                    |watches| Arc::new(Automaton::new(watches, model.days, model.codes)),
                );
            let history = CellCosts::of_history(model, nurse);
            RowTables { automaton: Arc::clone(automaton), first_tally, history }
        };
        Self {
            model,
            rows: (0..model.nurses()).map(row).collect(),
            row_gauges,
            cell_costs: CellCosts::new(model),
            day_index: DayIndex::new(model),
            day_gauges: model.day_terms.iter().map(Gauge::of_day).collect(),
        }
    }
}

/// A nurse's patterns that the cell costs do not cover. Adds a [`SumCost`] for each term that needs
/// a running sum.
fn watches<'a>(model: &'a Model, nurse: usize, gauges: &mut Vec<Gauge<'a>>) -> Vec<Watch<'a>> {
    let first_tally = gauges.len();
    let mut watches = Vec::new();
    let mut watch = |pattern: &'a Pattern, outcome: Outcome| {
        watches.push(Watch { steps: &pattern.steps, starts: &pattern.starts, outcome });
    };
    for term in &model.rows[nurse] {
        if let Some(costs) = Cost::of_hits(term) {
            let longer = term.patterns.iter().zip(costs).filter(|(p, _)| p.steps.len() > 1);
            longer.for_each(|(pattern, cost)| watch(pattern, Outcome::Costs(cost)));
        } else {
            let tally = (gauges.len() - first_tally) as u32;
            gauges.push(Gauge::of_row(term, nurse));
            for pattern in &term.patterns {
                watch(pattern, Outcome::Adds(Addend { tally, amount: pattern.weight }));
            }
        }
    }
    watches
}
