//! Two rosters of one ward, side by side.

use super::Sheet;
use crate::report::{Difference, RuleCosts};
use crate::score::Score;

use crate::ward::{Cell, Code, Roster};

pub struct Comparison {
    pub earlier: Roster,
    /// Row by row, with what the later roster has there.
    pub changes: Vec<(Cell, Code)>,
    pub difference: Difference,
    pub rules: Vec<RuleCosts>,
    pub scores: [Score; 2],
}

impl Comparison {
    pub fn between(earlier: &Sheet, later: &Sheet) -> Self {
        let problems = [&earlier.problems.all[..], &later.problems.all[..]];
        Self {
            earlier: earlier.roster.clone(),
            changes: earlier.roster.changes_to(&later.roster),
            difference: Difference::between(problems[0], problems[1]),
            rules: RuleCosts::of(&later.ward, problems),
            scores: [earlier.score, later.score],
        }
    }
}
