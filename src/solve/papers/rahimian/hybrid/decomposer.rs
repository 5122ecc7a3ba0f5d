//! The decomposer: a bound on the penalty from each week by itself.

use std::ops::Range;

use super::weeks::{weeks, within};
use crate::score::Score;
use crate::solve::engines::exact::{LevelProblem, ScoreLevel, SymmetryGroups, minimise};
use crate::solve::engines::highs::BranchAndCut;
use crate::solve::engines::pricing::{Pricer, PricingProblem, Scratch};
use crate::solve::framework::{Budget, Deadline, Search, WorkCounter};
use crate::ward::{CodeSet, Day};

/// A nurse's week is skipped if its graph would have more edges than this.
const MOST_EDGES: usize = 50_000;
const MAX_WIDTH: usize = 200;

/// A penalty that no roster can go below without breaking more of the Musts than the best.
pub fn bound(search: &Search, deadline: &Deadline) -> i64 {
    let no_symmetry = SymmetryGroups::default();
    let whole = LevelProblem::new(search, ScoreLevel::Penalty, &no_symmetry);
    let weeks = weeks(&search.task.model);
    let mut bound = 0;
    for (at, week) in weeks.iter().enumerate().take_while(|_| !deadline.is_over()) {
        let model = within(whole.model, week);
        let problem = whole.relaxed(&model);
        let part = deadline.part(1.0 / (weeks.len() - at) as f64);
        let nurses = (0..model.nurses()).take_while(|_| !part.is_over());
        let inevitable: i64 = nurses.filter_map(|nurse| inevitable(&problem, nurse, week)).sum();
        bound += if inevitable < problem.upper_bound {
            minimise(problem, &BranchAndCut::Proof, &part).bound.max(inevitable)
        } else {
            inevitable
        };
    }
    bound
}

/// The cost of a nurse's cheapest pattern for the week. It is above 0 where, say, a request
/// conflicts with a rule.
pub(super) fn inevitable(
    problem: &LevelProblem<'_>,
    nurse: usize,
    week: &Range<Day>,
) -> Option<i64> {
    let LevelProblem { search, model, ref reference, upper_bound, .. } = *problem;
    let days = (0..).zip(search.task.domains.row(nurse).iter().zip(reference.row(nurse)));
    let cells: Vec<CodeSet> = days
        .map(|(day, (&open, &now))| if week.contains(&day) { open } else { now.into() })
        .collect();
    let upper_bound =
        Score { hard_nurse: problem.hard_nurse(nurse), hard_cover: 0, penalty: upper_bound };
    let pricing_problem = PricingProblem {
        nurse,
        cells: &cells,
        upper_bound,
        with_penalty: true,
        max_edges: MOST_EDGES,
    };
    // The pricer's iterations are far smaller than a backend's, so they are not counted.
    let deadline = search.deadline.nested(Budget::UNLIMITED);
    let work_counter = &mut WorkCounter::new(&deadline);
    let mut pricer = Pricer::new(model, &pricing_problem, work_counter).ok()?;
    let prices = vec![0.0; pricer.days.len() * model.codes];
    let found = pricer
        .cheapest(&prices, f64::INFINITY, MAX_WIDTH, &mut Scratch::default(), work_counter)
        .ok()?;
    found.bound.is_finite().then(|| found.bound.ceil().max(0.0) as i64)
}
