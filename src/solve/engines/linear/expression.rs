//! A linear expression.

use crate::model::gcd;

#[derive(Clone, Debug, Default)]
pub struct LinearExpr {
    pub constant: i64,
    /// Variables with their factors.
    pub entries: Vec<(usize, i64)>,
    /// It lies between these in any roster. They can be closer than the variables' own bounds
    /// show, since a cell holds only one code.
    pub lowest: i64,
    pub highest: i64,
}

impl LinearExpr {
    pub fn constant(constant: i64) -> Self {
        Self { constant, entries: Vec::new(), lowest: constant, highest: constant }
    }

    /// A variable that goes from 0 to `upper`.
    pub fn variable(variable: usize, upper: i64) -> Self {
        Self { constant: 0, entries: vec![(variable, 1)], lowest: 0, highest: upper }
    }

    pub fn add(&mut self, factor: i64, other: &Self) {
        let ends = [factor * other.lowest, factor * other.highest];
        self.constant += factor * other.constant;
        self.entries.extend(other.entries.iter().map(|&(variable, own)| (variable, factor * own)));
        self.lowest += ends[0].min(ends[1]);
        self.highest += ends[0].max(ends[1]);
    }

    pub fn plus(mut self, factor: i64, other: &Self) -> Self {
        self.add(factor, other);
        self
    }

    /// With each variable once, in rising order.
    pub fn normalised(mut self) -> Self {
        self.entries.sort_unstable();
        let merged = self.entries.chunk_by(|a, b| a.0 == b.0);
        let merged = merged.map(|alike| (alike[0].0, alike.iter().map(|entry| entry.1).sum()));
        Self { entries: merged.filter(|&(_, factor)| factor != 0).collect(), ..self }
    }

    pub fn coefficient_gcd(&self) -> i64 {
        coefficient_gcd(&self.entries)
    }

    pub fn at(&self, values: &[i64]) -> i64 {
        self.constant + total(&self.entries, values)
    }

    /// 1 if each of `parts` is 1, and 0 or less if any is 0.
    pub fn all_of(parts: &[Self]) -> Self {
        parts.iter().fold(Self::constant(1 - parts.len() as i64), |sum, part| sum.plus(1, part))
    }
}

/// The greatest common divisor of the factors, or 1 if there are none.
pub fn coefficient_gcd(entries: &[(usize, i64)]) -> i64 {
    entries.iter().fold(0, |divisor, entry| gcd(divisor, entry.1)).max(1)
}

pub fn total(entries: &[(usize, i64)], values: &[i64]) -> i64 {
    entries.iter().map(|&(variable, factor)| factor * values[variable]).sum()
}
