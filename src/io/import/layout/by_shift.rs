//! A line for each shift, with the names of those who work it under the dates.

use rustc_hash::{FxHashMap, FxHashSet};

use super::grid::{Grid, Heads};
use super::lines::{Kind, Look};
use super::{Entry, Found, Staff, some_of};
use crate::io::error::quoted;
use crate::io::import::Role;
use crate::io::import::names::identity;
use crate::io::import::text::{Heading, Sense, Word, find_span, fold};
use crate::ward::Nurse;

const BETWEEN_NAMES: [char; 5] = [';', '/', '&', '+', '、'];

fn has_names(look: &Look) -> bool {
    let names = look.filled().filter(|word| {
        word.is_name()
            && word.sense.is_none()
            && find_span(&word.key).is_none()
            && word.text.len() > 1
    });
    !matches!(look.kind, Kind::Heading | Kind::Skipped) && names.count() * 2 > look.filled().count()
}

pub fn fits(grid: &Grid) -> bool {
    let is_shift = |word: &Word| {
        word.sense.is_some()
            || find_span(&word.key).is_some()
            || word.key.split(' ').any(|part| Heading::of(part) == Some(Heading::Shift))
    };
    let used = grid.looks.iter().filter(|look| {
        !matches!(look.kind, Kind::Heading | Kind::Total)
            && !look.name.is_empty()
            && look.filled().next().is_some()
    });
    let shifts = used.clone().filter(|look| has_names(look) && look.label.is_some_and(is_shift));
    shifts.count() * 2 > used.count()
}

/// The lines that are read take the kind `Nurse`.
pub fn sort(grid: &mut Grid) {
    let mut has_shift = false;
    for look in &mut grid.looks {
        let is_aside = matches!(
            look.label.and_then(|word| word.heading),
            Some(Heading::Notes | Heading::Total)
        );
        has_shift =
            if look.name.is_empty() { has_shift && look.kind != Kind::Blank } else { !is_aside };
        if has_shift && has_names(look) || grid.view.wanted(look.line) == Some(true) {
            look.kind = Kind::Nurse;
        } else if matches!(look.kind, Kind::Nurse | Kind::Nameless | Kind::Group) {
            look.kind = Kind::Other;
        }
    }
}

pub fn add_entries(grid: &Grid, heads: &Heads, found: &mut Found) {
    let view = grid.view;
    let mut cells = Vec::new();
    let mut shift = "";
    for look in &grid.looks {
        shift = if look.name.is_empty() { shift } else { without_slot(&look.name) };
        if look.kind == Kind::Nurse {
            found.roles.insert(view.spot(look.line, grid.columns.names[0]), Role::Code);
            let first = grid.headers[look.block].days[0].at;
            for &(day, head) in &heads[look.block] {
                let shown =
                    |at: usize| Some((view.spot(look.line, at), view.shown(look.line, at, first)?));
                let words = (day.at..day.at + day.width)
                    .filter_map(shown)
                    .filter(|(_, word)| word.sense != Some(Sense::Off));
                cells.extend(words.flat_map(|(spot, word)| {
                    parts(word).map(move |part| (part, shift, head, spot))
                }));
            }
        }
    }
    let company = company(cells.iter().map(|cell| cell.0));
    let ends = cells
        .iter()
        .flat_map(|cell| cell.0.split(',').skip(usize::from(cell.0.matches(',').count() == 1)));
    let free: FxHashSet<&str> = ends.map(str::trim).collect();
    let mut positions = FxHashMap::default();
    for (part, shift, head, spot) in cells {
        // A comma parts two nurses, unless its sides are never seen apart: "Okafor, Amara". Two
        // who share a family name have it in company only ever on the left.
        let is_one = part.split_once(',').is_some_and(|(left, right)| {
            !right.contains(',') && company[right.trim()] == 1 && !free.contains(left.trim())
        });
        for name in
            part.split(|c| c == ',' && !is_one).map(str::trim).filter(|name| !name.is_empty())
        {
            let staff = *positions.entry(identity(name)).or_insert_with(|| {
                found.staff.push(Staff {
                    nurse: Nurse { name: name.to_owned(), ..Nurse::default() },
                    spot,
                    block: 0,
                });
                found.staff.len() - 1
            });
            found.entries.push(Entry { staff, head, until: None, text: shift.to_owned(), spot });
        }
        found.roles.insert(spot, Role::Name);
    }
    let names = found.staff.iter().map(|staff| &staff.nurse.name);
    let joined: Vec<String> =
        names.filter(|name| name.contains(',')).map(|name| quoted(name)).collect();
    if !joined.is_empty() {
        found.remarks.push(format!(
            "Taken for one nurse each, since their parts are never seen apart: {}. Part two nurses \
             with / or &.",
            some_of(joined)
        ));
    }
}

/// "Early 1" and "Early 2" are two places on one shift.
fn without_slot(label: &str) -> &str {
    let is_slot = |&(shift, slot): &(&str, &str)| {
        slot.parse::<u8>().is_ok() && Sense::of(&fold(shift)).is_some()
    };
    label.rsplit_once(' ').filter(is_slot).map_or(label, |(shift, _)| shift)
}

pub fn parts(word: &Word) -> impl Iterator<Item = &str> {
    let lines = if word.lines.is_empty() { std::slice::from_ref(&word.text) } else { &word.lines };
    lines.iter().flat_map(|line| line.split(BETWEEN_NAMES)).map(str::trim)
}

/// In how many different texts each piece between commas stands.
fn company<'a>(parts: impl Iterator<Item = &'a str>) -> FxHashMap<&'a str, usize> {
    let mut counts = FxHashMap::default();
    for piece in parts.collect::<FxHashSet<&str>>().into_iter().flat_map(|part| part.split(',')) {
        *counts.entry(piece.trim()).or_default() += 1;
    }
    counts
}
