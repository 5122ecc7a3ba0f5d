//! Turns a roster that merely keeps the Musts into a good one.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Musts, Question};
use crate::assist::explain::searches;
use crate::model::{Charge, DayTerm, Limit, Model, RowTerm};
use crate::score::{Score, score};
use crate::solve::Anneal;
use crate::solve::Deadline;
use crate::solve::Steadiness;
use crate::ward::{Day, Roster};

const MOVES: u64 = 500;
/// The days on either side of a forced change to the ward's roster that may change with it. A
/// narrow search finds the small repairs that a wide one would melt away.
const REACHES: [Day; 3] = [1, 3, 7];
/// A search of more days than this is not widened again.
const ENOUGH_DAYS: usize = 14;

impl Question<'_> {
    /// `roster` keeps `musts`, and so does the result. It stays near the ward's own roster.
    pub(super) fn polished(self, musts: &Musts, roster: Roster, deadline: &Deadline) -> Roster {
        let mut model = musts.model(&musts.every());
        add_wishes(&mut model, self.model);
        let polished = if self.ward.roster.is_empty() {
            Some(searches::anneal(model, &roster, MOVES, deadline))
        } else {
            // The search that found `roster` may have strayed further than a repair needs to.
            let granting = Some(musts.start()).filter(|start| *start != roster);
            let starts = granting.into_iter().chain([roster.clone()]);
            let results = starts.map(|start| near(&musts.grid, &model, start, deadline));
            results.min_by_key(|result| result.1).map(|result| result.0)
        };
        polished.filter(|polished| musts.are_kept_by(polished)).unwrap_or(roster)
    }
}

/// The score includes the charge for each change.
fn near(own: &Roster, model: &Model, start: Roster, deadline: &Deadline) -> (Roster, Score) {
    let changed: BTreeSet<Day> = own.changes_to(&start).iter().map(|(cell, _)| cell.day).collect();
    let is_far = |day: Day, reach: Day| changed.range(day - reach..=day + reach).next().is_none();
    let mut best = (start, Score::ZERO);
    for reach in REACHES {
        let mut model = model.clone();
        for cell in own.cells().filter(|cell| is_far(cell.day, reach)) {
            model.domains[cell] = own[cell].into();
        }
        let open_days = (0..model.days).filter(|&day| !is_far(day, reach)).count();
        let mut task = searches::annealing_task(model, &best.0, MOVES, deadline);
        task.stay_near(own, Steadiness::Firm);
        let charged = Arc::clone(&task.model);
        let roster = searches::best_roster(&Anneal, task, deadline);
        let score = score(&charged, &roster);
        best = (roster, score);
        if open_days > ENOUGH_DAYS {
            break;
        }
    }
    best
}

fn add_wishes(model: &mut Model, whole: &Model) {
    let wishes = |limits: &[Limit]| {
        let wishes: Vec<Limit> =
            limits.iter().copied().filter(|limit| limit.charge != Charge::Must).collect();
        (!wishes.is_empty()).then_some(wishes)
    };
    for (terms, whole) in model.rows.iter_mut().zip(&whole.rows) {
        terms.extend(whole.iter().filter_map(|term| {
            Some(match wishes(&term.limits)? {
                limits if limits == term.limits => Arc::clone(term),
                limits => Arc::new(RowTerm { limits, ..RowTerm::clone(term) }),
            })
        }));
    }
    let wished = |term: &DayTerm| Some(DayTerm { limits: wishes(&term.limits)?, ..term.clone() });
    model.day_terms.extend(whole.day_terms.iter().filter_map(wished));
}
