//! Methods that are variants of one idea.

use super::Solver;
use crate::text::Text;

/// One entry of the window's picker.
pub struct Family {
    pub title: Text,
    /// What it is good for, in one sentence without jargon.
    pub about: Text,
    /// The usual one first.
    pub methods: &'static [&'static dyn Solver],
}

impl Family {
    pub fn has(&self, solver: &dyn Solver) -> bool {
        self.methods.iter().any(|method| method.name() == solver.name())
    }
}
