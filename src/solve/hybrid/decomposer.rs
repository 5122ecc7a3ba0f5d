//! The decomposer: a bound on the penalty from each week by itself.

use std::ops::Range;

use super::weeks::{weeks, within};
use crate::score::Score;
use crate::solve::effort::Effort;
use crate::solve::exact::{Alike, Level, Problem, Share, minimise};
use crate::solve::meter::Meter;
use crate::solve::mip::Focus;
use crate::solve::rows::{Brief, RowOptimiser, Scratch};
use crate::solve::{Budget, Search};
use crate::ward::{CodeSet, Day};

/// A nurse's week is skipped if its graph would have more edges than this.
const MOST_EDGES: usize = 50_000;
const WIDEST: usize = 200;

/// A penalty that no roster can go below without breaking more of the Musts than the best.
pub fn bound(search: &Search, share: Share<'_>) -> i64 {
    let nobody = Alike::default();
    let (whole, weeks) = (Problem::new(search, Level::Penalty, &nobody), weeks(&search.task.model));
    let mut bound = 0;
    for (at, week) in weeks.iter().enumerate().take_while(|_| !share.is_over()) {
        let model = within(whole.model, week);
        let problem = whole.relaxed(&model);
        let part = share.part(1.0 / (weeks.len() - at) as f64);
        let nurses = (0..model.nurses()).take_while(|_| !part.is_over());
        let inevitable: i64 = nurses.filter_map(|nurse| inevitable(&problem, nurse, week)).sum();
        bound += if inevitable < problem.ceiling {
            minimise(problem, &Focus::Proof, part).bound.max(inevitable)
        } else {
            inevitable
        };
    }
    bound
}

/// The cost of a nurse's cheapest pattern for the week. It is above 0 where, say, a request
/// conflicts with a rule.
pub(super) fn inevitable(problem: &Problem<'_>, nurse: usize, week: &Range<Day>) -> Option<i64> {
    let Problem { search, model, ref near, ceiling, .. } = *problem;
    let days = (0..).zip(search.task.domains.row(nurse).iter().zip(near.row(nurse)));
    let cells: Vec<CodeSet> = days
        .map(|(day, (&open, &now))| if week.contains(&day) { open } else { now.into() })
        .collect();
    let ceiling = Score { hard_nurse: problem.own(nurse), hard_cover: 0, penalty: ceiling };
    let brief = Brief { nurse, cells: &cells, ceiling, with_penalty: true, most_edges: MOST_EDGES };
    // The pricer's iterations are far smaller than a backend's, so they are not counted.
    let meter = Meter::within(&search.meter, Budget { time: None, iterations: None });
    let effort = &mut Effort::new(&meter);
    let mut rows = RowOptimiser::new(model, &brief, effort).ok()?;
    let prices = vec![0.0; rows.days.len() * model.codes];
    let found =
        rows.cheapest(&prices, f64::INFINITY, WIDEST, &mut Scratch::default(), effort).ok()?;
    found.bound.is_finite().then(|| found.bound.ceil().max(0.0) as i64)
}
