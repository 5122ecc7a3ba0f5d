//! A sheet's days before the period.

use super::{Cells, Draft};
use crate::io::import::layout::some_of;
use crate::ward::words::counted;
use crate::ward::{Cell, Code, Day, MAX_DAYS, Nurse, Row};

/// Lays them over the history, which has no gaps and ends on the eve.
pub fn write(draft: &mut Draft, cells: &Cells) {
    let ward = &mut draft.ward;
    let (mut past, mut cut_off, mut replaced) = (ward.past(), Vec::new(), 0);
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
        let cells = counted(replaced, "cell");
        draft.remarks.push(format!("The sheet takes the place of {cells} in the history."));
    }
    if !cut_off.is_empty() {
        draft.remarks.push(format!(
            "The earlier days of {} stop short of the period, and are left out.",
            some_of(cut_off)
        ));
    }
}
