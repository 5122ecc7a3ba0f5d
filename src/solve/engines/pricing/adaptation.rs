//! Tightens a pricer's relaxation between searches: subgradient steps on the multipliers, and
//! decremental state-space relaxation.
//!
//! Most resources seldom bind, and each one that is added to the states multiplies the size of the
//! graph. So one is added only once the beam search has spent more work on it than that would cost.

use std::sync::Arc;

use super::graph::Graph;
use super::multiplier::Multiplier;
use super::relaxation::Relaxation;
use super::resource::Resource;
use super::state_expansion::expand_states;
use super::table_layout::TableLayout;
use super::{BuildError, Pricer};
use crate::solve::framework::{Stopped, WorkCounter};

/// The most work that filling a table may take, unless a larger one is needed to keep a Must.
const MOST_WORK: usize = 2_000_000;
/// The most values that a table may have.
const MOST_CELLS: usize = 12_000_000;
/// About the work of adding a resource to the states, for each edge that the graph has before.
const EXPANSION_WORK: usize = 150;
/// The fraction of a larger table's extra work that counts against expanding. The rest is repaid by
/// better rows.
const UPKEEP: f64 = 0.3;

#[derive(Clone)]
pub struct Adaptation {
    /// For each resource, the work of the beam search that is attributed to it.
    beam_work: Vec<f64>,
    /// For each resource, the last change of its multiplier.
    steps: Vec<f64>,
    is_too_large: Vec<bool>,
    /// The number of searches. It is halved with `beam_work` at each expansion.
    pub searches: usize,
    max_edges: usize,
}

impl Adaptation {
    pub fn new(resources: usize, max_edges: usize) -> Self {
        Self {
            beam_work: vec![0.0; resources],
            steps: vec![0.0; resources],
            is_too_large: vec![false; resources],
            searches: 0,
            max_edges,
        }
    }
}

/// Chooses the DP resource: of those that span most of the days, the one with the most sums, if the
/// table can afford it. Returns the full layout and the narrow one.
pub fn first_layouts(graph: &Graph, resources: &[Resource]) -> (TableLayout, Option<TableLayout>) {
    let is_long = |(_, resource): &(usize, &Resource)| 2 * resource.days.len() > graph.layers.len();
    let long = resources.iter().enumerate().filter(is_long).filter(|_| graph.has_paths());
    let size = |resource: &Resource| resource.allowed.1.saturating_sub(resource.remaining[0].0);
    let widest = long.max_by_key(|(_, resource)| size(resource));
    let with_dp_resource = widest.and_then(|(number, resource)| {
        let layout = TableLayout::new(graph, Some((number, resource)));
        let narrow_layout = layout.narrow_layout(graph, resources);
        let is_cheap = narrow_layout.as_ref().unwrap_or(&layout).work <= MOST_WORK;
        let is_wanted = is_cheap || resource.has_ruled_out_totals();
        (is_wanted && layout.cells <= MOST_CELLS).then_some((layout, narrow_layout))
    });
    with_dp_resource.unwrap_or_else(|| (TableLayout::new(graph, None), None))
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

impl Pricer {
    /// Stops it from expanding its graph, so that it goes on sharing that memory with its clones.
    pub fn stop_growing(&mut self) {
        self.adaptation.is_too_large.fill(true);
    }

    /// Takes over a clone's graph and multipliers, unless its own graph is expanded further.
    pub fn adopt(&mut self, clone: &Self) {
        let expansions = |pricer: &Self| pricer.is_in_states.iter().filter(|&&is| is).count();
        if Arc::ptr_eq(&self.resources, &clone.resources) && expansions(clone) >= expansions(self) {
            self.clone_from(clone);
        }
    }

    /// Updates the multipliers after a search in which the table's row was not the best, and the
    /// beam did `work`.
    pub(super) fn update_multipliers(
        &mut self,
        relaxation: &Relaxation,
        best: f64,
        is_exact: bool,
        work: usize,
        prices: &[f64],
    ) {
        let finite = || prices.iter().filter(|price| price.is_finite());
        // With no row found the gap is unknown, and the largest price stands in for it.
        let guess = || finite().map(|price| price.abs()).fold(1.0, f64::max);
        let gap = if best.is_finite() { best - relaxation.bound } else { guess() };
        let faults: Vec<(usize, f64, f64)> = (self.relaxed_resources())
            .map(|number| {
                let multiplier = &self.multipliers[number];
                let total = relaxation.totals[number];
                let underestimate = multiplier.underestimate(&self.resources[number], total);
                (number, underestimate.min(gap), multiplier.subgradient(total))
            })
            .filter(|&(_, underestimate, _)| underestimate > 0.0)
            .collect();
        let total_underestimate: f64 = faults.iter().map(|fault| fault.1).sum();
        let work = if is_exact { work } else { 2 * work + self.work() };
        for (number, underestimate, subgradient) in faults {
            self.adaptation.beam_work[number] += work as f64 * underestimate / total_underestimate;
            if subgradient != 0.0 {
                let last = self.adaptation.steps[number];
                let step = if best.is_finite() {
                    next_step(last, gap * underestimate / total_underestimate / subgradient)
                } else {
                    // No row was found, so take a long step towards one.
                    (gap * if last * subgradient < 0.0 { 0.07 } else { 0.25 }).copysign(subgradient)
                };
                self.adaptation.steps[number] = step;
                let rate = self.multipliers[number].rate;
                // The best rate is often exactly 0, so a step that crosses 0 stops there.
                let rate = if rate * (rate + step) < 0.0 { 0.0 } else { rate + step };
                self.multipliers[number] = Multiplier::new(&self.resources[number], rate);
            }
        }
    }

    /// Adds the resource that has cost the beam most to the states, if that now seems to pay.
    pub(super) fn expand_if_worthwhile(
        &mut self,
        work_counter: &mut WorkCounter<'_>,
    ) -> Result<(), Stopped> {
        let Adaptation { beam_work, is_too_large, searches, max_edges, .. } = &self.adaptation;
        let open = self.relaxed_resources().filter(|&number| !is_too_large[number]);
        let Some(number) = open.max_by(|&a, &b| beam_work[a].total_cmp(&beam_work[b])) else {
            return Ok(());
        };
        let resource = &self.resources[number];
        let edges = self.graph.edges();
        let sums = resource.allowed.1.saturating_sub(resource.remaining[0].0).max(1) as f64;
        let growth = sums / 2.0 * resource.days.len() as f64 / self.days.len() as f64;
        let upkeep = (searches * self.work()) as f64 * growth * UPKEEP;
        if beam_work[number] <= (edges * EXPANSION_WORK) as f64 * (1.0 + growth) + upkeep {
            return Ok(());
        }

        let max_edges = (*max_edges).min(edges * MOST_WORK / self.work());
        match expand_states(&self.graph, number, resource, 2 * max_edges, work_counter) {
            Err(BuildError::Stopped) => return Err(Stopped),
            Ok(graph) if graph.edges() <= max_edges => {
                let dp_resource = self.layout.dp_resource.filter(|_| graph.has_paths());
                let layout = TableLayout::new(&graph, dp_resource.map(|n| (n, &self.resources[n])));
                if layout.cells > MOST_CELLS {
                    self.adaptation.is_too_large[number] = true;
                    return Ok(());
                }
                self.narrow_layout = layout.narrow_layout(&graph, &self.resources).map(Arc::new);
                self.layout = Arc::new(layout);
                self.graph = Arc::new(graph);
                self.is_in_states[number] = true;
                self.adaptation.beam_work.iter_mut().for_each(|beam_work| *beam_work /= 2.0);
                self.adaptation.searches /= 2;
            }
            _ => self.adaptation.is_too_large[number] = true,
        }
        Ok(())
    }
}
