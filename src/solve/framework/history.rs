//! When a search found each better roster.

use std::time::Duration;

use crate::score::Score;

/// Steps closer in time than this ratio are merged, so that a long run keeps only some hundreds.
const SPACING: f64 = 1.02;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ScoreHistory {
    /// Ever better scores, each with its time from the start. The last is the best.
    pub steps: Vec<(Duration, Score)>,
    /// How long the search ran, once it is over.
    pub length: Duration,
}

impl ScoreHistory {
    pub(super) fn record(&mut self, at: Duration, score: Score) {
        if let [.., (earlier, _), _] = self.steps[..]
            && at < earlier.mul_f64(SPACING)
        {
            self.steps.pop();
        }
        self.steps.push((at, score));
    }

    pub fn time_to_best(&self) -> Duration {
        self.steps.last().map_or(Duration::ZERO, |&(at, _)| at)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_run_is_thinned_and_keeps_its_first_and_best_steps() {
        let mut history = ScoreHistory::default();
        let step = |n: i64| (Duration::from_millis(n as u64), Score { penalty: -n, ..Score::ZERO });
        (1..=100_000).map(step).for_each(|(at, score)| history.record(at, score));
        assert!((100..1500).contains(&history.steps.len()), "{}", history.steps.len());
        assert_eq!((history.steps[0], history.time_to_best()), (step(1), step(100_000).0));
        assert!(history.steps.windows(2).all(|pair| pair[1].0 <= pair[0].0 * 2));
    }
}
