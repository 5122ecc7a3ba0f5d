//! State-space augmentation: makes a resource's sum part of the graph's nodes, so that the edges'
//! costs include its charge exactly.

use rustc_hash::FxHashMap;

use super::Refusal;
use super::counter::Counter;
use super::graph::{Edge, Graph, Layer, Step};
use crate::solve::effort::Effort;

/// Stands for any sum that has been charged already, or that can no longer be.
const SETTLED: i32 = i32::MIN;

pub fn absorb(
    graph: &Graph,
    number: usize,
    counter: &Counter,
    most_edges: usize,
    effort: &mut Effort<'_>,
) -> Result<Graph, Refusal> {
    let futures = graph.futures(number);
    let mut nodes: Vec<(u32, i32)> = vec![(0, 0)];
    let mut numbers: FxHashMap<(u32, i32), u32> = FxHashMap::default();
    let mut layers = Vec::new();
    let mut room = most_edges;
    for (old, futures) in graph.layers.iter().zip(&futures[1..]) {
        let amounts = old.amounts(number);
        let (steps, renumbered) = without(&old.steps, number);
        let mut layer = Layer::new(steps);
        let mut following = Vec::new();
        numbers.clear();
        for &(node, sum) in &nodes {
            for edge in old.from(node as usize) {
                let (mut sum, mut cost) = (sum, edge.cost);
                if sum != SETTLED {
                    sum += amounts[edge.step as usize];
                    let (low, high) = futures[edge.target as usize];
                    let (low, high) = (sum + low, sum + high);
                    if low == high || counter.is_safe((low, high)) {
                        (sum, cost) = (SETTLED, cost + counter.charge(low));
                    }
                    if cost.is_infinite() || high < counter.allowed.0 || low > counter.allowed.1 {
                        continue;
                    }
                }
                let target = *numbers.entry((edge.target, sum)).or_insert_with(|| {
                    following.push((edge.target, sum));
                    following.len() as u32 - 1
                });
                layer.edges.push(Edge { step: renumbered[edge.step as usize], target, cost });
            }
            layer.close_node();
        }
        effort.spend(1000 + 40 * layer.edges.len())?;
        room = room.checked_sub(layer.edges.len()).ok_or(Refusal::TooLarge)?;
        layers.push(layer);
        nodes = following;
    }
    Ok(Graph::minimal(layers, graph.base))
}

/// The distinct transitions once a resource is left out, and the index of each old transition among
/// them.
fn without(steps: &[Step], counter: usize) -> (Vec<Step>, Vec<u32>) {
    let mut kept: Vec<Step> = Vec::new();
    let renumber = |step: &Step| {
        let mut step = step.clone();
        step.adds.retain(|add| add.0 != counter);
        kept.iter().position(|known| *known == step).unwrap_or_else(|| {
            kept.push(step);
            kept.len() - 1
        }) as u32
    };
    let numbers = steps.iter().map(renumber).collect();
    (kept, numbers)
}
