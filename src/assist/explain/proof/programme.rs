//! Musts as inequalities over variables that are 0 or 1, each tagged with the Must that it states.

use crate::assist::explain::Musts;
use crate::assist::explain::must::Subject;
use crate::solve::Deadline;
use crate::solve::engines::linear::{BreachCost, Encoding, Programme, ProgrammeBuilder};
use crate::ward::Roster;

/// A larger programme would not be solved in the time that a question has.
const MOST_ENTRIES: usize = 1_500_000;
/// A Farkas ray is scaled to whole numbers up to this, so that it can be checked without rounding.
const RAY_SCALE: f64 = (1u64 << 32) as f64;

/// None if it is too large, or the time is up.
pub fn of(musts: &Musts, kept: &[usize], near: &Roster, deadline: &Deadline) -> Option<Programme> {
    let Musts { all, blank, .. } = musts;
    let mut builder = ProgrammeBuilder::new(blank, &blank.domains, near.clone(), Encoding::Changes);
    for &at in kept {
        builder.tag = Some(at);
        let limit = all[at].limit;
        match &all[at].subject {
            Subject::Row(nurse, term) => {
                builder.row_limits(*nurse, &[(term, limit, BreachCost::FORBIDDEN)]);
            }
            Subject::Day(term) => {
                builder.day_limit(term, limit, BreachCost::FORBIDDEN);
            }
            Subject::Cell(cell, codes, _) => {
                let holds = builder.holds(*cell, *codes);
                builder.limit(&holds, limit, BreachCost::FORBIDDEN);
            }
        }
        if builder.programme.entries > MOST_ENTRIES || deadline.is_over() {
            return None;
        }
    }
    Some(builder.programme)
}

/// The Musts whose rows, weighted by `ray`, add up to an inequality that nothing satisfies
/// (Farkas's lemma). None if they do not.
pub fn refuted(programme: &Programme, ray: &[f64]) -> Option<Vec<usize>> {
    let largest = ray.iter().fold(0.0, |largest: f64, weight| largest.max(weight.abs()));
    let (mut factors, mut most, mut members) = (vec![0; programme.uppers.len()], 0, Vec::new());
    for (row, weight) in programme.rows.iter().zip(ray) {
        let weight = (weight.abs() / largest * RAY_SCALE).round() as i128;
        if weight > 0 {
            most += weight * i128::from(row.most);
            for &(column, factor) in &row.entries {
                factors[column] += weight * i128::from(factor);
            }
            members.extend(row.tag);
        }
    }
    members.sort_unstable();
    members.dedup();
    (factors.iter().filter(|&&factor| factor < 0).sum::<i128>() > most).then_some(members)
}
