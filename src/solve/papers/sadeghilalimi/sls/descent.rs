//! The local search: each nurse in turn gets the best pattern given the others', and the roster
//! stays feasible.

use crate::solve::framework::Stopped;
use crate::solve::papers::sadeghilalimi::wcsp::{PatternQuery, Wcsp};

/// Goes round the nurses until none has a better pattern. Every nurse is assigned.
pub fn descend(wcsp: &mut Wcsp<'_>) -> Result<(), Stopped> {
    wcsp.search.log.operator("descent", || sweep_until_stable(wcsp))
}

fn sweep_until_stable(wcsp: &mut Wcsp<'_>) -> Result<(), Stopped> {
    let nurses = wcsp.free.clone();
    let mut unchanged = 0;
    for &nurse in nurses.iter().cycle() {
        let before = wcsp.score();
        wcsp.renew(nurse)?;
        substitute(wcsp, nurse)?;
        unchanged = if wcsp.score() < before { 0 } else { unchanged + 1 };
        if unchanged == nurses.len() {
            break;
        }
        wcsp.offer_if_due()?;
    }
    wcsp.offer()
}

/// Gives a nurse the best pattern, given everyone else's.
fn substitute(wcsp: &mut Wcsp<'_>, nurse: usize) -> Result<(), Stopped> {
    let before = wcsp.score();
    let held = wcsp.roster.row(nurse).to_vec();
    // Until the roster is feasible, one gap in cover may be traded for another.
    let max_hard_cover = if before.hard_cover == 0 { 0 } else { i64::MAX };
    let prices = wcsp.prices(nurse, wcsp.objective, None, max_hard_cover)?;
    let query = PatternQuery {
        cells: wcsp.search.task.domains.row(nurse),
        prices: &prices,
        with_penalty: true,
        below: wcsp.row_score(nurse).penalty as f64 - wcsp.objective.weight_gcd / 2.0,
        wants_bound: false,
    };
    if let Some(row) = wcsp.domains[nurse].cheapest(&query, &mut wcsp.worker)?.row {
        wcsp.assign(nurse, &row.codes)?;
        // Prices miss the joint effect of two of the nurse's cells on cover by the hour.
        if wcsp.score() >= before {
            wcsp.assign(nurse, &held)?;
        }
    }
    Ok(())
}
