//! Counting arguments that prove, without any search, that a Must cannot hold: demand is compared
//! with an upper bound on supply, for each day, each week and the period.

mod daily_sum;
mod days;
mod openings;
mod own;
mod pool;
mod supply;
mod totals;

use super::Finding;
use super::musts::Musts;
use crate::model::Model;
use crate::report::settled;
use crate::score::{Severity, assess};
use crate::text::say;
use crate::ward::Ward;
use openings::Openings;
use pool::{Need, Pool};

/// Single days first, then weeks and the period, then each nurse's own totals.
pub fn prechecks(ward: &Ward, model: &Model) -> Vec<Finding> {
    shortfalls(ward, &Musts::of(ward, model))
}

pub(super) fn shortfalls(ward: &Ward, musts: &Musts) -> Vec<Finding> {
    let mut openings = Openings::of(musts);
    let needs = Need::all(ward, musts);
    let mut findings = Vec::new();
    if !needs.is_empty() {
        openings.narrow();
        let pools = Pool::all(ward, &needs);
        findings.extend(days::short(ward, &openings, &needs, &pools));
        findings.extend(totals::short(ward, &openings, &pools));
    }
    findings.extend(own::out_of_reach(ward, &openings));
    findings
}

/// The Musts that pins and history break whatever goes into the other cells.
pub fn broken_by_pins(ward: &Ward, model: &Model) -> Vec<Finding> {
    let pins = Ward { roster: Vec::new(), ..ward.clone() }.grid();
    let frozen = ward.frozen_days();
    let violations = assess(&settled(model), &pins).violations.into_iter();
    violations
        .filter(|v| v.severity() == Severity::Must && v.cells.iter().any(|cell| cell.day >= frozen))
        .map(|v| Finding {
            sentence: say::violation(ward, &v),
            cells: v.cells.into_iter().filter(|cell| cell.day >= 0).collect(),
            days: 0..0,
        })
        .collect()
}
