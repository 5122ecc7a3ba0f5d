//! The choice of mates (sections 5 and 7.1).
//!
//! The paper takes the nurse with the worst fitness. Pins, frozen days or her own rules can force a
//! cost on her, and then she would be taken for ever while escapes ruin the other rows. So once she
//! has been taken many times without reaching a new best, the cost of her best row is written off.

use rand::seq::IteratorRandom;

use super::Rng;
use super::schedule::Schedule;
use crate::score::Score;

/// For each nurse of the ward, since a larger one has more mates to try.
const PATIENCE: usize = 30;

pub struct Selection {
    /// How often she is taken in vain before her cost is written off.
    patience: usize,
    /// For each nurse, the lowest cost that she has had.
    best: Vec<Score>,
    /// For each nurse, how often she has been the first mate without bettering that.
    in_vain: Vec<usize>,
    written_off: Vec<Score>,
}

pub struct Mates<'a> {
    pub worst: usize,
    pub others: Vec<usize>,
    /// For each nurse, the part of her cost that does not make her worse off than others.
    pub written_off: &'a [Score],
}

impl Selection {
    /// Without escapes nothing is ruined, and selection stays as printed.
    pub fn new(schedule: &Schedule<'_>, has_escapes: bool) -> Self {
        let nurses = schedule.nurses();
        let best = (0..nurses).map(|nurse| schedule.state.row_score(nurse)).collect();
        let patience = if has_escapes { PATIENCE * nurses } else { usize::MAX };
        Self { patience, best, in_vain: vec![0; nurses], written_off: vec![Score::ZERO; nurses] }
    }

    /// `count` nurses in all, or the whole of a smaller ward.
    pub fn mates(&mut self, schedule: &Schedule<'_>, count: usize, rng: &mut Rng) -> Mates<'_> {
        let nurses = schedule.nurses();
        let cost = |nurse: usize| schedule.state.row_score(nurse);
        for nurse in 0..nurses {
            let is_stuck = self.in_vain[nurse] >= self.patience;
            if cost(nurse) < self.best[nurse] {
                self.best[nurse] = cost(nurse);
                if !is_stuck {
                    self.in_vain[nurse] = 0;
                }
            }
            if is_stuck {
                self.written_off[nurse] = self.best[nurse];
            }
        }
        let above = |nurse: usize| cost(nurse) - self.written_off[nurse];
        let most = (0..nurses).map(above).max();
        let worst =
            (0..nurses).filter(|&nurse| Some(above(nurse)) == most).choose(rng).unwrap_or(0);
        self.in_vain[worst] += 1;
        let others = (0..nurses).filter(|&nurse| nurse != worst).sample(rng, count - 1);
        Mates { worst, others, written_off: &self.written_off }
    }
}
