//! The benchmark day, and rosters kept by name.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Day, Pin, Row, Ward, is_default};

/// A roster as it once stood, with the pins that held it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Version {
    pub name: String,
    pub roster: Vec<Row>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub pins: Arc<Vec<Pin>>,
}

impl Ward {
    /// How many days are frozen: those up to and including the benchmark day, if there is a roster.
    pub fn frozen_days(&self) -> Day {
        let last = self.benchmark_day.filter(|_| !self.roster.is_empty());
        last.map_or(0, |date| self.period.day(date) + 1)
    }

    /// This ward with a version's roster and pins in place of its own.
    pub fn as_of(&self, version: &Version) -> Self {
        self.with_rows(&version.roster, &version.pins)
    }

    /// Cells keep their own hours where the rows have the same code.
    pub(super) fn with_rows(&self, roster: &[Row], pins: &Arc<Vec<Pin>>) -> Self {
        let mut ward = Self { roster: roster.to_vec(), pins: Arc::clone(pins), ..self.clone() };
        if !ward.adjustments.is_empty() {
            let grid = ward.grid();
            let days = ward.period.days();
            ward.retain_adjustments(|cell, code| !days.contains(&cell.day) || grid[cell] == code);
        }
        ward
    }
}
