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

use super::table::Table;
use super::{Found, Row, RowOptimiser, TOLERANCE};
use crate::solve::effort::{Effort, Over};
use crate::ward::Code;

/// A new label is tested for dominance against this many earlier ones of its node.
const RIVALS: usize = 24;
const NONE: u32 = u32::MAX;

/// A partial row.
#[derive(Clone, Copy)]
struct Label {
    node: u32,
    /// The cost of its edges, its prices, and the charges of the resources that have ended.
    paid: f64,
    /// The previous label of the same day, node and DP sum.
    rival: u32,
}

#[derive(Clone, Copy)]
struct Candidate {
    promise: f64,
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
    candidates: Vec<Candidate>,
    latest: FxHashMap<(u32, i32), u32>,
    /// For each day, each label's parent and code.
    trail: Vec<Vec<(u32, Code)>>,
}

/// The input of one pass over the days.
pub struct Pass<'a> {
    pub rows: &'a RowOptimiser,
    pub table: &'a Table,
    pub prices: &'a [f64],
    pub width: usize,
    /// Rows that cost this much are of no interest.
    pub below: f64,
}

impl Beam {
    pub fn search(&mut self, pass: &Pass<'_>, effort: &mut Effort<'_>) -> Result<Found, Over> {
        let rows = pass.rows;
        let days = rows.graph.layers.len();
        self.labels = vec![Label { node: 0, paid: rows.graph.base, rival: NONE }];
        self.sums = vec![0; rows.counters.len()];
        self.trail.resize(self.trail.len().max(days), Vec::new());
        let mut bound = pass.below;
        let mut open = Vec::new();
        for day in 0..days {
            open.clear();
            open.extend(rows.loose().filter(|&number| rows.counters[number].days.contains(&day)));
            let tried = self.extend(pass, day, &open);
            bound = bound.min(self.select(pass, day, &open));
            let kept = self.labels.len() * (60 + 12 * open.len());
            effort.spend(100 + 12 * tried + 30 * self.candidates.len() + kept)?;
        }

        let total = |(label, at): (&Label, usize)| {
            let lane =
                rows.layout.lane.map(|lane| (lane, self.sums[at * rows.counters.len() + lane]));
            (label.paid + lane.map_or(0.0, |(lane, sum)| rows.counters[lane].charge(sum)), at)
        };
        let best = self.labels.iter().zip(0..).map(total).min_by(|a, b| a.0.total_cmp(&b.0));
        let row = best.map(|(value, mut at)| {
            let mut codes = vec![Code::OFF; days];
            for (code, trail) in codes.iter_mut().zip(&self.trail).rev() {
                (at, *code) = (trail[at].0 as usize, trail[at].1);
            }
            Row { codes, value }
        });
        Ok(Found { bound: row.as_ref().map_or(bound, |row| bound.min(row.value)), row })
    }

    /// Lists the extensions by one day whose estimate is low enough. Returns the work done.
    fn extend(&mut self, pass: &Pass<'_>, day: usize, open: &[usize]) -> usize {
        let Pass { rows, table, prices, .. } = *pass;
        let (layer, count) = (&rows.graph.layers[day], rows.counters.len());
        let outlook = |number: usize, sum: i32| {
            rows.tolls[number].outlook(&rows.counters[number], day + 1, sum)
        };
        let waiting = rows.loose().filter(|&number| rows.counters[number].days.start > day);
        let waiting: f64 = waiting.map(|number| outlook(number, 0)).sum();
        let amounts: Vec<i32> = (layer.steps.iter())
            .flat_map(|step| open.iter().map(|&number| step.amount(number)))
            .collect();
        let mut tried = 0;
        self.candidates.clear();
        for (parent, label) in self.labels.iter().enumerate() {
            let sums = &self.sums[parent * count..][..count];
            let lane = rows.layout.lane.map_or(0, |lane| sums[lane]);
            for (edge, number) in layer.from(label.node as usize).iter().zip(0..) {
                let step = edge.step as usize;
                let price = prices[day * rows.codes + layer.steps[step].code.index()];
                if price == f64::INFINITY {
                    continue;
                }
                let lane = lane + rows.layout.amounts[day][step];
                let onward = table.value(day + 1, edge.target, lane);
                let mut promise = label.paid + edge.cost + price + onward + waiting;
                for (&number, amount) in open.iter().zip(&amounts[step * open.len()..]) {
                    promise += outlook(number, sums[number] + amount);
                }
                tried += 1 + open.len() / 3;
                if promise < pass.below - TOLERANCE {
                    self.candidates.push(Candidate {
                        promise,
                        parent: parent as u32,
                        edge: number,
                    });
                }
            }
        }
        tried
    }

    /// Makes labels of the best extensions. Returns the lowest estimate of those left out.
    fn select(&mut self, pass: &Pass<'_>, day: usize, open: &[usize]) -> f64 {
        let rows = pass.rows;
        let (layer, count) = (&rows.graph.layers[day], rows.counters.len());
        let by_promise = |a: &Candidate, b: &Candidate| a.promise.total_cmp(&b.promise);
        let mut missed = f64::INFINITY;
        // Many will turn out to be dominated, so more are sorted than will be kept.
        if self.candidates.len() > 3 * pass.width {
            missed = self.candidates.select_nth_unstable_by(3 * pass.width, by_promise).1.promise;
            self.candidates.truncate(3 * pass.width);
        }
        self.candidates.sort_unstable_by(by_promise);
        self.next_labels.clear();
        self.next_sums.clear();
        self.latest.clear();
        self.trail[day].clear();
        for candidate in &self.candidates {
            if self.next_labels.len() == pass.width {
                missed = candidate.promise;
                break;
            }
            let parent = self.labels[candidate.parent as usize];
            let edge = layer.from(parent.node as usize)[candidate.edge as usize];
            let step = &layer.steps[edge.step as usize];
            let at = self.next_sums.len();
            self.next_sums
                .extend_from_slice(&self.sums[candidate.parent as usize * count..][..count]);
            let (others, sums) = self.next_sums.split_at_mut(at);
            step.adds.iter().for_each(|&(number, amount)| sums[number] += amount);
            let mut paid =
                parent.paid + edge.cost + pass.prices[day * rows.codes + step.code.index()];
            for &number in open.iter().filter(|&&number| rows.counters[number].days.end == day + 1)
            {
                paid += rows.counters[number].charge(std::mem::take(&mut sums[number]));
            }

            let lane = rows.layout.lane.map_or(0, |lane| sums[lane]);
            let latest = self.latest.entry((edge.target, lane)).or_insert(NONE);
            let known = |rival: u32| (rival != NONE).then_some(rival as usize);
            let rivals = std::iter::successors(known(*latest), |&rival| {
                known(self.next_labels[rival].rival)
            });
            let beats = |rival: usize| {
                let theirs = &others[rival * count..];
                self.next_labels[rival].paid <= paid
                    && open
                        .iter()
                        .all(|&n| rows.counters[n].is_no_worse(day + 1, theirs[n], sums[n]))
            };
            if rivals.take(RIVALS).any(beats) {
                self.next_sums.truncate(at);
                continue;
            }
            let rival = std::mem::replace(latest, self.next_labels.len() as u32);
            self.next_labels.push(Label { node: edge.target, paid, rival });
            self.trail[day].push((candidate.parent, step.code));
        }
        std::mem::swap(&mut self.labels, &mut self.next_labels);
        std::mem::swap(&mut self.sums, &mut self.next_sums);
        missed
    }
}
