//! Estimates whether a ward's programme would fit in memory, without building it.

use crate::model::{Charge, Limit, RowTerm};
use crate::score::{Timeline, day_sum};
use crate::solve::framework::Task;
use crate::text::{Text, text};
use crate::ward::Shape;

/// Both solvers take up to a kilobyte for each, with what they learn and copy as they search.
const MOST_ENTRIES: f64 = 2_000_000.0;

/// The refusal for a ward that would not fit.
pub fn too_large(task: &Task) -> Option<Text> {
    let model = &*task.model;
    let open_share = |nurse: usize| {
        let open = task.domains.row(nurse).iter().filter(|codes| codes.len() > 1);
        open.count() as f64 / f64::from(model.days)
    };
    let shares: Vec<f64> = (0..model.nurses()).map(open_share).collect();
    let cells = model.codes as f64 * f64::from(model.days);
    let rows = model.rows.iter().zip(&shares).enumerate().map(|(nurse, (terms, share))| {
        let open = cells + terms.iter().map(|term| entries(term)).sum::<f64>();
        // A square is written out even where held cells settle it.
        let line = Timeline::of(model, &task.start, nurse);
        let held = terms.iter().flat_map(|term| {
            let squared = term.limits.iter().filter(|limit| is_squared(limit));
            squared.map(|limit| square(limit, line.sum(term)))
        });
        share * open + (1.0 - share) * held.sum::<f64>()
    });
    let days = model.day_terms.iter().map(|term| {
        let nurses = term.parts.iter().flat_map(|part| part.nurses.iter());
        let open = nurses.map(|&nurse| shares[nurse]).sum::<f64>() * term.limits.len() as f64;
        let squared = term.limits.iter().filter(|l| l.charge == Charge::Must || is_squared(l));
        open + squared.map(|limit| square(limit, day_sum(model, &task.start, term))).sum::<f64>()
    });
    (rows.chain(days).sum::<f64>() > MOST_ENTRIES)
        .then(|| text!("method-refusal-programme", nurses = model.nurses(), days = model.days))
}

fn entries(term: &RowTerm) -> f64 {
    let steps = term.patterns.iter().map(|pattern| pattern.starts.len() * pattern.steps.len());
    let steps = steps.sum::<usize>() as f64;
    let (lowest, highest) = term.extremes();
    let squared = term.limits.iter().filter(|limit| is_squared(limit));
    let squares = squared.map(|limit| square(limit, lowest).max(square(limit, highest)));
    steps * term.limits.len() as f64 + squares.sum::<f64>()
}

fn is_squared(limit: &Limit) -> bool {
    matches!(limit.charge, Charge::Weight(_, Shape::Squared))
}

/// A square takes a row of two entries for each size of breach, here up to that at `sum`.
fn square(limit: &Limit, sum: i64) -> f64 {
    2.0 * limit.breach(sum) as f64
}
