//! What a run records for plotting: its scores over time, and the nurses' fitness.

use std::sync::{Mutex, MutexGuard};

use super::{ScoreHistory, lock};
use crate::score::ScoredRoster;

const MOST_POINTS: usize = 1000;

/// A nurse's fitness is minus the penalty of the nurse's row. For both the mean and the deviation,
/// 0 is best.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fitness {
    pub generation: u64,
    /// Never above 0.
    pub mean: f64,
    pub deviation: f64,
}

impl Fitness {
    pub fn of(generation: u64, state: &ScoredRoster<'_>) -> Self {
        let nurses = state.model().nurses();
        let each = (0..nurses).map(|nurse| -state.row_score(nurse).penalty as f64);
        let mean = each.clone().sum::<f64>() / nurses as f64;
        let variance = each.map(|fitness| (fitness - mean).powi(2)).sum::<f64>() / nurses as f64;
        Self { generation, mean, deviation: variance.sqrt() }
    }
}

/// Written by a search and read by whoever watches it.
#[derive(Default)]
pub struct PlotData {
    points: Mutex<Points>,
    history: Mutex<ScoreHistory>,
}

#[derive(Default)]
struct Points {
    /// One of every `1 << halvings` that were recorded, from the first.
    kept: Vec<Fitness>,
    halvings: u32,
    recorded: u64,
    /// The newest, unless it is kept.
    latest: Option<Fitness>,
}

impl PlotData {
    pub fn record(&self, fitness: Fitness) {
        let mut points = lock(&self.points);
        if points.kept.len() == MOST_POINTS {
            points.kept = points.kept.iter().copied().step_by(2).collect();
            points.halvings += 1;
        }
        points.latest = Some(fitness);
        if points.recorded.trailing_zeros() >= points.halvings {
            points.kept.push(fitness);
            points.latest = None;
        }
        points.recorded += 1;
    }

    pub fn points(&self) -> Vec<Fitness> {
        let points = lock(&self.points);
        points.kept.iter().copied().chain(points.latest).collect()
    }

    pub(super) fn history(&self) -> MutexGuard<'_, ScoreHistory> {
        lock(&self.history)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_run_is_thinned_evenly_and_keeps_both_ends() {
        for count in [1, 2, 1000, 1001, 1002, 2000, 54_321] {
            let plots = PlotData::default();
            for generation in 0..count {
                plots.record(Fitness { generation, mean: 0.0, deviation: 0.0 });
            }
            let shown: Vec<u64> = plots.points().iter().map(|point| point.generation).collect();
            assert!((count.min(500) as usize..=MOST_POINTS).contains(&shown.len()), "{count}");
            assert_eq!((shown[0], shown[shown.len() - 1]), (0, count - 1));
            let gaps: Vec<u64> = shown.windows(2).map(|pair| pair[1] - pair[0]).collect();
            assert!(gaps.iter().rev().skip(1).all(|&gap| gap == gaps[0]), "{count}");
        }
    }
}
