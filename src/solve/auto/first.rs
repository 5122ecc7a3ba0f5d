//! Greedy construction of a first roster: in random order, each nurse takes the cheapest row given
//! the rows so far.
//!
//! That keeps each nurse's own Musts from the start, or finds the smallest breach that fixed cells
//! force.

use std::sync::Mutex;
use std::thread;
use std::time::Duration;

use rand::RngExt;

use super::board::Board;
use crate::model::Part;
use crate::score::{Score, day_sum, row_score};
use crate::solve::columns::Goal;
use crate::solve::effort::Over;
use crate::solve::lock::lock;
use crate::solve::rows::{RowOptimiser, cheapest_codes, forced_breach};
use crate::solve::worker::Worker;
use crate::ward::{Cell, Code, CodeSet, Roster};

/// Random noise on each price, as a fraction of the weights' gcd, so that similar nurses get
/// different rows.
const SHAKE: f64 = 0.02;
/// A gap in cover counts this much more for each nurse that it lacks beyond the first.
const URGENCY: f64 = 0.1;
/// A row with more choices than this, summed over its days, is first priced with only the `FEW`
/// cheapest codes of each day.
const LARGE: usize = 2000;
const FEW: usize = 5;
const PAUSE: Duration = Duration::from_micros(200);

pub struct First {
    draft: Mutex<Draft>,
}

struct Draft {
    roster: Roster,
    /// The sum of each day term.
    sums: Vec<i64>,
    waiting: Vec<usize>,
    unfinished: usize,
    /// The proven lower bound on `hard_nurse`, summed over the nurses so far.
    forced: i64,
}

impl First {
    pub fn new(board: &Board<'_>) -> Self {
        let (model, roster) = (board.model, board.latest().0);
        let sums = model.day_terms.iter().map(|term| day_sum(model, &roster, term)).collect();
        let fixed = (0..model.nurses()).filter(|nurse| board.free.binary_search(nurse).is_err());
        let forced = fixed.map(|nurse| row_score(model, &roster, nurse).hard_nurse).sum();
        let (waiting, unfinished) = (board.free.clone(), board.free.len());
        Self { draft: Mutex::new(Draft { roster, sums, waiting, unfinished, forced }) }
    }

    /// Every thread calls it. It builds rows until no nurse is waiting, and then waits for the rows
    /// that other threads are building.
    pub fn help(&self, board: &Board<'_>, worker: &mut Worker<'_>) -> Result<(), Over> {
        let offer_unfinished = |_: &Over| board.search.offer(&lock(&self.draft).roster);
        self.take_nurses(board, worker).inspect_err(offer_unfinished)?;
        while lock(&self.draft).unfinished > 0 {
            worker.effort.check()?;
            thread::sleep(PAUSE);
        }
        Ok(())
    }

    fn take_nurses(&self, board: &Board<'_>, worker: &mut Worker<'_>) -> Result<(), Over> {
        loop {
            let mut draft = lock(&self.draft);
            let Some(last) = draft.waiting.len().checked_sub(1) else { return Ok(()) };
            let nurse = draft.waiting.swap_remove(worker.rng.random_range(0..=last));
            let (mut roster, sums) = (draft.roster.clone(), draft.sums.clone());
            drop(draft);

            let parts = parts_of(board, nurse);
            let prices = prices(board, &roster, &sums, nurse, &parts, worker)?;
            let forced = improve(board, &mut roster, nurse, &prices, worker)?;

            let mut draft = lock(&self.draft);
            for &(term, part) in &parts {
                let cell = Cell { nurse, day: part.day };
                draft.sums[term] += added(part, roster[cell]) - added(part, draft.roster[cell]);
            }
            draft.roster.row_mut(nurse).copy_from_slice(roster.row(nurse));
            draft.forced += forced;
            if draft.unfinished == 1 {
                board.search.offer(&draft.roster);
                board.search.prove(Score { hard_nurse: draft.forced, ..Score::ZERO });
            }
            draft.unfinished -= 1;
        }
    }
}

/// The parts of day terms that count a nurse within the period, each with its term's index.
fn parts_of<'a>(board: &Board<'a>, nurse: usize) -> Vec<(usize, &'a Part)> {
    let terms = board.model.day_terms.iter().enumerate();
    let parts = terms.flat_map(|(at, term)| term.parts.iter().map(move |part| (at, part)));
    parts.filter(|(_, part)| part.day >= 0 && part.nurses.contains(&nurse)).collect()
}

fn added(part: &Part, code: Code) -> i64 {
    if part.codes.contains(code) { part.weight } else { 0 }
}

/// What each code on each day would add to the day terms' charges.
fn prices(
    board: &Board<'_>,
    roster: &Roster,
    sums: &[i64],
    nurse: usize,
    parts: &[(usize, &Part)],
    worker: &mut Worker<'_>,
) -> Result<Vec<f64>, Over> {
    let (model, goal) = (board.model, board.goal());
    let shake = |_| SHAKE * goal.grain * worker.rng.random::<f64>();
    let mut prices: Vec<f64> = (0..model.days as usize * model.codes).map(shake).collect();
    for parts in parts.chunk_by(|a, b| (a.0, a.1.day) == (b.0, b.1.day)) {
        let (term, day) = (parts[0].0, parts[0].1.day);
        let amount = |code: Code| parts.iter().map(|(_, part)| added(part, code)).sum::<i64>();
        let others = sums[term] - amount(roster[Cell { nurse, day }]);
        let charge = |sum| goal.value(Score::of_day_sum(&model.day_terms[term].limits, sum));
        for code in parts.iter().fold(CodeSet::EMPTY, |all, (_, part)| all | part.codes).iter() {
            let price = charge(others + amount(code)) - charge(others);
            // Of two gaps that cost the same, the wider is the harder to close later.
            let width = (charge(others) / price.abs().max(1.0)).min(20.0);
            let urgency = if price < 0.0 { 1.0 + URGENCY * (width - 1.0) } else { 1.0 };
            prices[day as usize * model.codes + code.index()] += price * urgency;
        }
    }
    worker.effort.spend(10 * prices.len() + parts.len() * (60 + model.nurses() / 4))?;
    Ok(prices)
}

/// Gives a nurse a better row if it can. Returns a lower bound on the `hard_nurse` of any row of
/// that nurse.
fn improve(
    board: &Board<'_>,
    roster: &mut Roster,
    nurse: usize,
    prices: &[f64],
    worker: &mut Worker<'_>,
) -> Result<i64, Over> {
    let (model, goal) = (board.model, board.goal());
    let cells = board.search.task.domains.row(nurse);
    let own = |roster: &Roster| row_score(model, roster, nurse).hard_nurse;
    let within = |own: i64| Score { hard_nurse: own, hard_cover: 0, penalty: i64::MAX };
    if cells.iter().map(|codes| codes.len()).sum::<usize>() > LARGE {
        let few = cheapest_codes(board.narrowed.row(nurse), roster.row(nurse), prices, FEW);
        let rows = board.optimiser((nurse, &few), within(0), goal, 1, worker)?;
        if take_cheapest(rows, roster.row_mut(nurse), prices, worker)?.0 && own(roster) == 0 {
            return Ok(0);
        }
    }
    // An upper bound of 0 admits only the breaches that fixed cells force by themselves.
    let rows = board.whole_row(nurse, within(0), goal, worker)?;
    if take_cheapest(rows, roster.row_mut(nurse), prices, worker)?.0 || own(roster) == 0 {
        return Ok(own(roster));
    }

    let before = own(roster);
    let rows = board.whole_row(nurse, within(before), Goal::MUSTS, worker)?;
    let (_, bound) = take_cheapest(rows, roster.row_mut(nurse), &vec![0.0; prices.len()], worker)?;
    let rows = board.whole_row(nurse, within(own(roster)), goal, worker)?;
    let mut priced = roster.clone();
    take_cheapest(rows, priced.row_mut(nurse), prices, worker)?;
    if own(&priced) <= own(roster) {
        *roster = priced;
    }
    Ok(forced_breach(before, bound))
}

/// As [`Pricer::improve_row`], if there is a pricer.
fn take_cheapest(
    rows: Option<RowOptimiser>,
    row: &mut [Code],
    prices: &[f64],
    worker: &mut Worker<'_>,
) -> Result<(bool, f64), Over> {
    rows.map_or(Ok((false, f64::NEG_INFINITY)), |mut rows| rows.take_cheapest(row, prices, worker))
}
