//! A search running on the open ward.
//!
//! Each better roster goes into the ward as it comes, all as one undo step. An edit starts the
//! search again from the edited roster with the edited cells held, so no result can overwrite it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::history::Group;
use super::{Document, Edit};
use crate::model::Model;
use crate::solve::{Budget, Event, Job, Solver, Status, Task};
use crate::ward::{Cell, Roster};

/// Showing a roster takes at most one part in this many of the window's time.
const SHOWING_SHARE: u32 = 8;

#[derive(Clone, Copy)]
pub struct Plan {
    pub solver: &'static dyn Solver,
    pub time: Duration,
}

impl Plan {
    pub fn new(solver: &'static dyn Solver, time: Duration) -> Self {
        Self { solver, time }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    Finished { improved: bool },
    Failed(String),
}

pub struct Run {
    plan: Plan,
    began: Instant,
    job: Job,
    model: Arc<Model>,
    /// The revision from which `job` started.
    from: u64,
    held: Vec<Cell>,
    stopping: bool,
    waiting: Option<Roster>,
    next_showing: Instant,
}

impl Document {
    pub fn start(&mut self, plan: Plan) {
        self.launch(plan, Instant::now(), Vec::new());
    }

    /// The best roster so far follows through `poll`.
    pub fn stop(&mut self) {
        if let Some(run) = &mut self.run {
            run.stopping = true;
            run.job.stop();
        }
    }

    /// The time spent and allowed, while a search runs.
    pub fn progress(&self) -> Option<(Duration, Duration)> {
        self.run.as_ref().map(|run| (run.began.elapsed().min(run.plan.time), run.plan.time))
    }

    pub fn is_proven_best(&self) -> bool {
        self.proven == Some(self.sheet.revision)
    }

    /// Takes in what the search has found.
    pub fn poll(&mut self) -> Option<Ending> {
        let mut run = self.run.take()?;
        let (mut ending, mut proven) = (None, false);
        for event in run.job.events().try_iter() {
            match event {
                Event::Improved { roster, .. } => run.waiting = Some(roster),
                Event::Finished(outcome) => {
                    proven = outcome.status == Status::Optimal;
                    run.waiting = Some(outcome.roster);
                    ending = Some(Ok(()));
                }
                Event::Failed(message) => ending = Some(Err(message)),
            }
        }
        let now = Instant::now();
        if let Some(roster) = run.waiting.take_if(|_| ending.is_some() || now >= run.next_showing) {
            let mut ward = self.sheet.ward.clone();
            ward.set_grid(&roster);
            if let Err(flaw) = self.commit(ward, "making the roster", Some(Group::Search(run.from)))
            {
                ending = Some(Err(flaw.to_string()));
            }
            run.next_showing = now + now.elapsed() * SHOWING_SHARE;
        }
        if proven && run.held.is_empty() {
            self.proven = Some(self.sheet.revision);
        }
        let improved = self.sheet.revision != run.from || !run.held.is_empty();
        self.run = ending.is_none().then_some(run);
        ending.map(|ending| ending.map_or_else(Ending::Failed, |()| Ending::Finished { improved }))
    }

    pub(super) fn search_round(&mut self, edit: &Edit) {
        let written = edit.cells_written();
        let disturbed = |run: &mut Run| {
            !written.is_empty()
                || edit.replaces_the_roster()
                || !Arc::ptr_eq(&run.model, &self.sheet.model)
        };
        if let Some(mut run) = self.run.take_if(disturbed)
            && !run.stopping
            && !edit.replaces_the_roster()
        {
            run.held.extend(written);
            self.launch(run.plan, run.began, run.held);
        }
    }

    fn launch(&mut self, plan: Plan, began: Instant, held: Vec<Cell>) {
        let (sheet, model) = (&self.sheet, Arc::clone(&self.sheet.model));
        let time = Some(plan.time.saturating_sub(began.elapsed()));
        let budget = Budget { time, iterations: None };
        let mut task = Task::new(Arc::clone(&model), sheet.roster.clone(), budget);
        // Pressing the button again should try something new.
        task.seed = jiff::Timestamp::now().subsec_nanosecond().unsigned_abs().into();
        for &cell in &held {
            task.domains[cell] = sheet.roster[cell].into();
        }
        self.run = Some(Run {
            plan,
            began,
            job: Job::start(plan.solver, task, || {}),
            model,
            from: sheet.revision,
            held,
            stopping: false,
            waiting: None,
            next_showing: Instant::now(),
        });
    }
}
