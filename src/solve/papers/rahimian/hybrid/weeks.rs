//! A ward cut into weeks, whose penalties add up to no more than the ward's.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use crate::model::{Charge, Limit, Model, Pattern, RowTerm, Side};
use crate::ward::{Day, Shape};

const WEEK: Day = 7;

/// The days of each week. The first takes in the history. A model knows no calendar, so weeks begin
/// on the day that cuts through the fewest terms.
pub fn weeks(model: &Model) -> Vec<Range<Day>> {
    let from = |first: Day| {
        let cuts: Vec<Day> = (first..model.days).step_by(WEEK as usize).collect();
        let starts = [Day::MIN].into_iter().chain(cuts.iter().copied());
        starts.zip(cuts.iter().copied().chain([model.days])).map(|(a, b)| a..b).collect()
    };
    let whole_terms = |weeks: &Vec<Range<Day>>| {
        let is_whole = |days: &Range<Day>| {
            weeks.iter().any(|week| week.start <= days.start && days.end <= week.end)
        };
        Reverse(model.rows.iter().flatten().filter(|term| is_whole(&term.days)).count())
    };
    (1..=WEEK).rev().map(from).min_by_key(whole_terms).unwrap_or_default()
}

/// The terms, and the parts of terms, that read only these days.
pub fn within(model: &Model, week: &Range<Day>) -> Model {
    let row = |terms: &Vec<Arc<RowTerm>>| terms.iter().filter_map(|term| cut(term, week)).collect();
    let day_terms = model.day_terms.iter().filter(|term| {
        week.contains(&term.day) && term.parts.iter().all(|part| week.contains(&part.day))
    });
    Model {
        rows: model.rows.iter().map(row).collect(),
        nights: model.nights.clone(),
        shares: Default::default(),
        day_terms: day_terms.cloned().collect(),
        past: model.past.clone(),
        domains: model.domains.clone(),
        ..*model
    }
}

fn cut(term: &RowTerm, week: &Range<Day>) -> Option<Arc<RowTerm>> {
    let inside = |pattern: &Pattern| {
        let fits =
            |&start: &Day| start >= week.start && start + pattern.steps.len() as Day <= week.end;
        let starts = pattern.starts.iter().copied().filter(fits).collect();
        Pattern::new(pattern.steps.clone(), pattern.weight, starts)
    };
    let hits = |patterns: &[Pattern]| patterns.iter().map(|each| each.starts.len()).sum::<usize>();
    let patterns: Vec<Pattern> = term.patterns.iter().map(inside).collect();
    let is_whole = hits(&patterns) == hits(&term.patterns);
    let only_grows = patterns.iter().all(|pattern| pattern.weight >= 0);
    let limits = term.limits.iter().filter(|limit| is_whole || only_grows && adds_up(limit));
    let limits: Vec<Limit> = limits.copied().collect();
    (hits(&patterns) > 0 && !limits.is_empty())
        .then(|| Arc::new(RowTerm { patterns, limits, days: term.days.clone(), ..*term }))
}

/// Whether the charge on a sum is at least the charges on its parts added up. A Must counts too: a
/// part that breaks it means that the whole does.
fn adds_up(limit: &Limit) -> bool {
    limit.side == Side::AtMost
        && match limit.charge {
            Charge::Must => true,
            Charge::Weight(_, shape) => shape != Shape::Once && limit.unit == 1 && limit.bound >= 0,
        }
}
