//! A search running on the open ward.
//!
//! Each better roster goes into the ward as it comes, all as one undo step. An edit starts the
//! search again from the edited roster with the edited cells held, so no result can overwrite it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::history::Group;
use super::{Aim, Comparison, Document, Edit, Heading, Plan, Sheet, versions};
use crate::score::Severity;
use crate::solve::{Event, Fitness, Job, Outcome, Status};
use crate::ward::{Cell, Roster, ValidationError};

/// Showing a roster takes at most one part in this many of the window's time.
const SHOWING_SHARE: u32 = 8;

const OPEN_MUSTS: Heading = Heading::Open(Severity::Must);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    Changed,
    Unchanged(Aim),
    /// The method found no roster that keeps every Must, and no proof that there is none.
    Broken,
    Declined(String),
    Failed(String),
}

pub struct Run {
    plan: Plan,
    began: Instant,
    /// The roster with which it began.
    known: Roster,
    held: Vec<Cell>,
    /// The sheet from which `job` started.
    from: Arc<Sheet>,
    job: Job,
    stopping: bool,
    bound: Option<i64>,
    waiting: Option<Roster>,
    next_showing: Instant,
}

impl Run {
    fn proves_of_the_ward(&self) -> bool {
        self.plan.aim.is_the_penalty_alone() && self.held.is_empty()
    }
}

/// What the last search left. It holds only until the ward next changes.
#[derive(Default)]
pub struct Findings {
    pub is_best: bool,
    /// A penalty that no roster can go below.
    pub bound: Option<i64>,
    /// What it did to the roster that was there, until she keeps or discards that.
    pub review: Option<Comparison>,
}

impl Document {
    pub fn start(&mut self, plan: Plan) {
        self.launch(plan, Instant::now(), self.sheet.roster.clone(), Vec::new());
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

    pub fn findings(&self) -> &Findings {
        &self.findings
    }

    /// Of the latest search, if its method tracks any.
    pub fn fitness(&self) -> &[Fitness] {
        &self.fitness
    }

    /// The roster that a search is changing, or whose changes are under review.
    pub fn roster_before_search(&self) -> Option<&Roster> {
        let running = self.run.as_ref().filter(|run| run.from.has_roster());
        let reviewed = self.findings.review.as_ref().map(|review| &review.earlier);
        running.map(|run| &run.from.roster).or(reviewed)
    }

    pub fn keep_result(&mut self) {
        self.findings.review = None;
    }

    pub fn discard_result(&mut self) -> Result<(), ValidationError> {
        if self.findings.review.is_some() { self.undo() } else { Ok(()) }
    }

    /// Takes in what the search has found.
    pub fn poll(&mut self) -> Option<Ending> {
        let mut run = self.run.take()?;
        let mut ending = None;
        for event in run.job.events().try_iter() {
            match event {
                Event::Improved { roster, .. } => run.waiting = Some(roster),
                Event::Bound(bound) => run.bound = Some(bound),
                Event::Finished(outcome) => {
                    run.waiting = Some(outcome.roster.clone());
                    ending = Some(Ok(outcome));
                }
                Event::Declined(reason) => return Some(Ending::Declined(reason.to_string())),
                Event::Failed(message) => ending = Some(Err(message.to_string())),
            }
        }
        self.fitness = run.job.fitness();
        let now = Instant::now();
        if let Some(roster) = run.waiting.take_if(|_| ending.is_some() || now >= run.next_showing) {
            ending = self.show(&run, &roster).err().map(|error| Err(error.to_string())).or(ending);
            run.next_showing = now + now.elapsed() * SHOWING_SHARE;
        }
        self.findings.bound = run.bound.filter(|_| run.proves_of_the_ward());
        match ending {
            Some(Ok(outcome)) => return Some(self.conclude(run, &outcome)),
            Some(Err(message)) => return Some(Ending::Failed(message)),
            None => self.run = Some(run),
        }
        None
    }

    pub(super) fn search_round(&mut self, edit: &Edit) {
        let (written, sheet) = (edit.cells_written(), &self.sheet);
        let is_disturbed = |run: &mut Run| {
            !written.is_empty()
                || edit.replaces_the_roster()
                || !Arc::ptr_eq(&run.from.model, &sheet.model)
                || run.from.ward.benchmark_day != sheet.ward.benchmark_day
        };
        if let Some(mut run) = self.run.take_if(is_disturbed) {
            if !run.stopping && !edit.replaces_the_roster() {
                run.held.extend(
                    written
                        .into_iter()
                        .filter(|cell| (0..self.sheet.model.days).contains(&cell.day)),
                );
                self.launch(run.plan, run.began, run.known, run.held);
            }
        } else if let Some(run) = &mut self.run {
            // The edit is an undo step, so what the search does next is another.
            run.from = Arc::clone(&self.sheet);
        }
    }

    fn launch(&mut self, plan: Plan, began: Instant, known: Roster, held: Vec<Cell>) {
        let task = plan.task(&self.sheet, &known, &held, began.elapsed());
        self.findings = Findings::default();
        self.run = Some(Run {
            job: Job::start(plan.solver, task, || {}),
            plan,
            began,
            known,
            held,
            from: Arc::clone(&self.sheet),
            stopping: false,
            bound: None,
            waiting: None,
            next_showing: Instant::now(),
        });
    }

    fn show(&mut self, run: &Run, roster: &Roster) -> Result<(), ValidationError> {
        if self.sheet.has_roster() && *roster == self.sheet.roster {
            return Ok(());
        }
        let mut ward = self.sheet.ward.clone();
        if run.plan.aim == Aim::Different && self.sheet.roster == run.known {
            versions::keep_once(&mut ward);
        }
        ward.set_grid(roster);
        self.commit(ward, run.plan.aim.title(), Some(Group::Search(run.from.revision)))
    }

    fn conclude(&mut self, run: Run, outcome: &Outcome) -> Ending {
        let has_changed = self.sheet.revision != run.from.revision;
        let is_of_the_ward = run.proves_of_the_ward();
        let is_reviewed = has_changed && run.from.has_roster();
        self.findings = Findings {
            is_best: is_of_the_ward && outcome.status == Status::Optimal,
            bound: outcome.bound.filter(|_| is_of_the_ward),
            review: is_reviewed.then(|| Comparison::between(&run.from, &self.sheet)),
        };
        if outcome.status == Status::Unknown && !self.sheet.problems.under(OPEN_MUSTS).is_empty() {
            Ending::Broken
        } else if has_changed || self.sheet.roster != run.known {
            Ending::Changed
        } else {
            Ending::Unchanged(run.plan.aim)
        }
    }
}
