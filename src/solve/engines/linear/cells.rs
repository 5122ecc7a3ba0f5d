//! What a cell holds, as variables that are 0 or 1.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use super::{LinearExpr, ProgrammeBuilder};
use crate::ward::{Cell, Code, CodeSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// A variable for each code that a cell might change to. All zeros is then the reference
    /// roster, so the simplex method has only that roster's breaches to mend. Every row is an
    /// inequality.
    Changes,
    /// Each step of a pattern is one variable or its opposite. Rows are short, and a solver can
    /// branch on whether a nurse works before it knows which shift.
    Literals,
}

#[derive(Clone, Copy)]
pub struct CellVariables {
    first: usize,
    /// The codes that have a variable.
    listed: CodeSet,
    /// What the cell holds if it holds none of those.
    rest: Option<Code>,
}

impl CellVariables {
    pub fn variables(self) -> Range<usize> {
        self.first..self.first + self.listed.len()
    }

    pub fn code(self, is_set: impl Fn(usize) -> bool) -> Option<Code> {
        let chosen = self.listed.iter().zip(self.variables()).find(|&(_, at)| is_set(at));
        chosen.map(|(code, _)| code).or(self.rest)
    }

    /// Adds up the variables of those of `codes` that have one.
    fn any_of(self, codes: CodeSet) -> LinearExpr {
        let listed = self.listed.iter().zip(self.variables());
        let entries = listed.filter(|&(code, _)| codes.contains(code)).map(|(_, at)| (at, 1));
        LinearExpr { constant: 0, entries: entries.collect(), lowest: 0, highest: 1 }
    }
}

impl ProgrammeBuilder<'_> {
    /// The codes that a cell may hold. None on an unknown day.
    pub(super) fn domain(&self, cell: Cell) -> CodeSet {
        if cell.day >= 0 {
            return self.domains[cell];
        }
        self.model.code_at(&self.programme.reference, cell).into_iter().collect()
    }

    /// 1 if the cell holds one of the codes, and otherwise 0.
    pub fn holds(&mut self, cell: Cell, codes: CodeSet) -> LinearExpr {
        let domain = self.domain(cell);
        let (inside, outside) = (domain & codes, domain - codes);
        if inside.is_empty() || outside.is_empty() {
            return LinearExpr::constant((!inside.is_empty()).into());
        }
        let choice = self.choice(cell);
        let is_opposite = match choice.rest {
            Some(rest) => inside.contains(rest),
            None => (outside.len(), outside) < (inside.len(), inside),
        };
        let codes = if is_opposite { outside } else { inside };
        let sum = match choice.rest {
            None if codes.len() > 1 => self.set(cell, choice, codes),
            _ => choice.any_of(codes),
        };
        if is_opposite { LinearExpr::constant(1).plus(-1, &sum) } else { sum }
    }

    /// The `value` of the code that the cell holds.
    pub fn value(&mut self, cell: Cell, value: impl Fn(Code) -> i64) -> LinearExpr {
        let mut classes: BTreeMap<i64, CodeSet> = BTreeMap::new();
        for code in self.domain(cell).iter() {
            let class = classes.entry(value(code)).or_default();
            *class = *class | code.into();
        }
        let values = || classes.keys().copied();
        let commonest = values().min_by_key(|value| Reverse(classes[value].len())).unwrap_or(0);
        let mut sum = LinearExpr::constant(commonest);
        for (&value, &codes) in classes.iter().filter(|&(&value, _)| value != commonest) {
            sum.add(value - commonest, &self.holds(cell, codes));
        }
        LinearExpr {
            lowest: values().min().unwrap_or(0),
            highest: values().max().unwrap_or(0),
            ..sum
        }
    }

    fn choice(&mut self, cell: Cell) -> CellVariables {
        if let Some(&choice) = self.programme.choices.get(&cell) {
            return choice;
        }
        let domain = self.domains[cell];
        let now = self.programme.reference[cell];
        let rest = match self.encoding {
            Encoding::Changes => Some(now),
            Encoding::Literals => domain.iter().next().filter(|_| domain.len() == 2),
        };
        let listed = domain - rest.into_iter().collect();
        let choice = CellVariables { first: self.programme.uppers.len(), listed, rest };
        let mut surplus = LinearExpr::constant(-1);
        for code in listed.iter() {
            surplus.add(1, &self.variable(1, (code == now).into()));
        }
        match rest {
            Some(_) => self.programme.require_non_positive(surplus, None),
            None => self.programme.require_zero(surplus),
        }
        self.programme.choices.insert(cell, choice);
        choice
    }

    fn set(&mut self, cell: Cell, choice: CellVariables, codes: CodeSet) -> LinearExpr {
        if let Some(&variable) = self.programme.sets.get(&(cell, codes)) {
            return LinearExpr::variable(variable, 1);
        }
        self.programme.sets.insert((cell, codes), self.programme.uppers.len());
        let set = self.variable(1, codes.contains(self.programme.reference[cell]).into());
        self.programme.require_zero(choice.any_of(codes).plus(-1, &set));
        // This follows from the rest, but not by propagation.
        let others = choice.any_of(choice.listed - codes);
        self.programme.require_zero(LinearExpr::constant(-1).plus(1, &set).plus(1, &others));
        set
    }
}
