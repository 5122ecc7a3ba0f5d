//! The start of `sls:dfs` and `sls:dfs-gac`: the first feasible roster that a depth-first search
//! finds, whatever its cost.

use rand::seq::SliceRandom;

use crate::solve::columns::Goal;
use crate::solve::effort::Over;
use crate::solve::patterns::{Consistency, Listing, Trail, Wcsp};
use crate::solve::rows::OWN_MUST;

/// The steps for each nurse after which the local search is left to mend cover.
const STEPS: usize = 150;
/// Above the value of any pattern of a domain.
const ANY: f64 = OWN_MUST / 2.0;

/// If it gives up, it leaves the deepest consistent assignment that it found.
pub fn start(wcsp: &mut Wcsp<'_>, consistency: Consistency) -> Result<(), Over> {
    let mut deepest = (0, wcsp.roster.clone());
    let mut order = wcsp.free.clone();
    order.shuffle(&mut wcsp.worker.rng);
    order.iter().for_each(|&nurse| wcsp.unassign(nurse));
    // Allow the shortage that no roster can avoid, and no more.
    let most_day = wcsp.cover.least().hard_cover;
    let mut path: Vec<(Listing, Trail)> = Vec::new();
    if wcsp.preprocess(consistency, &order, most_day)? {
        path.push((listing(wcsp, order[0], most_day)?, Trail::new()));
    }
    for _ in 0..STEPS * order.len() {
        let depth = path.len();
        let Some((patterns, trail)) = path.last_mut() else { break };
        wcsp.cover.undo(std::mem::take(trail));
        if patterns.is_spent(ANY) {
            path.pop();
            continue;
        }
        let Some(pattern) = patterns.step(ANY, wcsp)? else { continue };
        if !wcsp.try_pattern(patterns.nurse, &pattern, trail)?
            || !wcsp.propagate(consistency, &order[depth..], most_day, trail)?
        {
            continue;
        }
        if depth > deepest.0 {
            deepest = (depth, wcsp.roster.clone());
        }
        let Some(&next) = order.get(depth) else { break };
        path.push((listing(wcsp, next, most_day)?, Trail::new()));
    }
    wcsp.assign_all(&deepest.1)
}

/// The patterns that do most for the cover so far come first, and otherwise the order is random.
fn listing(wcsp: &mut Wcsp<'_>, nurse: usize, most_day: i64) -> Result<Listing, Over> {
    let charge = |term: usize, sum: i64| wcsp.cover.charge(term, sum, Goal::MUSTS);
    let reaches = wcsp.cover.reaches().iter().enumerate();
    let needs: Vec<f64> = reaches
        .map(|(term, &(low, _))| (charge(term, low + 1) - charge(term, low)).min(0.0))
        .collect();
    let mut prices = wcsp.prices(nurse, Goal::MUSTS, Some(&needs), most_day)?;
    wcsp.shake(&mut prices, 0.5);
    Ok(Listing::new(wcsp, nurse, prices, false))
}
