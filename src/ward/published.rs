//! The roster as the staff last saw it.

use jiff::civil::{Date, DateTime};
use serde::{Deserialize, Serialize};

use super::{Cell, Roster, Row, Ward, is_default};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Published {
    /// How many times this period has been published.
    pub issue: u32,
    pub at: DateTime,
    /// The ward's name at the first issue. Calendar events take their ids from it, so that they
    /// keep them if the ward is renamed.
    pub first_name: String,
    pub roster: Vec<Row>,
    /// Nurses and dates that had a shift or an absence in an earlier issue and have none in this.
    /// Their calendar events are sent again as cancelled.
    #[serde(default, skip_serializing_if = "is_default")]
    pub withdrawn: Vec<(String, Date)>,
}

impl Ward {
    /// A nurse who has joined since has only days off in it.
    pub fn published_grid(&self) -> Option<Roster> {
        let roster = self.published.as_ref()?.roster.clone();
        Some(Self { roster, pins: Default::default(), ..self.clone() }.grid())
    }

    /// Records the roster as it stands as the next issue.
    pub fn publish(&mut self, at: DateTime) {
        let now = self.grid();
        let (earlier, positions) = (self.published.as_deref(), self.nurse_positions());
        let mut withdrawn: Vec<Cell> = (earlier.iter().flat_map(|earlier| &earlier.withdrawn))
            .map(|(id, date)| Cell { nurse: positions[id.as_str()], day: self.period.day(*date) })
            .collect();
        if let Some(before) = self.published_grid() {
            withdrawn.extend(before.changes_to(&now).into_iter().map(|(cell, _)| cell));
        }
        withdrawn.retain(|&cell| self.shift(now[cell]).is_none());
        withdrawn.sort_unstable();
        withdrawn.dedup();
        let named = |cell: Cell| (self.nurses[cell.nurse].id.clone(), self.period.date(cell.day));
        let published = Published {
            issue: earlier.map_or(1, |earlier| earlier.issue.saturating_add(1)),
            at,
            first_name: earlier.map_or(&self.name, |earlier| &earlier.first_name).clone(),
            roster: self.rows_of(&now),
            withdrawn: withdrawn.into_iter().map(named).collect(),
        };
        self.published = Some(published.into());
    }
}
