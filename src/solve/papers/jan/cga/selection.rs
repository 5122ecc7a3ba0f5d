//! The choice of mates (sections 5 and 7.1).
//!
//! The paper takes the nurse with the worst fitness. Pins, frozen days or a nurse's own rules can
//! force a cost on that nurse, who would then be chosen for ever while escapes ruin the other rows.
//! So once a nurse has been chosen many times without a new best, the cost of that nurse's best row
//! counts as unavoidable, and is ignored.

use rand::seq::IteratorRandom;

use super::Rng;
use super::schedule::Schedule;
use crate::score::Score;

/// The choices without a new best after which a cost counts as unavoidable. It is multiplied by the
/// number of nurses, since a larger ward has more mates to try.
const STALL_LIMIT: usize = 30;

pub struct MateSelection {
    stall_limit: usize,
    /// For each nurse, the lowest cost so far.
    best: Vec<Score>,
    /// For each nurse, the times chosen as the worst off since that cost last fell.
    stalled: Vec<usize>,
    unavoidable: Vec<Score>,
}

pub struct Mates<'a> {
    pub worst: usize,
    pub others: Vec<usize>,
    /// For each nurse, the part of the cost that is ignored when nurses are compared.
    pub unavoidable: &'a [Score],
}

impl MateSelection {
    /// Without escapes no row gets worse, so selection stays as the paper has it.
    pub fn new(schedule: &Schedule<'_>, has_escapes: bool) -> Self {
        let nurses = schedule.nurses();
        let best = (0..nurses).map(|nurse| schedule.state.row_score(nurse)).collect();
        let stall_limit = if has_escapes { STALL_LIMIT * nurses } else { usize::MAX };
        Self { stall_limit, best, stalled: vec![0; nurses], unavoidable: vec![Score::ZERO; nurses] }
    }

    /// `count` nurses in all, or the whole of a smaller ward.
    pub fn mates(&mut self, schedule: &Schedule<'_>, count: usize, rng: &mut Rng) -> Mates<'_> {
        let nurses = schedule.nurses();
        let cost = |nurse: usize| schedule.state.row_score(nurse);
        for nurse in 0..nurses {
            let is_stuck = self.stalled[nurse] >= self.stall_limit;
            if cost(nurse) < self.best[nurse] {
                self.best[nurse] = cost(nurse);
                if !is_stuck {
                    self.stalled[nurse] = 0;
                }
            }
            if is_stuck {
                self.unavoidable[nurse] = self.best[nurse];
            }
        }
        let above = |nurse: usize| cost(nurse) - self.unavoidable[nurse];
        let most = (0..nurses).map(above).max();
        let worst =
            (0..nurses).filter(|&nurse| Some(above(nurse)) == most).choose(rng).unwrap_or(0);
        self.stalled[worst] += 1;
        let others = (0..nurses).filter(|&nurse| nurse != worst).sample(rng, count - 1);
        Mates { worst, others, unavoidable: &self.unavoidable }
    }
}
