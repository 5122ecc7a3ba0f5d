//! One thread of `auto`: builds the first roster with the others, and then runs the operator that
//! its scheduler picks, again and again.

use std::convert::Infallible;
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

use super::board::Board;
use super::first::First;
use super::neighbourhood::{Neighbourhood, Shape};
use super::turns::Turns;
use super::whole::{Root, Whole};
use crate::solve::Search;
use crate::solve::anneal::{Annealer, Heat};
use crate::solve::columns::Goal;
use crate::solve::effort::{ITERATION, Over};
use crate::solve::lock::lock;
use crate::solve::worker::Worker;

/// Both are for each unit of [`problem_size`]: the work that cheaper operators get before the whole
/// ward is relaxed, and the time budget below which it is not relaxed at all.
const HEAD_START: u64 = 100;
const TIME_TO_DIVE: Duration = Duration::from_nanos(1500);
/// The n-th round of annealing makes n times this many moves for each open cell, if the work so far
/// allows.
const MOVES: u64 = 50;
const FEWEST_MOVES: u64 = 100_000;

pub struct Shared<'a> {
    board: Board<'a>,
    first: First,
    annealer: OnceLock<Annealer<'a>>,
    /// The first thread's latest relaxation of the whole ward.
    root: Mutex<Option<Arc<Root>>>,
}

impl<'a> Shared<'a> {
    pub fn new(search: &'a Search) -> Self {
        let board = Board::new(search);
        Self { first: First::new(&board), board, annealer: OnceLock::new(), root: Mutex::default() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Way {
    Anneal,
    Dive,
    Branch,
    /// Branch and price on the day Musts alone, to keep them or to prove that they cannot be kept.
    Musts,
    Part(Shape),
}

/// Only the first thread relaxes the whole ward and branches. All of them dive, anneal and search
/// neighbourhoods.
pub struct Thread<'a> {
    shared: &'a Shared<'a>,
    board: &'a Board<'a>,
    is_first: bool,
    worker: Worker<'a>,
    whole: Option<Whole>,
    /// On the other threads, the relaxation that `full_master` was copied from.
    copied: Option<Arc<Root>>,
    musts: Option<Whole>,
    /// The whole ward is not relaxed until this much work is spent.
    whole_from: u64,
    neighbourhoods: [Neighbourhood; 4],
    annealings: u64,
}

impl<'a> Thread<'a> {
    pub fn new(shared: &'a Shared<'a>, number: usize) -> Self {
        let board = &shared.board;
        let needed = TIME_TO_DIVE.mul_f64(bulk(board) as f64);
        let has_time = board.search.task.budget.time.is_none_or(|time| time >= needed);
        Self {
            shared,
            board,
            is_first: number == 0,
            worker: Worker::new(board.search, number),
            whole: None,
            copied: None,
            musts: None,
            whole_from: if has_time { HEAD_START * bulk(board) } else { u64::MAX },
            neighbourhoods: Shape::ALL.map(Neighbourhood::new),
            annealings: 0,
        }
    }

    pub fn run(mut self) -> Result<Infallible, Over> {
        self.shared.first.help(self.board, &mut self.worker)?;
        let mut ways = vec![(Way::Dive, 2.0), (Way::Anneal, 0.5)];
        ways.extend(Shape::ALL.map(|shape| (Way::Part(shape), 1.0)));
        if self.is_first {
            ways.extend([(Way::Musts, 1.0), (Way::Branch, 2.0)]);
        }
        let mut turns = Turns::new(ways);
        loop {
            self.worker.effort.check()?;
            let way = turns.next(|way| self.is_open(way)).unwrap_or(Way::Anneal);
            let before = self.worker.effort.spent();
            self.take_turn(way)?;
            self.worker.effort.spend(10_000)?;
            let gain = std::mem::take(&mut self.worker.gain) / self.board.goal().grain;
            turns.note(way, gain, self.worker.effort.spent() - before);
        }
    }

    fn is_open(&self, way: Way) -> bool {
        let search = self.board.search;
        match way {
            Way::Dive if self.is_first => self.worker.effort.spent() >= self.whole_from,
            Way::Dive => lock(&self.shared.root).is_some(),
            Way::Branch => self.whole.as_ref().is_some_and(Whole::can_branch),
            Way::Musts => {
                self.whole.is_some() && search.best_score().hard_cover > search.floor().hard_cover
            }
            Way::Part(Shape::Disputed) => self.whole.is_some(),
            Way::Anneal | Way::Part(_) => true,
        }
    }

    fn take_turn(&mut self, way: Way) -> Result<(), Over> {
        let (board, worker) = (self.board, &mut self.worker);
        match (way, &mut self.whole) {
            (Way::Anneal, _) => self.anneal(),
            (Way::Dive, _) if self.is_first => self.relax_and_dive(),
            (Way::Dive, _) => self.copy_and_dive(),
            (Way::Branch, Some(whole)) => whole.branch(board, worker),
            (Way::Branch, None) => Ok(()),
            (Way::Musts, _) => self.mind_musts(),
            (Way::Part(shape), whole) => {
                let root = whole.as_ref().map(Whole::master);
                self.neighbourhoods[shape as usize].search(board, root, worker)
            }
        }
    }

    fn anneal(&mut self) -> Result<(), Over> {
        let (board, worker) = (self.board, &mut self.worker);
        let annealer = self.shared.annealer.get_or_init(|| Annealer::new(board.search));
        let (roster, before) = board.latest();
        self.annealings += 1;
        let wanted = (board.free.len() * board.open_days.len()) as u64 * MOVES * self.annealings;
        // A move takes longer once the ward no longer fits the processor's caches.
        let each = 3 * ITERATION / 2 + (board.scoring as u64 / 30_000).min(4 * ITERATION);
        let moves = wanted.min((worker.effort.spent() / each / 20).max(FEWEST_MOVES));
        // A shortened round has no time to recover from a hot start.
        let is_bold = self.annealings.is_multiple_of(3) && moves == wanted;
        let heat = if is_bold { Heat::Bold } else { Heat::Gentle };
        let (made, after) = annealer.round(roster, moves, heat, &mut worker.rng);
        worker.effort.note(made * each);
        if after <= board.search.best_score() {
            worker.gain += board.gain(before, after);
        }
        worker.effort.spend(4 * board.scoring)
    }

    fn relax_and_dive(&mut self) -> Result<(), Over> {
        let (board, worker) = (self.board, &mut self.worker);
        if !self.whole.as_ref().is_some_and(|whole| whole.is_fresh(board)) {
            self.whole = Whole::new(board, board.goal(), self.whole.as_ref(), worker)?;
        }
        let Some(whole) = &mut self.whole else {
            // The pricers were too large. Try again later, when a better roster may have made them
            // smaller.
            self.whole_from = 2 * worker.effort.spent();
            return Ok(());
        };
        if whole.relax(board, worker)? {
            *lock(&self.shared.root) = Some(Arc::new(whole.root()));
        }
        whole.dive(board, worker)
    }

    fn copy_and_dive(&mut self) -> Result<(), Over> {
        let is_new =
            |root: &Arc<Root>| self.copied.as_ref().is_none_or(|old| !Arc::ptr_eq(old, root));
        let root = lock(&self.shared.root).clone().filter(is_new);
        if let Some(root) = root {
            self.whole = Some(Whole::from_root(&root, self.whole.as_ref()));
            self.copied = Some(root);
        }
        self.whole.as_mut().map_or(Ok(()), |whole| whole.dive(self.board, &mut self.worker))
    }

    fn mind_musts(&mut self) -> Result<(), Over> {
        let (board, worker) = (self.board, &mut self.worker);
        if !self.musts.as_ref().is_some_and(|whole| whole.is_fresh(board)) {
            self.musts = Whole::new(board, Goal::MUSTS, None, worker)?;
        }
        let Some(whole) = &mut self.musts else { return Ok(()) };
        whole.relax(board, worker)?;
        if whole.can_branch() {
            whole.branch(board, worker)?;
        }
        whole.dive(board, worker)
    }
}

/// An estimate of the effort of relaxing the whole ward: open choices times the length of a row.
fn bulk(board: &Board<'_>) -> u64 {
    let cells = board.free.iter().flat_map(|&nurse| board.narrowed.row(nurse));
    let choices: usize = cells.map(|codes| codes.len()).filter(|&codes| codes > 1).sum();
    (choices * (board.open_days.len() + 30)) as u64
}
