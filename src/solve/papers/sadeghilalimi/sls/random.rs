//! The start of `sls`: a random search for a feasible roster, whatever its cost.

use rand::seq::IndexedRandom;

use crate::solve::framework::Stopped;
use crate::solve::papers::sadeghilalimi::wcsp::{PatternQuery, Wcsp};

/// The draws for each nurse after which the local search is left to mend cover.
const DRAWS: usize = 30;

/// Every nurse draws a pattern. Then random nurses draw again, unless that makes cover worse.
pub fn start(wcsp: &mut Wcsp<'_>) -> Result<(), Stopped> {
    for nurse in wcsp.free.clone() {
        draw(wcsp, nurse)?;
    }
    for _ in 0..DRAWS * wcsp.free.len() {
        let before = wcsp.score().hard_cover;
        let Some(&nurse) = wcsp.free.choose(&mut wcsp.worker.rng).filter(|_| before > 0) else {
            break;
        };
        let held = wcsp.roster.row(nurse).to_vec();
        draw(wcsp, nurse)?;
        if wcsp.score().hard_cover > before {
            wcsp.assign(nurse, &held)?;
        }
    }
    Ok(())
}

/// Draws a random pattern, as the cheapest one at random prices.
fn draw(wcsp: &mut Wcsp<'_>, nurse: usize) -> Result<(), Stopped> {
    let cells = wcsp.search.task.domains.row(nurse);
    let mut prices = vec![0.0; cells.len() * wcsp.model.codes];
    wcsp.perturb(&mut prices, 1.0);
    let query = PatternQuery {
        cells,
        prices: &prices,
        with_penalty: false,
        below: 1.0,
        wants_bound: false,
    };
    let found = wcsp.domains[nurse].cheapest(&query, &mut wcsp.worker)?;
    found.row.map_or(Ok(()), |row| wcsp.assign(nurse, &row.codes))
}
