//! `generation` and `crossover` of Figure 2.

use super::Rng;
use super::pareto::{Objectives, ParetoFront};
use super::schedule::Schedule;
use super::selection::Mates;
use crate::solve::framework::Deadline;

/// Tries every two-point crossover of the worst-off nurse with each other mate, and applies a
/// random child of Pareto rank 1.
///
/// Crossing points that differ only by days on which nothing can be exchanged give the same child,
/// which is tried once. Each child is the one before with one more day exchanged, so only that day
/// is scored.
pub fn breed(schedule: &mut Schedule<'_>, mates: &Mates<'_>, deadline: &Deadline, rng: &mut Rng) {
    let objectives = |schedule: &Schedule<'_>| {
        let rows = mates.unavoidable.iter().enumerate();
        let above =
            rows.map(|(nurse, &off)| (schedule.state.row_score(nurse) - off).penalty.max(0));
        Objectives::new(schedule.state.score(), above)
    };
    let crossable =
        |&other: &usize| schedule.exchangeable([mates.worst, other], 0..schedule.days());
    let pairs: Vec<_> = mates.others.iter().map(crossable).collect();

    let mut front = ParetoFront::new(objectives(schedule));
    for days in &pairs {
        // On a year's roster, one generation takes too long to wait for after a stop.
        for first in (0..days.len()).take_while(|_| !deadline.is_cut_off()) {
            for last in first..days.len() {
                schedule.exchange(&days[last..=last]);
                if front.may_admit(schedule.state.score()) {
                    front.consider(objectives(schedule), &days[first..=last]);
                }
            }
            schedule.exchange(&days[first..]);
        }
    }
    if let Some(child) = front.choose(rng) {
        schedule.exchange(child);
    }
}
