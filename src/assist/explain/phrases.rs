//! Pieces of sentences that several answers share.

use crate::model::DayTerm;
use crate::ward::words::{counted, listed};
use crate::ward::{Cover, Day, Ward};

/// The most things that a list spells out.
const MOST_NAMED: usize = 6;

/// "A, B, C, D, E and 4 more".
pub fn some_of(mut items: Vec<String>) -> String {
    if items.len() > MOST_NAMED {
        let more = items.split_off(MOST_NAMED - 1).len();
        items.push(format!("{more} more"));
    }
    listed(items, "and")
}

pub fn names(ward: &Ward, nurses: &[usize]) -> String {
    some_of(nurses.iter().map(|&nurse| ward.nurses[nurse].name.clone()).collect())
}

/// The form of a verb that agrees with so many.
pub fn agreeing<'a>(count: usize, one: &'a str, several: &'a str) -> &'a str {
    if count == 1 { one } else { several }
}

/// "Tuesday 2 March and 8 to 12 March". The days are in order.
pub fn dates(ward: &Ward, days: &[Day]) -> String {
    let runs = days.chunk_by(|a, b| a + 1 == *b);
    listed(runs.map(|run| ward.say_days(run[0]..run[run.len() - 1] + 1)), "and")
}

/// "2 Senior nurses".
pub fn nurses(count: i64, skill: Option<&str>) -> String {
    counted(count, &skill.map_or("nurse".to_owned(), |skill| format!("{skill} nurse")))
}

/// "2 Senior nurses on Night".
pub fn staffing(ward: &Ward, line: &Cover, term: &DayTerm, count: i64) -> String {
    let duty = ward.say_on_duty(&line.of, term.hours);
    format!("{} {duty}", nurses(count, line.skill.as_deref()))
}

/// Gathers values by key, with the keys in the order in which they first come.
pub fn gathered<K: PartialEq, V>(pairs: impl IntoIterator<Item = (K, V)>) -> Vec<(K, Vec<V>)> {
    let mut groups: Vec<(K, Vec<V>)> = Vec::new();
    for (key, value) in pairs {
        match groups.iter_mut().rev().find(|group| group.0 == key) {
            Some(group) => group.1.push(value),
            None => groups.push((key, vec![value])),
        }
    }
    groups
}
