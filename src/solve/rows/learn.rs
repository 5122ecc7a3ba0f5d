//! Tightens a pricer's relaxation between searches: subgradient steps on the multipliers, and
//! decremental state-space relaxation.
//!
//! Most resources seldom bind, and each one that is added to the states multiplies the size of the
//! graph. So one is added only once the beam search has spent more work on it than that would cost.

use std::sync::Arc;

use super::absorb::absorb;
use super::counter::{Counter, Toll};
use super::graph::Graph;
use super::layout::Layout;
use super::relax::Relaxed;
use super::{Refusal, RowOptimiser};
use crate::solve::effort::{Effort, Over};

/// The most work that filling a table may take, unless a larger one is needed to keep a Must.
const MOST_WORK: usize = 2_000_000;
/// The most values that a table may have.
const MOST_CELLS: usize = 12_000_000;
/// About the work of adding a resource to the states, for each edge that the graph has before.
const ABSORBING: usize = 150;
/// The fraction of a larger table's extra work that counts against expanding. The rest is repaid by
/// better rows.
const UPKEEP: f64 = 0.3;

#[derive(Clone)]
pub struct Lessons {
    /// For each resource, the work of the beam search that is attributed to it.
    blame: Vec<f64>,
    /// For each resource, the last change of its multiplier.
    steps: Vec<f64>,
    is_too_large: Vec<bool>,
    /// The number of searches. It is halved with `beam_work` at each expansion.
    pub searches: usize,
    most_edges: usize,
}

impl Lessons {
    pub fn new(counters: usize, most_edges: usize) -> Self {
        Self {
            blame: vec![0.0; counters],
            steps: vec![0.0; counters],
            is_too_large: vec![false; counters],
            searches: 0,
            most_edges,
        }
    }
}

/// Chooses the DP resource: of those that span most of the days, the one with the most sums, if the
/// table can afford it. Returns the full layout and the narrow one.
pub fn first_layouts(graph: &Graph, counters: &[Counter]) -> (Layout, Option<Layout>) {
    let is_long = |(_, counter): &(usize, &Counter)| 2 * counter.days.len() > graph.layers.len();
    let long = counters.iter().enumerate().filter(is_long).filter(|_| graph.has_paths());
    let size = |counter: &Counter| counter.allowed.1.saturating_sub(counter.to_come[0].0);
    let widest = long.max_by_key(|(_, counter)| size(counter));
    let with_lane = widest.and_then(|(number, counter)| {
        let layout = Layout::new(graph, Some((number, counter)));
        let corridor = layout.corridor(graph, counters);
        let is_cheap = corridor.as_ref().unwrap_or(&layout).work <= MOST_WORK;
        let is_wanted = is_cheap || counter.has_ruled_out_totals();
        (is_wanted && layout.cells <= MOST_CELLS).then_some((layout, corridor))
    });
    with_lane.unwrap_or_else(|| (Layout::new(graph, None), None))
}

/// The next subgradient step. Steps grow while they go one way, and shrink when they turn.
/// `closing` is Polyak's step, which assumes that the gap can be closed. It seldom can, so that is
/// only the longest step allowed.
fn next_step(last: f64, closing: f64) -> f64 {
    let length = match last * closing {
        0.0 => 0.1 * closing.abs(),
        ..0.0 => 0.4 * last.abs(),
        _ => 1.4 * last.abs(),
    };
    length.clamp(0.002 * closing.abs(), closing.abs()).copysign(closing)
}

impl RowOptimiser {
    /// Stops it from expanding its graph, so that it goes on sharing that memory with its clones.
    pub fn stop_growing(&mut self) {
        self.lessons.is_too_large.fill(true);
    }

    /// Takes over a clone's graph and multipliers, unless its own graph is expanded further.
    pub fn learn_from(&mut self, clone: &Self) {
        let absorbed = |rows: &Self| rows.is_absorbed.iter().filter(|&&is| is).count();
        if Arc::ptr_eq(&self.counters, &clone.counters) && absorbed(clone) >= absorbed(self) {
            self.clone_from(clone);
        }
    }

    /// Updates the multipliers after a search in which the table's row was not the best, and the
    /// beam did `work`.
    pub(super) fn learn(
        &mut self,
        relaxed: &Relaxed,
        best: f64,
        is_exact: bool,
        work: usize,
        prices: &[f64],
    ) {
        let finite = || prices.iter().filter(|price| price.is_finite());
        // With no row found the gap is unknown, and the largest price stands in for it.
        let guess = || finite().map(|price| price.abs()).fold(1.0, f64::max);
        let gap = if best.is_finite() { best - relaxed.bound } else { guess() };
        let faults: Vec<(usize, f64, f64)> = (self.loose())
            .map(|number| {
                let (toll, total) = (&self.tolls[number], relaxed.totals[number]);
                (number, toll.surprise(&self.counters[number], total).min(gap), toll.excess(total))
            })
            .filter(|&(_, surprise, _)| surprise > 0.0)
            .collect();
        let surprises: f64 = faults.iter().map(|fault| fault.1).sum();
        let work = if is_exact { work } else { 2 * work + self.work() };
        for (number, surprise, excess) in faults {
            self.lessons.blame[number] += work as f64 * surprise / surprises;
            if excess != 0.0 {
                let last = self.lessons.steps[number];
                let step = if best.is_finite() {
                    next_step(last, gap * surprise / surprises / excess)
                } else {
                    // No row was found, so take a long step towards one.
                    (gap * if last * excess < 0.0 { 0.07 } else { 0.25 }).copysign(excess)
                };
                self.lessons.steps[number] = step;
                let rate = self.tolls[number].rate;
                // The best rate is often exactly 0, so a step that crosses 0 stops there.
                let rate = if rate * (rate + step) < 0.0 { 0.0 } else { rate + step };
                self.tolls[number] = Toll::new(&self.counters[number], rate);
            }
        }
    }

    /// Adds the resource that has cost the beam most to the states, if that now seems to pay.
    pub(super) fn refine(&mut self, effort: &mut Effort<'_>) -> Result<(), Over> {
        let Lessons { blame, is_too_large, searches, most_edges, .. } = &self.lessons;
        let open = self.loose().filter(|&number| !is_too_large[number]);
        let Some(number) = open.max_by(|&a, &b| blame[a].total_cmp(&blame[b])) else {
            return Ok(());
        };
        let (counter, edges) = (&self.counters[number], self.graph.edges());
        let sums = counter.allowed.1.saturating_sub(counter.to_come[0].0).max(1) as f64;
        let growth = sums / 2.0 * counter.days.len() as f64 / self.days.len() as f64;
        let upkeep = (searches * self.work()) as f64 * growth * UPKEEP;
        if blame[number] <= (edges * ABSORBING) as f64 * (1.0 + growth) + upkeep {
            return Ok(());
        }

        let most_edges = (*most_edges).min(edges * MOST_WORK / self.work());
        match absorb(&self.graph, number, counter, 2 * most_edges, effort) {
            Err(Refusal::Over) => return Err(Over),
            Ok(graph) if graph.edges() <= most_edges => {
                let lane = self.layout.lane.filter(|_| graph.has_paths());
                let layout = Layout::new(&graph, lane.map(|n| (n, &self.counters[n])));
                if layout.cells > MOST_CELLS {
                    self.lessons.is_too_large[number] = true;
                    return Ok(());
                }
                self.corridor = layout.corridor(&graph, &self.counters).map(Arc::new);
                self.layout = Arc::new(layout);
                self.graph = Arc::new(graph);
                self.is_absorbed[number] = true;
                self.lessons.blame.iter_mut().for_each(|blame| *blame /= 2.0);
                self.lessons.searches /= 2;
            }
            _ => self.lessons.is_too_large[number] = true,
        }
        Ok(())
    }
}
