//! One nurse's block of the master: the columns generated so far, and the amount of each.

use std::sync::Arc;

use crate::solve::engines::pricing::Pricer;
use crate::solve::engines::worker::Worker;
use crate::solve::framework::Stopped;
use crate::ward::{Code, CodeSet};

/// A new column must be this much cheaper than the nurse's others to be added.
const GAIN: f64 = 1e-6;

/// A day term's index in the master, and what is added to its sum.
pub type Coefficient = (u32, f32);

/// One row of a nurse, over the days of the nurse's pricer.
#[derive(Debug)]
pub struct Column {
    pub codes: Vec<Code>,
    pub cost: f64,
    /// In the order of the terms, and one for each at most.
    pub entries: Vec<Coefficient>,
}

impl Column {
    #[inline]
    pub fn value(&self, prices: &[f64]) -> f64 {
        let priced = |&(term, amount): &Coefficient| prices[term as usize] * f64::from(amount);
        self.cost + self.entries.iter().map(priced).sum::<f64>()
    }

    pub fn fits(&self, allowed: &[CodeSet]) -> bool {
        self.codes.iter().zip(allowed).all(|(&code, allowed)| allowed.contains(code))
    }
}

#[derive(Clone, Debug)]
pub struct WeightedColumn {
    pub column: Arc<Column>,
    pub amount: f64,
    /// The pricing rounds since it last had an amount.
    pub idle: u32,
}

/// For each code of each day, what it adds to day terms.
pub struct CellCoefficients {
    pub codes: usize,
    pub firsts: Vec<u32>,
    pub entries: Vec<Coefficient>,
}

impl CellCoefficients {
    pub fn of(&self, day: usize, code: Code) -> &[Coefficient] {
        let at = day * self.codes + code.index();
        &self.entries[self.firsts[at] as usize..self.firsts[at + 1] as usize]
    }
}

#[derive(Clone)]
pub struct NurseColumns {
    pub nurse: usize,
    pub pricer: Pricer,
    pub coefficients: Arc<CellCoefficients>,
    /// The codes that dives and branches still allow on each day.
    pub allowed: Vec<CodeSet>,
    /// A convex combination of columns, all of which fit `allowed`.
    pub combination: Vec<WeightedColumn>,
}

/// What pricing one nurse found.
pub struct BlockPricing {
    /// No row of this nurse has a lower value.
    pub bound: f64,
    /// How much cheaper the new column is than the nurse's others, or 0 if there is none.
    pub gain: f64,
}

impl NurseColumns {
    pub fn column(&self, codes: Vec<Code>) -> Option<Arc<Column>> {
        let cost = self.pricer.cost(&codes)?;
        let entries =
            codes.iter().enumerate().flat_map(|(day, &code)| self.coefficients.of(day, code));
        let mut entries: Vec<Coefficient> = entries.copied().collect();
        entries.sort_by_key(|entry| entry.0);
        entries.dedup_by(|next, kept| {
            kept.1 += if next.0 == kept.0 { next.1 } else { 0.0 };
            next.0 == kept.0
        });
        Some(Arc::new(Column { codes, cost, entries }))
    }

    /// Adds a column, with an amount of 0 unless it is the only one.
    pub fn add(&mut self, column: Arc<Column>) {
        if self.combination.iter().all(|weighted| weighted.column.codes != column.codes) {
            let amount = if self.combination.is_empty() { 1.0 } else { 0.0 };
            self.combination.push(WeightedColumn { column, amount, idle: 0 });
        }
    }

    /// Solves the pricing problem at the day terms' `prices`, and adds its row if that is cheaper
    /// than every column here.
    pub fn price(
        &mut self,
        prices: &[f64],
        max_width: usize,
        worker: &mut Worker<'_>,
    ) -> Result<BlockPricing, Stopped> {
        let values = self.combination.iter().map(|weighted| weighted.column.value(prices));
        let known = values.fold(f64::INFINITY, f64::min);
        let codes = self.coefficients.codes;
        let mut cells = vec![f64::INFINITY; self.allowed.len() * codes];
        for (day, allowed) in self.allowed.iter().enumerate() {
            for code in allowed.iter() {
                let priced =
                    |&(term, amount): &Coefficient| prices[term as usize] * f64::from(amount);
                cells[day * codes + code.index()] =
                    self.coefficients.of(day, code).iter().map(priced).sum();
            }
        }
        worker.work.spend(1000 + 8 * cells.len() + 2 * self.coefficients.entries.len())?;
        let found = self.pricer.cheapest(
            &cells,
            known,
            max_width,
            &mut worker.scratch,
            &mut worker.work,
        )?;
        let mut gain = 0.0;
        if let Some(row) = found.row.filter(|row| row.value < known - GAIN)
            && let Some(column) = self.column(row.codes)
        {
            gain = known - row.value;
            self.add(column);
        }
        Ok(BlockPricing { bound: found.bound, gain })
    }

    /// Allows only `codes` on a day. That may leave no column.
    pub fn restrict(&mut self, day: usize, codes: CodeSet) {
        self.allowed[day] = self.allowed[day] & codes;
        self.combination.retain(|weighted| codes.contains(weighted.column.codes[day]));
        let left: f64 = self.combination.iter().map(|weighted| weighted.amount).sum();
        let even = 1.0 / self.combination.len() as f64;
        for weighted in &mut self.combination {
            weighted.amount = if left > 0.0 { weighted.amount / left } else { even };
        }
    }

    /// The codes that the combination has on a day, each with its amount.
    pub fn cell(&self, day: usize) -> Vec<(Code, f64)> {
        let mut amounts: Vec<(Code, f64)> = Vec::new();
        for weighted in self.combination.iter().filter(|weighted| weighted.amount > 0.0) {
            let code = weighted.column.codes[day];
            match amounts.iter_mut().find(|(known, _)| *known == code) {
                Some((_, amount)) => *amount += weighted.amount,
                None => amounts.push((code, weighted.amount)),
            }
        }
        amounts
    }

    pub fn largest(&self) -> Option<&WeightedColumn> {
        self.combination.iter().max_by(|a, b| a.amount.total_cmp(&b.amount))
    }

    pub fn is_fixed(&self) -> bool {
        self.allowed.iter().all(|codes| codes.len() == 1) && !self.combination.is_empty()
    }
}
