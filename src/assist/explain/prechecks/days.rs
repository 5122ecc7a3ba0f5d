//! Days on which too few nurses are available.

use std::collections::BTreeSet;

use super::{Need, Openings, Pool};
use crate::assist::explain::Finding;
use crate::assist::explain::grouping::grouped;
use crate::model::Part;
use crate::text::{Joiner, Text, say, text};
use crate::ward::{Cell, CodeSet, Day, Ward};

/// The most available nurses that are named rather than counted.
const MOST_NAMED: usize = 3;

struct DayShortage {
    day: Day,
    /// "2 nurses on Night", and why the day cannot have them.
    need: Text,
    lack: Text,
    absent: Vec<Cell>,
}

pub fn short(
    ward: &Ward,
    openings: &Openings<'_>,
    needs: &[Need<'_>],
    pools: &[Pool<'_>],
) -> Vec<Finding> {
    let mut shorts = Vec::new();
    // Cover by the hour is told once a day, however many of its hours are short.
    let mut told = BTreeSet::new();
    for &Need { line, term, count } in needs {
        let what = || say::staffing(ward, line, term.hours, count);
        let short = check(ward, openings, term.day, &term.parts, count, what);
        shorts.extend(short.filter(|_| told.insert((term.day, term.origin))));
    }
    let mut days: BTreeSet<Day> = shorts.iter().map(|short| short.day).collect();
    for pool in pools.iter().filter(|pool| pool.codes.len() > 1) {
        for (day, &count) in (0..).zip(&pool.shifts).skip(openings.musts.frozen as usize) {
            let part = Part { nurses: pool.nurses.clone(), day, codes: pool.codes, weight: 1 };
            let what = || {
                let nurses = say::headcount(count, pool.skill);
                match ward.ward_shifts().is_subset(pool.codes) {
                    true => text!("staffing-over-all-shifts", nurses),
                    false => {
                        text!("staffing-on-shift", nurses, shift = say::codes(ward, pool.codes))
                    }
                }
            };
            let short = check(ward, openings, day, &[part], count, what);
            shorts.extend(short.filter(|_| days.insert(day)));
        }
    }
    joined(ward, shorts)
}

fn check(
    ward: &Ward,
    openings: &Openings<'_>,
    day: Day,
    parts: &[Part],
    count: i64,
    what: impl Fn() -> Text,
) -> Option<DayShortage> {
    let cells = |part: &Part| {
        let (nurses, day) = (part.nurses.clone(), part.day);
        (0..nurses.len()).map(move |at| Cell { nurse: nurses[at], day })
    };
    let can = |part: &Part, cell: Cell| openings.get(cell).meets(part.codes);
    let able = parts.iter().flat_map(|part| cells(part).filter(move |&cell| can(part, cell)));
    let mut able: Vec<usize> = able.map(|cell| cell.nurse).take(count as usize).collect();
    if able.len() as i64 >= count {
        return None;
    }
    able.sort_unstable();
    able.dedup();
    let last = parts.iter().rfind(|part| ward.period.days().contains(&part.day));
    let absent = last.into_iter().flat_map(cells).filter(|cell| !able.contains(&cell.nurse));
    let absent: Vec<Cell> = absent.collect();
    let lack = match (able.len(), absent.is_empty()) {
        (0, _) if parts.is_empty() => text!("lack-no-shift"),
        (0, true) => text!("lack-nobody-counts"),
        (0, false) => text!("lack-nobody-available"),
        (count @ ..=MOST_NAMED, _) => {
            text!("lack-only-these", count, names = say::nurses(ward, &able, Joiner::And))
        }
        (count, _) => text!("lack-only-so-many", count),
    };
    let codes = last.map_or(CodeSet::EMPTY, |part| part.codes);
    let lack = match absent.is_empty() {
        true => lack,
        false => text!("lack-with-reasons", lack, reasons = openings.reasons(ward, &absent, codes)),
    };
    Some(DayShortage { day, need: what(), lack, absent })
}

/// Days in a row that are short in the same way share a sentence.
fn joined(ward: &Ward, mut shorts: Vec<DayShortage>) -> Vec<Finding> {
    shorts.sort_by_key(|short| short.day);
    let mut findings = Vec::new();
    for ((need, lack), alike) in grouped(shorts.iter().map(|it| ((&it.need, &it.lack), it))) {
        for run in alike.chunk_by(|a, b| b.day - a.day <= 1) {
            let days = run[0].day..run[run.len() - 1].day + 1;
            let dates = say::days(ward, days.clone());
            let sentence = text!("finding-day-short", days = days.len(), dates, need, lack);
            let cells = run.iter().flat_map(|short| &short.absent).copied().collect();
            findings.push(Finding { sentence, cells, days });
        }
    }
    findings.sort_by_key(|finding| finding.days.start);
    findings
}
