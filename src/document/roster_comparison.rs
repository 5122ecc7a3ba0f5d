//! Two rosters of one ward, side by side.

use std::collections::HashMap;

use super::ScoredWard;
use crate::model::Origin;
use crate::report::Difference;
use crate::score::{Score, Violation};
use crate::text::{Text, say, text};

use crate::ward::{Cell, Code, Roster, Ward};

pub struct RosterComparison {
    pub earlier: Roster,
    /// The cells that differ, sorted by nurse, with their codes in the later roster.
    pub changes: Vec<(Cell, Code)>,
    pub difference: Difference,
    pub rules: Vec<RuleCosts>,
    pub scores: [Score; 2],
}

impl RosterComparison {
    pub fn between(earlier: &ScoredWard, later: &ScoredWard) -> Self {
        let problems = [&earlier.problems.all[..], &later.problems.all[..]];
        Self {
            earlier: earlier.roster.clone(),
            changes: later.ward.written_changes(&earlier.roster, &later.roster),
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
    /// For each roster, the number of problems and what they add to the score.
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
        let mut positions: HashMap<String, usize> = HashMap::new();
        for group in all.chunk_by(|a, b| a.0 == b.0) {
            let title = say::heading(ward, group[0].0);
            // Rules whose titles read the same share a line, even if their figures differ.
            let at = *positions.entry(title.to_string()).or_insert_with(|| {
                rules.push(Self { title, sides: [(0, Score::ZERO); 2] });
                rules.len() - 1
            });
            for &(_, side, score) in group {
                rules[at].sides[side].0 += 1;
                rules[at].sides[side].1 += score;
            }
        }
        rules
    }
}

/// "14 cells of 6 nurses". `changes` must be sorted by nurse.
pub fn count_changes(changes: &[(Cell, Code)]) -> Text {
    let nurses = changes.chunk_by(|a, b| a.0.nurse == b.0.nurse).count();
    text!("document-changed-cells", cells = changes.len(), nurses)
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
