//! Integer programming by HiGHS's branch and cut.

use std::ops::ControlFlow;

use super::run::{Report, Run};
use crate::solve::exact::{Attempt, Engine, Formulation, Share};
use crate::solve::highs::{Answer, Highs, News, Setting};

/// HiGHS works to tolerances of 1e-6 and 1e-7 in each row and variable. So its bounds are lowered
/// by this much, and by this fraction of the objective's size.
const DOUBT: f64 = 1e-3;
const RELATIVE_DOUBT: f64 = 1e-8;
/// The part of its work that HiGHS gives to heuristics where rosters matter more than proof. Its
/// own choice is 0.05.
const MUCH_EFFORT: f64 = 0.3;

/// HiGHS's branch and cut, in one of three settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    /// With HiGHS's own settings.
    Proof,
    /// With more effort on heuristics.
    Rosters,
    /// Presolve, cuts and heuristics, but no branching.
    Root,
}

impl Engine for Focus {
    fn solve(&self, formulation: &Formulation, attempt: &mut Attempt<'_>) {
        let Some(run) = self.load(formulation, attempt).and_then(Run::start) else { return };
        let mut counted = 0;
        for report in run {
            match report {
                Report::News(News::Improved(values)) => attempt.found(|at| values[at] > 0.5),
                Report::News(News::Step { pivots, nodes, bound }) => {
                    prove(formulation, attempt, bound);
                    attempt.share().spend(1 + pivots.saturating_sub(counted));
                    counted = pivots;
                    if *self == Self::Root && nodes > 0 {
                        break;
                    }
                }
                Report::Optimal(values, bound) => {
                    attempt.found(|at| values[at] > 0.5);
                    prove(formulation, attempt, bound);
                }
                Report::News(News::Pivots(_)) | Report::Nothing => {}
            }
            if attempt.is_over() {
                break;
            }
        }
    }
}

impl Focus {
    fn load(self, formulation: &Formulation, attempt: &Attempt<'_>) -> Option<Highs> {
        let Formulation { programme, objective } = formulation;
        let mut highs = relaxation(formulation, attempt.share())?;
        highs.make_whole()?;
        highs.set(c"mip_rel_gap", Setting::Real(0.0));
        highs.set(c"random_seed", Setting::Whole((attempt.seed() % i32::MAX as u64) as i32));
        if self == Self::Rosters {
            highs.set(c"mip_heuristic_effort", Setting::Real(MUCH_EFFORT));
        }
        if programme.admits_start() {
            highs.start_from(programme.start.iter().map(|&value| value as f64).collect());
        }
        // Presolve may rule the start out in favour of a roster that is no worse.
        let steps = (attempt.to_beat() - objective.constant) / objective.grain();
        highs.set(c"objective_bound", Setting::Real(steps as f64 + 0.5));
        Some(highs)
    }
}

/// The optimum of the linear relaxation. `None` if the deadline comes first.
pub fn relaxed_bound(formulation: &Formulation, share: Share<'_>) -> Option<f64> {
    let (mut highs, mut counted) = (relaxation(formulation, share)?, 0);
    let answer = highs.run(|news| {
        if let News::Pivots(pivots) = news {
            share.spend(pivots.saturating_sub(std::mem::replace(&mut counted, pivots)));
        }
        if share.is_over() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    let value = highs.figure(c"objective_function_value").filter(|_| answer == Answer::Optimal)?;
    Some(formulation.objective.constant as f64 + value * formulation.objective.grain() as f64)
}

/// The number of variables plus rows after presolve. `None` if the deadline comes first.
pub fn presolved_size(formulation: &Formulation, share: Share<'_>) -> Option<usize> {
    let mut highs = relaxation(formulation, share)?;
    highs.make_whole()?;
    let (columns, rows) = highs.presolved_shape()?;
    Some(columns + rows).filter(|_| !share.is_over())
}

/// Its objective leaves out the constant, and is divided by the gcd of the costs.
fn relaxation(formulation: &Formulation, share: Share<'_>) -> Option<Highs> {
    let Formulation { programme, objective } = formulation;
    let (mut costs, grain) = (vec![0.0; programme.uppers.len()], objective.grain());
    for &(variable, cost) in &objective.entries {
        costs[variable] = (cost / grain) as f64;
    }
    let mut highs = programme.relaxation(&costs).filter(|_| !share.is_over())?;
    if let Some(time) = share.left().time {
        highs.set(c"time_limit", Setting::Real(time.as_secs_f64()));
    }
    Some(highs)
}

/// Reports HiGHS's bound. One above a known roster can only be an error, and is ignored. So is one
/// from after its time limit, when it leaves relaxations unsolved.
fn prove(formulation: &Formulation, attempt: &mut Attempt<'_>, bound: f64) {
    let (objective, grain) = (&formulation.objective, formulation.objective.grain());
    let heaviest = objective.entries.iter().map(|cost| cost.1.abs() / grain).max().unwrap_or(0);
    let steps = (bound - DOUBT - RELATIVE_DOUBT * (bound.abs() + heaviest as f64)).ceil();
    let figure = (steps as i64).saturating_mul(grain).saturating_add(objective.constant);
    if bound.is_finite() && figure <= attempt.to_beat() && !attempt.share().is_over() {
        attempt.prove(figure);
    }
}
