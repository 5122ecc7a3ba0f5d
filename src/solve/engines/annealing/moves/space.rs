//! The cells that moves may change, and the codes that each may take.

use crate::model::Domains;
use crate::score::ScoredRoster;
use crate::ward::Cell;

pub struct SearchSpace {
    pub domains: Domains,
    pub free: Vec<Cell>,
    /// For each nurse, where the nurse's cells begin in `free`. The last entry is the length of
    /// `free`.
    firsts: Vec<usize>,
    /// The nurses who have a free cell.
    pub nurses: Vec<usize>,
}

impl SearchSpace {
    pub fn new(state: &ScoredRoster<'_>, domains: Domains) -> Self {
        let cells = state.roster().cells();
        let free: Vec<Cell> = cells.filter(|&cell| domains[cell].len() > 1).collect();
        let first = |nurse: usize| free.partition_point(|cell| cell.nurse < nurse);
        let firsts = (0..=state.model().nurses()).map(first).collect();
        let mut nurses: Vec<usize> = free.iter().map(|cell| cell.nurse).collect();
        nurses.dedup();
        Self { domains, free, firsts, nurses }
    }

    /// Uses the `narrowed` domains, except that a nurse who breaks a Must gets the `whole` ones.
    /// Where a nurse's Musts contradict each other, a forbidden shift may be the smallest breach.
    pub fn widened(state: &ScoredRoster<'_>, narrowed: &Domains, whole: &Domains) -> Self {
        let mut domains = narrowed.clone();
        for cell in state.roster().cells().filter(|cell| state.row_score(cell.nurse).hard_nurse > 0)
        {
            domains[cell] = whole[cell];
        }
        Self::new(state, domains)
    }

    pub fn free_cells_of(&self, nurse: usize) -> &[Cell] {
        &self.free[self.firsts[nurse]..self.firsts[nurse + 1]]
    }
}
