//! What holds for every method, for the job that runs one, and for annealing. Also the budgets and
//! tasks that all the methods' tests share.

mod annealing;
mod compare;
mod job;
mod methods;
mod panics;
pub(crate) mod proofs;
mod replan;

use std::sync::Arc;

use crate::io::Opened;
use crate::model::Model;
use crate::samples;
use crate::solve::{Budget, Deadline, Search, Solver, Task, TestClock};
use crate::test_support::Size;
use crate::text::Text;
use crate::ward::Ward;

pub use panics::Panics;

pub(crate) const ENDLESS: Budget = Budget::UNLIMITED;

pub(crate) const fn iterations(count: u64) -> Budget {
    Budget { time: None, iterations: Some(count) }
}

/// About as much work as `moves` moves. A generation tries many.
pub(crate) fn effort(solver: &dyn Solver, moves: u64) -> Budget {
    let moves_each = match solver.name().split(':').next() {
        Some("cga" | "ants") => 30,
        Some("ea") => 200,
        Some("ga" | "woa") => 10_000,
        _ => 1,
    };
    iterations(moves.div_ceil(moves_each))
}

/// A task on one thread, from the ward's own roster. Its clock stands still.
fn task(ward: &Ward, budget: Budget) -> Task {
    let task = Task::new(Arc::new(Model::new(ward).unwrap()), ward.grid(), budget);
    Task { threads: 1, outer: Deadline::on(&TestClock::stopped()), ..task }
}

/// A sample ward on one thread, with a budget of `count` iterations.
pub(crate) fn sample(file: &str, count: u64) -> Task {
    let sample = samples::ALL.iter().find(|sample| sample.file == file).unwrap();
    let Opened { ward, model } = sample.open().unwrap();
    Task { threads: 1, ..Task::new(model.into(), ward.grid(), iterations(count)) }
}

/// A ward with pins, whose start is easy to improve and which no roster satisfies wholly.
fn imperfect_ward() -> Ward {
    let mut ward = crate::test_support::plain_random_ward(1, Size::SMALL);
    let line = "[(of: AnyShift, min: Some((99, Low)))]";
    Arc::make_mut(&mut ward.cover).extend(ron::from_str::<Vec<_>>(line).unwrap());
    ward
}

/// A method that does as a test tells it.
struct Scripted(fn(&Search));

impl Solver for Scripted {
    fn name(&self) -> &'static str {
        "scripted"
    }

    fn title(&self) -> Text {
        self.name().into()
    }

    fn about(&self) -> Text {
        self.name().into()
    }

    fn solve(&self, search: &Search) {
        self.0(search);
    }
}
