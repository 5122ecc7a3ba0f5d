//! Ways to cover an absence that disturb as few people as possible.

mod guard;
mod least_bad;
mod search;

use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use crate::model::{Domains, Model};
use crate::report::Difference;
use crate::ward::{Cell, Code, Day, Roster, Ward};
use guard::{CoverGoal, Guards};

/// The most ways that are looked for with one goal and one number of people.
const WAYS: usize = 3;

/// A ward in which an absence has just been entered.
#[derive(Clone)]
pub struct Absence {
    pub ward: Ward,
    pub model: Arc<Model>,
    /// The roster before the absence. What it already broke need not be mended.
    pub before: Roster,
    /// The first day that may change.
    pub from: Day,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offer {
    /// Row by row. With none, the offer is to leave things as they are.
    pub codes: Vec<(Cell, Code)>,
    /// Against the roster before the absence.
    pub difference: Difference,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offers {
    /// Fewest people first, then fewest cells, then the best roster. Never empty.
    pub ways: Vec<Offer>,
    pub verdict: Verdict,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Every way keeps the Musts.
    Covered,
    /// No way can keep them, and the ways are the least bad, the best first.
    Impossible,
    /// As `Impossible`, but the search was cut short.
    NoneFound,
}

impl Offer {
    pub fn nurses(&self) -> BTreeSet<usize> {
        self.codes.iter().map(|(cell, _)| cell.nurse).collect()
    }
}

impl Absence {
    /// Its effort is counted in work done, so the same absence always gets the same offers.
    pub fn offers(&self, cancelled: &AtomicBool) -> Offers {
        let (roster, open) = (self.ward.grid(), self.open());
        let guards = |goal: CoverGoal| Guards::new(&self.model, &self.before, goal);
        let search = |guards: &Guards<'_>| search::search(guards, &roster, &open, WAYS, cancelled);
        let (musts, full) = (guards(CoverGoal::Musts), guards(CoverGoal::FullCover));
        let mut found = search(&musts);
        if found.ways.is_empty() {
            let best = least_bad::search(self, &roster, &open, cancelled);
            if !musts.hold_in(&best) {
                let verdict =
                    if found.is_complete { Verdict::Impossible } else { Verdict::NoneFound };
                let mut ways = vec![
                    self.offer(&roster, roster.changes_to(&best)),
                    self.offer(&roster, Vec::new()),
                ];
                ways.dedup();
                return Offers { ways, verdict };
            }
            found.ways.push(roster.changes_to(&best));
        }
        let mut ways: Vec<Offer> =
            found.ways.into_iter().map(|codes| self.offer(&roster, codes)).collect();
        if full.is_short_of_an_ideal(&roster) {
            ways.extend(search(&full).ways.into_iter().map(|codes| self.offer(&roster, codes)));
        }
        Offers { ways: worth_offering(ways), verdict: Verdict::Covered }
    }

    /// What each cell may be changed to.
    fn open(&self) -> Domains {
        let (roster, from) = (self.ward.grid(), self.from.max(self.ward.frozen_days()));
        let mut open = self.model.domains.clone();
        for cell in roster.cells() {
            if cell.day < from || open[cell].len() == 1 {
                open[cell] = roster[cell].into();
            }
        }
        open
    }

    fn offer(&self, roster: &Roster, mut codes: Vec<(Cell, Code)>) -> Offer {
        // That a day off becomes the morning after a night is no change of its own.
        codes.retain(|&(cell, code)| {
            self.ward.as_written(code) != self.ward.as_written(roster[cell])
        });
        let all = [self.before.changes_to(roster), codes.clone()].concat();
        Offer { difference: Difference::of_change(&self.model, &self.before, &all), codes }
    }
}

/// Leaves out a way if several others are as good and disturb no more, or one with the same people.
fn worth_offering(mut ways: Vec<Offer>) -> Vec<Offer> {
    ways.sort_by_cached_key(|way| (way.nurses().len(), way.codes.len(), way.difference.change));
    let mut offered: Vec<Offer> = Vec::new();
    for way in ways {
        let as_good =
            || offered.iter().filter(|other| other.difference.change <= way.difference.change);
        if as_good().count() < WAYS && as_good().all(|other| other.nurses() != way.nurses()) {
            offered.push(way);
        }
    }
    offered
}
