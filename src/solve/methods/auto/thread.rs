//! One thread of `auto`: builds the first roster with the others, and then runs the operator that
//! its scheduler picks, again and again.

use std::convert::Infallible;
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

use super::construction::Construction;
use super::full_master::{FullMaster, RootRelaxation};
use super::neighbourhood::{Neighbourhood, NeighbourhoodKind};
use super::scheduler::AdaptiveScheduler;
use super::shared_state::SharedState;
use crate::solve::engines::annealing::{Annealer, StartTemperature};
use crate::solve::engines::objective::ScalarObjective;
use crate::solve::engines::worker::Worker;
use crate::solve::framework::{ITERATION, Search, Stopped, lock};

/// Both are for each unit of [`problem_size`]: the work that cheaper operators get before the whole
/// ward is relaxed, and the time budget below which it is not relaxed at all.
const HEAD_START: u64 = 100;
const TIME_TO_DIVE: Duration = Duration::from_nanos(1500);
/// The n-th round of annealing makes n times this many moves for each open cell, if the work so far
/// allows.
const MOVES: u64 = 50;
const FEWEST_MOVES: u64 = 100_000;

pub struct ThreadContext<'a> {
    shared: SharedState<'a>,
    construction: Construction,
    annealer: OnceLock<Annealer<'a>>,
    /// The first thread's latest relaxation of the whole ward.
    root: Mutex<Option<Arc<RootRelaxation>>>,
}

impl<'a> ThreadContext<'a> {
    pub fn new(search: &'a Search) -> Self {
        let shared = SharedState::new(search);
        Self {
            construction: Construction::new(&shared),
            shared,
            annealer: OnceLock::new(),
            root: Mutex::default(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Operator {
    Anneal,
    Dive,
    Branch,
    /// Branch and price on the day Musts alone, to keep them or to prove that they cannot be kept.
    CoverMusts,
    Lns(NeighbourhoodKind),
}

impl Operator {
    /// What the log calls it.
    fn name(self) -> &'static str {
        match self {
            Self::Anneal => "anneal",
            Self::Dive => "dive",
            Self::Branch => "branch",
            Self::CoverMusts => "cover_musts",
            Self::Lns(NeighbourhoodKind::Nurses) => "lns_nurses",
            Self::Lns(NeighbourhoodKind::Days) => "lns_days",
            Self::Lns(NeighbourhoodKind::Block) => "lns_block",
            Self::Lns(NeighbourhoodKind::Rins) => "lns_rins",
        }
    }
}

/// Only the first thread relaxes the whole ward and branches. All of them dive, anneal and search
/// neighbourhoods.
pub struct SearchThread<'a> {
    context: &'a ThreadContext<'a>,
    shared: &'a SharedState<'a>,
    is_first: bool,
    worker: Worker<'a>,
    full_master: Option<FullMaster>,
    /// On the other threads, the relaxation that `full_master` was copied from.
    copied: Option<Arc<RootRelaxation>>,
    cover_master: Option<FullMaster>,
    /// The whole ward is not relaxed until this much work is spent.
    relax_from: u64,
    neighbourhoods: [Neighbourhood; 4],
    annealings: u64,
}

impl<'a> SearchThread<'a> {
    pub fn new(context: &'a ThreadContext<'a>, number: usize) -> Self {
        let shared = &context.shared;
        let needed = TIME_TO_DIVE.mul_f64(problem_size(shared) as f64);
        let has_time = shared.search.task.budget.time.is_none_or(|time| time >= needed);
        Self {
            context,
            shared,
            is_first: number == 0,
            worker: Worker::new(shared.search, number),
            full_master: None,
            copied: None,
            cover_master: None,
            relax_from: if has_time { HEAD_START * problem_size(shared) } else { u64::MAX },
            neighbourhoods: NeighbourhoodKind::ALL.map(Neighbourhood::new),
            annealings: 0,
        }
    }

    pub fn run(mut self) -> Result<Infallible, Stopped> {
        let log = &self.shared.search.log;
        log.operator("construction", || {
            self.context.construction.run(self.shared, &mut self.worker)
        })?;
        let mut operators = vec![(Operator::Dive, 2.0), (Operator::Anneal, 0.5)];
        operators.extend(NeighbourhoodKind::ALL.map(|kind| (Operator::Lns(kind), 1.0)));
        if self.is_first {
            operators.extend([(Operator::CoverMusts, 1.0), (Operator::Branch, 2.0)]);
        }
        let mut scheduler = AdaptiveScheduler::new(operators);
        loop {
            self.worker.work.check()?;
            let operator =
                scheduler.next(|operator| self.is_available(operator)).unwrap_or(Operator::Anneal);
            let before = self.worker.work.spent();
            log.operator(operator.name(), || self.apply(operator))?;
            self.worker.work.spend(10_000)?;
            let gain = std::mem::take(&mut self.worker.gain) / self.shared.objective().weight_gcd;
            scheduler.record_run(operator, gain, self.worker.work.spent() - before);
        }
    }

    fn is_available(&self, operator: Operator) -> bool {
        let search = self.shared.search;
        match operator {
            Operator::Dive if self.is_first => self.worker.work.spent() >= self.relax_from,
            Operator::Dive => lock(&self.context.root).is_some(),
            Operator::Branch => self.full_master.as_ref().is_some_and(FullMaster::can_branch),
            Operator::CoverMusts => {
                self.full_master.is_some()
                    && search.best_score().hard_cover > search.lower_bound().hard_cover
            }
            Operator::Lns(NeighbourhoodKind::Rins) => self.full_master.is_some(),
            Operator::Anneal | Operator::Lns(_) => true,
        }
    }

    fn apply(&mut self, operator: Operator) -> Result<(), Stopped> {
        let shared = self.shared;
        let worker = &mut self.worker;
        match (operator, &mut self.full_master) {
            (Operator::Anneal, _) => self.anneal(),
            (Operator::Dive, _) if self.is_first => self.relax_and_dive(),
            (Operator::Dive, _) => self.copy_and_dive(),
            (Operator::Branch, Some(full_master)) => full_master.branch(shared, worker),
            (Operator::Branch, None) => Ok(()),
            (Operator::CoverMusts, _) => self.solve_cover_musts(),
            (Operator::Lns(kind), full_master) => {
                let root = full_master.as_ref().map(FullMaster::master);
                self.neighbourhoods[kind as usize].search(shared, root, worker)
            }
        }
    }

    fn anneal(&mut self) -> Result<(), Stopped> {
        let shared = self.shared;
        let worker = &mut self.worker;
        let annealer = self.context.annealer.get_or_init(|| Annealer::new(shared.search));
        let (roster, before) = shared.latest();
        self.annealings += 1;
        let wanted = (shared.free.len() * shared.open_days.len()) as u64 * MOVES * self.annealings;
        // A move takes longer once the ward no longer fits the processor's caches.
        let each = 3 * ITERATION / 2 + (shared.scoring_work as u64 / 30_000).min(4 * ITERATION);
        let moves = wanted.min((worker.work.spent() / each / 20).max(FEWEST_MOVES));
        // A shortened round has no time to recover from a hot start.
        let is_hot = self.annealings.is_multiple_of(3) && moves == wanted;
        let start_temperature = if is_hot { StartTemperature::Hot } else { StartTemperature::Cool };
        let (made, after) = annealer.round(roster, moves, start_temperature, &mut worker.rng);
        worker.work.add_prepaid(made * each);
        if after <= shared.search.best_score() {
            worker.gain += shared.gain(before, after);
        }
        worker.work.spend(4 * shared.scoring_work)
    }

    fn relax_and_dive(&mut self) -> Result<(), Stopped> {
        let shared = self.shared;
        let worker = &mut self.worker;
        if !self.full_master.as_ref().is_some_and(|full_master| full_master.is_fresh(shared)) {
            self.full_master =
                FullMaster::new(shared, shared.objective(), self.full_master.as_ref(), worker)?;
        }
        let Some(full_master) = &mut self.full_master else {
            // The pricers were too large. Try again later, when a better roster may have made them
            // smaller.
            self.relax_from = 2 * worker.work.spent();
            return Ok(());
        };
        if full_master.relax(shared, worker)? {
            *lock(&self.context.root) = Some(Arc::new(full_master.root()));
        }
        full_master.dive(shared, worker)
    }

    fn copy_and_dive(&mut self) -> Result<(), Stopped> {
        let is_new = |root: &Arc<RootRelaxation>| {
            self.copied.as_ref().is_none_or(|old| !Arc::ptr_eq(old, root))
        };
        let root = lock(&self.context.root).clone().filter(is_new);
        if let Some(root) = root {
            self.full_master = Some(FullMaster::from_root(&root, self.full_master.as_ref()));
            self.copied = Some(root);
        }
        self.full_master
            .as_mut()
            .map_or(Ok(()), |full_master| full_master.dive(self.shared, &mut self.worker))
    }

    fn solve_cover_musts(&mut self) -> Result<(), Stopped> {
        let shared = self.shared;
        let worker = &mut self.worker;
        if !self.cover_master.as_ref().is_some_and(|full_master| full_master.is_fresh(shared)) {
            self.cover_master = FullMaster::new(shared, ScalarObjective::COVER_ONLY, None, worker)?;
        }
        let Some(full_master) = &mut self.cover_master else { return Ok(()) };
        full_master.relax(shared, worker)?;
        if full_master.can_branch() {
            full_master.branch(shared, worker)?;
        }
        full_master.dive(shared, worker)
    }
}

/// An estimate of the effort of relaxing the whole ward: open choices times the length of a row.
fn problem_size(shared: &SharedState<'_>) -> u64 {
    let cells = shared.free.iter().flat_map(|&nurse| shared.narrowed.row(nurse));
    let choices: usize = cells.map(|codes| codes.len()).filter(|&codes| codes > 1).sum();
    (choices * (shared.open_days.len() + 30)) as u64
}
