//! A search in the background.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use super::plots::PlotData;
use super::search::panic_message;
use super::{Deadline, Fitness, Outcome, ScoreHistory, Search, Solver, Task};
use crate::score::Score;
use crate::text::Text;
use crate::ward::Roster;

/// The time between two looks at the search.
const TICK: Duration = Duration::from_millis(50);
/// How long a method that has been cut off may take to offer its last roster.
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
    Declined(Text),
    /// The method panicked, with this message.
    Failed(Text),
}

/// Its last event is `Finished`, `Declined` or `Failed`. Dropping it stops the search without
/// waiting.
pub struct Job {
    events: Receiver<Event>,
    deadline: Deadline,
    plots: Arc<PlotData>,
}

impl Job {
    /// `wake` is called after each event, on another thread.
    pub fn start(
        solver: &'static dyn Solver,
        task: Task,
        wake: impl Fn() + Send + Sync + 'static,
    ) -> Self {
        let deadline = task.deadline();
        let (sender, events) = crossbeam_channel::unbounded();
        let plots = Arc::default();
        let job = Self { events, deadline: deadline.clone(), plots: Arc::clone(&plots) };
        thread::spawn(move || {
            let events = EventSender { sender, wake };
            let last = panic::catch_unwind(AssertUnwindSafe(|| {
                let mut search = Search::new(task, deadline);
                search.plots = plots;
                if let Some(reason) = solver.refusal(&search.task) {
                    return Event::Declined(reason);
                }
                search.start_log(solver);
                watch(solver, &Arc::new(search), &events)
            }));
            events.send(last.unwrap_or_else(|payload| Event::Failed(panic_message(&*payload))));
        });
        job
    }

    pub fn events(&self) -> &Receiver<Event> {
        &self.events
    }

    /// How much of the budget is spent, from 0 to 1.
    pub fn progress(&self) -> f32 {
        self.deadline.progress() as f32
    }

    /// The whole run so far in at most 1,000 even steps, if the method tracks it. It can still be
    /// read after the last event.
    pub fn fitness(&self) -> Vec<Fitness> {
        self.plots.points()
    }

    pub fn history(&self) -> ScoreHistory {
        self.plots.history().clone()
    }

    /// `Finished` follows with the best roster so far, and waits at most 150 ms for the method.
    pub fn stop(&self) {
        self.deadline.stop();
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        self.stop();
    }
}

struct EventSender<W> {
    sender: Sender<Event>,
    wake: W,
}

impl<W: Fn()> EventSender<W> {
    fn send(&self, event: Event) {
        if self.sender.send(event).is_ok() {
            (self.wake)();
        }
    }
}

/// Runs the method on a thread of its own, reports on it, and returns the last event. A method that
/// is slow to notice that it has been cut off is left to end by itself, so that Stop never waits.
fn watch(
    solver: &'static dyn Solver,
    search: &Arc<Search>,
    events: &EventSender<impl Fn()>,
) -> Event {
    let mut reported = search.best_score();
    let mut bound = None;
    let mut report = || {
        if search.best_score() < reported {
            let (roster, score) = search.best();
            reported = score;
            events.send(Event::Improved { roster, score });
        }
        if let Some(higher) = search.penalty_bound().filter(|&now| Some(now) > bound) {
            bound = Some(higher);
            events.send(Event::Bound(higher));
        }
    };

    let (sender, ended) = crossbeam_channel::bounded(1);
    let shared = Arc::clone(search);
    thread::spawn(move || {
        shared.catch_panic(|| shared.run(|search| solver.solve(search))).ok();
        sender.send(()).ok();
    });
    while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
        if search.deadline.is_cut_off() {
            ended.recv_timeout(GRACE).ok();
            break;
        }
        // Rosters that nobody reads must not pile up.
        if events.sender.is_empty() {
            report();
        }
    }
    if let Some(message) = search.failure() {
        report();
        return Event::Failed(message.clone());
    }
    search.plots.history().length = search.deadline.elapsed();
    Event::Finished(search.finish())
}
