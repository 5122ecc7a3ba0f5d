//! `cp`: constraint programming alone, as in section 4.

use crate::model::{Charge, Limit};
use crate::solve::engines::exact::{solve_alone, too_large};
use crate::solve::engines::pumpkin::{HIGHEST, Pumpkin};
use crate::solve::framework::{Family, Search, Solver, Task};
use crate::text::{Text, text};

pub const FAMILY: Family = Family {
    title: text!("method-family-cp"),
    about: text!("method-family-cp.about"),
    methods: &[&Cp],
};

pub struct Cp;

impl Solver for Cp {
    fn name(&self) -> &'static str {
        "cp"
    }

    fn title(&self) -> Text {
        text!("method-cp")
    }

    fn about(&self) -> Text {
        text!("method-cp.about")
    }

    fn refusal(&self, task: &Task) -> Option<Text> {
        too_large(task).or_else(|| too_heavy(task))
    }

    fn solve(&self, search: &Search) {
        solve_alone(search, &Pumpkin);
    }
}

/// The refusal for a ward with a weight or a sum that Pumpkin's numbers cannot hold.
fn too_heavy(task: &Task) -> Option<Text> {
    let rows = task.model.rows.iter().flatten().map(|term| (&term.limits, term.extremes()));
    let days = task.model.day_terms.iter().map(|term| (&term.limits, term.extremes()));
    let is_too_heavy = |(limits, (lowest, highest)): (&Vec<Limit>, (i64, i64))| {
        highest - lowest > HIGHEST
            || limits
                .iter()
                .any(|limit| matches!(limit.charge, Charge::Weight(weight, _) if weight > HIGHEST))
    };
    rows.chain(days).any(is_too_heavy).then(|| text!("method-refusal-weights", highest = HIGHEST))
}
