//! The shortest and longest runs of a set of codes.

use crate::model::scope::Scope;
use crate::model::{Pattern, Report, RowTerm};
use crate::ward::{CodeSet, Day, Duties};

/// Nights of one cell and of two can come in any order, so longer runs of them are not spelt out.
const LONGEST_MIXED: usize = 10;

/// A night in two cells is one night, unless `of` also has its second cell.
pub fn run(scope: &Scope<'_>, of: CodeSet, least: Option<u32>, most: Option<u32>) -> Vec<RowTerm> {
    limited(scope, scope.facts.nights.duties(of), least, most)
}

/// The days between two blocks of `of`.
pub fn gap(scope: &Scope<'_>, of: CodeSet, least: Option<u32>, most: Option<u32>) -> Vec<RowTerm> {
    let singles = scope.all_but(scope.facts.nights.duties(of).cells());
    limited(scope, Duties { singles, firsts: CodeSet::EMPTY, seconds: CodeSet::EMPTY }, least, most)
}

fn limited(scope: &Scope<'_>, of: Duties, least: Option<u32>, most: Option<u32>) -> Vec<RowTerm> {
    let short = least.and_then(|least| too_short(scope, of, least as usize));
    let long = most.and_then(|most| too_long(scope, of, most as usize));
    short.into_iter().chain(long).collect()
}

/// A run that touches an unknown day may be longer than it looks, so it is never too short.
fn too_short(scope: &Scope<'_>, of: Duties, least: usize) -> Option<RowTerm> {
    let other = scope.all_but(of.cells());
    let exactly = |length: usize| {
        of.in_a_row(length).into_iter().map(move |run| {
            let steps = [&[other], &run[..], &[other]].concat();
            scope.anywhere(steps, (least - length) as i64).bordered(1, 1)
        })
    };
    scope.forbid((1..least).flat_map(exactly).collect())
}

fn too_long(scope: &Scope<'_>, of: Duties, most: usize) -> Option<RowTerm> {
    if most >= scope.known.len() {
        return None;
    }
    // The last duty counts as soon as it begins.
    let runs = |length: usize| {
        of.in_a_row(length - 1).into_iter().map(move |run| [&run[..], &[of.beginnings()]].concat())
    };
    if scope.is_each_once() {
        let patterns = runs(most + 1).flat_map(|run| where_it_begins(scope, of, run));
        return scope.charge_hits(patterns.collect(), Report::EachRun);
    }
    let mut patterns: Vec<Pattern> = runs(most + 1).map(|run| scope.anywhere(run, 1)).collect();
    if scope.is_squared() {
        // A run that is e days too long has e hits of the pattern above, and e - 1, e - 2, ... of
        // the longer ones. Counting those twice makes e squared.
        let longest = if of.is_mixed() { LONGEST_MIXED } else { scope.known.len() };
        let longer = (most + 2..=longest).flat_map(runs);
        patterns.extend(longer.map(|run| Pattern { size: 0, ..scope.anywhere(run, 2) }));
    }
    scope.charge_hits(patterns, Report::EachRun)
}

/// Patterns that hit once in each run: after a day of something else, or else as early as a hit can
/// lie, for a run that began before that.
fn where_it_begins(scope: &Scope<'_>, of: Duties, run: Vec<CodeSet>) -> [Pattern; 2] {
    let earliest = scope.starts(run.len()).start;
    // The earliest day may be the second cell of a night.
    let opening = earliest..=earliest + Day::from(!of.firsts.is_empty() && !of.is_mixed());
    let steps = [&[scope.all_but(of.cells())], &run[..]].concat();
    let later = scope.at(steps, 1, *opening.end()..scope.known.end).bordered(1, 0);
    [scope.at(run, 1, opening), later]
}
