//! Soft constraints: groups of weighted limits that are made into Musts together.

use std::collections::BTreeSet;

use crate::model::{Charge, Limit, Model, Origin};
use crate::score::{Timeline, day_sum};
use crate::ward::Roster;

/// The limits of one weight in one rule, in all the cover or in all the requests. They sort by
/// weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SoftConstraint {
    pub weight: i64,
    origin: Origin,
}

impl SoftConstraint {
    /// None for a Must, and for a limit that costs nothing.
    pub fn of(origin: Origin, limit: &Limit) -> Option<Self> {
        let Charge::Weight(weight @ 1.., _) = limit.charge else { return None };
        let origin = match origin {
            Origin::Cover(_) => Origin::Cover(0),
            Origin::Request(_) => Origin::Request(0),
            other => other,
        };
        Some(Self { weight, origin })
    }

    pub fn all(model: &Model) -> BTreeSet<Self> {
        let rows = model.rows.iter().flatten().map(|term| (term.origin, &term.limits));
        let days = model.day_terms.iter().map(|term| (term.origin, &term.limits));
        let each = rows.chain(days).flat_map(|(origin, limits)| {
            limits.iter().filter_map(move |limit| Self::of(origin, limit))
        });
        each.collect()
    }

    pub fn broken(model: &Model, roster: &Roster) -> BTreeSet<Self> {
        let mut broken = BTreeSet::new();
        let mut check = |origin: Origin, limits: &[Limit], sum: i64| {
            let limits = limits.iter().filter(|limit| limit.breach(sum) > 0);
            broken.extend(limits.filter_map(|limit| Self::of(origin, limit)));
        };
        for (nurse, terms) in model.rows.iter().enumerate() {
            let line = Timeline::of(model, roster, nurse);
            terms.iter().for_each(|term| check(term.origin, &term.limits, line.sum(term)));
        }
        for term in &model.day_terms {
            check(term.origin, &term.limits, day_sum(model, roster, term));
        }
        broken
    }
}
