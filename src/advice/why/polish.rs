//! Turns a roster that merely keeps the Musts into a good one.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Musts, Patience, Question};
use crate::advice::{Replan, Steadiness};
use crate::model::{Charge, DayTerm, Limit, Model, RowTerm};
use crate::solve::Anneal;
use crate::ward::{Day, Roster};

const MOVES: u64 = 500;
/// The days on either side of a forced change to the ward's roster that may change with it.
const REACH: Day = 7;

impl Question<'_> {
    /// Keeps whatever of `musts` that `roster` keeps, and stays near the ward's own roster.
    pub(super) fn polished(self, musts: &Musts, roster: Roster, patience: Patience<'_>) -> Roster {
        let mut model = musts.model(&musts.every());
        add_wishes(&mut model, self.model);
        let has_roster = !self.ward.roster.is_empty();
        let changes = musts.grid.changes_to(&roster);
        if has_roster {
            let changed: BTreeSet<Day> = changes.iter().map(|(cell, _)| cell.day).collect();
            let is_far = |day: Day| changed.range(day - REACH..=day + REACH).next().is_none();
            for cell in roster.cells().filter(|cell| is_far(cell.day)) {
                model.domains[cell] = roster[cell].into();
            }
        }
        let mut task = patience.task(model, &roster, MOVES);
        if has_roster {
            task.stay_near(&musts.grid, Steadiness::Firm);
        }
        let polished = patience.run(&Anneal, task);
        if musts.are_kept_by(&polished) { polished } else { roster }
    }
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
