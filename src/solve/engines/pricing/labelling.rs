//! Forward labelling with dominance, as a beam search. It tracks the true sums of the resources
//! that the table relaxes.
//!
//! ```text
//! estimate = cost so far + the table's cost to the end + each relaxed resource's completion bound
//! ```
//!
//! The estimate is a lower bound on any row that extends a label. Only the labels with the lowest
//! are kept each day, and the lowest among the rest bounds what the search may have missed.

use rustc_hash::FxHashMap;

use super::dp_table::DpTable;
use super::{PricedRow, Pricer, PricingResult, TOLERANCE};
use crate::solve::framework::{Stopped, WorkCounter};
use crate::ward::Code;

/// A new label is tested for dominance against this many earlier ones of its node.
const DOMINANCE_CHECKS: usize = 24;
const NONE: u32 = u32::MAX;

/// A partial row.
#[derive(Clone, Copy)]
struct Label {
    node: u32,
    /// The cost of its edges, its prices, and the charges of the resources that have ended.
    cost: f64,
    /// The previous label of the same day, node and DP sum.
    previous: u32,
}

#[derive(Clone, Copy)]
struct Extension {
    estimate: f64,
    parent: u32,
    edge: u32,
}

#[derive(Default)]
pub struct Beam {
    labels: Vec<Label>,
    next_labels: Vec<Label>,
    /// For each label, the sum of every resource.
    sums: Vec<i32>,
    next_sums: Vec<i32>,
    extensions: Vec<Extension>,
    latest: FxHashMap<(u32, i32), u32>,
    /// For each day, each label's parent and code.
    trail: Vec<Vec<(u32, Code)>>,
}

/// The input of one pass over the days.
pub struct BeamPass<'a> {
    pub pricer: &'a Pricer,
    pub table: &'a DpTable,
    pub prices: &'a [f64],
    pub width: usize,
    /// Rows that cost this much are of no interest.
    pub below: f64,
}

impl Beam {
    pub fn search(
        &mut self,
        pass: &BeamPass<'_>,
        work_counter: &mut WorkCounter<'_>,
    ) -> Result<PricingResult, Stopped> {
        let pricer = pass.pricer;
        let days = pricer.graph.layers.len();
        self.labels = vec![Label { node: 0, cost: pricer.graph.base, previous: NONE }];
        self.sums = vec![0; pricer.resources.len()];
        self.trail.resize(self.trail.len().max(days), Vec::new());
        let mut bound = pass.below;
        let mut open = Vec::new();
        for day in 0..days {
            open.clear();
            let is_open = |&number: &usize| pricer.resources[number].days.contains(&day);
            open.extend(pricer.relaxed_resources().filter(is_open));
            let tried = self.extend(pass, day, &open);
            bound = bound.min(self.select(pass, day, &open));
            let kept = self.labels.len() * (60 + 12 * open.len());
            work_counter.spend(100 + 12 * tried + 30 * self.extensions.len() + kept)?;
        }

        let total = |(label, at): (&Label, usize)| {
            let sums = &self.sums[at * pricer.resources.len()..];
            let charge = |number: usize| pricer.resources[number].charge(sums[number]);
            (label.cost + pricer.layout.dp_resource.map_or(0.0, charge), at)
        };
        let best = self.labels.iter().zip(0..).map(total).min_by(|a, b| a.0.total_cmp(&b.0));
        let row = best.map(|(value, mut at)| {
            let mut codes = vec![Code::OFF; days];
            for (code, trail) in codes.iter_mut().zip(&self.trail).rev() {
                (at, *code) = (trail[at].0 as usize, trail[at].1);
            }
            PricedRow { codes, value }
        });
        Ok(PricingResult { bound: row.as_ref().map_or(bound, |row| bound.min(row.value)), row })
    }

    /// Lists the extensions by one day whose estimate is low enough. Returns the work done.
    fn extend(&mut self, pass: &BeamPass<'_>, day: usize, open: &[usize]) -> usize {
        let BeamPass { pricer, table, prices, .. } = *pass;
        let layer = &pricer.graph.layers[day];
        let count = pricer.resources.len();
        let completion_bound = |number: usize, sum: i32| {
            pricer.multipliers[number].completion_bound(&pricer.resources[number], day + 1, sum)
        };
        let waiting =
            pricer.relaxed_resources().filter(|&number| pricer.resources[number].days.start > day);
        let waiting: f64 = waiting.map(|number| completion_bound(number, 0)).sum();
        let amounts: Vec<i32> = (layer.transitions.iter())
            .flat_map(|transition| open.iter().map(|&number| transition.amount(number)))
            .collect();
        let mut tried = 0;
        self.extensions.clear();
        for (parent, label) in self.labels.iter().enumerate() {
            let sums = &self.sums[parent * count..][..count];
            let dp_sum = pricer.layout.dp_resource.map_or(0, |number| sums[number]);
            for (edge, number) in layer.from(label.node as usize).iter().zip(0..) {
                let transition = edge.transition as usize;
                let price = prices[day * pricer.codes + layer.transitions[transition].code.index()];
                if price == f64::INFINITY {
                    continue;
                }
                let dp_sum = dp_sum + pricer.layout.amounts[day][transition];
                let onward = table.value(day + 1, edge.target, dp_sum);
                let mut estimate = label.cost + edge.cost + price + onward + waiting;
                for (&number, amount) in open.iter().zip(&amounts[transition * open.len()..]) {
                    estimate += completion_bound(number, sums[number] + amount);
                }
                tried += 1 + open.len() / 3;
                if estimate < pass.below - TOLERANCE {
                    self.extensions.push(Extension {
                        estimate,
                        parent: parent as u32,
                        edge: number,
                    });
                }
            }
        }
        tried
    }

    /// Makes labels of the best extensions. Returns the lowest estimate of those left out.
    fn select(&mut self, pass: &BeamPass<'_>, day: usize, open: &[usize]) -> f64 {
        let pricer = pass.pricer;
        let layer = &pricer.graph.layers[day];
        let count = pricer.resources.len();
        let by_estimate = |a: &Extension, b: &Extension| a.estimate.total_cmp(&b.estimate);
        let mut missed = f64::INFINITY;
        // Many will turn out to be dominated, so more are sorted than will be kept.
        if self.extensions.len() > 3 * pass.width {
            missed = self.extensions.select_nth_unstable_by(3 * pass.width, by_estimate).1.estimate;
            self.extensions.truncate(3 * pass.width);
        }
        self.extensions.sort_unstable_by(by_estimate);
        self.next_labels.clear();
        self.next_sums.clear();
        self.latest.clear();
        self.trail[day].clear();
        for extension in &self.extensions {
            if self.next_labels.len() == pass.width {
                missed = extension.estimate;
                break;
            }
            let parent = self.labels[extension.parent as usize];
            let edge = layer.from(parent.node as usize)[extension.edge as usize];
            let transition = &layer.transitions[edge.transition as usize];
            let at = self.next_sums.len();
            self.next_sums
                .extend_from_slice(&self.sums[extension.parent as usize * count..][..count]);
            let (others, sums) = self.next_sums.split_at_mut(at);
            transition.adds.iter().for_each(|&(number, amount)| sums[number] += amount);
            let mut cost =
                parent.cost + edge.cost + pass.prices[day * pricer.codes + transition.code.index()];
            for &number in
                open.iter().filter(|&&number| pricer.resources[number].days.end == day + 1)
            {
                cost += pricer.resources[number].charge(std::mem::take(&mut sums[number]));
            }

            let dp_sum = pricer.layout.dp_resource.map_or(0, |number| sums[number]);
            let latest = self.latest.entry((edge.target, dp_sum)).or_insert(NONE);
            let known = |previous: u32| (previous != NONE).then_some(previous as usize);
            let earlier = std::iter::successors(known(*latest), |&previous| {
                known(self.next_labels[previous].previous)
            });
            let dominates = |previous: usize| {
                let theirs = &others[previous * count..];
                self.next_labels[previous].cost <= cost
                    && open
                        .iter()
                        .all(|&n| pricer.resources[n].dominates_sum(day + 1, theirs[n], sums[n]))
            };
            if earlier.take(DOMINANCE_CHECKS).any(dominates) {
                self.next_sums.truncate(at);
                continue;
            }
            let previous = std::mem::replace(latest, self.next_labels.len() as u32);
            self.next_labels.push(Label { node: edge.target, cost, previous });
            self.trail[day].push((extension.parent, transition.code));
        }
        std::mem::swap(&mut self.labels, &mut self.next_labels);
        std::mem::swap(&mut self.sums, &mut self.next_sums);
        missed
    }
}
