//! One method in a comparison: its runs and their statistics.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::score::Score;
use crate::solve::framework::{Outcome, ScoreHistory, Solver};
use crate::text::Text;

pub struct Entrant {
    pub solver: &'static dyn Solver,
    pub parameters: BTreeMap<String, u32>,
    pub trials: Vec<Trial>,
    /// Why it has no more runs: it declined the task, or failed.
    pub excuse: Option<Text>,
}

pub struct Trial {
    pub seed: u64,
    pub outcome: Outcome,
    pub history: ScoreHistory,
}

/// Breaking a Must can lower the penalty. So the mean, the deviation and the time are of the runs
/// that break none, or of all runs if each breaks one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Summary {
    pub best: Score,
    pub mean: f64,
    /// The sample standard deviation, and 0 for a single run.
    pub deviation: f64,
    /// The runs with no Must broken.
    pub feasible: usize,
    /// The mean time at which a run found its best roster.
    pub time_to_best: Duration,
}

impl Entrant {
    pub fn new(solver: &'static dyn Solver, parameters: BTreeMap<String, u32>) -> Self {
        Self { solver, parameters, trials: Vec::new(), excuse: None }
    }

    pub fn best(&self) -> Option<&Trial> {
        self.trials.iter().min_by_key(|trial| trial.outcome.score)
    }

    pub fn bound(&self) -> Option<i64> {
        self.trials.iter().filter_map(|trial| trial.outcome.bound).max()
    }

    pub fn summary(&self) -> Option<Summary> {
        let best = self.best()?.outcome.score;
        let counts =
            |trial: &&Trial| trial.outcome.score.keeps_every_must() == best.keeps_every_must();
        let counted: Vec<&Trial> = self.trials.iter().filter(counts).collect();
        let count = counted.len() as f64;
        let penalties = counted.iter().map(|trial| trial.outcome.score.penalty as f64);
        let mean = penalties.clone().sum::<f64>() / count;
        let squares: f64 = penalties.map(|penalty| (penalty - mean).powi(2)).sum();
        let times: Duration = counted.iter().map(|trial| trial.history.time_to_best()).sum();
        Some(Summary {
            best,
            mean,
            deviation: (squares / (count - 1.0).max(1.0)).sqrt(),
            feasible: if best.keeps_every_must() { counted.len() } else { 0 },
            time_to_best: times.div_f64(count),
        })
    }
}
