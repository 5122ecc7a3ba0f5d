//! The memory layout of the dynamic programme's table: for each day and node, a range of sums of
//! the DP resource.

use super::graph::{EMPTY_INTERVAL, Graph, Interval, hull};
use super::resource::Resource;

/// The number of sums that are processed together, for SIMD.
pub const CHUNK: usize = 4;
/// How many full days' worth a sum in the narrow layout may be ahead of an even pace, or behind it.
const LEEWAY: i32 = 6;

pub struct TableLayout {
    pub dp_resource: Option<usize>,
    /// Before each day, and after the last.
    pub slices: Vec<LayerSlice>,
    /// For each day, what each transition adds to the DP resource.
    pub amounts: Vec<Vec<i32>>,
    pub cells: usize,
    /// The work of filling the table.
    pub work: usize,
}

/// The values of one layer's nodes.
#[derive(Clone, Copy)]
pub struct LayerSlice {
    pub offset: usize,
    /// The first sum that each node stores, and how many it stores. They extend past the sums that
    /// matter, as far as the day before reads.
    pub first: i32,
    pub stride: usize,
    /// The sums that matter begin here, and fill this many chunks.
    pub low: i32,
    pub chunks: usize,
}

impl TableLayout {
    pub fn new(graph: &Graph, dp_resource: Option<(usize, &Resource)>) -> Self {
        let number = dp_resource.map(|(number, _)| number);
        let amounts = graph.layers.iter().map(|layer| layer.amounts(number.unwrap_or(usize::MAX)));
        let amounts: Vec<Vec<i32>> = amounts.collect();
        let intervals = match dp_resource {
            Some((number, resource)) => dp_intervals(graph, &amounts, number, resource),
            None => vec![(0, 0); graph.layers.len() + 1],
        };
        Self::of_intervals(graph, number, amounts, &intervals)
    }

    /// A heuristic layout without the sums that stray far from an even pace towards the DP
    /// resource's limits, if that saves much work. Over many months nearly all sums stray, and good
    /// rows seldom have them.
    pub fn narrow_layout(&self, graph: &Graph, resources: &[Resource]) -> Option<Self> {
        let resource = &resources[self.dp_resource?];
        let (least, most) = resource.free_totals();
        let leeway = LEEWAY * self.amounts.iter().flatten().map(|amount| amount.abs()).max()?;
        let capacity = resource.remaining[0].1;
        let narrowed = |(slice, remaining): (&LayerSlice, &Interval)| {
            let share = f64::from(capacity - remaining.1) / f64::from(capacity.max(1));
            let paced = |total: i32| (f64::from(total) * share) as i32;
            let within =
                |sum: i32| sum.clamp(slice.low, slice.low + (slice.chunks * CHUNK) as i32 - 1);
            // Where the sum has had to fall, the share is below 0 and the two ends can cross.
            let low = within(paced(least) - leeway);
            (low, within(paced(most) + leeway).max(low))
        };
        let intervals: Vec<Interval> =
            self.slices.iter().zip(&resource.remaining).map(narrowed).collect();
        let intervals = (least <= most && capacity > 0).then_some(intervals)?;
        let narrow_layout =
            Self::of_intervals(graph, self.dp_resource, self.amounts.clone(), &intervals);
        (3 * narrow_layout.work < 2 * self.work).then_some(narrow_layout)
    }

    fn of_intervals(
        graph: &Graph,
        dp_resource: Option<usize>,
        amounts: Vec<Vec<i32>>,
        intervals: &[Interval],
    ) -> Self {
        let width = if dp_resource.is_some() { CHUNK } else { 1 };
        let mut slices = Vec::new();
        let mut cells = 0;
        let mut work = 0;
        let mut read = EMPTY_INTERVAL;
        for (day, &(low, high)) in intervals.iter().enumerate() {
            let chunks = ((high - low + 1) as usize).div_ceil(width);
            let high = low + (chunks * width) as i32 - 1;
            let (first, last) = hull(read, (low, high));
            let stride = (last - first + 1) as usize;
            slices.push(LayerSlice { offset: cells, first, stride, low, chunks });
            cells += stride * graph.nodes(day);
            if let Some(layer) = graph.layers.get(day) {
                read = amounts[day]
                    .iter()
                    .map(|add| (low + add, high + add))
                    .fold(EMPTY_INTERVAL, hull);
                work += 100 + layer.edges.len() * (2 + chunks) + layer.nodes() * (5 + stride / 2);
            }
        }
        Self { dp_resource, slices, amounts, cells, work }
    }
}

/// Before each day, the sums that paths can have made and can still bring to an allowed total.
fn dp_intervals(
    graph: &Graph,
    amounts: &[Vec<i32>],
    number: usize,
    resource: &Resource,
) -> Vec<Interval> {
    let remaining_ranges = graph.remaining_ranges(number);
    let mut intervals = vec![(0, 0)];
    let mut reached = vec![(0, 0)];
    for (day, layer) in graph.layers.iter().enumerate() {
        let mut next = vec![EMPTY_INTERVAL; graph.nodes(day + 1)];
        for (node, &(low, high)) in reached.iter().enumerate().filter(|(_, s)| s.0 <= s.1) {
            for edge in layer.from(node) {
                let target = edge.target as usize;
                let amount = amounts[day][edge.transition as usize];
                let (least, most) = remaining_ranges[day + 1][target];
                let low = (low + amount).max(resource.allowed.0.saturating_sub(most));
                let high = (high + amount).min(resource.allowed.1.saturating_sub(least));
                if low <= high {
                    next[target] = hull(next[target], (low, high));
                }
            }
        }
        let interval = next.iter().copied().fold(EMPTY_INTERVAL, hull);
        intervals.push(if interval == EMPTY_INTERVAL { (0, 0) } else { interval });
        reached = next;
    }
    intervals
}
