//! Whether a conflict rests on how the last period ended.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Feasibility, decide};
use crate::assist::explain::Musts;
use crate::assist::explain::must::{Must, Subject};
use crate::model::Pattern;
use crate::solve::Deadline;
use crate::ward::{Cell, Day, Roster};

/// With more nurses than this, their histories would drown the conflict.
const MOST_NURSES: usize = 4;

/// The nurses without whose history the members could hold, each with the first day that counts.
pub fn histories(
    musts: &Musts,
    members: &[usize],
    near: &Roster,
    deadline: &Deadline,
) -> BTreeMap<usize, Day> {
    let mut nurses = BTreeMap::new();
    for (nurse, day) in members.iter().filter_map(|&at| first_day(musts, &musts.all[at])) {
        nurses.entry(nurse).and_modify(|first: &mut Day| *first = day.min(*first)).or_insert(day);
    }
    let is_few = nurses.len() <= MOST_NURSES;
    nurses.retain(|&nurse, _| {
        is_few
            && matches!(
                decide(&without(musts, nurse), members, near, deadline),
                Feasibility::Possible(_)
            )
    });
    nurses
}

/// The earliest day on which a nurse's history begins a hit that counts against an upper limit.
fn first_day(musts: &Musts, must: &Must) -> Option<(usize, Day)> {
    let Subject::Row(nurse, term) = &must.subject else { return None };
    let is_begun = |pattern: &Pattern, start: Day| {
        (start..0).zip(&pattern.steps).all(|(day, step)| {
            let code = musts.blank.code_at(&musts.grid, Cell { nurse: *nurse, day });
            code.is_some_and(|code| step.contains(code))
        })
    };
    let begun = term.patterns.iter().filter_map(|pattern| {
        pattern.starts.iter().take_while(|&&start| start < 0).find(|&&at| is_begun(pattern, at))
    });
    begun.min().filter(|_| must.only_grows()).map(|&day| (*nurse, day))
}

fn without(musts: &Musts, nurse: usize) -> Musts {
    let mut musts = musts.clone();
    for must in musts.all.iter_mut().filter(|must| must.nurse() == Some(nurse) && must.only_grows())
    {
        if let Subject::Row(_, term) = &mut must.subject {
            for pattern in &mut Arc::make_mut(term).patterns {
                pattern.starts.retain(|&start| start >= 0);
            }
        }
    }
    musts
}
