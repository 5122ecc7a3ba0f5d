//! A contest's table, the same in the window, on the command line and in a file.

use super::{Contest, Entrant};

pub const COLUMNS: [&str; 8] =
    ["Method", "Best", "Mean", "Deviation", "Runs", "Valid runs", "Seconds to best", "Bound"];

impl Entrant {
    /// One figure for each of `COLUMNS`, empty where there is none.
    pub fn figures(&self) -> [String; COLUMNS.len()] {
        let mut figures: [String; COLUMNS.len()] = Default::default();
        if let Some(summary) = self.summary() {
            figures = [
                String::new(),
                summary.best.penalty.to_string(),
                format!("{:.1}", summary.mean),
                format!("{:.1}", summary.deviation),
                self.trials.len().to_string(),
                summary.feasible.to_string(),
                format!("{:.2}", summary.time_to_best.as_secs_f64()),
                self.bound().map(|bound| bound.to_string()).unwrap_or_default(),
            ];
        }
        self.solver.name().clone_into(&mut figures[0]);
        figures
    }
}

impl Contest {
    /// The headings, then a line for each method.
    pub fn table(&self) -> Vec<[String; COLUMNS.len()]> {
        let lines = self.entrants.iter().map(Entrant::figures);
        [COLUMNS.map(str::to_owned)].into_iter().chain(lines).collect()
    }
}
