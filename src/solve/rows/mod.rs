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

mod absorb;
mod automaton;
mod beam;
mod counter;
mod graph;
mod hits;
mod layout;
mod learn;
mod relax;
mod table;
mod take;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::Arc;

use super::effort::{Effort, Over};
use crate::model::Model;
use crate::score::Score;
use crate::ward::{Code, CodeSet};
use beam::{Beam, Pass};
use counter::{Counter, Toll};
use graph::Graph;
use hits::Hits;
use layout::Layout;
use learn::Lessons;
use table::Table;

pub use take::{cheapest_codes, forced_breach};

/// The cost of one unit of `hard_nurse`, where fixed cells force a nurse to break a Must.
pub const OWN_MUST: f64 = (1 << 30) as f64;
/// Values that differ by less are taken to be equal.
const TOLERANCE: f64 = 1e-7;
/// Far more than the relative error of adding up a row.
const ROUNDING: f64 = 1e-13;
/// A search with a beam no wider than this may skip unlikely rows, and then gives no bound.
pub const QUICK: usize = 30;
const FIRST_WIDTH: usize = 6;
const WIDENING: usize = 5;

/// Which of a nurse's rows to choose among.
#[derive(Clone, Copy)]
pub struct Brief<'a> {
    pub nurse: usize,
    /// What each day of the period may hold.
    pub cells: &'a [CodeSet],
    /// Rows with a higher `hard_nurse` or a higher penalty may be left out. A row costs its
    /// penalty, plus [`NURSE_MUST_COST`] times its `hard_nurse` minus this one's. A `hard_nurse`
    /// below what fixed cells force by themselves is raised to that.
    pub ceiling: Score,
    /// Without it, only Musts count.
    pub with_penalty: bool,
    pub most_edges: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    TooLarge,
    Over,
}

impl From<Over> for Refusal {
    fn from(_: Over) -> Self {
        Self::Over
    }
}

/// A row, over the pricer's days.
#[derive(Clone, Debug)]
pub struct Row {
    pub codes: Vec<Code>,
    /// Its cost plus its prices.
    pub value: f64,
}

#[derive(Clone, Debug)]
pub struct Found {
    pub row: Option<Row>,
    /// No row has a lower value. Infinite if there is no row at all.
    pub bound: f64,
}

/// Memory that one thread's searches reuse.
#[derive(Default)]
pub struct Scratch {
    table: Table,
    beam: Beam,
}

/// A clone shares the graph, and adapts separately from then on.
#[derive(Clone)]
pub struct RowOptimiser {
    /// From the first open day to the last.
    pub days: Range<usize>,
    codes: usize,
    graph: Arc<Graph>,
    layout: Arc<Layout>,
    /// A smaller layout for heuristic searches.
    corridor: Option<Arc<Layout>>,
    counters: Arc<[Counter]>,
    tolls: Vec<Toll>,
    is_absorbed: Vec<bool>,
    lessons: Lessons,
    /// The size of the costs that may cancel each other in a value.
    magnitude: f64,
}

impl RowOptimiser {
    pub fn new(model: &Model, brief: &Brief<'_>, effort: &mut Effort<'_>) -> Result<Self, Refusal> {
        let hits = Hits::new(model, brief);
        let patterns = model.rows[brief.nurse].iter().flat_map(|term| &term.patterns);
        effort.spend(patterns.map(|pattern| 50 + 6 * pattern.starts.len()).sum())?;
        let own = (brief.ceiling.hard_nurse - hits.floor.hard_nurse).max(0);
        let slack = Score {
            hard_nurse: own,
            hard_cover: 0,
            penalty: brief.ceiling.penalty - hits.floor.penalty,
        };
        let cells = &brief.cells[hits.days.clone()];
        let layers = automaton::layers(&hits, cells, slack, brief.most_edges, effort)?;
        let graph = Graph::minimal(layers, hits.floor.penalty as f64 - own as f64 * OWN_MUST);
        let counters = Counter::all(&hits.sums, &graph, slack)?;
        effort.spend(30 * counters.iter().map(Counter::values).sum::<usize>())?;
        let (layout, corridor) = learn::first_layouts(&graph, &counters);
        effort.spend(20 * graph.edges())?;
        Ok(Self {
            days: hits.days,
            codes: model.codes,
            layout: Arc::new(layout),
            corridor: corridor.map(Arc::new),
            tolls: counters.iter().map(|counter| Toll::new(counter, 0.0)).collect(),
            is_absorbed: vec![false; counters.len()],
            lessons: Lessons::new(counters.len(), brief.most_edges),
            magnitude: own as f64 * OWN_MUST + graph.base.abs(),
            graph: Arc::new(graph),
            counters: counters.into(),
        })
    }

    /// The codes that some row may have on one of its days, counted from the first.
    pub fn codes_on(&self, day: usize) -> CodeSet {
        self.graph.layers[day].steps.iter().map(|step| step.code).collect()
    }

    /// About the work of a heuristic search.
    fn work(&self) -> usize {
        self.corridor.as_ref().unwrap_or(&self.layout).work
    }

    /// What a row costs, unless it is left out.
    pub fn cost(&self, codes: &[Code]) -> Option<f64> {
        self.graph.has_paths().then_some(())?;
        let (mut node, mut cost) = (0, self.graph.base);
        let mut sums = vec![0; self.counters.len()];
        for (layer, &code) in self.graph.layers.iter().zip(codes) {
            let step = |edge: &graph::Edge| &layer.steps[edge.step as usize];
            let edge = layer.from(node).iter().find(|edge| step(edge).code == code)?;
            step(edge).adds.iter().for_each(|&(number, amount)| sums[number] += amount);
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
        widest: usize,
        scratch: &mut Scratch,
        effort: &mut Effort<'_>,
    ) -> Result<Found, Over> {
        self.refine(effort)?;
        let corridor = self.corridor.as_ref().filter(|_| widest <= QUICK);
        let is_partial = corridor.is_some();
        let relaxed =
            self.relax(corridor.unwrap_or(&self.layout), prices, &mut scratch.table, effort)?;
        let mut found = Found { row: None, bound: relaxed.bound };
        let mut best = below;
        if relaxed.row.value < below {
            best = relaxed.row.value;
            found.row = Some(relaxed.row.clone());
        }
        let (before, mut width) = (effort.spent(), FIRST_WIDTH);
        let margin = TOLERANCE + ROUNDING * self.size_of(prices, relaxed.bound);
        while found.bound < best - margin && width <= widest {
            let pass = Pass { rows: self, table: &scratch.table, prices, width, below: best };
            let wider = scratch.beam.search(&pass, effort)?;
            found.bound = found.bound.max(wider.bound);
            best = wider.row.as_ref().map_or(best, |row| row.value);
            found.row = wider.row.or(found.row);
            width *= WIDENING;
        }
        if relaxed.bound < best - margin {
            let work = (effort.spent() - before) as usize;
            self.learn(&relaxed, best, found.bound >= best - margin, work, prices);
        }
        self.lessons.searches += 1;
        found.bound = if is_partial { f64::NEG_INFINITY } else { found.bound - margin };
        Ok(found)
    }

    /// The resources that neither the graph's states nor the table track.
    fn loose(&self) -> impl Iterator<Item = usize> {
        (0..self.counters.len()).filter(|&n| !self.is_absorbed[n] && self.layout.lane != Some(n))
    }

    /// What the resources outside the graph's states charge for their totals.
    fn charges(&self, totals: &[i32]) -> f64 {
        self.loose().chain(self.layout.lane).map(|n| self.counters[n].charge(totals[n])).sum()
    }

    /// An upper bound on the magnitude of the numbers that add up to a value near `bound`, for
    /// estimating rounding error.
    fn size_of(&self, prices: &[f64], bound: f64) -> f64 {
        let tolls = self.tolls.iter().zip(&*self.counters).map(|(toll, counter)| {
            toll.rate * (counter.values() as f64 + f64::from(counter.to_come[0].0.abs()))
        });
        let sizes = prices.iter().copied().chain(tolls).chain([self.magnitude, bound]);
        sizes.filter(|size| size.is_finite()).map(f64::abs).sum()
    }
}

/// The cost of a part of a row's score. Infinite if that part alone exceeds `slack`.
fn worth(score: Score, slack: Score) -> f64 {
    if score.hard_nurse > slack.hard_nurse || score.penalty > slack.penalty {
        return f64::INFINITY;
    }
    score.hard_nurse as f64 * OWN_MUST + score.penalty as f64
}
