//! The rows of the wall roster, and how they are shared among pages.

use std::collections::HashSet;
use std::ops::Range;

use crate::report::CoverTable;
use crate::ward::{Day, Ward};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WallRow<'a> {
    /// The heading of a team, whose name may be empty.
    Team(&'a str),
    Nurse(usize),
    /// The heading of the rows of cover.
    OnDuty,
    /// A row of the `CoverTable`.
    Cover(usize),
}

impl WallRow<'_> {
    /// As a share of the height of a nurse's row.
    pub fn height(self) -> f32 {
        match self {
            Self::Nurse(_) => 1.0,
            Self::Team(_) | Self::OnDuty | Self::Cover(_) => 0.75,
        }
    }

    pub fn is_heading(self) -> bool {
        matches!(self, Self::Team(_) | Self::OnDuty)
    }
}

pub fn height(rows: &[WallRow<'_>]) -> f32 {
    rows.iter().map(|row| row.height()).sum()
}

/// The nurses in the order of the staff list, and then cover. Teams get headings if the list keeps
/// each team together.
pub fn of<'a>(ward: &'a Ward, cover: &CoverTable, days: &Range<Day>) -> Vec<WallRow<'a>> {
    let teams: HashSet<&str> = ward.nurses.iter().map(|nurse| &*nurse.team).collect();
    let runs = ward.nurses.chunk_by(|a, b| a.team == b.team);
    let has_headings = teams.len() > 1 && runs.clone().count() == teams.len();
    let mut rows = Vec::new();
    let mut positions = 0..;
    for team in runs {
        if has_headings {
            rows.push(WallRow::Team(&team[0].team));
        }
        rows.extend(positions.by_ref().take(team.len()).map(WallRow::Nurse));
    }
    let is_used = |&row: &usize| days.clone().any(|day| cover.count(row, day).is_some());
    let counts: Vec<WallRow<'_>> =
        (0..cover.lines.len()).filter(is_used).map(WallRow::Cover).collect();
    if !counts.is_empty() {
        rows.push(WallRow::OnDuty);
    }
    rows.extend(counts);
    rows
}

/// The fewest pages no higher than `most`, about equally full.
pub fn paged<'a>(rows: &[WallRow<'a>], most: f32) -> Vec<Vec<WallRow<'a>>> {
    let fullest = filled(rows, most);
    let even = (height(rows) / fullest.len() as f32).max(2.0);
    let limits = (0..).map(|step| even + step as f32 / 4.0).take_while(|&limit| limit < most);
    let mut trials = limits.map(|limit| filled(rows, limit));
    trials.find(|pages| pages.len() <= fullest.len()).unwrap_or(fullest)
}

/// Fills each page up to `limit`. A heading never ends a page, and is repeated where its rows run
/// on to the next.
fn filled<'a>(rows: &[WallRow<'a>], limit: f32) -> Vec<Vec<WallRow<'a>>> {
    let mut pages = Vec::new();
    let mut page = Vec::new();
    let mut heading = None;
    for &row in rows {
        let is_heading = row.is_heading();
        if is_heading {
            heading = Some(row);
        }
        if height(&page) + row.height() + f32::from(is_heading) > limit {
            pages.push(std::mem::take(&mut page));
            page.extend(heading.filter(|_| !is_heading));
        }
        page.push(row);
    }
    pages.push(page);
    pages
}
