//! A grid with a line for each shift, and the names of those who work it under the dates.

use rustc_hash::{FxHashMap, FxHashSet};

use super::line::{GridLine, LineKind};
use super::structure::{DaysByBlock, GridLayout};
use crate::io::error::quoted;
use crate::io::import::Role;
use crate::io::import::layout::raw_roster::{RawEntry, RawNurse, RawRoster};
use crate::io::import::wording::some_of;

use crate::io::import::content::{CellContent, CodeKind, HeadingKind, find_span, fold, identity};
use crate::text::{Text, text};
use crate::ward::Nurse;

fn has_names(grid_line: &GridLine) -> bool {
    let names = grid_line.filled().filter(|content| {
        content.is_name()
            && content.code_kind.is_none()
            && find_span(&content.key).is_none()
            && content.text.len() > 1
    });
    !matches!(grid_line.kind, LineKind::Heading | LineKind::Skipped)
        && names.count() * 2 > grid_line.filled().count()
}

/// Whether most lines are labelled with a shift and hold names.
pub fn fits(grid: &GridLayout) -> bool {
    let is_shift = |content: &CellContent| {
        content.code_kind.is_some()
            || find_span(&content.key).is_some()
            || content.key.split(' ').any(|part| HeadingKind::of(part) == Some(HeadingKind::Shift))
    };
    let used = grid.grid_lines.iter().filter(|grid_line| {
        !matches!(grid_line.kind, LineKind::Heading | LineKind::Total)
            && !grid_line.name.is_empty()
            && grid_line.filled().next().is_some()
    });
    let shifts = used
        .clone()
        .filter(|grid_line| has_names(grid_line) && grid_line.label.is_some_and(is_shift));
    shifts.count() * 2 > used.count()
}

/// Gives the lines that hold names the kind `Nurse`, which here only means that they are read.
pub fn classify(grid: &mut GridLayout) {
    let mut has_shift = false;
    for grid_line in &mut grid.grid_lines {
        let is_aside = matches!(
            grid_line.label.and_then(|content| content.heading),
            Some(HeadingKind::Notes | HeadingKind::Total)
        );
        has_shift = if grid_line.name.is_empty() {
            has_shift && grid_line.kind != LineKind::Blank
        } else {
            !is_aside
        };
        if has_shift && has_names(grid_line) || grid.sheet.wanted(grid_line.line) == Some(true) {
            grid_line.kind = LineKind::Nurse;
        } else if matches!(grid_line.kind, LineKind::Nurse | LineKind::Nameless | LineKind::Group) {
            grid_line.kind = LineKind::Other;
        }
    }
}

pub fn add_entries(grid: &GridLayout, date_cells: &DaysByBlock, raw: &mut RawRoster) {
    let sheet = grid.sheet;
    let mut cells = Vec::new();
    let mut shift = "";
    for grid_line in &grid.grid_lines {
        shift = if grid_line.name.is_empty() { shift } else { without_slot(&grid_line.name) };
        if grid_line.kind == LineKind::Nurse {
            raw.roles.insert(sheet.cell_ref(grid_line.line, grid.columns.names[0]), Role::Code);
            let first = grid.date_lines[grid_line.block].days[0].at;
            for &(day, date_cell) in &date_cells[grid_line.block] {
                let shown = |at: usize| {
                    Some((
                        sheet.cell_ref(grid_line.line, at),
                        sheet.shown(grid_line.line, at, first)?,
                    ))
                };
                let contents = (day.at..day.at + day.width)
                    .filter_map(shown)
                    .filter(|(_, content)| content.code_kind != Some(CodeKind::Off));
                cells.extend(contents.flat_map(|(cell_ref, content)| {
                    content.name_parts().map(move |part| (part, shift, date_cell, cell_ref))
                }));
            }
        }
    }
    let texts_with = texts_with(cells.iter().map(|cell| cell.0));
    let ends = cells
        .iter()
        .flat_map(|cell| cell.0.split(',').skip(usize::from(cell.0.matches(',').count() == 1)));
    let free: FxHashSet<&str> = ends.map(str::trim).collect();
    let mut positions = FxHashMap::default();
    for (part, shift, date_cell, cell_ref) in cells {
        // A comma separates two nurses, unless its sides are never seen apart, as in "Okafor,
        // Amara". The right side must stand in no other text. The left side may, since nurses can
        // share a family name, but only ever to the left of a single comma.
        let is_one = part.split_once(',').is_some_and(|(left, right)| {
            !right.contains(',') && texts_with[right.trim()] == 1 && !free.contains(left.trim())
        });
        for name in
            part.split(|c| c == ',' && !is_one).map(str::trim).filter(|name| !name.is_empty())
        {
            let staff = *positions.entry(identity(name)).or_insert_with(|| {
                raw.staff.push(RawNurse {
                    nurse: Nurse { name: name.to_owned(), ..Nurse::default() },
                    cell_ref,
                    block: 0,
                });
                raw.staff.len() - 1
            });
            raw.entries.push(RawEntry {
                staff,
                date_cell,
                until: None,
                text: shift.to_owned(),
                cell_ref,
            });
        }
        raw.roles.insert(cell_ref, Role::Name);
    }
    let names = raw.staff.iter().map(|staff| &staff.nurse.name);
    let joined: Vec<Text> =
        names.filter(|name| name.contains(',')).map(|name| quoted(name)).collect();
    if !joined.is_empty() {
        raw.remarks.push(text!("import-names-with-commas", names = some_of(joined)));
    }
}

/// "Early 1" and "Early 2" are two places on one shift.
fn without_slot(label: &str) -> &str {
    let is_slot = |&(shift, slot): &(&str, &str)| {
        slot.parse::<u8>().is_ok() && CodeKind::of(&fold(shift)).is_some()
    };
    label.rsplit_once(' ').filter(is_slot).map_or(label, |(shift, _)| shift)
}

/// For each piece between commas, the number of different texts in which it stands.
fn texts_with<'a>(parts: impl Iterator<Item = &'a str>) -> FxHashMap<&'a str, usize> {
    let mut counts = FxHashMap::default();
    for piece in parts.collect::<FxHashSet<&str>>().into_iter().flat_map(|part| part.split(',')) {
        *counts.entry(piece.trim()).or_default() += 1;
    }
    counts
}
