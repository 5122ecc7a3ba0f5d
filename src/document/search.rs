//! A search running on the open ward.
//!
//! Each better roster goes into the ward as it comes, all as one undo step. An edit starts the
//! search again from the edited roster with the edited cells held, so no result can overwrite it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::undo::UndoGroup;
use super::{
    Document, Edit, ProblemGroup, RosterComparison, ScoredWard, SearchGoal, SearchPlan, versions,
};
use crate::score::Severity;
use crate::solve::{Event, Fitness, Job, Outcome, Status};
use crate::text::Text;
use crate::ward::{Cell, Roster, ValidationError};

/// After putting a roster into the ward, the window waits this many times as long as that took
/// before it puts in the next. A large ward stays responsive that way.
const UPDATE_SHARE: u32 = 8;

const OPEN_MUSTS: ProblemGroup = ProblemGroup::Open(Severity::Must);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SearchEnd {
    Changed,
    Unchanged(SearchGoal),
    /// The method found no roster that keeps every Must, and did not prove that there is none.
    Broken,
    Declined(Text),
    Failed(Text),
}

pub struct RunningSearch {
    plan: SearchPlan,
    began: Instant,
    /// The roster with which the search began, before any restart.
    initial: Roster,
    held: Vec<Cell>,
    /// The ward from which `job` started.
    from: Arc<ScoredWard>,
    job: Job,
    stopping: bool,
    bound: Option<i64>,
    waiting: Option<Roster>,
    next_update: Instant,
}

impl RunningSearch {
    fn bounds_the_ward(&self) -> bool {
        self.plan.goal.minimises_the_penalty_alone() && self.held.is_empty()
    }
}

/// What the last search found out. It is dropped when the ward next changes.
#[derive(Default)]
pub struct SearchSummary {
    pub is_best: bool,
    /// A penalty that no roster can go below.
    pub bound: Option<i64>,
    /// What it changed in the earlier roster, until the user keeps or discards that.
    pub review: Option<RosterComparison>,
}

impl Document {
    pub fn start(&mut self, plan: SearchPlan) {
        self.start_job(plan, Instant::now(), self.scored.roster.clone(), Vec::new());
    }

    /// Asks the search to stop. `poll` still delivers the best roster so far.
    pub fn stop(&mut self) {
        if let Some(search) = &mut self.search {
            search.stopping = true;
            search.job.stop();
        }
    }

    /// The time spent and allowed, while a search runs.
    pub fn progress(&self) -> Option<(Duration, Duration)> {
        self.search
            .as_ref()
            .map(|search| (search.began.elapsed().min(search.plan.time), search.plan.time))
    }

    pub fn search_summary(&self) -> &SearchSummary {
        &self.search_summary
    }

    /// The fitness by generation in the latest search, if its method tracks that.
    pub fn fitness(&self) -> &[Fitness] {
        &self.fitness
    }

    /// The roster that a search is changing, or whose changes are under review.
    pub fn roster_before_search(&self) -> Option<&Roster> {
        let running = self.search.as_ref().filter(|search| search.from.has_roster());
        let reviewed = self.search_summary.review.as_ref().map(|review| &review.earlier);
        running.map(|search| &search.from.roster).or(reviewed)
    }

    pub fn keep_result(&mut self) {
        self.search_summary.review = None;
    }

    pub fn discard_result(&mut self) -> Result<(), ValidationError> {
        if self.search_summary.review.is_some() { self.undo() } else { Ok(()) }
    }

    /// Takes in what the search has found. Returns how it ended, if it has.
    pub fn poll(&mut self) -> Option<SearchEnd> {
        let mut search = self.search.take()?;
        let mut end = None;
        for event in search.job.events().try_iter() {
            match event {
                Event::Improved { roster, .. } => search.waiting = Some(roster),
                Event::Bound(bound) => search.bound = Some(bound),
                Event::Finished(outcome) => {
                    search.waiting = Some(outcome.roster.clone());
                    end = Some(Ok(outcome));
                }
                Event::Declined(reason) => return Some(SearchEnd::Declined(reason)),
                Event::Failed(message) => end = Some(Err(message)),
            }
        }
        self.fitness = search.job.fitness();
        let now = Instant::now();
        if let Some(roster) = search.waiting.take_if(|_| end.is_some() || now >= search.next_update)
        {
            end = self
                .put_in_ward(&search, &roster)
                .err()
                .map(|error| Err(Text::from(error)))
                .or(end);
            search.next_update = now + now.elapsed() * UPDATE_SHARE;
        }
        self.search_summary.bound = search.bound.filter(|_| search.bounds_the_ward());
        match end {
            Some(Ok(outcome)) => return Some(self.conclude(search, &outcome)),
            Some(Err(message)) => return Some(SearchEnd::Failed(message)),
            None => self.search = Some(search),
        }
        None
    }

    pub(super) fn restart_search_after(&mut self, edit: &Edit) {
        let written = edit.cells_written();
        let scored = &self.scored;
        let is_disturbed = |search: &mut RunningSearch| {
            !written.is_empty()
                || edit.replaces_the_roster()
                || !Arc::ptr_eq(&search.from.model, &scored.model)
                || search.from.ward.benchmark_day != scored.ward.benchmark_day
        };
        if let Some(mut search) = self.search.take_if(is_disturbed) {
            if !search.stopping && !edit.replaces_the_roster() {
                search.held.extend(
                    written
                        .into_iter()
                        .filter(|cell| (0..self.scored.model.days).contains(&cell.day)),
                );
                self.start_job(search.plan, search.began, search.initial, search.held);
            }
        } else if let Some(search) = &mut self.search {
            // The edit is an undo step of its own, so the search's later rosters start a new one.
            search.from = Arc::clone(&self.scored);
        }
    }

    fn start_job(&mut self, plan: SearchPlan, began: Instant, initial: Roster, held: Vec<Cell>) {
        let task = plan.task(&self.scored, &initial, &held, began.elapsed());
        self.search_summary = SearchSummary::default();
        self.search = Some(RunningSearch {
            job: Job::start(plan.solver, task, || {}),
            plan,
            began,
            initial,
            held,
            from: Arc::clone(&self.scored),
            stopping: false,
            bound: None,
            waiting: None,
            next_update: Instant::now(),
        });
    }

    fn put_in_ward(
        &mut self,
        search: &RunningSearch,
        roster: &Roster,
    ) -> Result<(), ValidationError> {
        if self.scored.has_roster() && *roster == self.scored.roster {
            return Ok(());
        }
        let mut ward = self.scored.ward.clone();
        if search.plan.goal == SearchGoal::Different && self.scored.roster == search.initial {
            versions::keep_once(&mut ward);
        }
        ward.set_grid(roster);
        self.commit(
            ward,
            search.plan.goal.undo_title(),
            Some(UndoGroup::Search(search.from.revision)),
        )
    }

    fn conclude(&mut self, search: RunningSearch, outcome: &Outcome) -> SearchEnd {
        let has_changed = self.scored.revision != search.from.revision;
        let bounds_the_ward = search.bounds_the_ward();
        let is_reviewed = has_changed && search.from.has_roster();
        self.search_summary = SearchSummary {
            is_best: bounds_the_ward && outcome.status == Status::Optimal,
            bound: outcome.bound.filter(|_| bounds_the_ward),
            review: is_reviewed.then(|| RosterComparison::between(&search.from, &self.scored)),
        };
        if outcome.status == Status::Unknown && !self.scored.problems.under(OPEN_MUSTS).is_empty() {
            SearchEnd::Broken
        } else if has_changed || self.scored.roster != search.initial {
            SearchEnd::Changed
        } else {
            SearchEnd::Unchanged(search.plan.goal)
        }
    }
}
