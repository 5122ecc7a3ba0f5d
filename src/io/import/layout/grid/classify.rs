//! Decides which of the lines under the dates are nurses, and what the others are.

use super::date_line::{DateLine, NEAR};
use super::line::{GridLine, LineKind};
use super::second_lines;
use super::usage::CodeUsage;
use crate::io::import::content::{DateHints, has_letter, is_grade, is_team};
use crate::io::import::layout::columns::StaffColumns;
use crate::io::import::layout::oriented::OrientedSheet;

/// Every line below the first line of dates, with its kind. Further lines of dates are left out.
pub fn classify<'a>(
    sheet: OrientedSheet<'a>,
    date_lines: &[DateLine],
    columns: &StaffColumns,
) -> Vec<GridLine<'a>> {
    let mut grid_lines = Vec::new();
    for (block, date_line) in date_lines.iter().enumerate() {
        let end = date_lines.get(block + 1).map_or(sheet.lines(), |next| next.line);
        grid_lines.extend(
            (date_line.line + 1..end)
                .map(|line| GridLine::new(sheet, date_line, columns, line, block)),
        );
    }
    let usage = CodeUsage::of(&grid_lines);
    for block in grid_lines.chunk_by_mut(|a, b| a.block == b.block) {
        for at in 0..block.len() {
            if block[at].kind == LineKind::Other && block[at].filled().next().is_some() {
                block[at].kind = usage.kind(&block[at], &block[..at]);
            }
        }
        classify_empty_lines(block, block[0].block + 1 < date_lines.len());
    }
    second_lines::classify(sheet, &mut grid_lines);
    grid_lines
}

/// A label with nothing under the dates is a nurse who has no shifts, a team's heading or a note.
/// If the block `is_followed` by another, its last lines may be that one's title.
fn classify_empty_lines(block: &mut [GridLine], is_followed: bool) {
    let is_empty = |grid_line: &GridLine| {
        grid_line.kind == LineKind::Other && grid_line.filled().next().is_none()
    };
    let is_heading = |block: &[GridLine], at: usize| {
        at > 0
            && block[at - 1].kind == LineKind::Blank
            && block.get(at + 1).is_some_and(|next| next.kind == LineKind::Nurse)
    };
    let has_headings = (0..block.len())
        .any(|at| is_empty(&block[at]) && is_heading(block, at) && !block[at].has_nurse_details);
    for at in 0..block.len() {
        let grid_line = &block[at];
        let above = &block[..at];
        let Some(label) = grid_line.label.filter(|_| is_empty(grid_line)) else { continue };
        let is_top = !above
            .iter()
            .any(|grid_line| matches!(grid_line.kind, LineKind::Nurse | LineKind::Group));
        let before = above
            .iter()
            .rev()
            .map(|grid_line| grid_line.kind)
            .find(|&kind| kind != LineKind::Skipped);
        let is_among_nurses = is_top
            || matches!(before, Some(LineKind::Nurse | LineKind::Nameless | LineKind::Group));
        let heads_next = is_followed && at + NEAR >= block.len();
        let has_nurses_below =
            block[at..].iter().any(|grid_line| grid_line.kind == LineKind::Nurse)
                || heads_next && is_team(&label.key);
        let is_title = heads_next && {
            let DateHints { months, years, .. } = DateHints::of([&label.text]);
            !months.is_empty() && (!years.is_empty() || before == Some(LineKind::Blank))
        };
        let is_group = is_team(&label.key)
            || is_grade(&label.key) && !label.key.contains(['(', ','])
            || label.code_kind.is_some() && label.key.len() > 3 && !label.key.contains(' ')
            || label.text.ends_with(':')
            || grid_line.name.is_empty()
            || is_heading(block, at)
            || is_top && has_headings;
        block[at].kind = if grid_line.has_nurse_details && grid_line.heading().is_none() {
            LineKind::Nurse
        } else if is_title {
            LineKind::Heading
        } else if is_group
            && has_nurses_below
            && has_letter(&label.key)
            && grid_line.heading().is_none()
        {
            LineKind::Group
        } else if is_among_nurses && !is_group && !grid_line.is_remark() && !label.is_sentence() {
            LineKind::Nurse
        } else {
            LineKind::Other
        };
    }
}
