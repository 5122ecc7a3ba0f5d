//! The published roster, and what has changed since.

use crate::ward::words::counted;
use crate::ward::{Cell, Code, Roster, Ward};

pub struct Issued {
    pub roster: Roster,
    /// Row by row, with what is there now.
    pub changes: Vec<(Cell, Code)>,
    /// "issue 2 (12 March, 14:05)".
    pub title: String,
}

impl Issued {
    pub(super) fn of(ward: &Ward, now: &Roster) -> Option<Self> {
        let (published, roster) = (ward.published.as_ref()?, ward.published_grid()?);
        let changes = if ward.roster.is_empty() { Vec::new() } else { roster.changes_to(now) };
        let title =
            format!("issue {} ({})", published.issue, published.at.strftime("%-d %B, %H:%M"));
        Some(Self { roster, changes, title })
    }

    /// A line for each nurse, to send to the staff. It gives no reason for an absence.
    pub fn message(&self, ward: &Ward) -> String {
        let say = |code: Code| match ward.shift(code) {
            Some(shift) if shift.is_absence() => "away",
            _ => ward.say_code(code),
        };
        let change = |&(cell, code): &(Cell, Code)| {
            let (was, now) = (say(self.roster[cell]), say(code));
            (was != now).then(|| format!("{} {now} (was {was})", ward.say_day_briefly(cell.day)))
        };
        let line = |row: &[(Cell, Code)]| {
            let changes: Vec<String> = row.iter().filter_map(change).collect();
            let name = &ward.nurses[row[0].0.nurse].name;
            (!changes.is_empty()).then(|| format!("{name}: {}\n", changes.join("; ")))
        };
        let rows = self.changes.chunk_by(|a, b| a.0.nurse == b.0.nurse);
        format!("{}: changes since {}\n", ward.name, self.title)
            + &rows.filter_map(line).collect::<String>()
    }
}

/// "14 cells of 6 nurses". The changes are row by row.
pub fn extent(changes: &[(Cell, Code)]) -> String {
    let nurses = changes.chunk_by(|a, b| a.0.nurse == b.0.nurse).count();
    format!("{} of {}", counted(changes.len(), "cell"), counted(nurses, "nurse"))
}
