//! The pricing problem: one nurse's cheapest row, given a price on each code of each day. It is a
//! resource-constrained shortest path problem.
//!
//! The nurse's patterns become a layered [graph]. Each term that charges a whole sum is a
//! [resource], and is handled in one of three ways:
//!
//! - One, the DP resource, is a dimension of the backward [dynamic programme](dp_table).
//! - Some are [added to the states](state_expansion) of the graph.
//! - The rest are relaxed, with Lagrangian [multipliers](multiplier). A forward [labelling] search
//!   then accounts for their true charges.
//!
//! The pricer [adapts](adaptation) that choice, and the multipliers, to its own searches.

mod adaptation;
mod automaton;
mod dp_table;
mod first_row;
mod graph;
mod labelling;
mod multiplier;
mod open_hits;
mod relaxation;
mod resource;
mod state_expansion;
mod table_layout;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::Arc;

use crate::model::Model;
use crate::score::Score;
use crate::solve::framework::{Stopped, WorkCounter};
use crate::ward::{Code, CodeSet};
use adaptation::Adaptation;
use dp_table::DpTable;
use graph::Graph;
use labelling::{Beam, BeamPass};
use multiplier::Multiplier;
use open_hits::OpenHits;
use resource::Resource;
use table_layout::TableLayout;

pub use first_row::{cheapest_codes, forced_breach};

/// The cost of one unit of `hard_nurse`, where fixed cells force a nurse to break a Must.
pub const NURSE_MUST_COST: f64 = (1 << 30) as f64;
/// Values that differ by less are taken to be equal.
const TOLERANCE: f64 = 1e-7;
/// Far more than the relative error of adding up a row.
const ROUNDING: f64 = 1e-13;
/// A search with a beam no wider than this may skip unlikely rows, and then gives no bound.
pub const HEURISTIC_WIDTH: usize = 30;
const FIRST_WIDTH: usize = 6;
const WIDENING: usize = 5;

/// Which of a nurse's rows to choose among.
#[derive(Clone, Copy)]
pub struct PricingProblem<'a> {
    pub nurse: usize,
    /// What each day of the period may hold.
    pub cells: &'a [CodeSet],
    /// Rows with a higher `hard_nurse` or a higher penalty may be left out. A row costs its
    /// penalty, plus [`NURSE_MUST_COST`] times its `hard_nurse` minus this one's. A `hard_nurse`
    /// below what fixed cells force by themselves is raised to that.
    pub upper_bound: Score,
    /// Without it, only Musts count.
    pub with_penalty: bool,
    pub max_edges: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuildError {
    TooLarge,
    Stopped,
}

impl From<Stopped> for BuildError {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}

/// A row, over the pricer's days.
#[derive(Clone, Debug)]
pub struct PricedRow {
    pub codes: Vec<Code>,
    /// Its cost plus its prices.
    pub value: f64,
}

#[derive(Clone, Debug)]
pub struct PricingResult {
    pub row: Option<PricedRow>,
    /// No row has a lower value. Infinite if there is no row at all.
    pub bound: f64,
}

/// Memory that one thread's searches reuse.
#[derive(Default)]
pub struct Scratch {
    table: DpTable,
    beam: Beam,
}

/// A clone shares the graph, and adapts separately from then on.
#[derive(Clone)]
pub struct Pricer {
    /// From the first open day to the last.
    pub days: Range<usize>,
    codes: usize,
    graph: Arc<Graph>,
    layout: Arc<TableLayout>,
    /// A smaller layout for heuristic searches.
    narrow_layout: Option<Arc<TableLayout>>,
    resources: Arc<[Resource]>,
    multipliers: Vec<Multiplier>,
    is_in_states: Vec<bool>,
    adaptation: Adaptation,
    /// The size of the costs that may cancel each other in a value.
    magnitude: f64,
}

impl Pricer {
    pub fn new(
        model: &Model,
        problem: &PricingProblem<'_>,
        work_counter: &mut WorkCounter<'_>,
    ) -> Result<Self, BuildError> {
        let hits = OpenHits::new(model, problem);
        let patterns = model.rows[problem.nurse].iter().flat_map(|term| &term.patterns);
        work_counter.spend(patterns.map(|pattern| 50 + 6 * pattern.starts.len()).sum())?;
        let hard_nurse = (problem.upper_bound.hard_nurse - hits.fixed_cost.hard_nurse).max(0);
        let slack = Score {
            hard_nurse,
            hard_cover: 0,
            penalty: problem.upper_bound.penalty - hits.fixed_cost.penalty,
        };
        let cells = &problem.cells[hits.days.clone()];
        let layers = automaton::layers(&hits, cells, slack, problem.max_edges, work_counter)?;
        let graph = Graph::minimal(
            layers,
            hits.fixed_cost.penalty as f64 - hard_nurse as f64 * NURSE_MUST_COST,
        );
        let resources = Resource::all(&hits.sums, &graph, slack)?;
        work_counter.spend(30 * resources.iter().map(Resource::values).sum::<usize>())?;
        let (layout, narrow_layout) = adaptation::first_layouts(&graph, &resources);
        work_counter.spend(20 * graph.edges())?;
        Ok(Self {
            days: hits.days,
            codes: model.codes,
            layout: Arc::new(layout),
            narrow_layout: narrow_layout.map(Arc::new),
            multipliers: resources.iter().map(|resource| Multiplier::new(resource, 0.0)).collect(),
            is_in_states: vec![false; resources.len()],
            adaptation: Adaptation::new(resources.len(), problem.max_edges),
            magnitude: hard_nurse as f64 * NURSE_MUST_COST + graph.base.abs(),
            graph: Arc::new(graph),
            resources: resources.into(),
        })
    }

    /// The codes that some row may have on one of its days, counted from the first.
    pub fn codes_on(&self, day: usize) -> CodeSet {
        self.graph.layers[day].transitions.iter().map(|transition| transition.code).collect()
    }

    /// About the work of a heuristic search.
    fn work(&self) -> usize {
        self.narrow_layout.as_ref().unwrap_or(&self.layout).work
    }

    /// What a row costs, unless it is left out.
    pub fn cost(&self, codes: &[Code]) -> Option<f64> {
        self.graph.has_paths().then_some(())?;
        let mut node = 0;
        let mut cost = self.graph.base;
        let mut sums = vec![0; self.resources.len()];
        for (layer, &code) in self.graph.layers.iter().zip(codes) {
            let transition = |edge: &graph::Edge| &layer.transitions[edge.transition as usize];
            let edge = layer.from(node).iter().find(|edge| transition(edge).code == code)?;
            transition(edge).adds.iter().for_each(|&(number, amount)| sums[number] += amount);
            (node, cost) = (edge.target as usize, cost + edge.cost);
        }
        cost += self.charges(&sums);
        cost.is_finite().then_some(cost)
    }

    /// Looks for the row of the least value, if that is under `below`. `prices` has one for each
    /// code of each of the pricer's days, and an infinite one rules the code out. The search is
    /// exact unless it needs more than `max_width` labels a day, and its bound is valid in any
    /// case.
    pub fn cheapest(
        &mut self,
        prices: &[f64],
        below: f64,
        max_width: usize,
        scratch: &mut Scratch,
        work_counter: &mut WorkCounter<'_>,
    ) -> Result<PricingResult, Stopped> {
        self.expand_if_worthwhile(work_counter)?;
        let narrow_layout = self.narrow_layout.as_ref().filter(|_| max_width <= HEURISTIC_WIDTH);
        let is_partial = narrow_layout.is_some();
        let relaxation = self.relax(
            narrow_layout.unwrap_or(&self.layout),
            prices,
            &mut scratch.table,
            work_counter,
        )?;
        let mut found = PricingResult { row: None, bound: relaxation.bound };
        let mut best = below;
        if relaxation.row.value < below {
            best = relaxation.row.value;
            found.row = Some(relaxation.row.clone());
        }
        let before = work_counter.spent();
        let mut width = FIRST_WIDTH;
        let margin = TOLERANCE + ROUNDING * self.size_of(prices, relaxation.bound);
        while found.bound < best - margin && width <= max_width {
            let pass = BeamPass { pricer: self, table: &scratch.table, prices, width, below: best };
            let wider = scratch.beam.search(&pass, work_counter)?;
            found.bound = found.bound.max(wider.bound);
            best = wider.row.as_ref().map_or(best, |row| row.value);
            found.row = wider.row.or(found.row);
            width *= WIDENING;
        }
        if relaxation.bound < best - margin {
            let work = (work_counter.spent() - before) as usize;
            self.update_multipliers(&relaxation, best, found.bound >= best - margin, work, prices);
        }
        self.adaptation.searches += 1;
        found.bound = if is_partial { f64::NEG_INFINITY } else { found.bound - margin };
        Ok(found)
    }

    /// The resources that neither the graph's states nor the table track.
    fn relaxed_resources(&self) -> impl Iterator<Item = usize> {
        (0..self.resources.len())
            .filter(|&n| !self.is_in_states[n] && self.layout.dp_resource != Some(n))
    }

    /// What the resources outside the graph's states charge for their totals.
    fn charges(&self, totals: &[i32]) -> f64 {
        self.relaxed_resources()
            .chain(self.layout.dp_resource)
            .map(|n| self.resources[n].charge(totals[n]))
            .sum()
    }

    /// An upper bound on the magnitude of the numbers that add up to a value near `bound`, for
    /// estimating rounding error.
    fn size_of(&self, prices: &[f64], bound: f64) -> f64 {
        let multipliers =
            self.multipliers.iter().zip(&*self.resources).map(|(multiplier, resource)| {
                multiplier.rate
                    * (resource.values() as f64 + f64::from(resource.remaining[0].0.abs()))
            });
        let sizes = prices.iter().copied().chain(multipliers).chain([self.magnitude, bound]);
        sizes.filter(|size| size.is_finite()).map(f64::abs).sum()
    }
}

/// The cost of a part of a row's score. Infinite if that part alone exceeds `slack`.
fn cost_within(score: Score, slack: Score) -> f64 {
    if score.hard_nurse > slack.hard_nurse || score.penalty > slack.penalty {
        return f64::INFINITY;
    }
    score.hard_nurse as f64 * NURSE_MUST_COST + score.penalty as f64
}
