//! Repair by min-conflicts search: "enforcing satisfiability" in section 4 of Sadeghilalimi,
//! Mouhoub and Ben Said.
//!
//! It flips random cells that are involved in a broken Must: first for each nurse's own Musts, then
//! for the days'. The penalty is left to evolution. A ward may have no roster that keeps every
//! Must, so each stage gives up in the end, never worse than it began.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::{Breach, Evaluator, Flip, Individual, Rng};
use crate::model::{Charge, Model, RowTerm};
use crate::score::Timeline;
use crate::ward::{Cell, Code, CodeSet, Roster};

/// The flips that are drawn in search of one that mends something and breaks nothing.
const DRAWS: usize = 6;
/// Repair of a row, or of the days, gives up after this many steps without a gain.
const STALL_LIMIT: usize = 100;
/// The same, for a row that was just broken to fill a gap in cover. It is low because another nurse
/// may do better.
const SHORT_STALL_LIMIT: usize = 3;

pub struct RepairOperator<'a> {
    /// Each nurse's terms that have a Must, in the order in which they are enforced.
    musts: Vec<Vec<&'a RowTerm>>,
}

enum FlipResult {
    Gained,
    /// The least harmful of the flips, none of which was kept.
    Failed(Option<(Cell, Code)>),
}

impl<'a> RepairOperator<'a> {
    pub fn new(model: &'a Model) -> Self {
        let has_must = |term: &&RowTerm| term.limits.iter().any(|l| l.charge == Charge::Must);
        // Rules on fewer codes go first. That is the paper's order of constraints 4, 3 and 2:
        // nights, nights before mornings, all shifts.
        let codes = |term: &&RowTerm| {
            let steps = term.patterns.iter().flat_map(|pattern| &pattern.steps);
            steps.fold(CodeSet::EMPTY, |all, &step| all | step).len()
        };
        let musts = model.rows.iter().map(|terms| {
            let mut musts: Vec<_> = terms.iter().map(|term| &**term).filter(has_must).collect();
            musts.sort_by_cached_key(codes);
            musts
        });
        Self { musts: musts.collect() }
    }

    pub fn repaired(
        &self,
        evaluator: &mut Evaluator<'_>,
        roster: &Roster,
        rng: &mut Rng,
    ) -> Individual {
        evaluator.load(roster);
        self.rows_and_days(evaluator, rng);
        evaluator.finish()
    }

    pub fn rows_and_days(&self, evaluator: &mut Evaluator<'_>, rng: &mut Rng) {
        self.rows(evaluator, rng);
        let mut stalled = 0;
        while evaluator.state.score().hard_cover > 0
            && stalled < STALL_LIMIT
            && !evaluator.is_cut_off()
        {
            let before = musts(evaluator);
            self.step_for_days(evaluator, rng);
            stalled = if musts(evaluator) < before { 0 } else { stalled + 1 };
        }
    }

    pub fn rows(&self, evaluator: &mut Evaluator<'_>, rng: &mut Rng) {
        for nurse in 0..self.musts.len() {
            self.row(evaluator, nurse, None, STALL_LIMIT, rng);
        }
    }

    /// Repairs one row without changing `held`. If no flip gains, the least harmful is made anyway,
    /// since many breaches take two flips.
    fn row(
        &self,
        evaluator: &mut Evaluator<'_>,
        nurse: usize,
        held: Option<Cell>,
        stall_limit: usize,
        rng: &mut Rng,
    ) {
        let is_broken = |evaluator: &Evaluator<'_>| evaluator.state.row_score(nurse).hard_nurse > 0;
        let mut best = (musts(evaluator), evaluator.checkpoint());
        let mut stalled = 0;
        while is_broken(evaluator) && stalled < stall_limit && !evaluator.is_cut_off() {
            // After a failure, start from a random Must, so that one that cannot be mended does not
            // block the rest.
            let terms = &self.musts[nurse];
            let first = if stalled == 0 { 0 } else { rng.random_range(0..terms.len()) };
            let mut flips =
                row_flips(evaluator, nurse, terms[first..].iter().chain(&terms[..first]));
            flips.retain(|flip| Some(flip.cell) != held);
            match draw(evaluator, &mut flips, rng) {
                FlipResult::Gained => {
                    while is_broken(evaluator)
                        && matches!(draw(evaluator, &mut flips, rng), FlipResult::Gained)
                    {
                    }
                }
                FlipResult::Failed(Some((cell, code))) => evaluator.set(cell, code),
                FlipResult::Failed(None) => break,
            }
            stalled += 1;
            if musts(evaluator) < best.0 {
                (best, stalled) = ((musts(evaluator), evaluator.checkpoint()), 0);
            }
        }
        evaluator.undo_to(best.1);
    }

    /// If no single flip fills a gap, one nurse is made to take it and that row is repaired. The
    /// result is kept even if it only moves the gap, which may be easier to fill elsewhere.
    fn step_for_days(&self, evaluator: &mut Evaluator<'_>, rng: &mut Rng) {
        let mut flips = day_flips(evaluator, rng).unwrap_or_default();
        let Some(&forced) = flips.choose(rng) else { return };
        if matches!(draw(evaluator, &mut flips, rng), FlipResult::Failed(_)) {
            let before = musts(evaluator);
            let saved = evaluator.checkpoint();
            evaluator.set(forced.cell, forced.any_code(rng));
            self.row(evaluator, forced.cell.nurse, Some(forced.cell), SHORT_STALL_LIMIT, rng);
            if musts(evaluator) > before {
                evaluator.undo_to(saved);
            }
        }
    }
}

fn musts(evaluator: &Evaluator<'_>) -> (i64, i64) {
    let score = evaluator.state.score();
    (score.hard_nurse, score.hard_cover)
}

/// The flips for the first of `terms` whose Must is broken in cells that may change.
fn row_flips<'t>(
    evaluator: &Evaluator<'_>,
    nurse: usize,
    terms: impl Iterator<Item = &'t &'t RowTerm>,
) -> Vec<Flip> {
    let line = Timeline::of(evaluator.model(), evaluator.roster(), nurse);
    let mut flips = terms.filter_map(|term| {
        Some(Breach::of_row(&line, term).filter(Breach::is_must)?.row_flips(evaluator, &line, term))
    });
    flips.find(|flips| !flips.is_empty()).unwrap_or_default()
}

/// The flips for a random broken Must of a random day that has one.
fn day_flips(evaluator: &Evaluator<'_>, rng: &mut Rng) -> Option<Vec<Flip>> {
    let days = 0..evaluator.model().days as usize;
    let day = days.filter(|&day| evaluator.state.day_score(day).hard_cover > 0).choose(rng)?;
    let terms = evaluator.terms_of_day(day).iter();
    let broken =
        terms.filter_map(|t| Some((t, Breach::of_day(evaluator, t).filter(Breach::is_must)?)));
    let (term, breach) = broken.choose(rng)?;
    Some(breach.day_flips(evaluator, term))
}

/// Takes random flips out of `flips` until one lowers the broken Musts without raising
/// `hard_cover`.
fn draw(evaluator: &mut Evaluator<'_>, flips: &mut Vec<Flip>, rng: &mut Rng) -> FlipResult {
    let before = musts(evaluator);
    let saved = evaluator.checkpoint();
    let mut least_harm = None;
    for _ in 0..DRAWS.min(flips.len()) {
        let flip = flips.swap_remove(rng.random_range(0..flips.len()));
        let edit = (flip.cell, flip.any_code(rng));
        evaluator.set(edit.0, edit.1);
        let after = musts(evaluator);
        if after < before && after.1 <= before.1 {
            return FlipResult::Gained;
        }
        evaluator.undo_to(saved);
        if least_harm.is_none_or(|(harm, _)| after < harm) {
            least_harm = Some((after, edit));
        }
    }
    FlipResult::Failed(least_harm.map(|(_, edit)| edit))
}
