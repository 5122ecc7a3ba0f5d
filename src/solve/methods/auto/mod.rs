//! The default method: column generation, large neighbourhood search and simulated annealing, all
//! improving one roster. `docs/solvers.md` explains it.

mod construction;
mod full_master;
mod neighbourhood;
mod scheduler;
mod shared_state;
mod thread;

use crate::solve::framework::{Family, Search, Solver};
use crate::text::{Text, text};
use thread::{SearchThread, ThreadContext};

pub const FAMILY: Family = Family {
    title: text!("method-family-auto"),
    about: text!("method-family-auto.about"),
    methods: &[&Auto],
};

pub struct Auto;

impl Solver for Auto {
    fn name(&self) -> &'static str {
        "auto"
    }

    fn title(&self) -> Text {
        text!("method-auto")
    }

    fn about(&self) -> Text {
        text!("method-auto.about")
    }

    fn solve(&self, search: &Search) {
        let context = ThreadContext::new(search);
        search.on_each_thread(|number| {
            let Err(_) = SearchThread::new(&context, number).run();
        });
    }
}
