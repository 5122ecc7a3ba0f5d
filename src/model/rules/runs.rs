//! The shortest and longest runs of a set of codes.

use crate::model::scope::{Scope, steps};
use crate::model::{Pattern, Report, RowTerm};
use crate::ward::CodeSet;

pub fn run(scope: &Scope<'_>, of: CodeSet, least: Option<u32>, most: Option<u32>) -> Vec<RowTerm> {
    let short = least.and_then(|least| too_short(scope, of, least as usize));
    let long = most.and_then(|most| too_long(scope, of, most as usize));
    short.into_iter().chain(long).collect()
}

/// A run that touches an unknown day may be longer than it looks, so it is never too short.
fn too_short(scope: &Scope<'_>, of: CodeSet, least: usize) -> Option<RowTerm> {
    let other = scope.all_but(of);
    let exactly = |length: usize| {
        let steps = steps(&[(other, 1), (of, length), (other, 1)]);
        scope.anywhere(steps, (least - length) as i64).bordered(1, 1)
    };
    scope.forbid((1..least).map(exactly).collect())
}

fn too_long(scope: &Scope<'_>, of: CodeSet, most: usize) -> Option<RowTerm> {
    if most >= scope.known.len() {
        return None;
    }
    let mut patterns = vec![scope.anywhere(vec![of; most + 1], 1)];
    if scope.is_squared() {
        // A run that is e days too long has e hits of the pattern above, and e - 1, e - 2, ... of
        // the longer ones. Counting those twice makes e squared.
        let longer = |length: usize| Pattern { size: 0, ..scope.anywhere(vec![of; length], 2) };
        patterns.extend((most + 2..=scope.known.len()).map(longer));
    }
    scope.charge_hits(patterns, Report::EachRun)
}
