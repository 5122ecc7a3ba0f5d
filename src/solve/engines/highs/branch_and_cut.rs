//! Integer programming by HiGHS's branch and cut.

use std::ops::ControlFlow;

use super::{CallbackEvent, Highs, ModelStatus, OptionValue, run_detached};
use crate::solve::engines::exact::{Attempt, Backend, Formulation, count_steps};
use crate::solve::framework::Deadline;

/// HiGHS works to tolerances of 1e-6 and 1e-7 in each row and variable. So its bounds are lowered
/// by this much, and by this fraction of the objective's size.
const TOLERANCE: f64 = 1e-3;
const RELATIVE_TOLERANCE: f64 = 1e-8;
/// The part of its work that HiGHS gives to heuristics where rosters matter more than proof. Its
/// own choice is 0.05.
const HEURISTIC_EFFORT: f64 = 0.3;

/// HiGHS's branch and cut, in one of three settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BranchAndCut {
    /// With HiGHS's own settings.
    Proof,
    /// With more effort on heuristics.
    Heuristic,
    /// Presolve, cuts and heuristics, but no branching.
    Root,
}

impl Backend for BranchAndCut {
    fn solve(&self, formulation: &Formulation, attempt: &mut Attempt<'_>) {
        let Some(highs) = self.load(formulation, attempt) else { return };
        let read_optimum = |highs: &mut Highs, status| {
            (status == ModelStatus::Optimal).then_some(())?;
            Some((highs.solution()?.values, highs.info(c"mip_dual_bound")?))
        };
        let mut counted = 0;
        let optimum = run_detached(
            || Some(highs),
            read_optimum,
            |event| {
                match event {
                    Some(CallbackEvent::Improved(values)) => attempt.found(|at| values[at] > 0.5),
                    Some(CallbackEvent::Step { pivots, nodes, bound }) => {
                        prove(formulation, attempt, bound);
                        count_steps(attempt.deadline(), 1 + pivots.saturating_sub(counted));
                        counted = pivots;
                        if *self == Self::Root && nodes > 0 {
                            return ControlFlow::Break(());
                        }
                    }
                    Some(CallbackEvent::Pivots(_)) | None => {}
                }
                if attempt.is_over() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            },
        );
        if let Some((values, bound)) = optimum {
            attempt.found(|at| values[at] > 0.5);
            prove(formulation, attempt, bound);
        }
    }
}

impl BranchAndCut {
    fn load(self, formulation: &Formulation, attempt: &Attempt<'_>) -> Option<Highs> {
        let Formulation { programme, objective } = formulation;
        let mut highs = relaxation(formulation, attempt.deadline())?;
        highs.make_integer()?;
        highs.set(c"mip_rel_gap", OptionValue::Double(0.0));
        highs.set(c"random_seed", OptionValue::Int((attempt.seed() % i32::MAX as u64) as i32));
        if self == Self::Heuristic {
            highs.set(c"mip_heuristic_effort", OptionValue::Double(HEURISTIC_EFFORT));
        }
        if programme.admits_start() {
            highs.start_from(programme.start.iter().map(|&value| value as f64).collect());
        }
        // Presolve may rule the start out in favour of a roster that is no worse.
        let steps = (attempt.to_beat() - objective.constant) / objective.coefficient_gcd();
        highs.set(c"objective_bound", OptionValue::Double(steps as f64 + 0.5));
        Some(highs)
    }
}

/// The optimum of the linear relaxation. `None` if the deadline comes first.
pub fn relaxed_bound(formulation: &Formulation, deadline: &Deadline) -> Option<f64> {
    let mut highs = relaxation(formulation, deadline)?;
    let mut counted = 0;
    let status = highs.run(|event| {
        if let CallbackEvent::Pivots(pivots) = event {
            count_steps(deadline, pivots.saturating_sub(counted));
            counted = pivots;
        }
        if deadline.is_over() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    let value =
        highs.info(c"objective_function_value").filter(|_| status == ModelStatus::Optimal)?;
    Some(
        formulation.objective.constant as f64
            + value * formulation.objective.coefficient_gcd() as f64,
    )
}

/// The number of variables plus rows after presolve. `None` if the deadline comes first.
pub fn presolved_size(formulation: &Formulation, deadline: &Deadline) -> Option<usize> {
    let mut highs = relaxation(formulation, deadline)?;
    highs.make_integer()?;
    let (columns, rows) = highs.presolved_shape()?;
    Some(columns + rows).filter(|_| !deadline.is_over())
}

/// Its objective leaves out the constant, and is divided by the gcd of the costs.
fn relaxation(formulation: &Formulation, deadline: &Deadline) -> Option<Highs> {
    let Formulation { programme, objective } = formulation;
    let (mut costs, divisor) = (vec![0.0; programme.uppers.len()], objective.coefficient_gcd());
    for &(variable, cost) in &objective.entries {
        costs[variable] = (cost / divisor) as f64;
    }
    let mut highs = programme.relaxation(&costs).filter(|_| !deadline.is_over())?;
    highs.limit_time(deadline);
    Some(highs)
}

/// Reports HiGHS's bound. One above a known roster can only be an error, and is ignored. So is one
/// from after its time limit, when it leaves relaxations unsolved.
fn prove(formulation: &Formulation, attempt: &mut Attempt<'_>, bound: f64) {
    let objective = &formulation.objective;
    let divisor = formulation.objective.coefficient_gcd();
    let heaviest = objective.entries.iter().map(|cost| cost.1.abs() / divisor).max().unwrap_or(0);
    let steps = (bound - TOLERANCE - RELATIVE_TOLERANCE * (bound.abs() + heaviest as f64)).ceil();
    let value = (steps as i64).saturating_mul(divisor).saturating_add(objective.constant);
    if bound.is_finite() && value <= attempt.to_beat() && !attempt.deadline().is_over() {
        attempt.prove(value);
    }
}
