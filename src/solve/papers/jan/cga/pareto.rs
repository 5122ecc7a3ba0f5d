//! The two objectives of section 4.4, and the Pareto ranking of section 5.

use rand::seq::IndexedRandom;

use super::Rng;
use crate::score::Score;

/// How a roster does on both objectives, in whole numbers so that ties are exact.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Objectives {
    /// Its penalty falls as the mean fitness rises.
    pub score: Score,
    /// The variance of the fitness, times the square of the number of nurses.
    pub spread: i128,
}

impl Objectives {
    pub fn new(score: Score, penalties: impl ExactSizeIterator<Item = i64>) -> Self {
        let nurses = penalties.len() as i128;
        let add = |(sum, squares), penalty: i128| (sum + penalty, squares + penalty * penalty);
        let (sum, squares) = penalties.map(i128::from).fold((0, 0), add);
        Self { score, spread: nurses.saturating_mul(squares) - sum * sum }
    }

    /// The test in Figure 2's `pareto`. Musts come first: the paper's rosters break none.
    fn is_no_worse_than(self, other: Self) -> bool {
        let musts = |objectives: Self| (objectives.score.hard_nurse, objectives.score.hard_cover);
        self.score <= other.score && (self.spread <= other.spread || musts(self) < musts(other))
    }

    fn dominates(self, other: Self) -> bool {
        self != other && self.is_no_worse_than(other)
    }
}

/// Whether neither kind of Must is broken more than before.
pub fn adds_no_must(before: Score, after: Score) -> bool {
    after.hard_nurse <= before.hard_nurse && after.hard_cover <= before.hard_cover
}

/// Rank 1: the children that are no worse than their parent and that no other child dominates.
pub struct ParetoFront<C> {
    parent: Objectives,
    children: Vec<(Objectives, C)>,
}

impl<C> ParetoFront<C> {
    pub fn new(parent: Objectives) -> Self {
        Self { parent, children: Vec::new() }
    }

    /// Whether a child with this score has any chance, whatever its deviation.
    pub fn may_admit(&self, score: Score) -> bool {
        score <= self.parent.score && adds_no_must(self.parent.score, score)
    }

    pub fn consider(&mut self, objectives: Objectives, child: C) {
        if self.may_admit(objectives.score)
            && objectives.is_no_worse_than(self.parent)
            && !self.children.iter().any(|(other, _)| other.dominates(objectives))
        {
            self.children.retain(|&(other, _)| !objectives.dominates(other));
            self.children.push((objectives, child));
        }
    }

    pub fn choose(&self, rng: &mut Rng) -> Option<&C> {
        self.children.choose(rng).map(|(_, child)| child)
    }
}
