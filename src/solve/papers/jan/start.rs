//! The "initial feasible schedule" of section 5, which the paper takes as given.
//!
//! Exchanges never alter how many nurses work each shift on a day, so that is decided here. It is
//! done by annealing, on a model without the weighted rules that make up the nurses' fitness.

use std::sync::Arc;

use rand::RngExt;
use rand::rngs::Xoshiro256PlusPlus as Rng;
use rand::seq::{IteratorRandom, SliceRandom};

use crate::model::{Charge, Domains, Limit, Model, Origin, Pattern, Report, RowTerm, Side};
use crate::score::{CompiledModel, MustWeights, RosterChange, ScoredRoster, score};
use crate::solve::engines::annealing;
use crate::solve::framework::{Budget, Search, Task};
use crate::ward::{Cell, Code, CodeSet, Roster, Shape};

/// The most moves of annealing, for each free cell.
const MOVES: u64 = 500;

/// A random roster that meets cover if no roster is given, and otherwise the given one, with any
/// gaps in its cover mended. `domains` are the task's, narrowed.
pub fn feasible<'a>(
    search: &Search,
    compiled: &'a CompiledModel<'a>,
    domains: &Domains,
    rng: &mut Rng,
) -> ScoredRoster<'a> {
    let task = &search.task;
    let mut free: Vec<Cell> = task.start.cells().filter(|&c| task.domains[c].len() > 1).collect();
    let moves = MOVES * free.len() as u64;
    let mut roster = task.start.clone();
    if free.iter().all(|&cell| roster[cell] == Code::OFF) {
        for &cell in &free {
            roster[cell] = domains[cell].iter().choose(rng).unwrap_or_default();
        }
        let roster = anneal(search, musts_and_cover(&task.model), roster, moves, rng);
        let mut state = ScoredRoster::new(compiled, roster);
        free.shuffle(rng);
        for &cell in free.iter().take_while(|_| !search.deadline.is_cut_off()) {
            optimise_if_spare(&mut state, cell, domains[cell]);
        }
        return state;
    }
    domains.conform(&mut roster);
    if score(&task.model, &roster).hard_cover > 0 {
        let mut model = musts_and_cover(&task.model);
        for (nurse, terms) in model.rows.iter_mut().enumerate() {
            terms.push(Arc::new(close_to(roster.row(nurse), task.model.codes)));
        }
        roster = anneal(search, model, roster, moves, rng);
    }
    ScoredRoster::new(compiled, roster)
}

/// Takes none of the search's iterations, and at most half of its time.
fn anneal(search: &Search, model: Model, start: Roster, moves: u64, rng: &mut Rng) -> Roster {
    let budget =
        Budget { time: search.task.budget.time.map(|time| time / 2), iterations: Some(moves) };
    let domains = search.task.domains.clone();
    let inner = Search::start(Task {
        domains,
        seed: rng.random(),
        threads: 1,
        outer: search.deadline.clone(),
        ..Task::new(model.into(), start, budget)
    });
    inner.run(annealing::anneal);
    inner.best().0
}

fn musts_and_cover(model: &Model) -> Model {
    let musts = |term: &Arc<RowTerm>| {
        let limits: Vec<Limit> =
            term.limits.iter().copied().filter(|limit| limit.charge == Charge::Must).collect();
        match limits.len() {
            0 => None,
            count if count == term.limits.len() => Some(Arc::clone(term)),
            _ => Some(Arc::new(RowTerm { limits, ..RowTerm::clone(term) })),
        }
    };
    Model {
        rows: model.rows.iter().map(|terms| terms.iter().filter_map(musts).collect()).collect(),
        day_terms: model.day_terms.clone(),
        nights: model.nights.clone(),
        shares: Default::default(),
        past: model.past.clone(),
        domains: model.domains.clone(),
        ..*model
    }
}

/// Charges 1 for each cell that differs from `row`.
fn close_to(row: &[Code], codes: usize) -> RowTerm {
    let every_code = CodeSet::first(codes);
    let differs =
        |(&code, day): (&Code, _)| Pattern::new(vec![every_code - code.into()], 1, vec![day]);
    RowTerm {
        origin: Origin::Replan,
        patterns: row.iter().zip(0..).map(differs).collect(),
        limits: vec![Limit::new(Side::AtMost, 0, Charge::Weight(1, Shape::PerUnit))],
        days: 0..row.len() as _,
        report: Report::Total,
    }
}

/// If the cell makes no difference to cover, gives it the code that is cheapest for its nurse.
/// Otherwise a ward that asks only for minimums would keep a random number on duty.
fn optimise_if_spare(state: &mut ScoredRoster<'_>, cell: Cell, codes: CodeSet) {
    let weights = MustWeights::uniform(state.model(), 0.0, 0.0);
    let mut change = RosterChange::default();
    let mut put = |state: &mut ScoredRoster<'_>, code: Code| {
        change.clear();
        change.set(cell, code);
        if let Some(staged) = state.stage(&change, &weights, f64::INFINITY) {
            staged.commit();
        }
        (state.score() - state.row_score(cell.nurse), state.row_score(cell.nurse))
    };
    let held = state.roster()[cell];
    let (rest, row) = put(state, held);
    let mut best = (row, held);
    for code in codes.iter() {
        let (new_rest, row) = put(state, code);
        if new_rest <= rest && row < best.0 {
            best = (row, code);
        }
    }
    put(state, best.1);
}
