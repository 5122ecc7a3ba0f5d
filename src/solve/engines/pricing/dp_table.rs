//! The backward dynamic programme: the cheapest way from each node to the end.
//!
//! ```text
//! value[day][node][sum] = min over edges of cost + price + value[day + 1][target][sum + amount]
//! ```
//!
//! `sum` is that of the DP resource. A node's values lie side by side in memory, so that the
//! processor works on several at once. That suits hours, which have too many sums to make nodes of.

use super::graph::{Edge, Graph};
use super::table_layout::{CHUNK, LayerSlice, TableLayout};
use crate::solve::framework::{Stopped, WorkCounter};

#[derive(Default)]
pub struct DpTable {
    values: Vec<f64>,
    slices: Vec<LayerSlice>,
    /// For each day, the price of each transition: that of its code, plus its multipliers.
    pub transition_prices: Vec<Vec<f64>>,
    /// For each day, whether a path of finite prices reaches each node.
    reached: Vec<Vec<bool>>,
}

impl DpTable {
    /// Works back from the end, where the DP resource's `charge` is due. `transition_prices` must
    /// be set first.
    pub fn fill(
        &mut self,
        graph: &Graph,
        layout: &TableLayout,
        charge: impl Fn(i32) -> f64,
        work_counter: &mut WorkCounter<'_>,
    ) -> Result<(), Stopped> {
        self.values.resize(self.values.len().max(layout.cells), 0.0);
        self.slices.clone_from(&layout.slices);
        self.mark_reached(graph);
        let end = layout.slices[graph.layers.len()];
        let totals = self.values[end.offset..][..end.stride].iter_mut().zip(end.first..);
        totals.for_each(|(value, total)| *value = charge(total));

        let mut ways: Vec<(f64, usize)> = Vec::new();
        for (day, layer) in graph.layers.iter().enumerate().rev() {
            let slice = layout.slices[day];
            let next = layout.slices[day + 1];
            let (values, later) =
                self.values[slice.offset..].split_at_mut(next.offset - slice.offset);
            let transition_prices = &self.transition_prices[day];
            let amounts = &layout.amounts[day];
            let price_of = |edge: &Edge| edge.cost + transition_prices[edge.transition as usize];
            let mut work = 100 + layer.edges.len();
            let nodes = values.chunks_exact_mut(slice.stride).enumerate();
            for (node, values) in nodes.filter(|&(node, _)| self.reached[day][node]) {
                let edges = layer.from(node);
                if layout.dp_resource.is_none() {
                    let through =
                        edges.iter().map(|edge| price_of(edge) + later[edge.target as usize]);
                    values[0] = through.fold(f64::INFINITY, lesser);
                    work += 5 + edges.len();
                    continue;
                }
                ways.clear();
                for edge in edges.iter().filter(|edge| price_of(edge) < f64::INFINITY) {
                    let sum = slice.low + amounts[edge.transition as usize];
                    let at = edge.target as usize * next.stride + (sum - next.first) as usize;
                    ways.push((price_of(edge), at));
                }
                let (before, values) = values.split_at_mut((slice.low - slice.first) as usize);
                let (values, after) = values.split_at_mut(slice.chunks * CHUNK);
                before.fill(f64::INFINITY);
                after.fill(f64::INFINITY);
                cheapest_of(&ways, later, values);
                work += 15 + ways.len() * (2 + slice.chunks);
            }
            work_counter.spend(work)?;
        }
        Ok(())
    }

    /// The cheapest way to the end from a node before `day`. The node must be reachable at a finite
    /// price.
    #[inline]
    pub fn value(&self, day: usize, node: u32, sum: i32) -> f64 {
        let slice = &self.slices[day];
        match usize::try_from(sum - slice.first) {
            Ok(at) if at < slice.stride => {
                self.values[slice.offset + node as usize * slice.stride + at]
            }
            _ => f64::INFINITY,
        }
    }

    /// Deep in a dive most codes are ruled out, and most nodes need no value.
    fn mark_reached(&mut self, graph: &Graph) {
        let days = graph.layers.len();
        self.reached.resize(self.reached.len().max(days + 1), Vec::new());
        let is_whole =
            self.transition_prices[..days].iter().flatten().all(|price_of| price_of.is_finite());
        for (day, reached) in self.reached[..=days].iter_mut().enumerate() {
            reached.clear();
            reached.resize(graph.nodes(day), is_whole || day == 0);
        }
        for (day, layer) in graph.layers.iter().enumerate().filter(|_| !is_whole) {
            let (today, later) = self.reached[day..].split_at_mut(1);
            for node in (0..layer.nodes()).filter(|&node| today[0][node]) {
                for edge in layer.from(node) {
                    later[0][edge.target as usize] |=
                        self.transition_prices[day][edge.transition as usize].is_finite();
                }
            }
        }
    }
}

/// Sets each value to the minimum over `ways`. Each way is a cost, and the offset of its target's
/// values in `later`.
#[inline]
fn cheapest_of(ways: &[(f64, usize)], later: &[f64], values: &mut [f64]) {
    let (wide, narrow) = values.as_chunks_mut::<{ 4 * CHUNK }>();
    let done = wide.len() * 4 * CHUNK;
    for (number, chunk) in wide.iter_mut().enumerate() {
        *chunk = cheapest_chunk(ways, &later[number * 4 * CHUNK..]);
    }
    for (number, chunk) in narrow.as_chunks_mut::<CHUNK>().0.iter_mut().enumerate() {
        *chunk = cheapest_chunk(ways, &later[done + number * CHUNK..]);
    }
}

#[inline]
fn cheapest_chunk<const N: usize>(ways: &[(f64, usize)], later: &[f64]) -> [f64; N] {
    let mut least = [f64::INFINITY; N];
    for &(price_of, at) in ways {
        for (least, value) in least.iter_mut().zip(&later[at..at + N]) {
            *least = lesser(*least, price_of + value);
        }
    }
    least
}

/// Unlike `f64::min` it ignores NaN, and so is one instruction.
#[inline]
fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}
