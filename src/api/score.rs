//! Scoring.

use jiff::civil::Date;

use super::{Error, Ward};
use crate::score::{self, assess};
use crate::text::say;

/// How good a roster is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Score {
    /// The number of Must limits that it breaks.
    pub hard: usize,
    /// The sum of its weighted breaches. Lower is better.
    pub penalty: i64,
    /// The gravest first.
    pub violations: Vec<Violation>,
}

/// A broken rule or an unmet wish.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The rule's label or heading.
    pub rule: String,
    /// Ids. Cover has none.
    pub nurses: Vec<String>,
    /// Its first day, which may lie before the period.
    pub first: Date,
    /// Its last day.
    pub last: Date,
    /// What it adds to [`Score::hard`].
    pub hard: usize,
    /// What it adds to [`Score::penalty`].
    pub penalty: i64,
    /// A sentence for a person. Its wording may change.
    pub text: String,
}

impl Ward {
    /// Scores the roster as it stands.
    pub fn score(&self) -> Result<Score, Error> {
        let assessment = assess(&self.model()?, &self.0.grid());
        let violations = assessment.violations.iter().map(|each| Violation::of(&self.0, each));
        Ok(Score {
            hard: assessment.hard(),
            penalty: assessment.score.penalty,
            violations: violations.collect(),
        })
    }
}

impl Violation {
    pub(crate) fn of(ward: &crate::ward::Ward, violation: &score::Violation) -> Self {
        Self {
            rule: say::heading(ward, violation.origin).to_string(),
            nurses: violation.nurses.iter().map(|&nurse| ward.nurses[nurse].id.clone()).collect(),
            first: ward.period.date(violation.days.start),
            last: ward.period.date(violation.days.end - 1),
            hard: violation.hard,
            penalty: violation.score.penalty,
            text: say::violation(ward, violation).to_string(),
        }
    }
}
