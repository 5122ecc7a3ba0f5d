//! The published roster, and what has changed since.

use crate::text::{DateStyle, Joiner, Text, say, text};
use crate::ward::{Cell, Code, Roster, Ward};

pub struct LastIssue {
    pub roster: Roster,
    /// The cells that differ from the issue, sorted by nurse, with their present codes.
    pub changes: Vec<(Cell, Code)>,
    /// "issue 2 (12 March, 14:05)".
    pub title: Text,
}

impl LastIssue {
    pub(super) fn of(ward: &Ward, now: &Roster) -> Option<Self> {
        let published = ward.published.as_ref()?;
        let roster = ward.published_grid()?;
        let changes =
            if ward.roster.is_empty() { Vec::new() } else { ward.written_changes(&roster, now) };
        let moment = say::moment(published.at, DateStyle::DayMonth);
        let title = text!("document-issue", number = published.issue, moment);
        Some(Self { roster, changes, title })
    }

    /// A line for each nurse, to send to the staff. It gives no reason for an absence.
    pub fn message(&self, ward: &Ward) -> Text {
        let shown = |code: Code| match ward.shift(code) {
            Some(shift) if shift.is_absence() => text!("document-message-away"),
            _ => say::code(ward, ward.as_written(code)),
        };
        let change = |&(cell, code): &(Cell, Code)| {
            let (was, now) = (shown(self.roster[cell]), shown(code));
            let day = say::day_briefly(ward, cell.day);
            (was != now).then(|| text!("document-message-change", day, now, was))
        };
        let line = |row: &[(Cell, Code)]| {
            let changes: Vec<Text> = row.iter().filter_map(change).collect();
            let name = say::nurse(ward, row[0].0.nurse);
            (!changes.is_empty()).then(|| {
                text!(
                    "document-message-line",
                    name,
                    changes = Text::list(changes, Joiner::Semicolons)
                )
            })
        };
        let heading = text!("document-message-heading", ward = &ward.name, issue = &self.title);
        let rows = self.changes.chunk_by(|a, b| a.0.nurse == b.0.nurse);
        Text::list([heading].into_iter().chain(rows.filter_map(line)), Joiner::Lines)
    }
}
