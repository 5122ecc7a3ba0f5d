//! The roster as the staff last saw it.

use jiff::civil::{Date, DateTime};
use serde::{Deserialize, Serialize};

use super::{Cell, Code, Roster, Row, Ward, is_default};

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
    /// Nurses and dates that had more calendar events in an earlier issue than they have in this.
    /// Those events are sent again as cancelled.
    #[serde(default, skip_serializing_if = "is_default")]
    pub withdrawn: Vec<(String, Date)>,
}

impl Ward {
    /// A nurse who has joined since has only days off in it.
    pub fn published_grid(&self) -> Option<Roster> {
        let roster = self.published.as_ref()?.roster.clone();
        let (pins, adjustments) = Default::default();
        Some(Self { roster, pins, adjustments, ..self.clone() }.grid())
    }

    /// Records the roster as it stands as the next issue.
    pub fn publish(&mut self, at: DateTime) {
        let now = self.grid();
        // A split shift is two events, and the second cell of a night is part of the first's.
        let seconds = self.second_cells_of(self.written_codes());
        let events = |code: Code| match self.shift(code).filter(|_| !seconds.contains(code)) {
            Some(shift) => 1 + usize::from(shift.second_part.is_some()),
            None => 0,
        };
        let (earlier, positions) = (self.published.as_deref(), self.nurse_positions());
        let mut withdrawn: Vec<Cell> = (earlier.iter().flat_map(|earlier| &earlier.withdrawn))
            .map(|(id, date)| Cell { nurse: positions[id.as_str()], day: self.period.day(*date) })
            .collect();
        if let Some(before) = self.published_grid() {
            let changed = before.changes_to(&now).into_iter().map(|(cell, _)| cell);
            withdrawn.extend(changed.filter(|&cell| events(now[cell]) < events(before[cell])));
        }
        let most = self.written_codes().iter().map(events).max().unwrap_or(0);
        withdrawn.retain(|&cell| events(now[cell]) < most);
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
