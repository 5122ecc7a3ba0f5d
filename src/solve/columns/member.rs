//! One nurse's block of the master: the columns generated so far, and the amount of each.

use std::sync::Arc;

use crate::solve::effort::Over;
use crate::solve::rows::RowOptimiser;
use crate::solve::worker::Worker;
use crate::ward::{Code, CodeSet};

/// A new column must be this much cheaper than the nurse's others to be added.
const GAIN: f64 = 1e-6;

/// A day term's index in the master, and what is added to its sum.
pub type Entry = (u32, f32);

/// One row of a nurse, over the days of the nurse's pricer.
#[derive(Debug)]
pub struct Column {
    pub codes: Vec<Code>,
    pub cost: f64,
    /// In the order of the terms, and one for each at most.
    pub entries: Vec<Entry>,
}

impl Column {
    #[inline]
    pub fn value(&self, prices: &[f64]) -> f64 {
        let priced = |&(term, amount): &Entry| prices[term as usize] * f64::from(amount);
        self.cost + self.entries.iter().map(priced).sum::<f64>()
    }

    pub fn fits(&self, allowed: &[CodeSet]) -> bool {
        self.codes.iter().zip(allowed).all(|(&code, allowed)| allowed.contains(code))
    }
}

#[derive(Clone, Debug)]
pub struct Share {
    pub column: Arc<Column>,
    pub amount: f64,
    /// The pricing rounds since it last had an amount.
    pub idle: u32,
}

/// For each code of each day, what it adds to day terms.
pub struct Links {
    pub codes: usize,
    pub firsts: Vec<u32>,
    pub entries: Vec<Entry>,
}

impl Links {
    pub fn of(&self, day: usize, code: Code) -> &[Entry] {
        let at = day * self.codes + code.index();
        &self.entries[self.firsts[at] as usize..self.firsts[at + 1] as usize]
    }
}

#[derive(Clone)]
pub struct Member {
    pub nurse: usize,
    pub rows: RowOptimiser,
    pub links: Arc<Links>,
    /// The codes that dives and branches still allow on each day.
    pub allowed: Vec<CodeSet>,
    /// A convex combination of columns, all of which fit `allowed`.
    pub mix: Vec<Share>,
}

/// What pricing one nurse found.
pub struct Priced {
    /// No row of this nurse has a lower value.
    pub bound: f64,
    /// How much cheaper the new column is than the nurse's others, or 0 if there is none.
    pub gain: f64,
}

impl Member {
    pub fn column(&self, codes: Vec<Code>) -> Option<Arc<Column>> {
        let cost = self.rows.cost(&codes)?;
        let entries = codes.iter().enumerate().flat_map(|(day, &code)| self.links.of(day, code));
        let mut entries: Vec<Entry> = entries.copied().collect();
        entries.sort_by_key(|entry| entry.0);
        entries.dedup_by(|next, kept| {
            kept.1 += if next.0 == kept.0 { next.1 } else { 0.0 };
            next.0 == kept.0
        });
        Some(Arc::new(Column { codes, cost, entries }))
    }

    /// Adds a column, with an amount of 0 unless it is the only one.
    pub fn add(&mut self, column: Arc<Column>) {
        if self.mix.iter().all(|share| share.column.codes != column.codes) {
            let amount = if self.mix.is_empty() { 1.0 } else { 0.0 };
            self.mix.push(Share { column, amount, idle: 0 });
        }
    }

    /// Solves the pricing problem at the day terms' `prices`, and adds its row if that is cheaper
    /// than every column here.
    pub fn price(
        &mut self,
        prices: &[f64],
        widest: usize,
        worker: &mut Worker<'_>,
    ) -> Result<Priced, Over> {
        let values = self.mix.iter().map(|share| share.column.value(prices));
        let known = values.fold(f64::INFINITY, f64::min);
        let codes = self.links.codes;
        let mut cells = vec![f64::INFINITY; self.allowed.len() * codes];
        for (day, allowed) in self.allowed.iter().enumerate() {
            for code in allowed.iter() {
                let priced = |&(term, amount): &Entry| prices[term as usize] * f64::from(amount);
                cells[day * codes + code.index()] =
                    self.links.of(day, code).iter().map(priced).sum();
            }
        }
        worker.effort.spend(1000 + 8 * cells.len() + 2 * self.links.entries.len())?;
        let found =
            self.rows.cheapest(&cells, known, widest, &mut worker.scratch, &mut worker.effort)?;
        let mut gain = 0.0;
        if let Some(row) = found.row.filter(|row| row.value < known - GAIN)
            && let Some(column) = self.column(row.codes)
        {
            gain = known - row.value;
            self.add(column);
        }
        Ok(Priced { bound: found.bound, gain })
    }

    /// Allows only `codes` on a day. That may leave no column.
    pub fn restrict(&mut self, day: usize, codes: CodeSet) {
        self.allowed[day] = self.allowed[day] & codes;
        self.mix.retain(|share| codes.contains(share.column.codes[day]));
        let left: f64 = self.mix.iter().map(|share| share.amount).sum();
        let even = 1.0 / self.mix.len() as f64;
        for share in &mut self.mix {
            share.amount = if left > 0.0 { share.amount / left } else { even };
        }
    }

    /// The codes that the combination has on a day, each with its amount.
    pub fn cell(&self, day: usize) -> Vec<(Code, f64)> {
        let mut amounts: Vec<(Code, f64)> = Vec::new();
        for share in self.mix.iter().filter(|share| share.amount > 0.0) {
            let code = share.column.codes[day];
            match amounts.iter_mut().find(|(known, _)| *known == code) {
                Some((_, amount)) => *amount += share.amount,
                None => amounts.push((code, share.amount)),
            }
        }
        amounts
    }

    pub fn largest(&self) -> Option<&Share> {
        self.mix.iter().max_by(|a, b| a.amount.total_cmp(&b.amount))
    }

    pub fn is_fixed(&self) -> bool {
        self.allowed.iter().all(|codes| codes.len() == 1) && !self.mix.is_empty()
    }
}
