//! The Lagrangian relaxation of the pricing problem: the cheapest row if each relaxed resource is
//! charged only through its multiplier.

use super::dp_table::DpTable;
use super::graph::{Edge, Transition};
use super::table_layout::TableLayout;
use super::{PricedRow, Pricer};
use crate::solve::framework::{Stopped, WorkCounter};

pub struct Relaxation {
    pub bound: f64,
    /// Its value is the true one: infinite if it makes a total that is ruled out.
    pub row: PricedRow,
    pub totals: Vec<i32>,
}

impl Pricer {
    /// Fills the table, and reads the cheapest path out of it.
    pub(super) fn relax(
        &self,
        layout: &TableLayout,
        prices: &[f64],
        table: &mut DpTable,
        work_counter: &mut WorkCounter<'_>,
    ) -> Result<Relaxation, Stopped> {
        let mut relaxation = Relaxation {
            bound: f64::INFINITY,
            row: PricedRow { codes: Vec::new(), value: f64::INFINITY },
            totals: vec![0; self.resources.len()],
        };
        if self.graph.has_paths() {
            self.set_transition_prices(prices, table);
            let charge = |total| {
                layout.dp_resource.map_or(0.0, |number| self.resources[number].charge(total))
            };
            table.fill(&self.graph, layout, charge, work_counter)?;
            let completion_bounds = self
                .relaxed_resources()
                .map(|n| self.multipliers[n].completion_bound(&self.resources[n], 0, 0));
            relaxation.bound =
                self.graph.base + table.value(0, 0, 0) + completion_bounds.sum::<f64>();
        }
        if relaxation.bound.is_finite() {
            self.follow(table, prices, &mut relaxation);
        }
        Ok(relaxation)
    }

    fn set_transition_prices(&self, prices: &[f64], table: &mut DpTable) {
        let layers = &self.graph.layers;
        table.transition_prices.resize(table.transition_prices.len().max(layers.len()), Vec::new());
        let multiplier =
            |&(number, amount): &(usize, i32)| self.multipliers[number].rate * f64::from(amount);
        for ((layer, transition_prices), prices) in
            layers.iter().zip(&mut table.transition_prices).zip(prices.chunks(self.codes))
        {
            let price_of = |transition: &Transition| {
                prices[transition.code.index()]
                    + transition.adds.iter().map(multiplier).sum::<f64>()
            };
            transition_prices.clear();
            transition_prices.extend(layer.transitions.iter().map(price_of));
        }
    }

    fn follow(
        &self,
        table: &DpTable,
        prices: &[f64],
        Relaxation { row, totals, .. }: &mut Relaxation,
    ) {
        let mut node = 0;
        let mut value = self.graph.base;
        for (day, layer) in self.graph.layers.iter().enumerate() {
            let dp_sum = self.layout.dp_resource.map_or(0, |number| totals[number]);
            let price_of =
                |edge: &Edge| edge.cost + table.transition_prices[day][edge.transition as usize];
            let ways =
                layer.from(node).iter().filter(|edge| price_of(edge).is_finite()).map(|edge| {
                    let dp_sum = dp_sum + self.layout.amounts[day][edge.transition as usize];
                    (price_of(edge) + table.value(day + 1, edge.target, dp_sum), edge)
                });
            let Some((_, edge)) = ways.min_by(|a, b| a.0.total_cmp(&b.0)) else { return };
            let transition = &layer.transitions[edge.transition as usize];
            transition.adds.iter().for_each(|&(number, amount)| totals[number] += amount);
            row.codes.push(transition.code);
            value += edge.cost + prices[day * self.codes + transition.code.index()];
            node = edge.target as usize;
        }
        row.value = value + self.charges(totals);
    }
}
