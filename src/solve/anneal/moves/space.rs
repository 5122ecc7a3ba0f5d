//! Where the search may go.

use crate::model::Domains;
use crate::score::State;
use crate::ward::Cell;

pub struct Space {
    pub domains: Domains,
    pub free: Vec<Cell>,
    /// For each nurse and one more, where her cells begin in `free`.
    firsts: Vec<usize>,
    /// The nurses who have a free cell.
    pub nurses: Vec<usize>,
}

impl Space {
    pub fn new(state: &State<'_>, domains: Domains) -> Self {
        let cells = state.roster().cells();
        let free: Vec<Cell> = cells.filter(|&cell| domains[cell].len() > 1).collect();
        let first = |nurse: usize| free.partition_point(|cell| cell.nurse < nurse);
        let firsts = (0..=state.model().nurses()).map(first).collect();
        let mut nurses: Vec<usize> = free.iter().map(|cell| cell.nurse).collect();
        nurses.dedup();
        Self { domains, free, firsts, nurses }
    }

    /// The `narrowed` domains, but the `whole` ones for each nurse who breaks a Must. Where her
    /// Musts contradict each other, a forbidden shift may be the least breach.
    pub fn widened(state: &State<'_>, narrowed: &Domains, whole: &Domains) -> Self {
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
