//! A sheet as the open ward's roster, its history, or its requests and leave.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{ImportedCells, PendingImport, history};
use crate::io::import::pins::{ExistingRoster, is_written};
use crate::io::import::wording::{say_cells, some_of};
use crate::io::import::{ImportPurpose, PinPolicy, Reading};
use crate::text::text;
use crate::ward::{Cell, Code, Codes, Day, Days, Priority, Request, Shift, Wish};

pub fn fill(pending: &mut PendingImport, reading: &Reading, cells: &ImportedCells) {
    if reading.purpose != ImportPurpose::Requests {
        history::write(pending, cells);
    }
    if reading.purpose != ImportPurpose::History {
        let cells = on_the_staff(pending, cells);
        write_cells(pending, reading, &cells);
        if reading.purpose == ImportPurpose::Requests {
            return add_requests(pending, &cells);
        }
    }
    let ward = &pending.ward;
    let has_row = |nurse: usize| {
        cells.range(Cell { nurse, day: Day::MIN }..Cell { nurse, day: Day::MAX }).next().is_some()
    };
    let absent: Vec<String> = (0..ward.nurses.len())
        .filter(|&nurse| !has_row(nurse))
        .map(|nurse| ward.nurses[nurse].name.clone())
        .collect();
    if !absent.is_empty() {
        pending.remarks.push(text!("import-nurses-absent", names = some_of(absent)));
    }
}

/// The cells without any new shift on a day of the period when its nurse is not on the staff.
fn on_the_staff(pending: &mut PendingImport, cells: &ImportedCells) -> ImportedCells {
    let ward = &pending.ward;
    let roster = pending.ward.grid();
    let (not_employed, rest): (ImportedCells, ImportedCells) =
        cells.iter().partition(|&(&cell, &code)| {
            ward.period.days().contains(&cell.day)
                && !ward.employed(&ward.nurses[cell.nurse]).contains(&cell.day)
                && code != Code::OFF
                && code != roster[cell]
        });
    if !not_employed.is_empty() {
        pending.remarks.push(text!(
            "import-not-on-staff",
            cells = say_cells(ward, &not_employed.into_keys().collect::<Vec<Cell>>())
        ));
    }
    rest
}

fn write_cells(pending: &mut PendingImport, reading: &Reading, cells: &ImportedCells) {
    let ward = &mut pending.ward;
    let existing = ExistingRoster::of(ward);
    let mut roster = existing.roster.clone();
    let mut pinned = existing.pinned.clone();
    let mut clashes = Vec::new();
    let replaces = reading.promises == Some(PinPolicy::Replace);
    for (&cell, &code) in cells
        .iter()
        .filter(|&(cell, &code)| is_written(reading.purpose, ward, cell.day, ward.shift(code)))
    {
        let is_in_period = cell.day < ward.period.len();
        if existing.fixed_code(cell).is_some_and(|old| ward.as_written(old) != code) {
            clashes.push(cell);
            if !replaces {
                continue;
            }
            pinned.remove(&cell);
        }
        if crate::ward::cells::needs_pin(ward, cell, code) {
            pinned.insert(cell, code);
        }
        if is_in_period {
            roster[cell] = code;
        }
    }
    ward.mark_mornings(&mut roster);
    let changed = ward.written_changes(&existing.roster, &roster).len();
    let booked =
        pinned.iter().filter(|&(cell, code)| existing.pinned.get(cell) != Some(code)).count();
    ward.set_pinned(&pinned);
    let is_roster = reading.purpose == ImportPurpose::Roster;
    let needs_writing = if ward.roster.is_empty() { is_roster } else { changed > 0 };
    if needs_writing {
        ward.set_grid(&roster);
    }
    let remarks = &mut pending.remarks;
    remarks.extend(is_roster.then(|| text!("import-cells-changed", count = changed)));
    remarks.extend((booked > 0).then(|| text!("import-days-pinned", count = booked)));
    if !clashes.is_empty() {
        let cells = say_cells(ward, &clashes);
        remarks.push(if replaces {
            text!("import-pins-replaced", cells)
        } else {
            text!("import-pins-kept", cells)
        });
    }
}

/// A request that the nurse has already made stays as it is, and one for the opposite is withdrawn.
fn add_requests(pending: &mut PendingImport, cells: &ImportedCells) {
    let ward = &mut pending.ward;
    let is_wish = |&(cell, &code): &(&Cell, &Code)| {
        cell.day >= 0 && !ward.shift(code).is_some_and(Shift::needs_pin)
    };
    let mut by_code: BTreeMap<Code, Vec<Cell>> = BTreeMap::new();
    cells
        .iter()
        .filter(is_wish)
        .for_each(|(&cell, &code)| by_code.entry(code).or_default().push(cell));
    let mut added = 0;
    let mut opposed = Vec::new();
    for (code, mut cells) in by_code {
        let before = ward.clone();
        let wish = Wish::For(if code == Code::OFF {
            Codes::Off
        } else {
            Codes::Shift(ward.code_text(code).to_owned())
        });
        let granted = wish.granted_by(ward);
        let is_opposite = |other: &Wish| !other.granted_by(&before).meets(granted);
        let asks = |cell: Cell, test: &dyn Fn(&Wish) -> bool| {
            let own = before.requests.iter().filter(|request| {
                request.nurse == before.nurses[cell.nurse].id && test(&request.wish)
            });
            own.into_iter().any(|request| {
                !request.on.within(&before, cell.day..cell.day + 1).is_empty()
                    && !request.except.contains(&before.period.date(cell.day))
            })
        };
        opposed.extend(
            cells
                .iter()
                .filter(|&&cell| cell.day < before.period.len() && asks(cell, &is_opposite)),
        );
        ward.withdraw_requests(&cells, is_opposite);
        cells.retain(|&cell| !asks(cell, &|other| other.granted_by(&before) == granted));
        added += cells.len();
        let request = |run: &[Cell]| {
            let on = Days::span(
                before.period.date(run[0].day),
                before.period.date(run[run.len() - 1].day),
            );
            Request::new(&before.nurses[run[0].nurse].id, on, wish.clone(), Priority::Normal)
        };
        Arc::make_mut(&mut ward.requests)
            .extend(cells.chunk_by(|a, b| a.is_eve_of(*b)).map(request));
    }
    pending.remarks.push(text!("import-requests-added", count = added));
    if !opposed.is_empty() {
        opposed.sort_unstable();
        pending.remarks.push(text!("import-requests-withdrawn", cells = say_cells(ward, &opposed)));
    }
}
