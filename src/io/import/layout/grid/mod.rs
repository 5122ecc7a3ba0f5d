//! A grid: dates along one side, and a line for each nurse or for each shift along the other.

mod by_nurse;
mod by_shift;
mod classify;
mod date_line;
mod leftovers;
mod line;
mod second_lines;
mod structure;
mod usage;

use super::oriented::OrientedSheet;
use super::raw_roster::RawRoster;
use crate::io::import::{Arrangement, Layout};
use line::LineKind;
use structure::GridLayout;

pub fn find(sheet: OrientedSheet) -> Option<RawRoster> {
    let mut grid = GridLayout::new(sheet)?;
    let is_by_shift = match sheet.answers.shape {
        Some(shape) => matches!(shape, Arrangement::ShiftsDown | Arrangement::ShiftsAcross),
        None => by_shift::fits(&grid),
    };
    let shape = match (is_by_shift, sheet.is_transposed) {
        (false, false) => Arrangement::NursesDown,
        (false, true) => Arrangement::NursesAcross,
        (true, false) => Arrangement::ShiftsDown,
        (true, true) => Arrangement::ShiftsAcross,
    };
    if is_by_shift {
        by_shift::classify(&mut grid);
    }
    let first = grid.grid_lines.iter().find(|grid_line| grid_line.kind == LineKind::Nurse)?.block;
    let dates = sheet.line(grid.date_lines[first].line);
    let names = sheet.cross(grid.columns.names[0]);
    let mut raw = RawRoster::new(Layout { shape, dates, names, shifts: None });
    let date_cells = grid.add_date_cells(&mut raw);
    if is_by_shift {
        by_shift::add_entries(&grid, &date_cells, &mut raw);
    } else {
        grid.add_entries(&date_cells, &mut raw);
        grid.ask_about_nameless_lines(&mut raw);
        grid.ask_about_counts(&mut raw);
    }
    for entry in raw.entries.iter().filter(|entry| !entry.text.is_empty()) {
        raw.date_cells[entry.date_cell].is_used = true;
    }
    grid.account_for_lines(&mut raw);
    grid.account_for_crossing_lines(&mut raw);
    raw.score = if is_by_shift { raw.filled() } else { grid.score(&raw) };
    (raw.score > 0).then_some(raw)
}
