//! The four parent selections of Figure 2. Members are known by their rank, and 0 is the best.

use rand::seq::index;

use crate::solve::engines::population::Rng;

/// As printed, `Discovery` draws for ever once no two members differ enough.
const DRAWS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParentSelection {
    Rank,
    Tournament,
    /// Maximax and maximin.
    Mx,
    Discovery,
}

impl ParentSelection {
    /// Two different members, out of at least four whose `fitness` is given by rank.
    pub fn parents(self, fitness: &[f64], discovery_rate: f64, rng: &mut Rng) -> [usize; 2] {
        let size = fitness.len();
        match self {
            Self::Rank => [0, 1],
            Self::Tournament => {
                let mut winner = |size: usize| {
                    let [a, b] = pair(size, rng);
                    a.min(b)
                };
                // Only the loser goes back among the others.
                let (first, second) = (winner(size), winner(size - 1));
                [first, second + usize::from(second >= first)]
            }
            Self::Mx => {
                let mut half = index::sample(rng, size, size / 2).into_vec();
                half.sort_unstable();
                [half[0], half[half.len() / 2]]
            }
            Self::Discovery => discover(fitness, discovery_rate, rng),
        }
    }
}

/// The first pair that differs enough, or else the pair that came nearest.
fn discover(fitness: &[f64], rate: f64, rng: &mut Rng) -> [usize; 2] {
    let difference = |[a, b]: [usize; 2]| {
        (fitness[a] - fitness[b]).abs() / fitness[a].max(fitness[b]).max(f64::MIN_POSITIVE)
    };
    let mut max_width = pair(fitness.len(), rng);
    for _ in 1..DRAWS {
        if difference(max_width) >= rate {
            break;
        }
        let next = pair(fitness.len(), rng);
        if difference(next) > difference(max_width) {
            max_width = next;
        }
    }
    max_width
}

fn pair(size: usize, rng: &mut Rng) -> [usize; 2] {
    let chosen = index::sample(rng, size, 2);
    [chosen.index(0), chosen.index(1)]
}
