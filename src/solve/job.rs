//! A search in the background.

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use super::meter::Meter;
use super::trace::Trace;
use super::{Course, Fitness, Outcome, Search, Solver, Task};
use crate::score::Score;
use crate::ward::Roster;

/// The time between two looks at the search.
const TICK: Duration = Duration::from_millis(50);
/// How long a method that has been cut off may take to hand in its last roster.
const GRACE: Duration = Duration::from_millis(100);

#[derive(Clone, Debug)]
pub enum Event {
    /// Better than the start and than any before it.
    Improved {
        roster: Roster,
        score: Score,
    },
    /// No roster has a lower penalty without breaking more of the Musts than the best so far.
    /// Higher than any before it.
    Bound(i64),
    Finished(Outcome),
    /// The method will not take the task on, for this reason.
    Declined(String),
    /// The method panicked, with this message.
    Failed(String),
}

/// Its last event is `Finished`, `Declined` or `Failed`. Dropping it stops the search without waiting.
pub struct Job {
    events: Receiver<Event>,
    meter: Arc<Meter>,
    trace: Arc<Trace>,
}

impl Job {
    /// `wake` is called after each event, on another thread.
    pub fn start(
        solver: &'static dyn Solver,
        task: Task,
        wake: impl Fn() + Send + Sync + 'static,
    ) -> Self {
        let meter = Arc::new(Meter::start(task.budget));
        let (sender, events) = crossbeam_channel::unbounded();
        let trace = Arc::default();
        let job = Self { events, meter: Arc::clone(&meter), trace: Arc::clone(&trace) };
        thread::spawn(move || {
            let outlet = Outlet { sender, wake };
            let search = || {
                let mut search = Search::new(task, meter);
                search.trace = trace;
                Arc::new(search)
            };
            let last = panic::catch_unwind(AssertUnwindSafe(|| watch(solver, &search(), &outlet)));
            outlet.send(last.unwrap_or_else(|panic| Event::Failed(message(&*panic))));
        });
        job
    }

    pub fn events(&self) -> &Receiver<Event> {
        &self.events
    }

    /// How much of the budget is spent, from 0 to 1.
    pub fn progress(&self) -> f32 {
        self.meter.progress() as f32
    }

    /// The whole run so far in at most 1,000 even steps, if the method tracks it. It can still be
    /// read after the last event.
    pub fn fitness(&self) -> Vec<Fitness> {
        self.trace.points()
    }

    pub fn course(&self) -> Course {
        self.trace.course().clone()
    }

    /// `Finished` follows with the best roster so far, and waits at most 150 ms for the method.
    pub fn stop(&self) {
        self.meter.stop();
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        self.stop();
    }
}

struct Outlet<W> {
    sender: Sender<Event>,
    wake: W,
}

impl<W: Fn()> Outlet<W> {
    fn send(&self, event: Event) {
        if self.sender.send(event).is_ok() {
            (self.wake)();
        }
    }
}

/// Runs the method on a thread of its own and reports on it. A method that is slow to notice that
/// it has been cut off is left to end by itself, so that Stop never waits for one.
fn watch(solver: &'static dyn Solver, search: &Arc<Search>, outlet: &Outlet<impl Fn()>) -> Event {
    if let Some(reason) = solver.refusal(&search.task) {
        return Event::Declined(reason);
    }
    let mut reported = search.best_score();
    let mut bound = None;
    let mut report = || {
        if search.best_score() < reported {
            let (roster, score) = search.best();
            reported = score;
            outlet.send(Event::Improved { roster, score });
        }
        if let Some(higher) = search.bound().filter(|&now| Some(now) > bound) {
            bound = Some(higher);
            outlet.send(Event::Bound(higher));
        }
    };
    let (sender, ended) = crossbeam_channel::bounded(1);
    let shared = Arc::clone(search);
    thread::spawn(move || {
        sender.send(panic::catch_unwind(AssertUnwindSafe(|| shared.run(solver)))).ok();
    });
    let ending = loop {
        match ended.recv_timeout(TICK) {
            Err(RecvTimeoutError::Timeout) if search.meter.is_cut_off() => {
                break ended.recv_timeout(GRACE);
            }
            // Rosters that nobody reads must not pile up.
            Err(RecvTimeoutError::Timeout) if outlet.sender.is_empty() => report(),
            Err(RecvTimeoutError::Timeout) => {}
            ending => break ending,
        }
    };
    if let Ok(Err(panic)) = ending {
        report();
        panic::resume_unwind(panic);
    }
    search.trace.course().length = search.meter.elapsed();
    Event::Finished(search.outcome())
}

fn message(panic: &(dyn Any + Send)) -> String {
    let text = panic.downcast_ref::<String>().map(String::as_str);
    text.or_else(|| panic.downcast_ref::<&str>().copied()).unwrap_or("no reason given").to_owned()
}
