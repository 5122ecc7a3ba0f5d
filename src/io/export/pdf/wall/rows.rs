//! The rows of the wall roster, and how they are shared among pages.

use std::collections::HashSet;
use std::ops::Range;

use crate::report::CoverTable;
use crate::ward::{Day, Ward};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Row<'a> {
    Heading(&'a str),
    Nurse(usize),
    /// A row of the `CoverTable`.
    Cover(usize),
}

impl Row<'_> {
    /// Where a nurse's row is 1.
    pub fn height(self) -> f32 {
        match self {
            Self::Nurse(_) => 1.0,
            Self::Heading(_) | Self::Cover(_) => 0.75,
        }
    }
}

pub fn height(rows: &[Row<'_>]) -> f32 {
    rows.iter().map(|row| row.height()).sum()
}

/// The nurses in her own order, under their teams if that order keeps teams together; then cover.
pub fn of<'a>(ward: &'a Ward, cover: &CoverTable, days: &Range<Day>) -> Vec<Row<'a>> {
    let teams: HashSet<&str> = ward.nurses.iter().map(|nurse| &*nurse.team).collect();
    let runs = ward.nurses.chunk_by(|a, b| a.team == b.team);
    let has_headings = teams.len() > 1 && runs.clone().count() == teams.len();
    let (mut rows, mut positions) = (Vec::new(), 0..);
    for team in runs {
        if has_headings {
            rows.push(Row::Heading(if team[0].team.is_empty() {
                "No team"
            } else {
                &team[0].team
            }));
        }
        rows.extend(positions.by_ref().take(team.len()).map(Row::Nurse));
    }
    let is_used = |&row: &usize| days.clone().any(|day| cover.count(row, day).is_some());
    let counts: Vec<Row<'_>> = (0..cover.lines.len()).filter(is_used).map(Row::Cover).collect();
    if !counts.is_empty() {
        rows.push(Row::Heading("On duty"));
    }
    rows.extend(counts);
    rows
}

/// The fewest pages no higher than `most`, about equally full.
pub fn paged<'a>(rows: &[Row<'a>], most: f32) -> Vec<Vec<Row<'a>>> {
    let fullest = filled(rows, most);
    let even = (height(rows) / fullest.len() as f32).max(2.0);
    let limits = (0..).map(|step| even + step as f32 / 4.0).take_while(|&limit| limit < most);
    let mut trials = limits.map(|limit| filled(rows, limit));
    trials.find(|pages| pages.len() <= fullest.len()).unwrap_or(fullest)
}

/// A heading never ends a page, and is said again where its rows run on to the next.
fn filled<'a>(rows: &[Row<'a>], limit: f32) -> Vec<Vec<Row<'a>>> {
    let (mut pages, mut page, mut heading) = (Vec::new(), Vec::new(), None);
    for &row in rows {
        let is_heading = matches!(row, Row::Heading(_));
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
