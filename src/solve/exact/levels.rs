//! Lexicographic optimisation: minimises `hard_nurse`, `hard_cover` and the penalty in turn, each
//! with those before it held.

use super::{Alike, Engine, Level, Problem, Share, minimise};
use crate::score::{Score, row_score};
use crate::solve::Search;

/// The fraction of the remaining budget for each kind of Must. A forced breach can be far harder to
/// prove than to reach, and the penalty needs time too.
const FOR_MUSTS: f64 = 0.5;
/// The least fraction of that which one nurse may use.
const FOR_A_NURSE: f64 = 0.3;

/// The `backends` take turns at the Musts, and `lower_penalty` has the rest of the budget.
pub fn solve(search: &Search, engines: &[&dyn Engine], lower_penalty: impl Fn(Share<'_>)) {
    let (whole, nobody) = (Share::whole(search), Alike::default());
    let mut floors = vec![0; search.task.model.nurses()];
    while !whole.is_over() {
        let before = (search.best_score(), search.floor());
        in_turns(engines, whole.part(FOR_MUSTS), |engine, share| {
            mend_rows(search, engine, share, &mut floors);
        });
        in_turns(engines, whole.part(FOR_MUSTS), |engine, share| {
            let (best, floor) = (search.best_score(), search.floor());
            if best.hard_cover
                > if floor.hard_nurse == best.hard_nurse { floor.hard_cover } else { 0 }
            {
                minimise(Problem::new(search, Level::Day, &nobody), engine, share);
            }
        });
        lower_penalty(whole);
        // Budget is left only if the penalty is optimal while the Musts are not proven to be. Go
        // round again while that makes progress.
        if (search.best_score(), search.floor()) == before {
            break;
        }
    }
}

/// Solves every level with one backend.
pub fn solve_alone(search: &Search, engine: &dyn Engine) {
    solve(search, &[engine], |share| {
        minimise(Problem::new(search, Level::Penalty, &Alike::default()), engine, share);
    });
}

fn in_turns(
    engines: &[&dyn Engine],
    share: Share<'_>,
    mut work: impl FnMut(&dyn Engine, Share<'_>),
) {
    for (at, &engine) in engines.iter().enumerate() {
        work(engine, share.part(1.0 / (engines.len() - at) as f64));
    }
}

/// Minimises each nurse's own Musts separately. `lower_bounds` has each nurse's proven minimum.
fn mend_rows(search: &Search, engine: &dyn Engine, share: Share<'_>, floors: &mut [i64]) {
    let ((roster, _), nobody) = (search.best(), Alike::default());
    let mut open: Vec<usize> = (0..floors.len()).collect();
    open.retain(|&nurse| row_score(&search.task.model, &roster, nurse).hard_nurse > floors[nurse]);
    for (at, &nurse) in open.iter().enumerate().take_while(|_| !share.is_over()) {
        let part = share.part(FOR_A_NURSE.max(1.0 / (open.len() - at) as f64));
        let finding = minimise(Problem::new(search, Level::Own(nurse), &nobody), engine, part);
        floors[nurse] = floors[nurse].max(finding.bound);
        search.prove(Score { hard_nurse: floors.iter().sum(), ..Score::ZERO });
    }
}
