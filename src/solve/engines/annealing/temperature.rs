//! The geometric cooling schedule, fitted to the range of a ward's weights:
//!
//! ```text
//! temperature = first * (last / first) ^ progress
//! ```

use crate::solve::engines::cost_scale::CostScale;

/// The usual first temperature, as a fraction of the heaviest cost.
const HOT: f64 = 0.25;
/// The last temperature, as a fraction of the lightest cost.
const COLD: f64 = 0.2;
/// A cool round covers only this last fraction of the schedule.
const COOL_ROUND: f64 = 0.35;
/// How many times as hot as usual a very hot round starts.
const REHEAT: f64 = 16.0;

/// How hot a round starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StartTemperature {
    /// Only the lighter rules are likely to be broken.
    Cool,
    Hot,
    /// To escape, after rounds that found nothing better.
    VeryHot,
}

impl StartTemperature {
    /// The temperature when a round has come this far, from 0 to 1.
    pub fn cooled(self, scale: CostScale, progress: f64) -> f64 {
        let hot = (scale.heaviest * HOT).max(scale.lightest);
        let cold = scale.lightest * COLD;
        let first = match self {
            Self::Cool => cold * (hot / cold).powf(COOL_ROUND),
            Self::Hot => hot,
            Self::VeryHot => hot * REHEAT,
        };
        first * (cold / first).powf(progress)
    }

    /// What the log calls a round that starts so.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cool => "cool_round",
            Self::Hot => "hot_round",
            Self::VeryHot => "very_hot_round",
        }
    }
}
