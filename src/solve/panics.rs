//! A faulty method, for tests of the job and the window.

use super::tests::iterations;
use super::{Anneal, Search, Solver, Task};

/// Reports one improved roster and then panics, on the last of its threads.
pub struct Panics;

impl Solver for Panics {
    fn name(&self) -> &'static str {
        "panics"
    }

    fn title(&self) -> &'static str {
        "Faulty"
    }

    fn about(&self) -> &'static str {
        "Improves the roster once and then panics."
    }

    fn solve(&self, search: &Search) {
        let brief = Task { budget: iterations(2000), threads: 1, ..search.task.clone() };
        search.offer(&super::run(&Anneal, &brief).roster);
        search.on_each_thread(|number| {
            assert!(number + 1 < search.task.threads, "this method always fails");
            while !search.meter.is_cut_off() {
                std::thread::yield_now();
            }
        });
    }
}
