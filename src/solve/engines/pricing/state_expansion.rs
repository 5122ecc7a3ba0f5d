//! State-space augmentation: makes a resource's sum part of the graph's nodes, so that the edges'
//! costs include its charge exactly.

use rustc_hash::FxHashMap;

use super::BuildError;
use super::graph::{Edge, Graph, Layer, Transition};
use super::resource::Resource;
use crate::solve::framework::WorkCounter;

/// Stands for any sum that has been charged already, or that can no longer be.
const CHARGED: i32 = i32::MIN;

pub fn expand_states(
    graph: &Graph,
    number: usize,
    resource: &Resource,
    max_edges: usize,
    work_counter: &mut WorkCounter<'_>,
) -> Result<Graph, BuildError> {
    let remaining_ranges = graph.remaining_ranges(number);
    let mut nodes: Vec<(u32, i32)> = vec![(0, 0)];
    let mut numbers: FxHashMap<(u32, i32), u32> = FxHashMap::default();
    let mut layers = Vec::new();
    let mut room = max_edges;
    for (old, remaining_ranges) in graph.layers.iter().zip(&remaining_ranges[1..]) {
        let amounts = old.amounts(number);
        let (transitions, renumbered) = without(&old.transitions, number);
        let mut layer = Layer::new(transitions);
        let mut following = Vec::new();
        numbers.clear();
        for &(node, sum) in &nodes {
            for edge in old.from(node as usize) {
                let mut sum = sum;
                let mut cost = edge.cost;
                if sum != CHARGED {
                    sum += amounts[edge.transition as usize];
                    let (low, high) = remaining_ranges[edge.target as usize];
                    let (low, high) = (sum + low, sum + high);
                    if low == high || resource.is_safe((low, high)) {
                        (sum, cost) = (CHARGED, cost + resource.charge(low));
                    }
                    if cost.is_infinite() || high < resource.allowed.0 || low > resource.allowed.1 {
                        continue;
                    }
                }
                let target = *numbers.entry((edge.target, sum)).or_insert_with(|| {
                    following.push((edge.target, sum));
                    following.len() as u32 - 1
                });
                layer.edges.push(Edge {
                    transition: renumbered[edge.transition as usize],
                    target,
                    cost,
                });
            }
            layer.close_node();
        }
        work_counter.spend(1000 + 40 * layer.edges.len())?;
        room = room.checked_sub(layer.edges.len()).ok_or(BuildError::TooLarge)?;
        layers.push(layer);
        nodes = following;
    }
    Ok(Graph::minimal(layers, graph.base))
}

/// The distinct transitions once a resource is left out, and the index of each old transition among
/// them.
fn without(transitions: &[Transition], resource: usize) -> (Vec<Transition>, Vec<u32>) {
    let mut kept: Vec<Transition> = Vec::new();
    let renumber = |transition: &Transition| {
        let mut transition = transition.clone();
        transition.adds.retain(|add| add.0 != resource);
        kept.iter().position(|known| *known == transition).unwrap_or_else(|| {
            kept.push(transition);
            kept.len() - 1
        }) as u32
    };
    let numbers = transitions.iter().map(renumber).collect();
    (kept, numbers)
}
