//! Decides whether some of the Musts can hold together.

mod find;
mod highs;
mod history;
mod programme;
mod shrink;

use std::sync::Arc;

use super::Musts;
use crate::assist::explain::searches;
use crate::solve::Deadline;
use crate::ward::Roster;
use highs::{Integrality, Reply};

pub use find::find;
pub use history::histories;
pub use shrink::shrink;

/// With fewer variables than this, branching finds a roster sooner than annealing does.
const WORTH_ANNEALING: usize = 300;
const MOVES: u64 = 150;

pub enum Feasibility {
    /// Checked by the plain scorer.
    Possible(Roster),
    /// These cannot hold together. They may be fewer than were asked about.
    Impossible(Vec<usize>),
    Unknown,
}

/// The nearer `near` is to keeping them, the quicker the answer.
pub fn decide(musts: &Musts, kept: &[usize], near: &Roster, deadline: &Deadline) -> Feasibility {
    let keeps = |roster: &Roster| musts.broken(kept, roster).is_empty();
    if keeps(near) {
        return Feasibility::Possible(near.clone());
    }
    let Some(programme) = programme::of(musts, kept, near, deadline).map(Arc::new) else {
        return Feasibility::Unknown;
    };
    if let Some(must) = programme.infeasible_row.and_then(|at| programme.rows[at].tag) {
        return Feasibility::Impossible(vec![must]);
    }
    let read = |values: &[f64]| Some(programme.roster(|at| values[at] > 0.5)).filter(keeps);
    let relaxed = match highs::solve(&programme, Integrality::Fractional, deadline) {
        Reply::Values(values) => read(&values).map(Feasibility::Possible),
        Reply::Infeasible(ray) => programme::refuted(&programme, &ray).map(Feasibility::Impossible),
        Reply::Unknown => None,
    };
    let annealed = || {
        let is_large = programme.uppers.len() >= WORTH_ANNEALING;
        let roster = is_large.then(|| searches::anneal(musts.model(kept), near, MOVES, deadline));
        roster.filter(keeps).map(Feasibility::Possible)
    };
    relaxed.or_else(annealed).unwrap_or_else(|| {
        match highs::solve(&programme, Integrality::Integer, deadline) {
            Reply::Values(values) => {
                read(&values).map_or(Feasibility::Unknown, Feasibility::Possible)
            }
            Reply::Infeasible(_) => Feasibility::Impossible(kept.to_vec()),
            Reply::Unknown => Feasibility::Unknown,
        }
    })
}
