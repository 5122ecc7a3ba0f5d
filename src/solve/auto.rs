//! The default method.

use super::anneal::Anneal;
use super::{Search, Solver};

/// Stands for the best method there is, so that scripts and habits need not follow its name.
pub struct Auto;

impl Solver for Auto {
    fn name(&self) -> &'static str {
        "auto"
    }

    fn title(&self) -> &'static str {
        "Automatic"
    }

    fn about(&self) -> &'static str {
        "The best method for most wards. At present it is annealing, on every core."
    }

    fn solve(&self, search: &Search) {
        Anneal.solve(search);
    }
}
