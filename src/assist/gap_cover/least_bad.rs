//! What to offer when the search for small changes finds nothing.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::Absence;
use crate::model::Domains;
use crate::score::{Score, score};
use crate::solve::Steadiness;
use crate::solve::{self, Anneal, Budget, Task};
use crate::ward::{Cell, Day, Roster};

const MOVES: u64 = 300_000;
/// The days on either side of the absence that may change.
const REACH: Day = 7;

/// The roster that breaks the Musts least, with no change that does not help them.
pub fn search(
    absence: &Absence,
    roster: &Roster,
    open: &Domains,
    cancelled: &AtomicBool,
) -> Roster {
    let absent = absence.before.changes_to(roster);
    let is_far = |cell: &Cell| absent.iter().all(|(gone, _)| (gone.day - cell.day).abs() > REACH);
    let budget = Budget { time: None, iterations: Some(MOVES) };
    let mut task = Task::new(Arc::clone(&absence.model), roster.clone(), budget);
    (task.domains, task.threads) = (open.clone(), 1);
    task.hold(roster.cells().filter(is_far));
    task.stay_near(roster, Steadiness::Strict);
    if cancelled.load(Ordering::Relaxed) {
        return roster.clone();
    }
    let mut best = solve::run(&Anneal, &task).roster;

    let musts = |roster: &Roster| Score { penalty: 0, ..score(&absence.model, roster) };
    let (reached, undoing) = (musts(&best), best.changes_to(roster));
    let rows = undoing.chunk_by(|a, b| a.0.nurse == b.0.nurse);
    for undo in rows.chain(undoing.chunks(1)) {
        let mut tried = best.clone();
        undo.iter().for_each(|&(cell, code)| tried[cell] = code);
        if musts(&tried) <= reached {
            best = tried;
        }
    }
    best
}
