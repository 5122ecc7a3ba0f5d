//! A faulty method, for tests of the job and the window.

use super::iterations;
use crate::solve::{Anneal, Search, Solver, Task, run};
use crate::text::Text;

/// Reports one improved roster and then panics, on the last of its threads.
pub struct Panics;

impl Solver for Panics {
    fn name(&self) -> &'static str {
        "panics"
    }

    fn title(&self) -> Text {
        self.name().into()
    }

    fn about(&self) -> Text {
        self.name().into()
    }

    fn solve(&self, search: &Search) {
        let brief = Task { budget: iterations(2000), threads: 1, ..search.task.clone() };
        search.offer(&run(&Anneal, &brief).roster);
        search.on_each_thread(|number| {
            assert!(number + 1 < search.task.threads, "this method always fails");
            while !search.deadline.is_cut_off() {
                std::thread::yield_now();
            }
        });
    }
}
