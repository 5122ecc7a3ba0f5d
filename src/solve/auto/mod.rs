//! The default method: column generation, large neighbourhood search and simulated annealing, all
//! improving one roster. `docs/solvers.md` explains it.

mod board;
mod first;
mod neighbourhood;
mod thread;
mod turns;
mod whole;

use super::{Family, Search, Solver};
use thread::{Shared, Thread};

pub const FAMILY: Family = Family {
    title: "Automatic",
    about: "The best for almost every ward. It can also prove that no better roster exists.",
    methods: &[&Auto],
};

pub struct Auto;

impl Solver for Auto {
    fn name(&self) -> &'static str {
        "auto"
    }

    fn title(&self) -> &'static str {
        "Automatic"
    }

    fn about(&self) -> &'static str {
        "The best method for most wards. It can also prove that no better roster exists."
    }

    fn solve(&self, search: &Search) {
        let shared = Shared::new(search);
        search.on_each_thread(|number| {
            let Err(_) = Thread::new(&shared, number).run();
        });
    }
}
