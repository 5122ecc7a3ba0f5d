//! The cells that operators may change.

use rand::seq::IteratorRandom;

use super::Rng;
use crate::model::Domains;
use crate::solve::framework::Task;
use crate::ward::{Cell, Code, CodeSet, Roster};

pub struct Genes {
    /// Without the shifts that a nurse may never work.
    pub domains: Domains,
    /// The cells that have a choice, row by row. This is the order of a chromosome.
    pub cells: Vec<Cell>,
}

impl Genes {
    pub fn of(task: &Task) -> Self {
        let domains = task.model.narrowed(&task.domains);
        let cells = task.start.cells().filter(|&cell| domains[cell].len() > 1).collect();
        Self { domains, cells }
    }

    pub fn randomise(&self, roster: &mut Roster, rng: &mut Rng) {
        for &cell in &self.cells {
            roster[cell] = any_of(self.domains[cell], rng);
        }
    }

    /// Gives a gene a random code other than the one it holds.
    pub fn reset(&self, roster: &mut Roster, cell: Cell, rng: &mut Rng) {
        roster[cell] = any_of(self.domains[cell] - roster[cell].into(), rng);
    }

    /// Whether two cells differ and each may hold what the other has.
    pub fn can_swap(&self, roster: &Roster, a: Cell, b: Cell) -> bool {
        roster[a] != roster[b]
            && self.domains[a].contains(roster[b])
            && self.domains[b].contains(roster[a])
    }

    /// Does nothing to cells that cannot swap.
    pub fn swap(&self, roster: &mut Roster, a: Cell, b: Cell) {
        if self.can_swap(roster, a, b) {
            (roster[a], roster[b]) = (roster[b], roster[a]);
        }
    }
}

pub fn any_of(codes: CodeSet, rng: &mut Rng) -> Code {
    let drawn = (0..codes.len()).choose(rng);
    drawn.and_then(|position| codes.iter().nth(position)).unwrap_or_default()
}
