//! A sheet's days before the period.

use super::{ImportedCells, PendingImport};
use crate::io::import::wording::some_of;
use crate::text::text;
use crate::ward::{Cell, Code, Day, MAX_DAYS, Nurse, Row};

/// Writes them into the ward's history. That must have no gaps and end on the day before the
/// period, so a nurse's days that do not reach it are left out.
pub fn write(pending: &mut PendingImport, cells: &ImportedCells) {
    let ward = &mut pending.ward;
    let mut past = ward.past();
    let mut cut_off = Vec::new();
    let mut replaced = 0;
    for (nurse, known) in past.iter_mut().enumerate() {
        let own = cells.range(Cell { nurse, day: -MAX_DAYS }..Cell { nurse, day: 0 });
        let (Some((first, _)), Some((last, _))) = (own.clone().next(), own.clone().next_back())
        else {
            continue;
        };
        if last.day + 1 < -(known.len() as Day) {
            cut_off.push(ward.nurses[nurse].name.clone());
            continue;
        }
        let added = (first.day.unsigned_abs() as usize).saturating_sub(known.len());
        known.splice(..0, vec![Code::OFF; added]);
        for (cell, &code) in own {
            let at = known.len() - cell.day.unsigned_abs() as usize;
            replaced += usize::from(at >= added && known[at] != code);
            known[at] = code;
        }
    }
    if past != ward.past() {
        let row = |(nurse, codes): (&Nurse, &Vec<Code>)| {
            let codes: Vec<&str> = codes.iter().map(|&code| ward.code_text(code)).collect();
            (!codes.is_empty()).then(|| Row(nurse.id.clone(), codes.join(" ").into()))
        };
        ward.history = ward.nurses.iter().zip(&past).filter_map(row).collect();
    }
    if replaced > 0 {
        pending.remarks.push(text!("import-history-replaced", count = replaced));
    }
    if !cut_off.is_empty() {
        pending.remarks.push(text!("import-history-cut-off", names = some_of(cut_off)));
    }
}
