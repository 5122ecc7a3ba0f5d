//! The model, and whole runs of the methods that use it.

mod model;
mod runs;

use super::{LevelProblem, ScoreLevel, SymmetryGroups};
use crate::io::Opened;
use crate::score::Score;
use crate::solve::tests::iterations;
use crate::solve::{Budget, Search, Task};

pub static NO_SYMMETRY: SymmetryGroups = SymmetryGroups(Vec::new());

/// Far more than any of the tests' wards needs.
pub const PLENTY: Budget = iterations(100_000_000);

pub fn task(Opened { ward, model }: Opened) -> Task {
    Task::new(model.into(), ward.grid(), PLENTY)
}

/// A search whose start is taken to break as little of the Musts as any roster does.
pub fn search_for_penalty(task: Task) -> Search {
    let search = Search::start(task);
    search.prove(Score { penalty: 0, ..search.best_score() });
    search
}

pub fn penalty(search: &Search) -> LevelProblem<'_> {
    LevelProblem::new(search, ScoreLevel::Penalty, &NO_SYMMETRY)
}
