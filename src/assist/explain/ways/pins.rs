//! Changes to what has been promised to a nurse.

use std::sync::Arc;

use crate::assist::explain::grouping::grouped;
use crate::assist::explain::must::{Hold, Must, Subject};
use crate::assist::explain::{Answer, Conflict, Finding, Question, WayOut};
use crate::model::{Model, Origin};
use crate::solve::Deadline;
use crate::text::{Text, say, text};
use crate::ward::{Cell, Code, Day, Days, Priority, Request, Ward};

pub fn release(ward: &mut Ward, broken: &[&Must]) -> Vec<Text> {
    let mut pinned = ward.pinned();
    let released = broken.iter().filter_map(|must| match must.subject {
        Subject::Cell(cell, _, Hold::Pinned) => Some((cell, pinned.remove(&cell)?)),
        _ => None,
    });
    let told = say_cells(ward, released).map(|cells| text!("way-release", cells)).collect();
    ward.set_pinned(&pinned);
    told
}

pub fn demote_requests(ward: &mut Ward, broken: &[&Must]) -> Vec<Text> {
    let refused = broken.iter().filter_map(|must| match must.origin() {
        Origin::Request(index) => Some(((index, must.nurse()?), must.days().start)),
        _ => None,
    });
    let mut told = Vec::new();
    for ((index, nurse), days) in grouped(refused) {
        let (old, period) = (ward.requests[index].clone(), ward.period);
        let (name, wish) = (&ward.nurses[nurse].name, say::wish(ward, &old.wish));
        told.push(text!("way-demote-request", name, wish, dates = say::dates(ward, &days)));
        let is_whole = matches!(old.on, Days::Date(_));
        let requests = Arc::make_mut(&mut ward.requests);
        if is_whole {
            requests[index].priority = Priority::AlmostMust;
            continue;
        }
        for date in days.into_iter().map(|day| period.date(day)) {
            requests[index].except.push(date);
            let wish = old.wish.clone();
            requests.push(Request::new(&old.nurse, Days::Date(date), wish, Priority::AlmostMust));
        }
    }
    told
}

/// The answer where leave or a by-hand shift is wanted in an open cell, which takes a pin.
pub(in crate::assist::explain) fn by_pinning(
    question: Question<'_>,
    deadline: &Deadline,
) -> Option<Answer> {
    let Question { ward, wanted, .. } = question;
    let (free, mut pinned) = (ward.free_codes(), ward.pinned());
    let needs_pin = wanted.iter().filter(|(_, codes)| !codes.meets(free));
    let mut pins: Vec<(Cell, Code)> =
        needs_pin.filter_map(|&(cell, codes)| Some((cell, codes.iter().next()?))).collect();
    pins.retain(|(cell, _)| cell.day >= ward.frozen_days() && !pinned.contains_key(cell));
    pins.sort_unstable();
    if pins.is_empty() {
        return None;
    }
    let cells = Text::and(say_cells(ward, pins.iter().copied()));
    let pin = text!("way-pin", cells = &cells);
    let mut changed = ward.clone();
    pinned.extend(pins.iter().copied());
    changed.set_pinned(&pinned);
    let model = &Model::new(&changed).ok()?;
    Some(match (Question { ward: &changed, model, wanted }).answer_leniently(deadline) {
        Answer::Possible(roster) => {
            let sentence = text!("finding-only-by-pin", cells);
            let marked = pins.iter().map(|pin| pin.0).collect();
            let members = vec![Finding { sentence, cells: marked, days: 0..0 }];
            changed.set_grid(&roster);
            let ways_out = vec![WayOut { sentence: text!("way", changes = pin), ward: changed }];
            Answer::Impossible(Conflict { members, is_smallest: true, ways_out })
        }
        Answer::Impossible(mut conflict) => {
            for way in &mut conflict.ways_out {
                way.sentence = text!("way-and", first = &way.sentence, next = &pin);
            }
            Answer::Impossible(conflict)
        }
        Answer::Undecided => Answer::Undecided,
    })
}

/// "Ben's Annual leave on Tuesday 2 March", for each nurse and code.
fn say_cells(ward: &Ward, cells: impl Iterator<Item = (Cell, Code)>) -> impl Iterator<Item = Text> {
    let groups = grouped(cells.map(|(cell, code)| ((cell.nurse, code), cell.day)));
    groups.into_iter().map(|((nurse, code), days): (_, Vec<Day>)| {
        let (name, dates) = (say::nurse(ward, nurse), say::dates(ward, &days));
        match ward.shift(code) {
            Some(shift) => text!("pinned-shift", name, shift = shift.title(), dates),
            None => text!("pinned-day-off", name, dates),
        }
    })
}
