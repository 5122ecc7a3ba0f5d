//! Two rosters of one ward, side by side.

use super::Sheet;
use crate::model::Origin;
use crate::report::Difference;
use crate::score::{Score, Violation};
use crate::text::{Text, say};

use crate::ward::{Cell, Code, Roster, Ward};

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

/// What one rule costs in each of two rosters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RuleCosts {
    pub title: Text,
    /// The number of problems, and what they add to the score.
    pub sides: [(usize, Score); 2],
}

impl RuleCosts {
    /// One for each rule that either roster breaks, in the ward's order.
    pub fn of(ward: &Ward, sides: [&[Violation]; 2]) -> Vec<Self> {
        let mut all: Vec<(Origin, usize, Score)> = Vec::new();
        for (side, violations) in sides.into_iter().enumerate() {
            all.extend(
                violations.iter().map(|violation| (violation.origin, side, violation.score)),
            );
        }
        all.sort_unstable();
        let mut rules: Vec<Self> = Vec::new();
        for (origin, side, score) in all {
            let title = say::heading(ward, origin);
            let at = rules.iter().position(|rule| rule.title == title).unwrap_or_else(|| {
                rules.push(Self { title, sides: [(0, Score::ZERO); 2] });
                rules.len() - 1
            });
            rules[at].sides[side].0 += 1;
            rules[at].sides[side].1 += score;
        }
        rules
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::score::assess;
    use crate::test_support::{Dice, Size, lowered, random_roster};

    #[test]
    fn the_costs_of_the_rules_add_up_to_each_rosters_score() {
        for seed in 0..60 {
            let (ward, model) = lowered(seed, Size::SMALL);
            let dice = &mut Dice::new(seed);
            let both =
                [(); 2].map(|()| assess(&model, &random_roster(dice, &model, &model.domains)));
            let rules = RuleCosts::of(&ward, [&both[0].violations, &both[1].violations]);
            for (side, assessment) in both.iter().enumerate() {
                let sum: Score = rules.iter().map(|rule| rule.sides[side].1).sum();
                assert_eq!(sum, assessment.score, "ward {seed}");
            }
        }
    }
}
