//! Repair by min-conflicts search: "enforcing satisfiability" in section 4 of Sadeghilalimi,
//! Mouhoub and Ben Said.
//!
//! It flips random cells that are involved in a broken Must: first for each nurse's own Musts, then
//! for the days'. The penalty is left to evolution. A ward may have no roster that keeps every
//! Must, so each stage gives up in the end, never worse than it began.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::{Breach, Flip, Individual, Rng, Workbench};
use crate::model::{Charge, Model, RowTerm};
use crate::score::Timeline;
use crate::ward::{Cell, Code, CodeSet, Roster};

/// The flips that are drawn in search of one that mends something and breaks nothing.
const DRAWS: usize = 6;
/// Repair of a row, or of the days, gives up after this many steps without a gain.
const PATIENCE: usize = 100;
/// The same, for a row that was just broken to fill a gap in cover. It is low because another nurse
/// may do better.
const DETOUR: usize = 3;

pub struct Repair<'a> {
    /// Each nurse's terms that have a Must, in the order in which they are enforced.
    musts: Vec<Vec<&'a RowTerm>>,
}

enum Draw {
    Gained,
    /// The least harmful of the flips, none of which was kept.
    Failed(Option<(Cell, Code)>),
}

impl<'a> Repair<'a> {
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
        bench: &mut Workbench<'_>,
        roster: &Roster,
        rng: &mut Rng,
    ) -> Individual {
        bench.load(roster);
        self.rows_and_days(bench, rng);
        bench.finish()
    }

    pub fn rows_and_days(&self, bench: &mut Workbench<'_>, rng: &mut Rng) {
        self.rows(bench, rng);
        let mut in_vain = 0;
        while bench.state.score().hard_cover > 0 && in_vain < PATIENCE && !bench.is_cut_off() {
            let before = musts(bench);
            self.step_for_days(bench, rng);
            in_vain = if musts(bench) < before { 0 } else { in_vain + 1 };
        }
    }

    pub fn rows(&self, bench: &mut Workbench<'_>, rng: &mut Rng) {
        for nurse in 0..self.musts.len() {
            self.row(bench, nurse, None, PATIENCE, rng);
        }
    }

    /// Repairs one row without changing `held`. If no flip gains, the least harmful is made anyway,
    /// since many breaches take two flips.
    fn row(
        &self,
        bench: &mut Workbench<'_>,
        nurse: usize,
        held: Option<Cell>,
        patience: usize,
        rng: &mut Rng,
    ) {
        let is_broken = |bench: &Workbench<'_>| bench.state.row_score(nurse).hard_nurse > 0;
        let (mut best, mut in_vain) = ((musts(bench), bench.mark()), 0);
        while is_broken(bench) && in_vain < patience && !bench.is_cut_off() {
            // After a failure, start from a random Must, so that one that cannot be mended does not
            // block the rest.
            let terms = &self.musts[nurse];
            let first = if in_vain == 0 { 0 } else { rng.random_range(0..terms.len()) };
            let mut flips = row_flips(bench, nurse, terms[first..].iter().chain(&terms[..first]));
            flips.retain(|flip| Some(flip.cell) != held);
            match draw(bench, &mut flips, rng) {
                Draw::Gained => {
                    while is_broken(bench) && matches!(draw(bench, &mut flips, rng), Draw::Gained) {
                    }
                }
                Draw::Failed(Some((cell, code))) => bench.set(cell, code),
                Draw::Failed(None) => break,
            }
            in_vain += 1;
            if musts(bench) < best.0 {
                (best, in_vain) = ((musts(bench), bench.mark()), 0);
            }
        }
        bench.undo_to(best.1);
    }

    /// If no single flip fills a gap, one nurse is made to take it and that row is repaired. The
    /// result is kept even if it only moves the gap, which may be easier to fill elsewhere.
    fn step_for_days(&self, bench: &mut Workbench<'_>, rng: &mut Rng) {
        let mut flips = day_flips(bench, rng).unwrap_or_default();
        let Some(&forced) = flips.choose(rng) else { return };
        if matches!(draw(bench, &mut flips, rng), Draw::Failed(_)) {
            let (before, mark) = (musts(bench), bench.mark());
            bench.set(forced.cell, forced.any_code(rng));
            self.row(bench, forced.cell.nurse, Some(forced.cell), DETOUR, rng);
            if musts(bench) > before {
                bench.undo_to(mark);
            }
        }
    }
}

fn musts(bench: &Workbench<'_>) -> (i64, i64) {
    let score = bench.state.score();
    (score.hard_nurse, score.hard_cover)
}

/// The flips for the first of `terms` whose Must is broken in cells that may change.
fn row_flips<'t>(
    bench: &Workbench<'_>,
    nurse: usize,
    terms: impl Iterator<Item = &'t &'t RowTerm>,
) -> Vec<Flip> {
    let line = Timeline::of(bench.model(), bench.roster(), nurse);
    let mut flips = terms.filter_map(|term| {
        Some(Breach::of_row(&line, term).filter(Breach::is_must)?.row_flips(bench, &line, term))
    });
    flips.find(|flips| !flips.is_empty()).unwrap_or_default()
}

/// The flips for a random broken Must of a random day that has one.
fn day_flips(bench: &Workbench<'_>, rng: &mut Rng) -> Option<Vec<Flip>> {
    let days = 0..bench.model().days as usize;
    let day = days.filter(|&day| bench.state.day_score(day).hard_cover > 0).choose(rng)?;
    let terms = bench.terms_of_day(day).iter();
    let broken = terms.filter_map(|t| Some((t, Breach::of_day(bench, t).filter(Breach::is_must)?)));
    let (term, breach) = broken.choose(rng)?;
    Some(breach.day_flips(bench, term))
}

/// Takes random flips out of `flips` until one lowers the broken Musts without raising
/// `hard_cover`.
fn draw(bench: &mut Workbench<'_>, flips: &mut Vec<Flip>, rng: &mut Rng) -> Draw {
    let (before, mark) = (musts(bench), bench.mark());
    let mut least_harm = None;
    for _ in 0..DRAWS.min(flips.len()) {
        let flip = flips.swap_remove(rng.random_range(0..flips.len()));
        let edit = (flip.cell, flip.any_code(rng));
        bench.set(edit.0, edit.1);
        let after = musts(bench);
        if after < before && after.1 <= before.1 {
            return Draw::Gained;
        }
        bench.undo_to(mark);
        if least_harm.is_none_or(|(harm, _)| after < harm) {
            least_harm = Some((after, edit));
        }
    }
    Draw::Failed(least_harm.map(|(_, edit)| edit))
}
