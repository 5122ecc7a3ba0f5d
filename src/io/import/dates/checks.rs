//! Dates that cannot be right.

use std::collections::BTreeSet;

use jiff::civil::Date;

use super::{Context, say};
use crate::io::error::quoted;
use crate::io::import::layout::{Found, Head};
use crate::io::import::{About, Purpose, Reading, Shape};
use crate::ward::Period;

/// A list of shifts has no hole of this many days.
const HOLE: i32 = 62;

/// Takes them out of `dates`, and asks about those that have entries.
pub fn check(found: &Found, context: &Context, dates: &mut [Option<Date>], reading: &mut Reading) {
    let strays = match found.layout.shape {
        Shape::List if reading.purpose == Purpose::Requests => Vec::new(),
        Shape::List => far_from_most(dates),
        _ => out_of_turn(&found.heads, dates),
    };
    for (at, head) in found.heads.iter().enumerate() {
        let dates_week = found.heads.get(at + 1).is_some_and(|next| next.stamp.day == 0);
        let fault = match dates[at] {
            None if dates_week => "which is not the date of the weekday beside it".to_owned(),
            None => "which is not a day of that month".to_owned(),
            Some(date) if strays.binary_search(&at).is_ok() => {
                format!("but {} does not fit among the other dates", say(date))
            }
            Some(_) => continue,
        };
        dates[at] = None;
        if head.is_used || dates_week {
            let sentence = format!(
                "Cell {} has {}, {fault}.",
                head.spot,
                quoted(context.table.text(head.spot))
            );
            reading.ask(About::Date(head.line), Some(head.spot), sentence);
        }
    }
}

fn apart(a: Date, b: Date) -> i32 {
    Period::starting(a, 1).day(b).abs()
}

/// In order.
fn out_of_turn(heads: &[Head], dates: &[Option<Date>]) -> Vec<usize> {
    let dated: Vec<(usize, Date)> =
        dates.iter().enumerate().filter_map(|(at, date)| Some((at, (*date)?))).collect();
    let mut strays = Vec::new();
    for block in dated.chunk_by(|a, b| heads[a.0].block == heads[b.0].block) {
        let mut seen = BTreeSet::new();
        for (count, &(at, date)) in block.iter().enumerate() {
            let near =
                [count.checked_sub(1), Some(count + 1)].map(|count| Some(block.get(count?)?.1));
            let is_far =
                block.len() > 2 && near.into_iter().flatten().all(|other| apart(date, other) > 7);
            let is_wedged = matches!(near, [Some(a), Some(b)] if apart(a, b) == 2 && apart(a, date) + apart(date, b) > 2);
            if is_far || is_wedged || !seen.insert(date) {
                strays.push(at);
            }
        }
    }
    strays
}

/// In order.
fn far_from_most(dates: &[Option<Date>]) -> Vec<usize> {
    let mut sorted: Vec<Date> = dates.iter().flatten().copied().collect();
    sorted.sort_unstable();
    let most = sorted
        .chunk_by(|&a, &b| apart(a, b) <= HOLE)
        .max_by_key(|run| run.len())
        .unwrap_or_default();
    (0..dates.len())
        .filter(|&at| dates[at].is_some_and(|date| most.binary_search(&date).is_err()))
        .collect()
}
