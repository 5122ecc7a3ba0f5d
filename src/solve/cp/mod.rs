//! `cp`: constraint programming alone, as in section 4.

mod brancher;
mod engine;
mod load;

use super::exact::{solve_alone, too_large};
use super::{Family, Search, Solver, Task};
use crate::model::{Charge, Limit};

pub use engine::Pumpkin;

pub const FAMILY: Family = Family {
    title: "Constraint programming",
    about: "Finds a roster where many strict rules leave few, by learning from each dead end.",
    methods: &[&Cp],
};

pub struct Cp;

impl Solver for Cp {
    fn name(&self) -> &'static str {
        "cp"
    }

    fn title(&self) -> &'static str {
        "Pumpkin alone"
    }

    fn about(&self) -> &'static str {
        "Propagation and clause learning on the whole ward, for one better roster after another."
    }

    fn refusal(&self, task: &Task) -> Option<String> {
        too_large(task).or_else(|| too_heavy(task))
    }

    fn solve(&self, search: &Search) {
        solve_alone(search, &Pumpkin);
    }
}

/// The refusal for a ward with a weight or a sum that Pumpkin's numbers cannot hold.
fn too_heavy(task: &Task) -> Option<String> {
    let rows = task.model.rows.iter().flatten().map(|term| (&term.limits, term.extremes()));
    let days = task.model.day_terms.iter().map(|term| (&term.limits, term.extremes()));
    let is_too_heavy = |(limits, (lowest, highest)): (&Vec<Limit>, (i64, i64))| {
        highest - lowest > load::HIGHEST
            || limits.iter().any(
                |limit| matches!(limit.charge, Charge::Weight(weight, _) if weight > load::HIGHEST),
            )
    };
    rows.chain(days).any(is_too_heavy).then(|| {
        format!(
            "This method cannot count above {}, and a weight or the costs of a rule go higher. \
             Choose the default method (auto), or use smaller weights.",
            load::HIGHEST
        )
    })
}
