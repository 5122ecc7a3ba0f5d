//! A nurse's rows as the paths through a graph with one layer of edges for each day.

use std::hash::{BuildHasher, Hash, Hasher};

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::ward::Code;

/// Paths begin at node 0 of the first layer, and all edges of the last lead to one end node.
#[derive(Clone)]
pub struct Graph {
    pub layers: Vec<Layer>,
    /// What every path costs besides its edges.
    pub base: f64,
}

#[derive(Clone)]
pub struct Layer {
    /// Where each node's edges begin, and where the last one's end.
    firsts: Vec<u32>,
    pub edges: Vec<Edge>,
    pub transitions: Vec<Transition>,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Edge {
    pub transition: u32,
    /// A node of the next layer.
    pub target: u32,
    pub cost: f64,
}

/// A code, with what it adds to resources. Many edges of a layer share one.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Transition {
    pub code: Code,
    pub adds: Vec<(usize, i32)>,
}

/// The lowest and the highest of some sums.
pub type Interval = (i32, i32);
pub const EMPTY_INTERVAL: Interval = (i32::MAX, i32::MIN);

pub fn hull(a: Interval, b: Interval) -> Interval {
    (a.0.min(b.0), a.1.max(b.1))
}

impl Transition {
    pub fn amount(&self, resource: usize) -> i32 {
        self.adds.iter().find(|add| add.0 == resource).map_or(0, |add| add.1)
    }
}

impl Layer {
    pub fn new(transitions: Vec<Transition>) -> Self {
        Self { firsts: vec![0], edges: Vec::new(), transitions }
    }

    pub fn nodes(&self) -> usize {
        self.firsts.len() - 1
    }

    pub fn from(&self, node: usize) -> &[Edge] {
        &self.edges[self.firsts[node] as usize..self.firsts[node + 1] as usize]
    }

    /// Makes a node of the edges pushed since the last one.
    pub fn close_node(&mut self) {
        self.firsts.push(self.edges.len() as u32);
    }

    /// What each transition adds to a resource.
    pub fn amounts(&self, resource: usize) -> Vec<i32> {
        self.transitions.iter().map(|transition| transition.amount(resource)).collect()
    }

    /// Drops the transitions that no edge uses.
    fn drop_unused_transitions(&mut self) {
        let mut numbers = vec![None; self.transitions.len()];
        let mut kept = Vec::new();
        for edge in &mut self.edges {
            edge.transition = *numbers[edge.transition as usize].get_or_insert_with(|| {
                kept.push(self.transitions[edge.transition as usize].clone());
                kept.len() as u32 - 1
            });
        }
        self.transitions = kept;
    }
}

impl Graph {
    /// Minimises the automaton from the last day back: drops dead ends, and merges nodes whose
    /// onward paths differ only by a constant cost.
    pub fn minimal(mut layers: Vec<Layer>, base: f64) -> Self {
        // For each node of the next layer, what it has become and the cost taken off its edges.
        let mut merged = vec![Some((0, 0.0))];
        let mut known: FxHashMap<u64, u32> = FxHashMap::default();
        let mut edges = Vec::new();
        for layer in layers.iter_mut().rev() {
            let mut smaller = Layer::new(std::mem::take(&mut layer.transitions));
            known.clear();
            let merge = |node: usize| {
                edges.clear();
                edges.extend(layer.from(node).iter().filter_map(|edge| {
                    let (target, lifted) = merged[edge.target as usize]?;
                    Some(Edge { target, cost: edge.cost + lifted, ..*edge })
                }));
                let least = edges.iter().map(|edge| edge.cost).reduce(f64::min)?;
                let mut hasher = FxBuildHasher.build_hasher();
                for edge in &mut edges {
                    edge.cost -= least;
                    (edge.transition, edge.target, edge.cost as u64).hash(&mut hasher);
                }
                let fresh = smaller.nodes() as u32;
                let twin = *known.entry(hasher.finish()).or_insert(fresh);
                if twin != fresh && smaller.from(twin as usize) == edges {
                    return Some((twin, least));
                }
                smaller.edges.extend_from_slice(&edges);
                smaller.close_node();
                Some((fresh, least))
            };
            merged = (0..layer.nodes()).map(merge).collect();
            smaller.drop_unused_transitions();
            smaller.edges.shrink_to_fit();
            *layer = smaller;
        }
        let lifted = merged.first().copied().flatten().map_or(0.0, |(_, lifted)| lifted);
        Self { layers, base: base + lifted }
    }

    pub fn has_paths(&self) -> bool {
        self.layers[0].nodes() > 0
    }

    pub fn edges(&self) -> usize {
        self.layers.iter().map(|layer| layer.edges.len()).sum()
    }

    /// The number of nodes before a day, or after the last.
    pub fn nodes(&self, day: usize) -> usize {
        self.layers.get(day).map_or(1, Layer::nodes)
    }

    /// For each node of each layer, and for the end, the least and the most that paths from it add
    /// to a resource.
    pub fn remaining_ranges(&self, resource: usize) -> Vec<Vec<Interval>> {
        let mut remaining_ranges = vec![vec![(0, 0)]; self.layers.len() + 1];
        for (day, layer) in self.layers.iter().enumerate().rev() {
            let amounts = layer.amounts(resource);
            let through = |edge: &Edge| {
                let (low, high) = remaining_ranges[day + 1][edge.target as usize];
                (low + amounts[edge.transition as usize], high + amounts[edge.transition as usize])
            };
            let range = |node| layer.from(node).iter().map(through).fold(EMPTY_INTERVAL, hull);
            remaining_ranges[day] = (0..layer.nodes()).map(range).collect();
        }
        remaining_ranges
    }
}
