//! Asks HiGHS whether a programme has a solution.

use std::ops::ControlFlow;
use std::sync::Arc;

use crate::solve::Deadline;
use crate::solve::engines::highs::{Highs, ModelStatus, OptionValue, run_detached};
use crate::solve::engines::linear::Programme;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Integrality {
    /// The linear relaxation, with as little change as can be.
    Fractional,
    /// Any solution in whole numbers.
    Integer,
}

pub enum Reply {
    Values(Vec<f64>),
    /// With the dual ray that proves it, or an empty one.
    Infeasible(Vec<f64>),
    Unknown,
}

pub fn solve(programme: &Arc<Programme>, integrality: Integrality, deadline: &Deadline) -> Reply {
    if deadline.is_over() {
        return Reply::Unknown;
    }
    let load = {
        let programme = Arc::clone(programme);
        let deadline = deadline.clone();
        move || load(&programme, integrality, &deadline)
    };
    let read = move |highs: &mut Highs, status| match status {
        ModelStatus::Optimal => Some(Reply::Values(highs.solution()?.values)),
        ModelStatus::Infeasible => {
            let ray = (integrality == Integrality::Fractional).then(|| highs.ray()).flatten();
            Some(Reply::Infeasible(ray.unwrap_or_default()))
        }
        ModelStatus::Unknown => None,
    };
    let listen =
        |_| if deadline.is_over() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
    run_detached(load, read, listen).unwrap_or(Reply::Unknown)
}

fn load(programme: &Programme, integrality: Integrality, deadline: &Deadline) -> Option<Highs> {
    let cost = if integrality == Integrality::Fractional { 1.0 } else { 0.0 };
    let mut highs = programme.relaxation(&vec![cost; programme.uppers.len()])?;
    highs.limit_time(deadline);
    match integrality {
        // Presolve would find the programme infeasible without leaving a ray.
        Integrality::Fractional => highs.set(c"presolve", OptionValue::String(c"off")),
        Integrality::Integer => highs.make_integer()?,
    }
    Some(highs)
}
