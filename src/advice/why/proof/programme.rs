//! Musts as inequalities over variables that are 0 or 1.
//!
//! A cell has a variable for each code that it might change to. So all zeros is the roster that the
//! programme is written around, and the simplex method has only its faults to mend.

use std::collections::{BTreeSet, HashMap};

use crate::advice::why::must::{Must, Subject};
use crate::advice::why::{Musts, Patience};
use crate::model::{Model, Pattern, Side};
use crate::ward::{Cell, Code, CodeSet, Day, Roster};

/// A larger programme would not be solved in the time that a question has.
const MOST_ENTRIES: usize = 1_500_000;
/// A ray is scaled to whole numbers up to this, so that it can be checked without rounding.
const RAY_SCALE: f64 = (1u64 << 32) as f64;
/// With more lengths of shift than this, rounding would add more rows than it is worth.
const MOST_LENGTHS: usize = 4;
const PARTS: [i64; 3] = [1, 2, 3];

pub struct Programme {
    pub columns: usize,
    pub rows: Vec<Inequality>,
    /// A Must that is broken whatever the variables are.
    pub hopeless: Option<usize>,
    near: Roster,
    /// Each cell's first variable, and the codes that it has one for.
    cells: HashMap<Cell, (usize, CodeSet)>,
    entries: usize,
}

pub struct Inequality {
    /// Variables in rising order, with their factors.
    pub entries: Vec<(usize, i64)>,
    pub most: i64,
    /// None for a row that only says that a cell holds one code.
    must: Option<usize>,
}

#[derive(Default)]
struct Sum {
    constant: i64,
    entries: Vec<(usize, i64)>,
}

impl Sum {
    fn constant(constant: i64) -> Self {
        Self { constant, entries: Vec::new() }
    }

    fn plus(mut self, factor: i64, other: &Self) -> Self {
        self.constant += factor * other.constant;
        self.entries.extend(other.entries.iter().map(|&(column, own)| (column, factor * own)));
        self
    }
}

impl Programme {
    /// None if it is too large, or the time is up.
    pub fn of(
        musts: &Musts,
        kept: &[usize],
        near: &Roster,
        patience: Patience<'_>,
    ) -> Option<Self> {
        let (rows, near, cells) = (Vec::new(), near.clone(), HashMap::new());
        let mut programme = Self { columns: 0, rows, hopeless: None, near, cells, entries: 0 };
        for &at in kept {
            programme.add(&musts.blank, &musts.all[at], at);
            if programme.entries > MOST_ENTRIES || patience.is_over() {
                return None;
            }
        }
        Some(programme)
    }

    pub fn roster(&self, values: &[f64]) -> Roster {
        let mut roster = self.near.clone();
        for (&cell, &(first, codes)) in &self.cells {
            let chosen = codes.iter().zip(&values[first..]).find(|(_, value)| **value > 0.5);
            roster[cell] = chosen.map_or(roster[cell], |(code, _)| code);
        }
        roster
    }

    /// The Musts whose rows, weighted by `ray`, add up to an inequality that nothing satisfies
    /// (Farkas's lemma). None if they do not.
    pub fn refuted_by(&self, ray: &[f64]) -> Option<Vec<usize>> {
        let largest = ray.iter().fold(0.0, |largest: f64, weight| largest.max(weight.abs()));
        let (mut factors, mut most, mut members) = (vec![0; self.columns], 0, Vec::new());
        for (row, weight) in self.rows.iter().zip(ray) {
            let weight = (weight.abs() / largest * RAY_SCALE).round() as i128;
            if weight > 0 {
                most += weight * i128::from(row.most);
                for &(column, factor) in &row.entries {
                    factors[column] += weight * i128::from(factor);
                }
                members.extend(row.must);
            }
        }
        members.sort_unstable();
        members.dedup();
        (factors.iter().filter(|&&factor| factor < 0).sum::<i128>() > most).then_some(members)
    }

    fn add(&mut self, model: &Model, must: &Must, at: usize) {
        let sign = if must.limit.side == Side::AtMost { 1 } else { -1 };
        let mut excess = Sum::constant(-sign * must.limit.bound);
        match &must.subject {
            Subject::Cell(cell, codes, _) => {
                excess = excess.plus(sign, &self.holds(model, *cell, *codes));
            }
            Subject::Day(term) => {
                for part in &term.parts {
                    for cell in part.nurses.iter().map(|&nurse| Cell { nurse, day: part.day }) {
                        let counted = self.holds(model, cell, part.codes);
                        excess = excess.plus(sign * part.weight, &counted);
                    }
                }
            }
            Subject::Row(nurse, term) => {
                let forbids = must.forbids();
                for pattern in &term.patterns {
                    for &start in &pattern.starts {
                        let Some(steps) = self.steps(model, *nurse, pattern, start) else {
                            continue;
                        };
                        if forbids {
                            self.not_positive(all_of(&steps), Some(at));
                        } else {
                            let factor = sign * pattern.weight;
                            excess = excess.plus(factor, &self.hit(&steps, factor > 0, at));
                        }
                    }
                }
            }
        }
        self.not_positive(excess, Some(at));
        self.add_roundings(model, must, at);
    }

    /// A limit on hours allows fractions of shifts that no row can have. Measuring it in parts of
    /// one shift's length and rounding down cuts those off (Chvátal and Gomory).
    fn add_roundings(&mut self, model: &Model, must: &Must, at: usize) {
        let Subject::Row(nurse, term) = &must.subject else { return };
        if term.patterns.iter().any(|pattern| pattern.steps.len() > 1 || pattern.weight <= 0) {
            return;
        }
        let lengths: BTreeSet<i64> = term.patterns.iter().map(|pattern| pattern.weight).collect();
        if lengths.len() > MOST_LENGTHS {
            return;
        }
        let sign = if must.limit.side == Side::AtMost { 1 } else { -1 };
        for (length, parts) in lengths.iter().flat_map(|&length| PARTS.map(|parts| (length, parts)))
        {
            if must.limit.bound * parts % length == 0 {
                continue;
            }
            let rounded = |amount: i64| (sign * amount * parts).div_euclid(length);
            let mut excess = Sum::constant(-rounded(must.limit.bound));
            for pattern in &term.patterns {
                for cell in pattern.starts.iter().map(|&day| Cell { nurse: *nurse, day }) {
                    let hit = self.holds(model, cell, pattern.steps[0]);
                    excess = excess.plus(rounded(pattern.weight), &hit);
                }
            }
            self.not_positive(excess, Some(at));
        }
    }

    /// The steps of a hit that are in doubt. None if one of them cannot match.
    fn steps(
        &mut self,
        model: &Model,
        nurse: usize,
        pattern: &Pattern,
        start: Day,
    ) -> Option<Vec<Sum>> {
        let cells = (start..).map(|day| Cell { nurse, day }).zip(&pattern.steps);
        let mut steps: Vec<Sum> =
            cells.map(|(cell, &step)| self.holds(model, cell, step)).collect();
        steps.retain(|step| !(step.entries.is_empty() && step.constant == 1));
        steps.iter().all(|step| !step.entries.is_empty()).then_some(steps)
    }

    /// 1 for a hit. It is bound only on the side that could otherwise hide a breach.
    fn hit(&mut self, steps: &[Sum], does_harm: bool, must: usize) -> Sum {
        if steps.len() <= 1 {
            return all_of(steps);
        }
        let hit = Sum { constant: 0, entries: vec![(self.columns, 1)] };
        self.columns += 1;
        if does_harm {
            self.not_positive(all_of(steps).plus(-1, &hit), Some(must));
        } else {
            for step in steps {
                self.not_positive(Sum::default().plus(1, &hit).plus(-1, step), Some(must));
            }
        }
        hit
    }

    /// 1 if the cell holds one of the codes.
    fn holds(&mut self, model: &Model, cell: Cell, codes: CodeSet) -> Sum {
        let now: Option<Code> = model.code_at(&self.near, cell);
        let constant = now.is_some_and(|code| codes.contains(code));
        let Some(now) = now.filter(|_| cell.day >= 0) else {
            return Sum::constant(constant.into());
        };
        let others = model.domains[cell] - now.into();
        if model.domains[cell].is_subset(codes) || !model.domains[cell].meets(codes) {
            return Sum::constant(constant.into());
        }
        let first = self.cells.entry(cell).or_insert((self.columns, others)).0;
        if first == self.columns {
            self.columns += others.len();
            let entries = (first..self.columns).map(|column| (column, 1)).collect();
            self.not_positive(Sum { constant: -1, entries }, None);
        }
        let turning =
            others.iter().zip(first..).filter(|&(code, _)| codes.contains(code) != constant);
        let entries = turning.map(|(_, column)| (column, if constant { -1 } else { 1 }));
        Sum { constant: constant.into(), entries: entries.collect() }
    }

    fn not_positive(&mut self, mut sum: Sum, must: Option<usize>) {
        sum.entries.sort_unstable();
        let merged = sum.entries.chunk_by(|a, b| a.0 == b.0);
        let merged = merged.map(|alike| (alike[0].0, alike.iter().map(|entry| entry.1).sum()));
        let entries: Vec<(usize, i64)> = merged.filter(|&(_, factor)| factor != 0).collect();
        let (factors, most) = (entries.iter().map(|entry| entry.1), -sum.constant);
        if factors.clone().map(|factor| factor.min(0)).sum::<i64>() > most {
            self.hopeless = must;
        } else if factors.map(|factor| factor.max(0)).sum::<i64>() > most {
            self.entries += entries.len();
            self.rows.push(Inequality { entries, most, must });
        }
    }
}

/// 1 if every step is, and otherwise 0 or less.
fn all_of(steps: &[Sum]) -> Sum {
    steps.iter().fold(Sum::constant(1 - steps.len() as i64), |sum, step| sum.plus(1, step))
}
