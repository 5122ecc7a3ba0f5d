//! The start of `sls:dfs` and `sls:dfs-gac`: the first feasible roster that a depth-first search
//! finds, whatever its cost.

use rand::seq::SliceRandom;

use crate::solve::engines::objective::ScalarObjective;
use crate::solve::engines::pricing::NURSE_MUST_COST;
use crate::solve::framework::Stopped;
use crate::solve::papers::sadeghilalimi::wcsp::{Consistency, PatternEnumerator, Trail, Wcsp};

/// The steps for each nurse after which the local search is left to mend cover.
const STEPS: usize = 150;
/// Above the value of any pattern of a domain.
const ANY: f64 = NURSE_MUST_COST / 2.0;

/// If it gives up, it leaves the deepest consistent assignment that it found.
pub fn start(wcsp: &mut Wcsp<'_>, consistency: Consistency) -> Result<(), Stopped> {
    let mut deepest = (0, wcsp.roster.clone());
    let mut order = wcsp.free.clone();
    order.shuffle(&mut wcsp.worker.rng);
    order.iter().for_each(|&nurse| wcsp.unassign(nurse));
    // Allow the shortage that no roster can avoid, and no more.
    let max_hard_cover = wcsp.cover.least().hard_cover;
    let mut path: Vec<(PatternEnumerator, Trail)> = Vec::new();
    if wcsp.preprocess(consistency, &order, max_hard_cover)? {
        path.push((enumerator(wcsp, order[0], max_hard_cover)?, Trail::new()));
    }
    for _ in 0..STEPS * order.len() {
        let depth = path.len();
        let Some((patterns, trail)) = path.last_mut() else { break };
        wcsp.cover.undo(std::mem::take(trail));
        if patterns.is_exhausted(ANY) {
            path.pop();
            continue;
        }
        let Some(pattern) = patterns.step(ANY, wcsp)? else { continue };
        if !wcsp.try_pattern(patterns.nurse, &pattern, trail)?
            || !wcsp.propagate(consistency, &order[depth..], max_hard_cover, trail)?
        {
            continue;
        }
        if depth > deepest.0 {
            deepest = (depth, wcsp.roster.clone());
        }
        let Some(&next) = order.get(depth) else { break };
        path.push((enumerator(wcsp, next, max_hard_cover)?, Trail::new()));
    }
    wcsp.assign_all(&deepest.1)
}

/// The patterns that do most for the cover so far come first, and otherwise the order is random.
fn enumerator(
    wcsp: &mut Wcsp<'_>,
    nurse: usize,
    max_hard_cover: i64,
) -> Result<PatternEnumerator, Stopped> {
    let charge = |term: usize, sum: i64| wcsp.cover.charge(term, sum, ScalarObjective::COVER_ONLY);
    let sum_ranges = wcsp.cover.sum_ranges().iter().enumerate();
    let needs: Vec<f64> = sum_ranges
        .map(|(term, &(low, _))| (charge(term, low + 1) - charge(term, low)).min(0.0))
        .collect();
    let mut prices =
        wcsp.prices(nurse, ScalarObjective::COVER_ONLY, Some(&needs), max_hard_cover)?;
    wcsp.perturb(&mut prices, 0.5);
    Ok(PatternEnumerator::new(wcsp, nurse, prices, false))
}
