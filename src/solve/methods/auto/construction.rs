//! Greedy construction of a first roster: in random order, each nurse takes the cheapest row given
//! the rows so far.
//!
//! That keeps each nurse's own Musts from the start, or finds the smallest breach that fixed cells
//! force.

use std::sync::Mutex;
use std::thread;
use std::time::Duration;

use rand::RngExt;

use super::shared_state::SharedState;
use crate::model::Part;
use crate::score::{Score, day_sum, row_score};
use crate::solve::engines::objective::ScalarObjective;
use crate::solve::engines::pricing::{Pricer, cheapest_codes, forced_breach};
use crate::solve::engines::worker::Worker;
use crate::solve::framework::{Stopped, lock};
use crate::ward::{Cell, Code, CodeSet, Roster};

/// Random noise on each price, as a fraction of the weights' gcd, so that similar nurses get
/// different rows.
const NOISE: f64 = 0.02;
/// A gap in cover counts this much more for each nurse that it lacks beyond the first.
const URGENCY: f64 = 0.1;
/// A row with more choices than this, summed over its days, is first priced with only the `FEW`
/// cheapest codes of each day.
const LARGE: usize = 2000;
const FEW: usize = 5;
const PAUSE: Duration = Duration::from_micros(200);

pub struct Construction {
    partial: Mutex<PartialRoster>,
}

struct PartialRoster {
    roster: Roster,
    /// The sum of each day term.
    sums: Vec<i64>,
    waiting: Vec<usize>,
    unfinished: usize,
    /// The proven lower bound on `hard_nurse`, summed over the nurses so far.
    forced: i64,
}

impl Construction {
    pub fn new(shared: &SharedState<'_>) -> Self {
        let model = shared.model;
        let roster = shared.latest().0;
        let sums = model.day_terms.iter().map(|term| day_sum(model, &roster, term)).collect();
        let fixed = (0..model.nurses()).filter(|nurse| shared.free.binary_search(nurse).is_err());
        let forced = fixed.map(|nurse| row_score(model, &roster, nurse).hard_nurse).sum();
        let waiting = shared.free.clone();
        let unfinished = shared.free.len();
        Self { partial: Mutex::new(PartialRoster { roster, sums, waiting, unfinished, forced }) }
    }

    /// Every thread calls it. It builds rows until no nurse is waiting, and then waits for the rows
    /// that other threads are building.
    pub fn run(&self, shared: &SharedState<'_>, worker: &mut Worker<'_>) -> Result<(), Stopped> {
        let offer_unfinished = |_: &Stopped| shared.search.offer(&lock(&self.partial).roster);
        self.take_nurses(shared, worker).inspect_err(offer_unfinished)?;
        while lock(&self.partial).unfinished > 0 {
            worker.work.check()?;
            thread::sleep(PAUSE);
        }
        Ok(())
    }

    fn take_nurses(
        &self,
        shared: &SharedState<'_>,
        worker: &mut Worker<'_>,
    ) -> Result<(), Stopped> {
        loop {
            let mut partial = lock(&self.partial);
            let Some(last) = partial.waiting.len().checked_sub(1) else { return Ok(()) };
            let nurse = partial.waiting.swap_remove(worker.rng.random_range(0..=last));
            let mut roster = partial.roster.clone();
            let sums = partial.sums.clone();
            drop(partial);

            let parts = parts_of(shared, nurse);
            let prices = prices(shared, &roster, &sums, nurse, &parts, worker)?;
            let forced = improve(shared, &mut roster, nurse, &prices, worker)?;

            let mut partial = lock(&self.partial);
            for &(term, part) in &parts {
                let cell = Cell { nurse, day: part.day };
                partial.sums[term] += added(part, roster[cell]) - added(part, partial.roster[cell]);
            }
            partial.roster.row_mut(nurse).copy_from_slice(roster.row(nurse));
            partial.forced += forced;
            if partial.unfinished == 1 {
                shared.search.offer(&partial.roster);
                shared.search.prove(Score { hard_nurse: partial.forced, ..Score::ZERO });
            }
            partial.unfinished -= 1;
        }
    }
}

/// The parts of day terms that count a nurse within the period, each with its term's index.
fn parts_of<'a>(shared: &SharedState<'a>, nurse: usize) -> Vec<(usize, &'a Part)> {
    let terms = shared.model.day_terms.iter().enumerate();
    let parts = terms.flat_map(|(at, term)| term.parts.iter().map(move |part| (at, part)));
    parts.filter(|(_, part)| part.day >= 0 && part.nurses.contains(&nurse)).collect()
}

fn added(part: &Part, code: Code) -> i64 {
    if part.codes.contains(code) { part.weight } else { 0 }
}

/// What each code on each day would add to the day terms' charges.
fn prices(
    shared: &SharedState<'_>,
    roster: &Roster,
    sums: &[i64],
    nurse: usize,
    parts: &[(usize, &Part)],
    worker: &mut Worker<'_>,
) -> Result<Vec<f64>, Stopped> {
    let model = shared.model;
    let objective = shared.objective();
    let noise = |_| NOISE * objective.weight_gcd * worker.rng.random::<f64>();
    let mut prices: Vec<f64> = (0..model.days as usize * model.codes).map(noise).collect();
    for parts in parts.chunk_by(|a, b| (a.0, a.1.day) == (b.0, b.1.day)) {
        let term = parts[0].0;
        let day = parts[0].1.day;
        let amount = |code: Code| parts.iter().map(|(_, part)| added(part, code)).sum::<i64>();
        let others = sums[term] - amount(roster[Cell { nurse, day }]);
        let charge = |sum| objective.value(Score::of_day_sum(&model.day_terms[term].limits, sum));
        for code in parts.iter().fold(CodeSet::EMPTY, |all, (_, part)| all | part.codes).iter() {
            let price = charge(others + amount(code)) - charge(others);
            // Of two gaps that cost the same, the wider is the harder to close later.
            let width = (charge(others) / price.abs().max(1.0)).min(20.0);
            let urgency = if price < 0.0 { 1.0 + URGENCY * (width - 1.0) } else { 1.0 };
            prices[day as usize * model.codes + code.index()] += price * urgency;
        }
    }
    worker.work.spend(10 * prices.len() + parts.len() * (60 + model.nurses() / 4))?;
    Ok(prices)
}

/// Gives a nurse a better row if it can. Returns a lower bound on the `hard_nurse` of any row of
/// that nurse.
fn improve(
    shared: &SharedState<'_>,
    roster: &mut Roster,
    nurse: usize,
    prices: &[f64],
    worker: &mut Worker<'_>,
) -> Result<i64, Stopped> {
    let model = shared.model;
    let objective = shared.objective();
    let cells = shared.search.task.domains.row(nurse);
    let hard_nurse = |roster: &Roster| row_score(model, roster, nurse).hard_nurse;
    let within = |hard_nurse: i64| Score { hard_nurse, hard_cover: 0, penalty: i64::MAX };
    if cells.iter().map(|codes| codes.len()).sum::<usize>() > LARGE {
        let few = cheapest_codes(shared.narrowed.row(nurse), roster.row(nurse), prices, FEW);
        let pricer = shared.pricer((nurse, &few), within(0), objective, 1, worker)?;
        if improve_row(pricer, roster.row_mut(nurse), prices, worker)?.0 && hard_nurse(roster) == 0
        {
            return Ok(0);
        }
    }
    // An upper bound of 0 admits only the breaches that fixed cells force by themselves.
    let pricer = shared.full_pricer(nurse, within(0), objective, worker)?;
    if improve_row(pricer, roster.row_mut(nurse), prices, worker)?.0 || hard_nurse(roster) == 0 {
        return Ok(hard_nurse(roster));
    }

    let before = hard_nurse(roster);
    let pricer = shared.full_pricer(nurse, within(before), ScalarObjective::COVER_ONLY, worker)?;
    let (_, bound) = improve_row(pricer, roster.row_mut(nurse), &vec![0.0; prices.len()], worker)?;
    let pricer = shared.full_pricer(nurse, within(hard_nurse(roster)), objective, worker)?;
    let mut priced = roster.clone();
    improve_row(pricer, priced.row_mut(nurse), prices, worker)?;
    if hard_nurse(&priced) <= hard_nurse(roster) {
        *roster = priced;
    }
    Ok(forced_breach(before, bound))
}

/// As [`Pricer::improve_row`], if there is a pricer.
fn improve_row(
    pricer: Option<Pricer>,
    row: &mut [Code],
    prices: &[f64],
    worker: &mut Worker<'_>,
) -> Result<(bool, f64), Stopped> {
    pricer.map_or(Ok((false, f64::NEG_INFINITY)), |mut pricer| {
        pricer.improve_row(row, prices, worker)
    })
}
