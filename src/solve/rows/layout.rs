//! The memory layout of the dynamic programme's table: for each day and node, a range of sums of
//! the DP resource.

use super::counter::Counter;
use super::graph::{Graph, NO_SPAN, Span, hull};

/// The number of sums that are processed together, for SIMD.
pub const CHUNK: usize = 4;
/// How many full days' worth a sum in the narrow layout may be ahead of an even pace, or behind it.
const LEEWAY: i32 = 6;

pub struct Layout {
    pub lane: Option<usize>,
    /// Before each day, and after the last.
    pub shelves: Vec<Shelf>,
    /// For each day, what each transition adds to the DP resource.
    pub amounts: Vec<Vec<i32>>,
    pub cells: usize,
    /// The work of filling the table.
    pub work: usize,
}

/// The values of one layer's nodes.
#[derive(Clone, Copy)]
pub struct Shelf {
    pub offset: usize,
    /// The first sum that each node stores, and how many it stores. They extend past the sums that
    /// matter, as far as the day before reads.
    pub first: i32,
    pub stride: usize,
    /// The sums that matter begin here, and fill this many chunks.
    pub low: i32,
    pub chunks: usize,
}

impl Layout {
    pub fn new(graph: &Graph, lane: Option<(usize, &Counter)>) -> Self {
        let number = lane.map(|(number, _)| number);
        let amounts = graph.layers.iter().map(|layer| layer.amounts(number.unwrap_or(usize::MAX)));
        let amounts: Vec<Vec<i32>> = amounts.collect();
        let spans = match lane {
            Some((number, counter)) => lane_spans(graph, &amounts, number, counter),
            None => vec![(0, 0); graph.layers.len() + 1],
        };
        Self::of_spans(graph, number, amounts, &spans)
    }

    /// A heuristic layout without the sums that stray far from an even pace towards the DP
    /// resource's limits, if that saves much work. Over many months nearly all sums stray, and good
    /// rows seldom have them.
    pub fn corridor(&self, graph: &Graph, counters: &[Counter]) -> Option<Self> {
        let counter = &counters[self.lane?];
        let (least, most) = counter.aim();
        let leeway = LEEWAY * self.amounts.iter().flatten().map(|amount| amount.abs()).max()?;
        let capacity = counter.to_come[0].1;
        let narrowed = |(shelf, to_come): (&Shelf, &Span)| {
            let share = f64::from(capacity - to_come.1) / f64::from(capacity.max(1));
            let paced = |total: i32| (f64::from(total) * share) as i32;
            let within =
                |sum: i32| sum.clamp(shelf.low, shelf.low + (shelf.chunks * CHUNK) as i32 - 1);
            // Where the sum has had to fall, the share is below 0 and the two ends can cross.
            let low = within(paced(least) - leeway);
            (low, within(paced(most) + leeway).max(low))
        };
        let spans: Vec<Span> = self.shelves.iter().zip(&counter.to_come).map(narrowed).collect();
        let spans = (least <= most && capacity > 0).then_some(spans)?;
        let corridor = Self::of_spans(graph, self.lane, self.amounts.clone(), &spans);
        (3 * corridor.work < 2 * self.work).then_some(corridor)
    }

    fn of_spans(
        graph: &Graph,
        lane: Option<usize>,
        amounts: Vec<Vec<i32>>,
        spans: &[Span],
    ) -> Self {
        let width = if lane.is_some() { CHUNK } else { 1 };
        let (mut shelves, mut cells, mut work, mut read) = (Vec::new(), 0, 0, NO_SPAN);
        for (day, &(low, high)) in spans.iter().enumerate() {
            let chunks = ((high - low + 1) as usize).div_ceil(width);
            let high = low + (chunks * width) as i32 - 1;
            let (first, last) = hull(read, (low, high));
            let stride = (last - first + 1) as usize;
            shelves.push(Shelf { offset: cells, first, stride, low, chunks });
            cells += stride * graph.nodes(day);
            if let Some(layer) = graph.layers.get(day) {
                read = amounts[day].iter().map(|add| (low + add, high + add)).fold(NO_SPAN, hull);
                work += 100 + layer.edges.len() * (2 + chunks) + layer.nodes() * (5 + stride / 2);
            }
        }
        Self { lane, shelves, amounts, cells, work }
    }
}

/// Before each day, the sums that paths can have made and can still bring to an allowed total.
fn lane_spans(graph: &Graph, amounts: &[Vec<i32>], number: usize, counter: &Counter) -> Vec<Span> {
    let futures = graph.futures(number);
    let mut spans = vec![(0, 0)];
    let mut reached = vec![(0, 0)];
    for (day, layer) in graph.layers.iter().enumerate() {
        let mut next = vec![NO_SPAN; graph.nodes(day + 1)];
        for (node, &(low, high)) in reached.iter().enumerate().filter(|(_, s)| s.0 <= s.1) {
            for edge in layer.from(node) {
                let (target, amount) = (edge.target as usize, amounts[day][edge.step as usize]);
                let (least, most) = futures[day + 1][target];
                let low = (low + amount).max(counter.allowed.0.saturating_sub(most));
                let high = (high + amount).min(counter.allowed.1.saturating_sub(least));
                if low <= high {
                    next[target] = hull(next[target], (low, high));
                }
            }
        }
        let span = next.iter().copied().fold(NO_SPAN, hull);
        spans.push(if span == NO_SPAN { (0, 0) } else { span });
        reached = next;
    }
    spans
}
