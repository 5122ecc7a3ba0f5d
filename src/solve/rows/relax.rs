//! The Lagrangian relaxation of the pricing problem: the cheapest row if each relaxed resource is
//! charged only through its multiplier.

use super::graph::{Edge, Step};
use super::layout::Layout;
use super::table::Table;
use super::{Row, RowOptimiser};
use crate::solve::effort::{Effort, Over};

pub struct Relaxed {
    pub bound: f64,
    /// Its value is the true one: infinite if it makes a total that is ruled out.
    pub row: Row,
    pub totals: Vec<i32>,
}

impl RowOptimiser {
    /// Fills the table, and reads the cheapest path out of it.
    pub(super) fn relax(
        &self,
        layout: &Layout,
        prices: &[f64],
        table: &mut Table,
        effort: &mut Effort<'_>,
    ) -> Result<Relaxed, Over> {
        let mut relaxed = Relaxed {
            bound: f64::INFINITY,
            row: Row { codes: Vec::new(), value: f64::INFINITY },
            totals: vec![0; self.counters.len()],
        };
        if self.graph.has_paths() {
            self.set_fares(prices, table);
            let charge = |total| layout.lane.map_or(0.0, |lane| self.counters[lane].charge(total));
            table.fill(&self.graph, layout, charge, effort)?;
            let outlooks = self.loose().map(|n| self.tolls[n].outlook(&self.counters[n], 0, 0));
            relaxed.bound = self.graph.base + table.value(0, 0, 0) + outlooks.sum::<f64>();
        }
        if relaxed.bound.is_finite() {
            self.follow(table, prices, &mut relaxed);
        }
        Ok(relaxed)
    }

    fn set_fares(&self, prices: &[f64], table: &mut Table) {
        let layers = &self.graph.layers;
        table.fares.resize(table.fares.len().max(layers.len()), Vec::new());
        let toll = |&(number, amount): &(usize, i32)| self.tolls[number].rate * f64::from(amount);
        for ((layer, fares), prices) in
            layers.iter().zip(&mut table.fares).zip(prices.chunks(self.codes))
        {
            let fare =
                |step: &Step| prices[step.code.index()] + step.adds.iter().map(toll).sum::<f64>();
            fares.clear();
            fares.extend(layer.steps.iter().map(fare));
        }
    }

    fn follow(&self, table: &Table, prices: &[f64], Relaxed { row, totals, .. }: &mut Relaxed) {
        let (mut node, mut value) = (0, self.graph.base);
        for (day, layer) in self.graph.layers.iter().enumerate() {
            let lane = self.layout.lane.map_or(0, |lane| totals[lane]);
            let fare = |edge: &Edge| edge.cost + table.fares[day][edge.step as usize];
            let ways = layer.from(node).iter().filter(|edge| fare(edge).is_finite()).map(|edge| {
                let lane = lane + self.layout.amounts[day][edge.step as usize];
                (fare(edge) + table.value(day + 1, edge.target, lane), edge)
            });
            let Some((_, edge)) = ways.min_by(|a, b| a.0.total_cmp(&b.0)) else { return };
            let step = &layer.steps[edge.step as usize];
            step.adds.iter().for_each(|&(number, amount)| totals[number] += amount);
            row.codes.push(step.code);
            value += edge.cost + prices[day * self.codes + step.code.index()];
            node = edge.target as usize;
        }
        row.value = value + self.charges(totals);
    }
}
