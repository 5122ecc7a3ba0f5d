//! Costs that depend on one cell alone: requests, forbidden shifts and the model's domains.

use std::collections::HashMap;

use super::cost::PartCost;
use crate::model::Model;
use crate::ward::{Cell, CodeSet, Day};

pub struct CellCosts {
    days: usize,
    /// For each cell, where its codes' costs begin. Most cells are alike and share them.
    offsets: Vec<u32>,
    costs: Vec<PartCost>,
}

impl CellCosts {
    pub fn new(model: &Model) -> Self {
        let every_code: CodeSet = CodeSet::first(model.codes);
        let days = model.days as usize;
        let mut table = Self { days, offsets: Vec::new(), costs: Vec::new() };
        let mut known: HashMap<Vec<(CodeSet, PartCost)>, u32> = HashMap::new();
        let mut charges = vec![Vec::new(); days];
        for nurse in 0..model.nurses() {
            for (charges, day) in charges.iter_mut().zip(0..) {
                charges.clear();
                charges.push((
                    every_code - model.domains[Cell { nurse, day }],
                    PartCost::of_must(1, 1),
                ));
            }
            for_each_charge(model, nurse, |day, codes, cost| {
                if let Ok(day) = usize::try_from(day) {
                    charges[day].push((codes, cost));
                }
            });
            let mut offset = 0;
            for (day, today) in charges.iter().enumerate() {
                if day == 0 || *today != charges[day - 1] {
                    offset = *known.entry(today.clone()).or_insert_with(|| table.add(model, today));
                }
                table.offsets.push(offset);
            }
        }
        table
    }

    /// The cost of each code in a cell.
    pub fn of(&self, cell: Cell) -> &[PartCost] {
        &self.costs[self.offsets[cell.nurse * self.days + cell.day as usize] as usize..]
    }

    /// What a nurse's days before the period cost.
    pub fn of_history(model: &Model, nurse: usize) -> PartCost {
        let past = &model.past[nurse];
        let mut total = PartCost::default();
        for_each_charge(model, nurse, |day, codes, cost| {
            if day < 0 && codes.contains(past[past.len() - day.unsigned_abs() as usize]) {
                total += cost;
            }
        });
        total
    }

    fn add(&mut self, model: &Model, charges: &[(CodeSet, PartCost)]) -> u32 {
        let offset = self.costs.len();
        self.costs.resize(offset + model.codes, PartCost::default());
        for &(codes, cost) in charges {
            codes.iter().for_each(|code| self.costs[offset + code.index()] += cost);
        }
        offset as u32
    }
}

fn for_each_charge(model: &Model, nurse: usize, mut visit: impl FnMut(Day, CodeSet, PartCost)) {
    for term in &model.rows[nurse] {
        for (pattern, cost) in
            term.patterns.iter().zip(PartCost::of_hits(term).into_iter().flatten())
        {
            if let [codes] = pattern.steps[..] {
                pattern.starts.iter().for_each(|&day| visit(day, codes, cost));
            }
        }
    }
}
