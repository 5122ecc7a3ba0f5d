//! A contest's table, the same in the window, on the command line and in a file.

use super::{Contest, Entrant};
use crate::text::{Language, Text, text};

pub const COLUMNS: &[Text; 8] = &[
    text!("contest-column-method"),
    text!("contest-column-best"),
    text!("contest-column-mean"),
    text!("contest-column-deviation"),
    text!("contest-column-runs"),
    text!("contest-column-valid-runs"),
    text!("contest-column-seconds-to-best"),
    text!("contest-column-bound"),
];

impl Entrant {
    /// One figure for each of `COLUMNS`, empty where there is none.
    pub fn figures(&self) -> [Text; COLUMNS.len()] {
        let mut figures: [Text; COLUMNS.len()] = Default::default();
        if let Some(summary) = self.summary() {
            figures = [
                Text::default(),
                summary.best.penalty.into(),
                rounded(summary.mean, 1),
                rounded(summary.deviation, 1),
                self.trials.len().into(),
                summary.feasible.into(),
                rounded(summary.time_to_best.as_secs_f64(), 2),
                self.bound().map(Text::from).unwrap_or_default(),
            ];
        }
        figures[0] = self.solver.name().into();
        figures
    }
}

impl Contest {
    /// The headings, then a line for each method.
    pub fn table_in(&self, language: Language) -> Vec<[String; COLUMNS.len()]> {
        let lines = [COLUMNS.clone()].into_iter().chain(self.entrants.iter().map(Entrant::figures));
        lines.map(|line| line.map(|cell| language.word(&cell))).collect()
    }

    /// The table for a CSV file. It is always in English, since scripts read it.
    pub fn table(&self) -> Vec<[String; COLUMNS.len()]> {
        self.table_in(Language::ENGLISH)
    }
}

/// A mean of a few runs often lies exactly halfway. It then goes to the even digit, without bias.
fn rounded(number: f64, places: u8) -> Text {
    let scale = 10_f64.powi(places.into());
    Text::decimal((number * scale).round_ties_even() / scale, places)
}
