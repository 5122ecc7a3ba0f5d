//! Holds a rule to a naive count, on every short row and in every shape.

use crate::io::Opened;
use crate::model::Domains;
use crate::score::{self, Score};
use crate::test_support::Sketch;
use crate::text::say;
use crate::ward::{Day, Roster};

/// Every row of `days` days made of `letters`, both with and without some of them as history.
/// The first known day is always Monday 1 March.
pub struct Rows {
    pub letters: &'static str,
    pub days: usize,
    pub history: usize,
}

impl Rows {
    /// `breaches` gives the size of each breach that some known days cannot avoid. What the
    /// history had already incurred is not charged again.
    pub fn agree(&self, ward: &Sketch, kind: &str, breaches: impl Fn(&[u8]) -> Vec<i64>) {
        let powers = |row: &str| {
            let sizes = breaches(row.as_bytes());
            [1, 2].map(|power| sizes.iter().map(|size| size.pow(power)).sum::<i64>())
        };
        let shapes = ward.clone().rule(kind, "Must").rule(kind, "Weight(3)");
        let shapes = shapes.rule(kind, "Weight(1000), charged: Squared");
        let mut broken = 0;
        self.each(&shapes, |past, row, score| {
            let (before, after) = (powers(past), powers(&format!("{past}{row}")));
            let (size, squares) = (after[0] - before[0], after[1] - before[1]);
            let expected =
                Score { hard_nurse: size, hard_cover: 0, penalty: 3 * size + 1000 * squares };
            assert_eq!(score, expected, "{kind} on {past}|{row}");
            broken += size;
        });
        assert!(broken > 0, "no row breaks {kind}");
    }

    pub fn each(&self, ward: &Sketch, mut check: impl FnMut(&str, &str, Score)) {
        let mut pasts = [self.spellings(0), self.spellings(self.history)].concat();
        pasts.dedup();
        for past in pasts {
            let days = self.days - past.len();
            let sketch = ward.clone().starting(1 + past.len() as i8).history(0, &past);
            let Opened { ward, mut model } = sketch.open(1, days as Day);
            model.domains = Domains::uniform(&ward, ward.all_codes());
            let mut roster = Roster::all_off(1, model.days);
            for row in self.spellings(days) {
                for (cell, letter) in roster.row_mut(0).iter_mut().zip(row.chars()) {
                    *cell = ward.code(&letter.to_string()).unwrap();
                }
                let assessment = score::assess(&model, &roster);
                assert_eq!(assessment.score, score::score(&model, &roster), "{past}|{row}");
                assert!(
                    assessment
                        .violations
                        .iter()
                        .all(|v| say::violation(&ward, v).to_string().starts_with("Ana"))
                );
                check(&past, &row, assessment.score);
            }
        }
    }

    fn spellings(&self, length: usize) -> Vec<String> {
        (0..length).fold(vec![String::new()], |rows, _| {
            let longer = |row: &String| {
                self.letters.chars().map(|letter| format!("{row}{letter}")).collect::<Vec<_>>()
            };
            rows.iter().flat_map(longer).collect()
        })
    }
}

pub fn works(letter: u8) -> bool {
    b"ELNS".contains(&letter)
}

/// A longest stretch of days that pass a test.
pub struct Run<'a> {
    pub days: &'a [u8],
    pub cut_before: bool,
    pub cut_after: bool,
}

pub fn runs(row: &[u8], test: impl Fn(u8) -> bool) -> Vec<Run<'_>> {
    let chunks: Vec<&[u8]> = row.chunk_by(|&a, &b| test(a) == test(b)).collect();
    let last = chunks.len().saturating_sub(1);
    let run = |(at, days)| Run { days, cut_before: at == 0, cut_after: at == last };
    chunks.into_iter().enumerate().map(run).filter(|run| test(run.days[0])).collect()
}

/// How far `amount` is outside two limits.
pub fn outside(amount: usize, least: usize, most: usize) -> i64 {
    (least.saturating_sub(amount) + amount.saturating_sub(most)) as i64
}
