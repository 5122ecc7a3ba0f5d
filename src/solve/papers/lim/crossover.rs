//! The row-wise and block-wise crossovers of section 2.

use rand::seq::IndexedRandom;

use crate::model::{Model, Origin};
use crate::solve::engines::population::{Rng, cross};
use crate::ward::{Day, Roster};

const WEEK: Day = 7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Crossover {
    Row,
    Block,
}

/// Where a ward's rosters may be cut.
pub struct CutLines {
    is_senior: Vec<bool>,
    /// The days before which a vertical cut may fall.
    cuts: Vec<Day>,
}

impl CutLines {
    /// A model has no grades, but cover asks for seniors separately. So the seniors are taken to be
    /// the first group that cover counts which has at most three quarters of the staff.
    pub fn of(model: &Model) -> Self {
        let nurses = model.nurses();
        let cover = model.day_terms.iter().filter(|term| matches!(term.origin, Origin::Cover(_)));
        let mut groups = cover.flat_map(|term| &term.parts).map(|part| &part.nurses);
        let seniors = groups.find(|group| (1..=nurses * 3 / 4).contains(&group.len()));
        let is_senior = |nurse| seniors.map_or(nurse < nurses / 2, |group| group.contains(&nurse));
        let mut cuts: Vec<Day> = (WEEK..model.days).step_by(WEEK as usize).collect();
        if cuts.is_empty() {
            cuts.push(model.days / 2);
        }
        Self { is_senior: (0..nurses).map(is_senior).collect(), cuts }
    }
}

impl Crossover {
    pub fn children(
        self,
        parents: [&Roster; 2],
        cut_lines: &CutLines,
        rng: &mut Rng,
    ) -> [Roster; 2] {
        let CutLines { is_senior, cuts } = cut_lines;
        match self {
            Self::Row => cross(parents, |cell| is_senior[cell.nurse]),
            Self::Block => {
                // The same half of both sections would leave the horizontal cut without effect.
                let cut = cuts.choose(rng).copied().unwrap_or_default();
                cross(parents, |cell| is_senior[cell.nurse] == (cell.day < cut))
            }
        }
    }
}
