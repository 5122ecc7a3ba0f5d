//! Days on which too few nurses are available.

use std::collections::BTreeSet;

use super::{Need, Openings, Pool};
use crate::assist::explain::Finding;
use crate::assist::explain::phrases::{agreeing, gathered, nurses, staffing};
use crate::model::Part;
use crate::ward::{Cell, CodeSet, Day, Ward};

/// The most available nurses that are named rather than counted.
const MOST_NAMED: usize = 3;

struct Short {
    day: Day,
    /// What follows "needs".
    told: String,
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
        let what = || staffing(ward, line, term, count);
        let short = check(ward, openings, term.day, &term.parts, count, what);
        shorts.extend(short.filter(|_| told.insert((term.day, term.origin))));
    }
    let mut days: BTreeSet<Day> = shorts.iter().map(|short| short.day).collect();
    for pool in pools.iter().filter(|pool| pool.codes.len() > 1) {
        for (day, &count) in (0..).zip(&pool.shifts).skip(openings.musts.frozen as usize) {
            let part = Part { nurses: pool.nurses.clone(), day, codes: pool.codes, weight: 1 };
            let what = || {
                let shifts = match ward.ward_shifts().is_subset(pool.codes) {
                    true => "over all its shifts".to_owned(),
                    false => format!("on {}", ward.say_codes(pool.codes)),
                };
                format!("{} {shifts}", nurses(count, pool.skill))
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
    what: impl Fn() -> String,
) -> Option<Short> {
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
    let is = agreeing(able.len(), "is", "are");
    let but = match (able.len(), absent.is_empty()) {
        (0, _) if parts.is_empty() => "no shift covers those hours".to_owned(),
        (0, true) => "nobody on the staff counts towards that".to_owned(),
        (0, false) => "nobody is available".to_owned(),
        (..=MOST_NAMED, _) => format!("only {} {is} available", ward.say_nurses(&able, "and")),
        (count, _) => format!("only {count} are available"),
    };
    let why = openings.say_why_not(ward, &absent, last.map_or(CodeSet::EMPTY, |part| part.codes));
    let colon = if why.is_empty() { "" } else { ": " };
    Some(Short { day, told: format!("{}, but {but}{colon}{why}.", what()), absent })
}

/// Days in a row that are short in the same way share a sentence.
fn joined(ward: &Ward, mut shorts: Vec<Short>) -> Vec<Finding> {
    shorts.sort_by_key(|short| short.day);
    let mut findings = Vec::new();
    for (told, alike) in gathered(shorts.iter().map(|short| (&short.told, short))) {
        for run in alike.chunk_by(|a, b| b.day - a.day <= 1) {
            let days = run[0].day..run[run.len() - 1].day + 1;
            let each = if days.len() > 1 { "Each day from " } else { "" };
            let sentence = format!("{each}{} needs {told}", ward.say_days(days.clone()));
            let cells = run.iter().flat_map(|short| &short.absent).copied().collect();
            findings.push(Finding { sentence, cells, days });
        }
    }
    findings.sort_by_key(|finding| finding.days.start);
    findings
}
