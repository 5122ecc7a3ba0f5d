//! Where a sheet differs from what the open ward has pinned or frozen.

use std::collections::BTreeMap;

use super::wording::say_cells;
use super::{About, ImportPurpose, Reading};
use crate::text::text;
use crate::ward::{Cell, Code, Day, Roster, Shift, Ward};

/// The ward's roster before the import, and which of its cells are pinned or frozen.
pub struct ExistingRoster {
    pub roster: Roster,
    pub pinned: BTreeMap<Cell, Code>,
    frozen_days: Day,
}

impl ExistingRoster {
    pub fn of(ward: &Ward) -> Self {
        Self { roster: ward.grid(), pinned: ward.pinned(), frozen_days: ward.frozen_days() }
    }

    pub fn fixed_code(&self, cell: Cell) -> Option<Code> {
        self.pinned
            .get(&cell)
            .copied()
            .or_else(|| (cell.day < self.frozen_days).then(|| self.roster[cell]))
    }
}

/// Whether an entry goes into a cell, and not into a request or nowhere.
pub fn is_written(purpose: ImportPurpose, ward: &Ward, day: Day, shift: Option<&Shift>) -> bool {
    match purpose {
        ImportPurpose::Roster => ward.period.days().contains(&day),
        ImportPurpose::Requests => day >= 0 && shift.is_some_and(Shift::needs_pin),
        ImportPurpose::NewWard | ImportPurpose::History => false,
    }
}

pub fn ask_about_clashes(ward: &Ward, reading: &mut Reading) {
    if reading.promises.is_some() {
        return;
    }
    let existing = ExistingRoster::of(ward);
    let mut clashes = Vec::new();
    for (seen, nurse) in reading.names.iter().zip(reading.positions(ward)) {
        for (&date, code) in reading.dates.iter().zip(&seen.days) {
            let (Some(nurse), Some(seen)) = (nurse, code.map(|code| &reading.codes[code])) else {
                continue;
            };
            let (cell, Some(text)) = (Cell { nurse, day: ward.period.day(date) }, seen.code())
            else {
                continue;
            };
            let shift = seen.new_shift().or_else(|| ward.shift(ward.code(text)?));
            if is_written(reading.purpose, ward, cell.day, shift)
                && existing.fixed_code(cell).is_some_and(|old| ward.code_text(old) != text)
            {
                clashes.push(cell);
            }
        }
    }
    if !clashes.is_empty() {
        let sentence =
            text!("import-pins-differ", count = clashes.len(), cells = say_cells(ward, &clashes));
        reading.ask(About::PinPolicy, None, sentence);
    }
}
